package dev.skycell.study.internal.run;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.scenario.Scenario;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.SearchOptions;
import dev.skycell.study.internal.design.FleetOutcome;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Solves an instance for a fleet, and verifies the plan. */
final class FleetRow {
  private FleetRow() {}

  static Outcome solve(
      Instance instance, StudyMethod method, KnapsackSolver solver, SearchOptions options) {
    Scenario scenario = instance.combination().scenario(instance.seed());
    FleetPlan plan =
        new FleetPlanner(method.solver(), solver)
            .solve(scenario, FleetSearch.named(method.search()), options);
    return verified(instance, method, scenario, plan);
  }

  /** Returns a plan's row, which is a failure if the plan does not hold. */
  static Outcome verified(
      Instance instance, StudyMethod method, Scenario scenario, FleetPlan plan) {
    List<String> violations = new PlanVerifier(scenario).fleetViolations(plan);
    if (!violations.isEmpty()) {
      return Outcome.failure(instance, method, "the plan does not hold: " + violations.get(0));
    }
    double soldMbps =
        plan.drones().stream().mapToDouble(drone -> drone.backhaul().usedMbps()).sum();
    double demandMbps = scenario.users().size() * Collections.max(scenario.tiersMbps());
    return new Outcome(
        instance,
        method,
        plan.status().label(),
        plan.profit(),
        plan.upperBound().orElse(Double.NaN),
        soldMbps / demandMbps,
        Double.NaN,
        plan.run().seconds(),
        "",
        Optional.of(new FleetOutcome(plan.drones().size(), plan.served(), plan.stalled())));
  }
}
