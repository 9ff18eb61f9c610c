package dev.skycell.core.cli;

import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.sensitivity.Sensitivity;
import dev.skycell.internal.sensitivity.UnservedLinks;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Scenario;
import java.util.List;

/**
 * All that a report shows beyond the plan. The command line asks for it, and hands it on unopened.
 *
 * @param findings what its summary says
 * @param sensitivity the data of the report's charts
 * @param unserved what the terrain would cost those who are left out
 */
public record PlanAnalysis(PlanFindings findings, Sensitivity sensitivity, UnservedLinks unserved) {
  /** Runs the further searches and knapsacks, until the deadline. */
  public static PlanAnalysis of(
      Scenario scenario,
      Plan plan,
      PlanFindings findings,
      KnapsackSolver solver,
      Deadline deadline) {
    ScaledInstance instance = new ScaledInstance(scenario);
    return new PlanAnalysis(
        findings,
        Sensitivity.of(instance, plan, solver, deadline),
        UnservedLinks.of(instance, List.of(plan.uav()), plan.assignments()));
  }
}
