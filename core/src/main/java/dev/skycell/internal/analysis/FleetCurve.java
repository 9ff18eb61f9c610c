package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What fleets of other sizes achieve.
 *
 * @param sizes from one drone up to the plan's, and one more if a channel is left; empty if the
 *     plan has no drone
 * @param complete false if time ran out, so that some are low or have no bound
 */
public record FleetCurve(List<Size> sizes, boolean complete) {

  /** Searches briefly for each size, as the plan was found, until the deadline. */
  public static FleetCurve of(
      Prepared prepared, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    return FleetSizes.curve(prepared, plan, solver, deadline);
  }

  /**
   * The best fleet found of at most some drones. For a cover, profit and bound count users.
   *
   * @param drones how many
   * @param profit what it earns
   * @param served how many users it serves
   * @param upperBound no fleet of that size earns more
   */
  public record Size(int drones, double profit, int served, OptionalDouble upperBound) {}
}
