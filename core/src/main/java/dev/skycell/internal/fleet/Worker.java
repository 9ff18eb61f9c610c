package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** The searches for one drone that a fleet's search is made of. One instance serves one thread. */
final class Worker implements Crew {

  private final FleetProblem problem;
  private final SearchEngine engine;
  private final Allocator allocator;
  private final AtomicLong nodes;
  private long ownNodes;

  Worker(FleetProblem problem, KnapsackSolver solver, SearchEngine engine, AtomicLong nodes) {
    this.problem = problem;
    this.engine = engine;
    this.nodes = nodes;
    allocator = new Allocator(solver, Presolver.Goal.GOOD);
  }

  @Override
  public <R> List<R> run(List<Function<Worker, R>> jobs) {
    return jobs.stream().map(job -> job.apply(this)).toList();
  }

  SearchResult search(SearchRequest request) {
    SearchResult result = engine.search(request);
    nodes.addAndGet(result.nodes());
    ownNodes += result.nodes();
    return result;
  }

  /** Returns how many nodes its own searches have bounded. */
  long nodes() {
    return ownNodes;
  }

  /** Returns a good allocation at an allowed position, which may serve nobody. */
  Allocation allocate(Objective objective, BackhaulLink station, Position at, Deadline deadline) {
    Problem one = new Problem(problem.links(), objective);
    allocator.startFrom(Multipliers.NONE);
    return Objects.requireNonNullElse(
        allocator.above(one, at, 0, List.of(station), one.everyone(), deadline),
        new Allocation(at, station, new int[0], 0));
  }

  Fleet movedToAllowed(Fleet start, Deadline deadline) {
    Fleet fleet = start;
    for (Allocation drone : start.drones()) {
      Position at = problem.airspace().nearestAllowed(drone.position());
      Fleet others = fleet.without(List.of(drone));
      if (!at.equals(drone.position())) {
        fleet =
            problem.separation().around(others.drones()).excludes(at)
                ? others
                : others.with(
                    allocate(problem.leftBy(others.drones()), drone.station(), at, deadline));
      }
    }
    return fleet;
  }

  /** Lets each drone of a fleet choose again, in place, among the users whom no other serves. */
  Fleet refilled(Fleet start, Deadline deadline) {
    BitSet everywhere = new BitSet();
    everywhere.set(0, problem.links().placeCount());
    return refilled(start, start.drones(), everywhere, deadline);
  }

  /** Does the same for some drones, at some places. */
  Fleet refilled(Fleet start, List<Allocation> some, BitSet places, Deadline deadline) {
    Fleet fleet = start;
    for (int d = 0; d < some.size() && !deadline.expired(); d++) {
      Allocation drone = some.get(d);
      Fleet others = fleet.without(List.of(drone));
      Objective open = problem.leftBy(others.drones()).only(places);
      Allocation again = allocate(open, drone.station(), drone.position(), deadline);
      fleet = again.profit() > drone.profit() ? others.with(again) : fleet;
    }
    return fleet;
  }
}
