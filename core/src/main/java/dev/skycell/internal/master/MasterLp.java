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
 * most its count in all, and each <em>limit</em> caps the total weight of some facilities.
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
   * @param limits the indices of the limits that it counts against; at least one
   */
  public record Facility(OptionTable options, int[] limits) {}

  /**
   * A nearly optimal solution, central among the optimal ones, in the units of the options'
   * profits.
   *
   * @param value what it earns
   * @param weights how far each facility is open
   * @param charges each place's dual value, for one of its users
   * @param multipliers each facility's dual values, for the whole of each resource
   */
  public record Solution(
      double value, double[] weights, double[] charges, List<Multipliers> multipliers) {}

  /** Solves it to a relative duality gap, or as far as the deadline lets it. */
  public Solution solve(double tolerance, Deadline deadline) {
    return new InteriorPoint(new Variables(this)).solve(tolerance, deadline);
  }
}
