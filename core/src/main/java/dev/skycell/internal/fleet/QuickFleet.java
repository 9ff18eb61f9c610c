package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * A first fleet for a site so large that even rough searches of all of it, one for each drone,
 * would take too long. Each station makes an offer for the next drone, from the users nearest to
 * it. An own backhaul makes one from the middle of each cluster of users.
 *
 * <p>Offers only fall as users are served. So only the best old one is made again, and it is taken
 * if it is still about the best (Minoux, 1978).
 */
final class QuickFleet {
  private static final int PLACES = 400;

  /**
   * An offer gets up to this many nodes. In a large fleet it gets fewer, down to the second number.
   */
  private static final long MOST_NODES = 24;

  private static final long LEAST_NODES = 10;
  private static final long NODES_FOR_ALL_DRONES = 1600;
  private static final double GAP = 0.03;
  private static final double ABOUT_AS_GOOD = 0.9;

  /** Stations are ranked by their distance from this many places. */
  private static final int SAMPLE = 256;

  private record Offer(BackhaulLink station, Position near, long profit, int serial) {}

  private QuickFleet() {}

  /** Does what {@link Greedy#extend} does. */
  static Fleet extend(
      FleetProblem problem, FleetRequest request, Worker worker, Consumer<Fleet> listener) {
    long nodes =
        Math.max(
            LEAST_NODES,
            Math.min(
                MOST_NODES,
                NODES_FOR_ALL_DRONES
                    / Math.max(1, Math.min(request.drones(), problem.channels()))));
    Greedy greedy =
        new Greedy(problem, SearchLimits.withCheapNodes(GAP, nodes, request.deadline()));
    Queue<Offer> offers =
        new PriorityQueue<>(
            Comparator.<Offer>comparingLong(offer -> -offer.profit)
                .thenComparingInt(Offer::serial));
    nearest(problem, 2 * request.drones())
        .forEach(
            station ->
                offers.add(
                    new Offer(
                        station, station.mast().orElseThrow(), Long.MAX_VALUE, offers.size())));
    for (BackhaulLink own : problem.links().stations()) {
      if (own.mast().isEmpty()) {
        for (Point centre : KMeans.centres(problem, 2 * request.drones(), request.deadline())) {
          offers.add(
              new Offer(
                  own, new Position(centre.x(), centre.y(), 0), Long.MAX_VALUE, offers.size()));
        }
      }
    }
    Fleet fleet = request.start();
    Objective left = problem.leftBy(fleet.drones());
    while (fleet.size() < request.drones()
        && fleet.profit() < request.enough()
        && !offers.isEmpty()) {
      Offer old = offers.remove();
      if (!problem.stationsLeftBy(fleet.drones()).contains(old.station)) {
        continue;
      }
      BitSet near = problem.places().nearest(old.near, left.payingPlaces(), PLACES);
      Allocation drone =
          greedy.next(fleet, left.only(near), List.of(old.station), worker).orElse(null);
      boolean late = request.deadline().expired();
      if (drone != null) {
        if (late
            || offers.isEmpty()
            || (double) drone.profit() >= ABOUT_AS_GOOD * (double) offers.element().profit) {
          fleet = fleet.with(drone);
          left = left.without(IntStream.of(drone.tags()));
          listener.accept(fleet);
        }
        offers.add(new Offer(old.station, old.near, drone.profit(), old.serial));
      }
      if (late) {
        break;
      }
    }
    return fleet;
  }

  /** Returns the stations that are nearest to any of a sample of the places. */
  private static List<BackhaulLink> nearest(FleetProblem problem, int count) {
    int places = problem.links().placeCount();
    int[] sample =
        IntStream.iterate(0, place -> place < places, place -> place + 1 + places / SAMPLE)
            .toArray();
    Map<BackhaulLink, Double> distances = new HashMap<>();
    for (BackhaulLink link : problem.links().stations()) {
      link.mast()
          .ifPresent(mast -> distances.put(link, problem.places().squareHolding(mast, sample, 1)));
    }
    return problem.links().stations().stream()
        .filter(distances::containsKey)
        .sorted(Comparator.comparing(distances::get))
        .limit(count)
        .toList();
  }
}
