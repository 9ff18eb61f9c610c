package dev.skycell.plan;

import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Checks a plan against its scenario with the forward formulas alone, sharing no arithmetic or
 * geometry with the searches. It does not judge optimality.
 */
public final class PlanVerifier {
  private static final double PROFIT_TOLERANCE = 1e-8;
  private static final double STATED_LOSS_TOLERANCE_DB = 0.01;

  /** On flat ground, a tolerance on rates forgives a move of about that share of a link. */
  private static final double USUAL_LINK_METRES = 1000;

  private final Scenario scenario;
  private final Channel channel;
  private final TerrainCheck ground;
  private final DriftCheck worst;
  private final double rateTolerance;
  private final double positionToleranceMetres;
  private final double roundingMetres;

  /** Creates a verifier that forgives only floating-point rounding. */
  public PlanVerifier(Scenario scenario) {
    this(scenario, 1e-9, 1e-8);
  }

  /**
   * Creates a verifier for plans whose coordinates have been through a map projection.
   *
   * @param rateTolerance the fraction by which a link may fall short. Over terrain, a link may also
   *     hold from a position that is this fraction of a kilometre away
   * @param positionToleranceMetres how far the UAV may be across a border
   */
  public PlanVerifier(Scenario scenario, double rateTolerance, double positionToleranceMetres) {
    this.scenario = scenario;
    this.rateTolerance = Require.between("rateTolerance", rateTolerance, 0, 1);
    this.positionToleranceMetres =
        Require.notNegative("positionToleranceMetres", positionToleranceMetres);
    roundingMetres = positionToleranceMetres + rateTolerance * USUAL_LINK_METRES;
    channel = new Channel(scenario.radio());
    ground = new TerrainCheck(scenario);
    worst = new DriftCheck(channel, ground, scenario.driftMetres());
  }

  /**
   * Returns a sentence for each thing that the plan violates; none if it is feasible and adds up.
   */
  public List<String> violations(Plan plan) {
    List<String> found = new ArrayList<>();
    if (scenario.terrain().isEmpty() && plan.backhaul().terrainLossDb().isPresent()) {
      found.add("the plan was made over terrain, and the scenario has none");
    }
    new PositionCheck(scenario, positionToleranceMetres)
        .objection(plan.uav())
        .ifPresent(objection -> found.add("the UAV is " + objection));
    Optional<Station> station =
        scenario.stations().stream()
            .filter(s -> s.id().equals(plan.backhaul().station()))
            .findFirst();
    if (!ground.knows(plan.uav())) {
      found.add("the UAV is beyond the terrain, so its links cannot be checked");
    } else if (station.isPresent()) {
      checkUsers(plan, station.get(), found);
      checkCapacities(plan, station.get(), found);
    } else {
      found.add("station '" + plan.backhaul().station() + "' is not in the scenario");
    }
    checkClaims(plan.status(), plan.profit(), plan.upperBound(), found);
    return List.copyOf(found);
  }

  /** Does the same for a fleet: for each drone, and for the rules between them. */
  public List<String> fleetViolations(FleetPlan fleet) {
    List<String> found = new ArrayList<>();
    double earned = 0;
    for (FleetPlan.Drone drone : fleet.drones()) {
      earned += drone.profit();
      violations(drone.toPlan(fleet.run()))
          .forEach(violation -> found.add("drone '" + drone.id() + "': " + violation));
    }
    found.addAll(new FleetCheck(scenario, fleet, positionToleranceMetres).violations());
    if (differ(earned, fleet.profit())) {
      found.add("the drones earn " + text(earned) + ", not " + text(fleet.profit()));
    }
    checkClaims(fleet.status(), fleet.profit(), fleet.upperBound(), found);
    return List.copyOf(found);
  }

