package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Links that differ from others in their losses and stations, and in nothing else. */
abstract class AlteredLinks implements Links {

  final Links base;
  private final List<BackhaulLink> stations;

  /** Takes the stations by falling band. */
  AlteredLinks(Links base, List<BackhaulLink> stations) {
    this.base = base;
    this.stations = stations;
  }

  @Override
  public final Tiers tiers() {
    return base.tiers();
  }

  @Override
  public final List<BackhaulLink> stations() {
    return stations;
  }

  @Override
  public final List<BackhaulLink> distinctStations() {
    return stations;
  }

  @Override
  public final boolean isBounded() {
    return base.isBounded();
  }

  @Override
  public final double[] kinkAltitudes() {
    return base.kinkAltitudes();
  }

  @Override
  public final boolean isCostly() {
    return base.isCostly();
  }

  @Override
  public final Ground ground() {
    return base.ground();
  }

  @Override
  public final OptionalDouble terrainLossDb(Position uav, Position end) {
    return base.terrainLossDb(uav, end);
  }

  @Override
  public final Optional<Proximity> proximity() {
    return Optional.empty();
  }
}
