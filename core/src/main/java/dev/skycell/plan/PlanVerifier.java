package dev.skycell.plan;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Checks a plan against its scenario with the forward formulas alone, sharing no arithmetic or
 * geometry with the searches. It does not judge optimality.
 */
public final class PlanVerifier {
  private static final double PROFIT_TOLERANCE = 1e-8;
  private final Scenario scenario;

  private final double rateTolerance;
  private final double positionToleranceMetres;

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
  }

  /**
   * Returns a sentence for each thing that the plan violates; none if it is feasible and adds up.
   */
  public List<String> violations(Plan plan) {
    List<String> found = new ArrayList<>(violations(plan, List.of()));
    found.addAll(new FlightCheck(scenario, positionToleranceMetres).violations(plan));
    return List.copyOf(found);
  }

  private List<String> violations(Plan plan, List<Position> interferers) {
    List<String> found = new ArrayList<>();
    if (scenario.terrain().isEmpty() && plan.backhaul().terrainLossDb().isPresent()) {
      found.add("the plan was made over terrain, and the scenario has none");
    }
    new PositionCheck(scenario, positionToleranceMetres)
        .objection(plan.uav())
        .ifPresent(objection -> found.add("the UAV is " + objection));
    checkSales(plan, found);
    found.addAll(
        new LinkCheck(scenario, plan, interferers, rateTolerance, positionToleranceMetres)
            .violations());
    checkClaims(plan.status(), plan.profit(), plan.upperBound(), found);
    return List.copyOf(found);
  }

  /** Does the same for a fleet: for each drone, and for the rules between them. */
  public List<String> fleetViolations(FleetPlan fleet) {
    List<String> found = new ArrayList<>();
    double earned = 0;
    for (FleetPlan.Drone drone : fleet.drones()) {
      earned += drone.profit();
      violations(drone.toPlan(fleet.run()), fleet.interferers(drone))
          .forEach(violation -> found.add("drone '" + drone.id() + "': " + violation));
    }
    found.addAll(new FleetCheck(scenario, fleet, positionToleranceMetres).violations());
    found.addAll(new FlightCheck(scenario, positionToleranceMetres).violations(fleet));
    if (differ(earned, fleet.profit())) {
      found.add("the drones earn " + text(earned) + ", not " + text(fleet.profit()));
    }
    checkClaims(fleet.status(), fleet.profit(), fleet.upperBound(), found);
    return List.copyOf(found);
  }

  private void checkSales(Plan plan, List<String> found) {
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
      }
    }
    if (differ(earned, plan.profit())) {
      found.add("the assignments earn " + text(earned) + ", not " + text(plan.profit()));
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

  /** Writes metres or minutes to three decimals at most. */
  static String rounded(double value) {
    return text(Math.rint(value * 1000) / 1000);
  }

  static String text(double value) {
    return Double.isFinite(value)
        ? Require.text(new BigDecimal(value).round(new MathContext(12)).doubleValue())
        : Double.toString(value);
  }
}