  private void checkUsers(Plan plan, Station station, List<String> found) {
    Set<String> served = new HashSet<>();
    double earned = 0;
    for (Assignment assignment : plan.assignments()) {
      String who = "user '" + assignment.user() + "'";
      User user = scenario.crowd().find(assignment.user()).orElse(null);
      int tier = scenario.tiersMbps().indexOf(assignment.rateMbps());
      if (!served.add(assignment.user())) {
        found.add(who + " is served twice");
      }
      if (user == null) {
        found.add(who + " is not in the scenario");
      } else if (tier < 0) {
        found.add(who + " gets " + text(assignment.rateMbps()) + " Mbps, which is not a tier");
      } else {
        double price = user.willingness().get(tier);
        earned += price;
        if (differ(price, assignment.profit())) {
          found.add(who + " pays " + text(price) + ", not " + text(assignment.profit()));
        }
        checkStatedLoss(who, assignment.terrainLossDb(), plan.uav(), user.position(), found);
        double mbps =
            carriedMbps(
                plan.uav(),
                assignment.rateMbps() * (1 - rateTolerance),
                uav ->
                    channel.userBps(
                        worst.userLossDb(uav, user.position()),
                        assignment.bandwidthHz(),
                        station.bandwidthHz()));
        if (!(assignment.bandwidthHz() > 0
            && mbps >= assignment.rateMbps() * (1 - rateTolerance))) {
          found.add(
              who
                  + " gets "
                  + text(mbps)
                  + " Mbps from "
                  + text(assignment.bandwidthHz())
                  + " Hz, less than "
                  + text(assignment.rateMbps()));
        }
      }
    }
    if (differ(earned, plan.profit())) {
      found.add("the assignments earn " + text(earned) + ", not " + text(plan.profit()));
    }
  }

  private void checkCapacities(Plan plan, Station station, List<String> found) {
    double usedHz = plan.assignments().stream().mapToDouble(Assignment::bandwidthHz).sum();
    if (!(usedHz <= station.bandwidthHz() * (1 + 1e-12))) {
      found.add(
          "the access bandwidth is exceeded: "
              + text(usedHz)
              + " Hz of "
              + text(station.bandwidthHz()));
    }
    checkStatedLoss(
        "the backhaul", plan.backhaul().terrainLossDb(), plan.uav(), station.position(), found);
    double usedMbps = plan.assignments().stream().mapToDouble(Assignment::rateMbps).sum();
    double capacityMbps =
        carriedMbps(
            plan.uav(),
            usedMbps / (1 + rateTolerance),
            uav ->
                channel.backhaulBps(
                    worst.backhaulLossDb(uav, station.position()),
                    station.bandwidthHz(),
                    station.powerDbm()));
    if (!(usedMbps <= capacityMbps * (1 + rateTolerance))) {
      found.add(
          "the backhaul capacity is exceeded: "
              + text(usedMbps)
              + " Mbps of "
              + text(capacityMbps));
    }
  }

  /** Returns a link's rate, from a position within the tolerance if that alone gives enough. */
  private double carriedMbps(Position uav, double neededMbps, ToDoubleFunction<Position> bps) {
    return ground
        .unrounded(uav, roundingMetres)
        .mapToDouble(at -> bps.applyAsDouble(at) / 1e6)
        .filter(mbps -> mbps >= neededMbps)
        .findFirst()
        .orElseGet(() -> bps.applyAsDouble(uav) / 1e6);
  }

  private void checkStatedLoss(
      String link, OptionalDouble stated, Position uav, Position end, List<String> found) {
    if (stated.isEmpty() || scenario.terrain().isEmpty()) {
      return;
    }
    double statedDb = stated.getAsDouble();
    double lossDb = ground.lossDb(uav, end);
    if (Math.abs(statedDb - lossDb) <= STATED_LOSS_TOLERANCE_DB) {
      return;
    }
    DoubleSummaryStatistics nearby =
        ground
            .unrounded(uav, roundingMetres)
            .mapToDouble(at -> ground.lossDb(at, end))
            .summaryStatistics();
    if (!(statedDb >= nearby.getMin() - STATED_LOSS_TOLERANCE_DB
        && statedDb <= nearby.getMax() + STATED_LOSS_TOLERANCE_DB)) {
      found.add(link + " loses " + text(lossDb) + " dB to the terrain, not " + text(statedDb));
    }
  }

  private static void checkClaims(
      Status status, double profit, OptionalDouble upperBound, List<String> found) {
    double bound = upperBound.orElse(profit);
    if (differ(bound, profit) && !(bound > profit)) {
      found.add("the upper bound " + text(bound) + " is below the profit");
    } else if (status == Status.OPTIMAL && (upperBound.isEmpty() || differ(bound, profit))) {
      found.add("the status is optimal, but the upper bound is not the profit");
    }
  }

  private static boolean differ(double a, double b) {
    // Below the least normal double, prices have too few digits for a relative tolerance.
    double size = Math.max(Double.MIN_NORMAL, Math.max(Math.abs(a), Math.abs(b)));
    return !(Math.abs(a - b) <= PROFIT_TOLERANCE * size);
  }

  static String text(double value) {
    return Double.isFinite(value)
        ? Require.text(new BigDecimal(value).round(new MathContext(12)).doubleValue())
        : Double.toString(value);
  }
}
