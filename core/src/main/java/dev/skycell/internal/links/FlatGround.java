package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Links over flat ground, with the {@link UserLoss} alone. */
public final class FlatGround implements Links {

  private final int placeCount;
  private final UserLoss users;
  private final UserLoss still;
  private final Tiers tiers;
  private final Stations stations;
  private final Optional<Proximity> proximity;
  private final double[] heights;

  /** Takes a scenario's radio, drift, tiers, stations and the users' positions. */
  public FlatGround(Scenario scenario) {
    LinkBudget budget = new LinkBudget(scenario.radio());
    double metres = scenario.driftMetres();

    placeCount = scenario.users().size();
    users = UserLoss.of(scenario, budget, Ground.FLAT, metres);
    still = metres == 0 ? users : UserLoss.of(scenario, budget, Ground.FLAT, 0);
    tiers = new Tiers(scenario.tiersMbps());
    heights =
        scenario.users().stream()
            .mapToDouble(user -> user.position().z())
            .distinct()
            .flatMap(z -> DoubleStream.of(z - metres, z + metres))
            .distinct()
            .sorted()
            .toArray();
    proximity =
        budget.gain() >= 0 && scenario.radio().model().isEmpty()
            ? Optional.of(
                new GroundProximity(StatisticalLoss.coordinates(scenario.users(), Ground.FLAT)))
            : Optional.empty();
    stations =
        Stations.of(
            scenario,
            budget,
            (station, band) ->
                new FreeSpaceBackhaul(
                    station, RateCurve.of(station, budget), band, budget.exponent(), metres));
  }

  @Override
  public int placeCount() {
    return placeCount;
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
    return users.loss(user, uav, uav.z());
  }

  @Override
  public double interferenceLoss(int user, Position uav) {
    return still.loss(user, uav, uav.z()) - Interference.LOSS_MARGIN;
  }

  @Override
  public boolean isBounded() {
    return users.isBounded();
  }

  @Override
  public LossBound lossOver(Box box, double slopMetres) {
    return users.over(box, box.heights().min(), box.heights().max(), slopMetres);
  }

  @Override
  public boolean isCostly() {
    return false;
  }

  @Override
  public Ground ground() {
    return Ground.FLAT;
  }

  @Override
  public OptionalDouble terrainLossDb(Position uav, Position end) {
    return OptionalDouble.empty();
  }

  @Override
  public double[] kinkAltitudes() {
    return heights;
  }

  @Override
  public Optional<Proximity> proximity() {
    return proximity;
  }
}
