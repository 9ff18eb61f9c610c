package dev.skycell.internal.allocation;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.scenario.Position;
import java.util.stream.IntStream;

/** How much of each capacity an allocation leaves when the UAV moves. */
public final class SpareCapacity {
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

  /** Returns the spare band, likewise. It may be minus infinity. */
  public double spareMilliHz(Position uav) {
    Band band = station.band();
    return (double) band.planCapacity()
        - Shortlist.sum(
            tags,
            tag -> band.planNeed(Shortlist.tierOf(tag), links.loss(Shortlist.placeOf(tag), uav)));
  }

  public boolean fitsAt(Position uav) {
    return spareBps(uav) >= 0 && spareMilliHz(uav) >= 0;
  }
}
