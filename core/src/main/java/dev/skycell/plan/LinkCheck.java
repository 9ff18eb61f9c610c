package dev.skycell.plan;

import static dev.skycell.plan.PlanVerifier.text;

import dev.skycell.radio.Channel;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Checks that one drone's links carry what its plan says: to each user, and from its backhaul. */
final class LinkCheck {

  private static final double STATED_DB_TOLERANCE = 0.01;

  /** On flat ground, a tolerance on rates forgives a move of about that share of a link. */
  private static final double USUAL_LINK_METRES = 1000;

  /**
   * A signal that is weaker by a small share has lost under this many dB for each of that share.
   */
  private static final double DB_PER_SHARE = 5;

  private record Served(Assignment sale, Position at) {}

  private final Scenario scenario;
  private final Plan plan;
  private final List<Position> interferers;
  private final Channel channel;
  private final Channel unmargined;
  private final TerrainCheck ground;
  private final DriftCheck worst;
  private final DriftCheck still;
  private final double tolerance;
  private final double roundingMetres;

  /** Empty for the drone's own backhaul. */
  private final Optional<Station> station;

  private final double bandHz;
  private final double usedMbps;
  private final List<Served> served = new ArrayList<>();
  private final List<String> found = new ArrayList<>();

  /**
   * Takes the positions of the other drones on its frequency.
   *
   * @param tolerance the share by which a link may fall short
   */
  LinkCheck(
      Scenario scenario,
      Plan plan,
      List<Position> interferers,
      double tolerance,
      double toleranceMetres) {
    this.scenario = scenario;
    this.plan = plan;
    this.tolerance = tolerance;
    roundingMetres = toleranceMetres + tolerance * USUAL_LINK_METRES;
    channel = new Channel(scenario.radio());
    unmargined = new Channel(scenario.radio().withMarginDb(0));
    ground = new TerrainCheck(scenario, scenario.driftMetres());
    worst = new DriftCheck(scenario, scenario.driftMetres());
    still = new DriftCheck(scenario, 0);
    this.interferers = interferers.stream().filter(ground::knows).toList();
    station =
        scenario.stations().stream()
            .filter(each -> each.id().equals(plan.backhaul().station()))
            .findFirst();
    bandHz =
        1e6
            * scenario
                .radio()
                .limits()
                .accessMhz()
                .orElse(station.map(Station::bandwidthMhz).orElse(Station.DEFAULT_BANDWIDTH_MHZ));
    usedMbps = plan.assignments().stream().mapToDouble(Assignment::rateMbps).sum();
    for (Assignment sale : plan.assignments()) {
      scenario
          .crowd()
          .find(sale.user())
          .ifPresent(user -> served.add(new Served(sale, user.position())));
    }
  }

  List<String> violations() {
    String id = plan.backhaul().station();
    if (!ground.knows(plan.uav())) {
      return List.of("the UAV is beyond the terrain, so its links cannot be checked");
    }
    if (station.isEmpty() && !(id.equals(OwnBackhaul.ID) && scenario.ownBackhaul().isPresent())) {
      return List.of(
          "station '"
              + id
              + "' is not in the scenario"
              + (id.equals(OwnBackhaul.ID) ? ", which has no own backhaul" : ""));
    }
    double spareDb = plan.spareDb().orElse(0) - STATED_DB_TOLERANCE;
    double neededHz = 0;
    for (Served user : served) {
      neededHz += checkUser(user, spareDb);
    }
    checkCapacities();
    if (found.isEmpty() && spareDb > 0 && !hasToSpare(spareDb, neededHz)) {
      found.add("the links do not have " + text(plan.spareDb().orElseThrow()) + " dB to spare");
    }
    return found;
  }

  /** Checks a user's link, and returns the band that it would need with some more loss. */
  private double checkUser(Served user, double moreDb) {
    Assignment sale = user.sale;
    String who = "user '" + sale.user() + "'";
    checkStatedLoss(who, sale.terrainLossDb(), user.at);
    double lossDb = worst.userLossDb(plan.uav(), user.at);
    double interferenceHz = interferenceHz(user.at);
    double neededMbps = sale.rateMbps() * (1 - tolerance);
    DoubleUnaryOperator bps = db -> channel.userBps(db, sale.bandwidthHz(), bandHz, interferenceHz);
    double mbps = carriedMbps(lossDb, uav -> worst.userLossDb(uav, user.at), bps, neededMbps);
    if (!(sale.bandwidthHz() > 0 && mbps >= neededMbps)) {
      found.add(
          mbps == 0 && sale.bandwidthHz() > 0
              ? who
                  + " is out of reach, at a loss of "
                  + text(lossDb)
                  + " dB"
                  + (interferenceHz > 0 ? " and under interference" : "")
              : who
                  + " gets "
                  + text(mbps)
                  + " Mbps from "
                  + text(sale.bandwidthHz())
                  + " Hz, less than "
                  + text(sale.rateMbps()));
    }
    return moreDb > 0 ? neededHz(sale, lossDb + moreDb, interferenceHz) : 0;
  }

