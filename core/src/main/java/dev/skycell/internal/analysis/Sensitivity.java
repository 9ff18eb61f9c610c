package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import java.util.List;
import java.util.OptionalDouble;

/**
 * What a plan would earn elsewhere, with more band, or after drifting.
 *
 * @param heatMap the profit over the area, at the plan's altitude
 * @param altitudes the best profit at each of several altitudes
 * @param gainOfOneMoreMhz what 1 MHz more for the users would add, from the same position
 * @param drifts what is left after drifting and reallocating
 * @param complete false if time ran out, so that parts are missing or low
 */
public record Sensitivity(
    HeatMap heatMap,
    List<Level> altitudes,
    OptionalDouble gainOfOneMoreMhz,
    List<Drift> drifts,
    boolean complete) {

  /** Analyses a plan until the deadline. */
  public static Sensitivity of(
      Prepared prepared, Plan plan, KnapsackSolver solver, Deadline deadline) {
    return new SensitivityRun(prepared, plan, solver, deadline).run();
  }

  /**
   * The profit at the centre of each cell of a grid over the area.
   *
   * @param columns the cells from west to east
   * @param rows the cells from south to north
   * @param profits row by row from the south; zones are not left out; empty where time ran out
   * @param barred the indices of the cells at whose centres the UAV may not be
   */
  public record HeatMap(
      int columns, int rows, List<OptionalDouble> profits, List<Integer> barred) {}

  /**
   * The best position at one altitude.
   *
   * @param z the altitude
   * @param profit the best profit found there
   * @param upperBound no position there earns more
   */
  public record Level(double z, double profit, double upperBound) {}

  /**
   * The profit at one distance from the plan's position, over 26 directions.
   *
   * @param metres the distance
   * @param worstProfit the least
   * @param meanProfit the mean
   */
  public record Drift(double metres, double worstProfit, double meanProfit) {}
}
