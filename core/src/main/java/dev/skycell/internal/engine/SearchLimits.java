package dev.skycell.internal.engine;

import dev.skycell.internal.validation.Require;
import dev.skycell.knapsack.Deadline;
import java.util.function.BooleanSupplier;

/**
 * When a search stops short of a proof.
 *
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param nodes the most nodes to bound
 * @param cheapNodes whether to keep every node cheap, for a search that is after a bound and not a
 *     proof. It splits rather than solve a large knapsack, which ties can make slower than any
 *     number of nodes, and it rules users out at every chance
 * @param deadline the time limit, or a cancellation
 */
public record SearchLimits(double gap, long nodes, boolean cheapNodes, Deadline deadline) {

  /** Never stops short. */
  public static final SearchLimits NONE = new SearchLimits(0, Long.MAX_VALUE, Deadline.NEVER);

  /** Checks the gap. */
  public SearchLimits {
    Require.between("gap", gap, 0, 1);
  }

  /** Lets a node take as long as it needs. */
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
