package dev.skycell.internal.master;

import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import java.util.List;

/**
 * The linear relaxation of capacitated facility location, with two resources and tiers.
 *
 * <p>A <em>facility</em> is open by a weight {@code y ≥ 0}. It sells each of its groups at most
 * {@code y} times that group's copies, and uses at most {@code y} of each resource. A place buys at
 * most its count in all, and each <em>limit</em> caps a weighted sum of some facilities' weights.
 *
 * @param counts how many users each place has
 * @param facilities at least one
 * @param limits each above 0
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
public record MasterLp(int[] counts, List<Facility> facilities, double[] limits) {

  /**
   * One facility.
   *
   * @param options tagged by {@link Shortlist#tag}, with weights as shares of the two capacities,
   *     and one group at most for each place
   * @param uses of at least one limit
   */
  public record Facility(OptionTable options, List<Use> uses) {}

  /** How much of the limit with an index a facility takes when it is open by 1. It is above 0. */
  public record Use(int limit, double amount) {}

  /**
   * A nearly optimal solution, central among the optimal ones, in the units of the options'
   * profits.
   *
   * @param value what it earns
   * @param weights how far each facility is open
   * @param charges each place's dual value, for one of its users
   * @param prices each limit's dual value
   * @param multipliers each facility's dual values, for the whole of each resource
   * @param sales for each facility, how many users of each of its groups it serves
   */
  public record Solution(
      double value,
      double[] weights,
      double[] charges,
      double[] prices,
      List<Multipliers> multipliers,
      List<double[]> sales) {}

  /** Solves it to a relative duality gap, or as far as the deadline lets it. */
  public Solution solve(double tolerance, Deadline deadline) {
    return new InteriorPoint(new Variables(this)).solve(tolerance, deadline);
  }
}
