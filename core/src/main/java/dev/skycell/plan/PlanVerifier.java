package dev.skycell.plan;

import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks a plan against its scenario with the forward formulas alone, sharing no arithmetic or
 * geometry with the searches. It does not judge optimality.
 */
public final class PlanVerifier {
  private static final double PROFIT_TOLERANCE = 1e-8;

  private final Scenario scenario;
  private final Channel channel;
  private final DriftCheck worst;
  private final double rateTolerance;
  private final double positionToleranceMetres;

  /** Creates a verifier that forgives only floating-point rounding. */
  public PlanVerifier(Scenario scenario) {
    this(scenario, 1e-9, 1e-8);
  }

  /**
   * Creates a verifier for plans whose coordinates have been through a map projection.
   *
   * @param rateTolerance the fraction by which a link may fall short
   * @param positionToleranceMetres how far the UAV may be across a border
   */
  public PlanVerifier(Scenario scenario, double rateTolerance, double positionToleranceMetres) {
    this.scenario = scenario;
    this.rateTolerance = Require.between("rateTolerance", rateTolerance, 0, 1);
    this.positionToleranceMetres =
        Require.notNegative("positionToleranceMetres", positionToleranceMetres);
    channel = new Channel(scenario.radio());
    worst = new DriftCheck(channel, scenario.driftMetres());
  }

  /**
   * Returns a sentence for each thing that the plan violates; none if it is feasible and adds up.
   */
  public List<String> violations(Plan plan) {
    List<String> found = new ArrayList<>();
    new PositionCheck(scenario, positionToleranceMetres)
        .objection(plan.uav())
        .ifPresent(objection -> found.add("the UAV is " + objection));
    Optional<Station> station =
        scenario.stations().stream()
            .filter(s -> s.id().equals(plan.backhaul().station()))
            .findFirst();
    if (station.isPresent()) {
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
    Map<String, User> users =
        scenario.users().stream().collect(Collectors.toMap(User::id, user -> user));
    Set<String> served = new HashSet<>();
    double earned = 0;
    for (Assignment assignment : plan.assignments()) {
      String who = "user '" + assignment.user() + "'";
      User user = users.get(assignment.user());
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
        double lossDb = worst.userLossDb(plan.uav(), user.position());
        double mbps =
            channel.userBps(lossDb, assignment.bandwidthHz(), station.bandwidthHz()) / 1e6;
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
    double lossDb = worst.backhaulLossDb(plan.uav(), station.position());
    double capacityMbps =
        channel.backhaulBps(lossDb, station.bandwidthHz(), station.powerDbm()) / 1e6;
    double usedMbps = plan.assignments().stream().mapToDouble(Assignment::rateMbps).sum();
    if (!(usedMbps <= capacityMbps * (1 + rateTolerance))) {
      found.add(
          "the backhaul capacity is exceeded: "
              + text(usedMbps)
              + " Mbps of "
              + text(capacityMbps));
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
