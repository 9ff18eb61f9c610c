package dev.skycell.core.cli;

import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.sensitivity.FleetCurve;
import dev.skycell.internal.sensitivity.UnservedLinks;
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
 * @param unserved what the terrain would cost those who are left out
 */
public record FleetAnalysis(FleetFindings findings, FleetCurve curve, UnservedLinks unserved) {

  /** Runs the further searches, until the deadline. */
  public static FleetAnalysis of(
      Scenario scenario,
      FleetPlan plan,
      FleetFindings findings,
      KnapsackSolver solver,
      Deadline deadline) {
    ScaledInstance instance =
        new ScaledInstance(
            plan.cover().isPresent() ? FleetInstance.countingUsers(scenario) : scenario);
    UnservedLinks unserved =
        UnservedLinks.of(
            instance,
            plan.drones().stream().map(FleetPlan.Drone::uav).toList(),
            plan.drones().stream().flatMap(drone -> drone.assignments().stream()).toList());
    return new FleetAnalysis(findings, FleetCurve.of(instance, plan, solver, deadline), unserved);
  }
}
