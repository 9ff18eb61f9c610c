package dev.skycell.core.cli;

import dev.skycell.internal.sensitivity.FleetCurve;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;

/**
 * All that a fleet's report shows beyond the plan. The command line asks for it, and hands it on
 * unopened.
 *
 * @param findings what its summary says
 * @param curve what other numbers of drones achieve
 */
public record FleetAnalysis(FleetFindings findings, FleetCurve curve) {

  /** Runs the further searches, until the deadline. */
  public static FleetAnalysis of(
      Scenario scenario,
      FleetPlan plan,
      FleetFindings findings,
      KnapsackSolver solver,
      Deadline deadline) {
    return new FleetAnalysis(findings, FleetCurve.of(scenario, plan, solver, deadline));
  }
}
