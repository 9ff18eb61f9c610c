package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.List;

/** The links to some places and stations, each with a further margin taken off it. */
public final class WithMargin extends AlteredLinks {

  private final int[] places;
  private final double nats;

  /**
   * Takes some of the base's stations, by falling band.
   *
   * @param places the base's place for each of its own
   */
  public WithMargin(Links base, int[] places, List<BackhaulLink> stations, double nats) {
    super(base, stations.stream().map(link -> link.with(link.band(), nats)).toList());
    this.places = places;
    this.nats = nats;
  }

  @Override
  public int placeCount() {
    return places.length;
  }

  @Override
  public double loss(int user, Position uav) {
    return base.loss(places[user], uav) + nats;
  }

  @Override
  public double interferenceLoss(int user, Position uav) {
    return base.interferenceLoss(places[user], uav);
  }

  @Override
  public LossBound lossOver(Box box, double slopMetres) {
    LossBound bound = base.lossOver(box, slopMetres);
    return new LossBound() {
      @Override
      public Plane plane(int user) {
        Plane plane = bound.plane(places[user]);
        return new Plane(
            plane.centreLoss() + nats,
            plane.height() + nats,
            plane.slopeX(),
            plane.slopeY(),
            plane.slopeZ());
      }

      @Override
      public double least(int user) {
        return bound.least(places[user]) + nats;
      }
    };
  }
}
