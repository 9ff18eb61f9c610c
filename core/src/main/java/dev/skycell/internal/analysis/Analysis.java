package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import java.util.Map;
import java.util.Optional;

/**
 * What a report shows beyond the plan and its findings. It takes further searches.
 *
 * @param sensitivity the charts of one drone's report
 * @param curve the chart of a fleet's report
 * @param extraFrequency what one more frequency would add, if drones share one
 * @param unserved what the terrain would cost those who are left out, by their positions
 */
public record Analysis(
    Optional<Sensitivity> sensitivity,
    Optional<FleetCurve> curve,
    Optional<ExtraFrequency> extraFrequency,
    Map<Position, UnservedLink> unserved) {

  /** Runs the further searches and knapsacks, until the deadline. */
  public static Analysis of(
      Prepared prepared, Goal goal, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    Map<Position, UnservedLink> unserved = UnservedLink.all(prepared.instanceOf(plan), plan);
    if (goal.isFleet()) {
      FleetCurve curve = FleetCurve.of(prepared, plan, solver, deadline);
      return new Analysis(
          Optional.empty(),
          Optional.of(curve),
          ExtraFrequency.of(prepared, plan, solver, deadline),
          unserved);
    }
    Sensitivity charts = Sensitivity.of(prepared, OneDrone.asPlan(plan), solver, deadline);
    return new Analysis(Optional.of(charts), Optional.empty(), Optional.empty(), unserved);
  }
}
