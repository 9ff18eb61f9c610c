package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.ground.Surface;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Links over terrain: the {@link UserLoss}, and {@link Diffraction}. A nearer user or station may
 * be the one in shadow, so nothing is ranked by distance.
 */
public final class OverTerrain implements Links {

  private record Seen(Box box, BoxAboveSea lifted) {}

  final Diffraction diffraction;
  private final Surface surface;
  private final List<Antenna> users;
  private final UserLoss open;

  /** The two losses without the drift, for interference. */
  private final UserLoss openStill;

  private final Diffraction diffractionStill;
  private final Tiers tiers;
  private final Stations stations;

  /** Beyond this loss no tier fits any band, so diffraction need not be computed. */
  private final double hopeless;

  /** The last box, which a node needs once for each station. A race only costs a recomputation. */
  private volatile @Nullable Seen lastSeen;

  /** Takes a scenario that has terrain. */
  public OverTerrain(Scenario scenario) {
    this(scenario, new Surface(scenario.terrain().orElseThrow(), reach(scenario)));
  }

  /** Takes a scenario over the same terrain as some other links, and shares their height grid. */
  public OverTerrain(Scenario scenario, OverTerrain other) {
    this(scenario, other.surface.within(reach(scenario)));
  }

  private OverTerrain(Scenario scenario, Surface surface) {
    Terrain terrain = scenario.terrain().orElseThrow();
    LinkBudget budget = new LinkBudget(scenario.radio());
    double drift = scenario.driftMetres();
    this.surface = surface;
    diffraction =
        new Diffraction(surface, terrain.stepMetres(), scenario.radio().carrierGhz(), drift);
    users = scenario.users().stream().map(user -> Antenna.at(user.position(), surface)).toList();
    open = UserLoss.of(scenario, budget, surface, drift);
    openStill = drift == 0 ? open : UserLoss.of(scenario, budget, surface, 0);
    diffractionStill =
        new Diffraction(surface, terrain.stepMetres(), scenario.radio().carrierGhz(), 0);
    tiers = new Tiers(scenario.tiersMbps());
    stations =
        Stations.of(
            scenario,
            budget,
            (station, band) ->
                new TerrainBackhaul(
                    station, RateCurve.of(station, budget), band, budget.exponent(), this));
    hopeless = stations.hopelessLoss();
  }

  /** Returns ground that holds every path, and every arc that a bound follows. */
  private static Area reach(Scenario scenario) {
    Area area = scenario.area();
    double furthest =
        Stream.concat(
                scenario.users().stream().map(User::position),
                scenario.stations().stream().map(Station::position))
            .mapToDouble(area::distanceTo)
            .max()
            .orElse(0);
    double margin = 2 * furthest + Math.hypot(area.width(), area.depth());
    double most = Require.MAX_METRES;
    return new Area(
        Math.max(-most, area.xMin() - margin),
        Math.min(most, area.xMax() + margin),
        Math.max(-most, area.yMin() - margin),
        Math.min(most, area.yMax() + margin));
  }

  @Override
  public int placeCount() {
    return users.size();
  }

  @Override
  public Tiers tiers() {
    return tiers;
  }

  @Override
  public List<BackhaulLink> stations() {
    return stations.all();
  }

  @Override
  public List<BackhaulLink> distinctStations() {
    return stations.distinct();
  }

  @Override
  public double loss(int user, Position uav) {
    double height = aboveSea(uav);
    double loss = open.loss(user, uav, height);
    return isHopeless(loss)
        ? loss
        : loss + diffraction.loss(users.get(user), uav.x(), uav.y(), height);
  }

  @Override
  public double interferenceLoss(int user, Position uav) {
    double height = aboveSea(uav);
    return openStill.loss(user, uav, height)
        + diffractionStill.lossBelow(users.get(user), uav.x(), uav.y(), height)
        - Interference.LOSS_MARGIN;
  }

  @Override
  public boolean isBounded() {
    return open.isBounded();
  }

  @Override
  public LossBound lossOver(Box box, double slopMetres) {
    BoxAboveSea lifted = boxAboveSea(box);
    return new TerrainLossBound(
        this, lifted, open.over(box, lifted.lowest, lifted.highest, slopMetres), slopMetres);
  }

  @Override
  public double[] kinkAltitudes() {
    return new double[0];
  }

  @Override
  public boolean isCostly() {
    return true;
  }

  @Override
  public Ground ground() {
    return surface;
  }

  @Override
  public OptionalDouble terrainLossDb(Position uav, Position end) {
    return OptionalDouble.of(
        diffraction.loss(Antenna.at(end, surface), uav.x(), uav.y(), aboveSea(uav))
            / LinkBudget.NATS_PER_DB);
  }

  @Override
  public Optional<Proximity> proximity() {
    return Optional.empty();
  }

  Antenna user(int user) {
    return users.get(user);
  }

  double aboveSea(Position uav) {
    return surface.heightAt(uav.x(), uav.y()) + uav.z();
  }

  boolean isHopeless(double loss) {
    return loss > hopeless;
  }

  @SuppressWarnings("ReferenceEquality") // Identity is enough for this cache.
  BoxAboveSea boxAboveSea(Box box) {
    Seen seen = lastSeen;
    if (seen == null || seen.box != box) {
      seen = new Seen(box, new BoxAboveSea(surface, box));
      lastSeen = seen;
    }
    return seen.lifted;
  }
}
