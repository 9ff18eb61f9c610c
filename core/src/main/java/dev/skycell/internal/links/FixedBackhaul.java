package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A drone's own backhaul, which carries the same rate everywhere. */
final class FixedBackhaul implements BackhaulLink, BackhaulLink.Range {

  private final OwnBackhaul own;
  private final Band band;
  private final double planBps;
  private final double boundBps;

  FixedBackhaul(OwnBackhaul own, Band band) {
    this.own = own;
    this.band = band;
    planBps = (double) Tiers.whole(own.mbps(), 6, RoundingMode.FLOOR);
    boundBps = (double) Tiers.whole(own.mbps(), 6, RoundingMode.CEILING);
  }

  @Override
  public String id() {
    return OwnBackhaul.ID;
  }

  @Override
  public int channels() {
    return own.channels();
  }

  @Override
  public Optional<Position> mast() {
    return Optional.empty();
  }

  @Override
  public Band band() {
    return band;
  }

  @Override
  public double capacity(Position uav) {
    return planBps;
  }

  @Override
  public double capacityBelow(Position uav) {
    return planBps;
  }

  @Override
  public double capacityAbove(Position uav) {
    return boundBps;
  }

  @Override
  public double ceiling() {
    return planBps;
  }

  @Override
  public double spareNats(long rateBps, Position uav) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Range over(Box box) {
    return this;
  }

  @Override
  public List<Position> carrying(long rateBps, Position from, Polytope region) {
    return List.of(from);
  }

  @Override
  public BackhaulLink with(Band other, double marginNats) {
    return new FixedBackhaul(own, other);
  }

  @Override
  public double least() {
    return planBps;
  }

  @Override
  public double most() {
    return boundBps;
  }

  @Override
  public double[] limits(Polytope region, double slopMetres) {
    double[] limits = new double[region.size()];
    Arrays.fill(limits, boundBps);
    return limits;
  }

  @Override
  public double[] shortOf(long rateBps, Polytope region, double slopMetres) {
    return new double[region.size()];
  }
}
