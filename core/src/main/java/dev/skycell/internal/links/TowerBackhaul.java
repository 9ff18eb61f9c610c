package dev.skycell.internal.links;

import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import java.util.Optional;

/** A backhaul by radio from a station on the ground. */
abstract class TowerBackhaul implements BackhaulLink {

  final Station station;
  final RateCurve curve;
  private final Band band;

  TowerBackhaul(Station station, RateCurve curve, Band band) {
    this.station = station;
    this.curve = curve;
    this.band = band;
  }

  /** Returns the loss to a position, in nats. */
  abstract double loss(Position uav);

  @Override
  public final String id() {
    return station.id();
  }

  @Override
  public final int channels() {
    return station.channels();
  }

  @Override
  public final Optional<Position> mast() {
    return Optional.of(station.position());
  }

  @Override
  public final Band band() {
    return band;
  }

  @Override
  public final double capacity(Position uav) {
    return curve.at(loss(uav));
  }

  @Override
  public final double capacityBelow(Position uav) {
    return curve.below(loss(uav));
  }

  @Override
  public final double capacityAbove(Position uav) {
    return curve.above(loss(uav));
  }

  @Override
  public final double ceiling() {
    return curve.planCeiling();
  }

  @Override
  public final double spareNats(long rateBps, Position uav) {
    return curve.allowance((double) rateBps) - loss(uav);
  }
}
