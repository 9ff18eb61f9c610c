package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.validation.Gap;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, and so the profit that a plan must reach to matter.
 *
 * @param plan the plan, if there is one
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param floor the caller's cutoff, or a bound that the backend's limits have left standing. No
 *     work below it can lower the final bound, and a backend that cannot settle knapsacks would
 *     make that work endless.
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
