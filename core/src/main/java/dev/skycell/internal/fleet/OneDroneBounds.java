package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Deadline;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Proves what holds for any one drone, on any station, where every user earns one step. */
final class OneDroneBounds {

  private static final long NODES = 3000;
  private static final double GAP = 0.01;

  private final FleetProblem problem;
  private final Worker worker;
  private final Deadline deadline;

  OneDroneBounds(FleetProblem problem, Worker worker, Deadline deadline) {
    this.problem = problem;
    this.worker = worker;
    this.deadline = deadline;
  }

  /** Returns a number of users that no drone exceeds. */
  long mostForOneDrone() {
    return problem.links().isBounded()
        ? search(problem.objective(), GAP).upperBound() / problem.step()
        : problem.userCount();
  }

  /**
   * Returns how many users no drone can serve, or 0 if that is not proved. It drops the places that
   * some drone can serve, until a search proves that none of the rest earns anything.
   *
   * @param fleet a fleet whose users are already known to be in reach
   */
  int outOfReach(Fleet fleet) {
    if (!problem.links().isBounded()) {
      return 0;
    }
    BitSet unreached = new BitSet();
    unreached.set(0, problem.links().placeCount());
    Consumer<Allocation> witness =
        drone -> IntStream.of(drone.tags()).map(Shortlist::placeOf).forEach(unreached::clear);
    fleet.drones().forEach(witness);
    while (true) {
      Objective rest = problem.objective().only(unreached);
      SearchResult result = search(rest, 0.5);
      if (result.best().isEmpty()) {
        return result.upperBound() < problem.step() ? (int) (rest.ceiling() / problem.step()) : 0;
      }
      witness.accept(result.best().get());
    }
  }

  private SearchResult search(Objective objective, double gap) {
    return worker.search(
        new SearchRequest(problem.region(), problem.links().distinctStations(), objective)
            .above(problem.step() - 1)
            .within(SearchLimits.withCheapNodes(gap, NODES, deadline)));
  }
}
