package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.SpareCapacity;
import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.LinkBudget;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.WithMargin;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Moves a drone to where its users have the most signal to spare. It changes no profit.
 *
 * <p>Whether some position still carries them all under a further margin is a search like any
 * other. So it raises that margin until a search fails, and then bisects.
 */
final class RoomToSpare {

  /** The search ends this near the most, which leaves something for {@link Centring} to use. */
  private static final double TOLERANCE_NATS = 0.05 * LinkBudget.NATS_PER_DB;

  private static final double CENTRING_NATS = 0.045 * LinkBudget.NATS_PER_DB;

  private static final double GROWTH = 8;

  /**
   * Each search may bound this many places in all its nodes, if it is to find the most, or else so
   * many.
   */
  private static final long THOROUGH_WORK = 10_000_000;

  private static final long CHEAP_WORK = 60_000;
  private static final long LEAST_NODES = 30;
  private static final long MOST_CHEAP_NODES = 400;

  private final SearchRun run;
  private final ScaledInstance instance;
  private final Box region;
  private final boolean thorough;

  /** Takes whether to find the most, or only to improve it as far as is cheap. */
  RoomToSpare(SearchRun run, ScaledInstance instance, Box region, boolean thorough) {
    this.run = run;
    this.instance = instance;
    this.region = region;
    this.thorough = thorough;
  }

  /** Returns whether many positions are likely to tie, even where not everyone can be served. */
  static boolean hasPlateaus(Scenario scenario) {
    return !scenario.radio().limits().equals(RadioLimits.NONE)
        || scenario.ownBackhaul().isPresent()
        || scenario.stations().stream().anyMatch(station -> station.capacityMbps().isPresent());
  }

  /** Returns the drone at its best position, on one of some stations and outside an exclusion. */
  Allocation improved(Allocation drone, List<BackhaulLink> stations, Exclusion taken) {
    if (drone.tags().length == 0) {
      return drone;
    }
    int[] tags = IntStream.of(drone.tags()).map(this::slowestAtItsPrice).sorted().toArray();
    // Each different sale becomes a place of its own, where only that tier is on offer.
    int[] sales = IntStream.of(tags).distinct().toArray();
    int tiers = instance.links().tiers().count();
    long[] profits = new long[sales.length * tiers];
    int[] counts = new int[sales.length];
    for (int tag : tags) {
      int sale = Arrays.binarySearch(sales, tag);
      profits[sale * tiers + Shortlist.tierOf(tag)] = 1;
      counts[sale]++;
    }
    Objective all = new Objective(profits, counts, tiers);
    int[] places = IntStream.of(sales).map(Shortlist::placeOf).toArray();
    Allocation best = new Allocation(drone.position(), drone.station(), tags, drone.profit());
    double low = spareNats(best);
    double high = Double.POSITIVE_INFINITY;
    for (double step = TOLERANCE_NATS;
        high - low > 1.01 * TOLERANCE_NATS && !run.deadline.expired();
        step *= GROWTH) {
      double margin = Math.min(low + step, (low + high) / 2);
      Links links = new WithMargin(instance.links(), places, stations, margin);
      Optional<Allocation> found = carryingAll(links, all, taken);
      if (found.isPresent()) {
        BackhaulLink station = stations.get(links.stations().indexOf(found.get().station()));
        Allocation moved = new Allocation(found.get().position(), station, tags, drone.profit());
        best =
            new SpareCapacity(instance.links(), station, tags).fitsAt(moved.position())
                ? moved
                : best;
        low = Math.max(margin, spareNats(best));
      } else {
        high = margin;
      }
    }
    return best;
  }

  /** Returns the positions to which a drone may be centred, and still be near enough the most. */
  Predicate<Position> nearlyAsGood(Allocation drone) {
    SpareCapacity room = new SpareCapacity(instance.links(), drone.station(), drone.tags());
    double least = room.spareNats(drone.position()) - CENTRING_NATS;
    return at -> least <= 0 || room.spareNats(at) >= least;
  }

  private int slowestAtItsPrice(int tag) {
    int place = Shortlist.placeOf(tag);
    List<Double> prices = instance.places().samples().get(place).willingness();
    List<Double> rates = instance.scenario().tiersMbps();
    int slowest = Shortlist.tierOf(tag);
    for (int tier = 0; tier < rates.size(); tier++) {
      if (prices.get(tier).equals(prices.get(slowest)) && rates.get(tier) < rates.get(slowest)) {
        slowest = tier;
      }
    }
    return Shortlist.tag(place, slowest);
  }

  private double spareNats(Allocation drone) {
    return new SpareCapacity(instance.links(), drone.station(), drone.tags())
        .spareNats(drone.position());
  }

  private Optional<Allocation> carryingAll(Links links, Objective all, Exclusion taken) {
    long nodes =
        thorough
            ? THOROUGH_WORK / links.placeCount()
            : Math.min(MOST_CHEAP_NODES, CHEAP_WORK / links.placeCount());
    SearchRequest request =
        new SearchRequest(region, links.stations(), all)
            .outside(taken)
            .above(all.ceiling() - 1)
            .within(new SearchLimits(0, Math.max(LEAST_NODES, nodes), run.deadline));
    try (SearchEngine engine = new SearchEngine(links, run.prepared.airspace(), run.solver, 1)) {
      return engine.search(request).best();
    }
  }
}
