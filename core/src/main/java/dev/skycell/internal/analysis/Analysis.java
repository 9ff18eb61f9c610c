package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import java.util.Optional;

/**
 * What a report shows beyond the plan and its findings. It takes further searches.
 *
 * @param sensitivity the charts of one drone's report
 * @param curve the chart of a fleet's report
 * @param unserved what the terrain would cost those who are left out
 */
public record Analysis(
    Optional<Sensitivity> sensitivity, Optional<FleetCurve> curve, UnservedLinks unserved) {

  /** Runs the further searches and knapsacks, until the deadline. */
  public static Analysis of(
      Prepared prepared, Goal goal, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    UnservedLinks unserved =
        UnservedLinks.of(
            prepared.instanceOf(plan),
            plan.drones().stream().map(FleetPlan.Drone::uav).toList(),
            plan.drones().stream().flatMap(drone -> drone.assignments().stream()).toList());
    return goal.isFleet()
        ? new Analysis(
            Optional.empty(),
            Optional.of(FleetCurve.of(prepared, plan, solver, deadline)),
            unserved)
        : new Analysis(
            Optional.of(Sensitivity.of(prepared, OneDrone.asPlan(plan), solver, deadline)),
            Optional.empty(),
            unserved);
  }
}
