package dev.skycell.internal.engine;

import dev.skycell.internal.validation.Require;
import dev.skycell.knapsack.Deadline;
import java.util.function.BooleanSupplier;

/**
 * When a search stops short of a proof.
 *
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param nodes the most nodes to bound
 * @param cheapNodes whether to keep every node cheap, for a search that needs a bound and not a
 *     proof. It then splits a node rather than solve a large knapsack, which ties can make very
 *     slow, and rules users out at every chance
 * @param deadline the time limit, or a cancellation
 */
public record SearchLimits(double gap, long nodes, boolean cheapNodes, Deadline deadline) {

  /** Never stops short. */
  public static final SearchLimits NONE = new SearchLimits(0, Long.MAX_VALUE, Deadline.NEVER);

  public SearchLimits {
    Require.between("gap", gap, 0, 1);
  }

  public SearchLimits(double gap, long nodes, Deadline deadline) {
    this(gap, nodes, false, deadline);
  }

  public static SearchLimits withCheapNodes(double gap, long nodes, Deadline deadline) {
    return new SearchLimits(gap, nodes, true, deadline);
  }

  SearchLimits orWhen(BooleanSupplier cancellation) {
    return new SearchLimits(gap, nodes, cheapNodes, deadline.orWhen(cancellation));
  }
}