  private double interferenceHz(Position user) {
    double sum = 0;
    for (Position other : interferers) {
      sum += unmargined.thetaHz(scenario.radio().uavPowerDbm(), still.userLossDb(other, user));
    }
    return sum;
  }

  /** With interference the power is shared, so a rate is in proportion to its bandwidth. */
  private double neededHz(Assignment sale, double lossDb, double interferenceHz) {
    double bps = sale.rateMbps() * 1e6;
    return interferenceHz > 0
        ? bps / channel.userBps(lossDb, 1, bandHz, interferenceHz)
        : channel.neededBandwidthHz(lossDb, bps, bandHz);
  }

  private void checkCapacities() {
    double usedHz = plan.assignments().stream().mapToDouble(Assignment::bandwidthHz).sum();
    if (!(usedHz <= bandHz * (1 + 1e-12))) {
      found.add("the access bandwidth is exceeded: " + text(usedHz) + " Hz of " + text(bandHz));
    }
    station.ifPresent(
        tower ->
            checkStatedLoss("the backhaul", plan.backhaul().terrainLossDb(), tower.position()));
    double capacityMbps = backhaulMbps(0);
    if (!(usedMbps <= capacityMbps * (1 + tolerance))) {
      found.add(
          "the backhaul capacity is exceeded: "
              + text(usedMbps)
              + " Mbps of "
              + text(capacityMbps));
    }
  }

  private double backhaulMbps(double moreDb) {
    if (station.isEmpty()) {
      return scenario.ownBackhaul().orElseThrow().mbps();
    }
    Station tower = station.get();
    ToDoubleFunction<Position> lossDb = uav -> worst.backhaulLossDb(uav, tower.position());
    return Math.min(
        tower.capacityMbps().orElse(Double.POSITIVE_INFINITY),
        carriedMbps(
            lossDb.applyAsDouble(plan.uav()),
            lossDb,
            db -> channel.backhaulBps(db + moreDb, tower.bandwidthHz(), tower.powerDbm()),
            usedMbps / (1 + tolerance)));
  }

  /**
   * Takes the band that the users would need with that much more loss, at the position as given.
   */
  private boolean hasToSpare(double db, double neededHz) {
    double roomHz = bandHz * (1 + tolerance);
    return usedMbps <= backhaulMbps(db) * (1 + tolerance)
        && (neededHz <= roomHz
            || served.stream()
                    .mapToDouble(
                        user ->
                            neededHz(
                                user.sale,
                                leastNearby(uav -> worst.userLossDb(uav, user.at)) + db,
                                interferenceHz(user.at)))
                    .sum()
                <= roomHz);
  }

  /**
   * Returns a link's rate, with what the tolerances forgive if that alone gives enough. No
   * tolerance on the rate could do for the edge of reach, where it falls to nothing at once.
   */
  private double carriedMbps(
      double lossDb,
      ToDoubleFunction<Position> lossAt,
      DoubleUnaryOperator bps,
      double neededMbps) {
    double mbps = bps.applyAsDouble(lossDb) / 1e6;
    if (mbps >= neededMbps) {
      return mbps;
    }
    double nearbyDb = leastNearby(lossAt);
    double forgiven =
        bps.applyAsDouble(
                nearbyDb - (bps.applyAsDouble(nearbyDb) == 0 ? DB_PER_SHARE * tolerance : 0))
            / 1e6;
    return forgiven >= neededMbps ? forgiven : mbps;
  }

  private double leastNearby(ToDoubleFunction<Position> lossDb) {
    return ground.unrounded(plan.uav(), roundingMetres).mapToDouble(lossDb).min().orElseThrow();
  }

  private void checkStatedLoss(String link, OptionalDouble stated, Position end) {
    if (stated.isEmpty() || scenario.terrain().isEmpty()) {
      return;
    }
    double statedDb = stated.getAsDouble();
    double lossDb = ground.lossDb(plan.uav(), end);
    if (Math.abs(statedDb - lossDb) <= STATED_DB_TOLERANCE) {
      return;
    }
    DoubleSummaryStatistics nearby =
        ground
            .unrounded(plan.uav(), roundingMetres)
            .mapToDouble(at -> ground.lossDb(at, end))
            .summaryStatistics();
    if (!(statedDb >= nearby.getMin() - STATED_DB_TOLERANCE
        && statedDb <= nearby.getMax() + STATED_DB_TOLERANCE)) {
      found.add(link + " loses " + text(lossDb) + " dB to the terrain, not " + text(statedDb));
    }
  }
}
