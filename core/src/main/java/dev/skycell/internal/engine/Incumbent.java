package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.validation.Gap;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, and so the profit that a plan must reach to matter.
 *
 * @param plan the plan, if there is one
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param floor a least cutoff: the caller's, or the bound of a node that the backend failed to
 *     settle. Nodes below it cannot lower the final bound, and with such a backend searching them
 *     might never end.
 */
record Incumbent(@Nullable Allocation plan, double gap, long floor) {
  long profit() {
    return plan == null ? 0 : plan.profit();
  }

  /** Returns the largest profit that is not worth looking for. */
  long cutoff() {
    return Math.max(floor, Gap.cutoff(profit(), gap));
  }

  /** Returns the better of this and a candidate; this on a tie. */
  Incumbent orBetter(@Nullable Allocation candidate) {
    return candidate != null && candidate.profit() > profit()
        ? new Incumbent(candidate, gap, floor)
        : this;
  }

  Incumbent withFloor(long bound) {
    return bound > floor ? new Incumbent(plan, gap, bound) : this;
  }
}
