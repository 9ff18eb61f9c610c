package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.scenario.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Places one drone after another, each at its best for the users who are left. */
public final class Greedy {

  private static final double ROUGH_GAP = 0.03;
  private static final long ROUGH_NODES = 150;

  /** Beyond this many drones times places, the first fleet is a {@link QuickFleet}. */
  private static final long MOST_ROUGH_WORK = 100_000;

  /** A cover may fly every drone, but is expected to need no more than this. */
  private static final int USUAL_COVER = 16;

  private final FleetProblem problem;
  private final SearchLimits limits;

  public Greedy(FleetProblem problem, SearchLimits limits) {
    this.problem = problem;
    this.limits = limits;
  }

  /** Adds to a request's starting fleet, with rough searches. */
  static Fleet firstFleet(
      FleetProblem problem, FleetRequest request, Workers workers, Consumer<Fleet> listener) {
    int most = Math.min(request.drones(), problem.channels());
    long drones = request.enough() == Long.MAX_VALUE ? most : Math.min(most, USUAL_COVER);
    if (drones * problem.links().placeCount() > MOST_ROUGH_WORK) {
      return QuickFleet.extend(problem, request, workers.alone(), listener);
    }
    return new Greedy(
            problem, SearchLimits.withCheapNodes(ROUGH_GAP, ROUGH_NODES, request.deadline()))
        .extend(request.start(), request.drones(), request.enough(), workers, listener);
  }

  /**
   * Adds drones until there are enough, they earn enough, or one more earns nothing.
   *
   * @param listener hears of each fleet on the way
   */
  public Fleet extend(
      Fleet start, int drones, long enough, Workers workers, Consumer<Fleet> listener) {
    Fleet fleet = start;
    while (fleet.size() < drones && fleet.profit() < enough) {
      Optional<Allocation> next =
          next(
              fleet,
              problem.leftBy(fleet.drones()),
              problem.stationsLeftBy(fleet.drones()),
              workers.alone());
      if (next.isEmpty()) {
        break;
      }
      fleet = fleet.with(next.get());
      listener.accept(fleet);
    }
    return fleet;
  }

  /** Finds a drone to add, for some of the users who are left and on one of some free stations. */
  Optional<Allocation> next(
      Fleet fleet, Objective left, List<BackhaulLink> stations, Worker worker) {
    if (stations.isEmpty()) {
      return Optional.empty();
    }
    Exclusion taken = problem.separation().around(fleet.drones());
    SearchRequest request =
        new SearchRequest(problem.region(), stations, left).outside(taken).within(limits);
    // Start from a quick guess, so that there is a plan even if the time is up.
    BackhaulLink station = stations.get(0);
    Position near = station.mast().orElseGet(() -> largestPlace(left));
    Position guess =
        problem
            .airspace()
            .nearestAllowed(
                problem.region().nearest(taken.pushedOut(problem.region().nearest(near))));
    if (!taken.excludes(guess) && (fleet.size() == 0 || !limits.deadline().expired())) {
      request = request.from(worker.allocate(left, station, guess, limits.deadline()));
    }
    return worker.search(request).best().filter(drone -> drone.profit() > 0);
  }

  private Position largestPlace(Objective left) {
    return IntStream.of(left.payingPlaces())
        .boxed()
        .max(Comparator.comparingInt(left::count))
        .map(problem.places().positions()::get)
        .orElse(problem.region().centre());
  }
}
