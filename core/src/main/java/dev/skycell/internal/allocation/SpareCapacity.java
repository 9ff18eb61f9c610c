package dev.skycell.internal.allocation;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.scenario.Position;
import java.util.stream.IntStream;

/** How much of each capacity an allocation leaves when the UAV moves. */
public final class SpareCapacity {
  /** The spare margin is found to within this. */
  private static final double PRECISION_NATS = 1e-4;

  private final Links links;
  private final BackhaulLink station;
  private final int[] tags;
  private final long rate;

  /** Takes a station, and the options sold as {@link Shortlist#tag}s. */
  public SpareCapacity(Links links, BackhaulLink station, int[] tags) {
    this.links = links;
    this.station = station;
    this.tags = tags;
    rate = IntStream.of(tags).mapToLong(tag -> links.tiers().planRate(Shortlist.tierOf(tag))).sum();
  }

  /** Returns the spare backhaul, rounded as for a plan. */
  public double spareBps(Position uav) {
    return station.capacityBelow(uav) - (double) rate;
  }

  /** Returns the spare band in its own units, likewise. It may be minus infinity. */
  public double spareBand(Position uav) {
    Band band = station.band();
    return (double) band.planCapacity()
        - Shortlist.sum(
            tags,
            tag -> band.planNeed(Shortlist.tierOf(tag), links.loss(Shortlist.placeOf(tag), uav)));
  }

  public boolean fitsAt(Position uav) {
    return spareBps(uav) >= 0 && spareBand(uav) >= 0;
  }

  /**
   * Returns the largest further margin at which it fits a position, where it does fit. It serves
   * somebody.
   */
  public double spareNats(Position uav) {
    int[] sorted = IntStream.of(tags).sorted().toArray();
    double[] losses = new double[sorted.length];
    double high = station.spareNats(rate, uav);
    for (int i = 0; i < sorted.length; i++) {
      int place = Shortlist.placeOf(sorted[i]);
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        losses[i] = links.loss(place, uav);
        high = Math.min(high, links.spareForPhone(place, uav));
        high = Math.min(high, station.band().hopelessLoss() - losses[i]);
      }
    }
    double low = 0;
    // Most plans have next to nothing to spare, so that is tried first.
    for (double trial = PRECISION_NATS; high - low > PRECISION_NATS; trial = (low + high) / 2) {
      if (fitsBand(sorted, losses, trial)) {
        low = trial;
      } else {
        high = trial;
      }
    }
    return low;
  }

  /** Takes the tags in order, and the loss of the first of each run of equal ones. */
  private boolean fitsBand(int[] sorted, double[] losses, double moreNats) {
    Band band = station.band();
    double used = 0;
    double need = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        need = band.need(Shortlist.tierOf(sorted[i]), losses[i] + moreNats);
      }
      used += need;
    }
    return used <= (double) band.boundCapacity();
  }
}
