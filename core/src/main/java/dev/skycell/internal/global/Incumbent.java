package dev.skycell.internal.global;

import dev.skycell.internal.allocation.Allocation;
import org.jspecify.annotations.Nullable;

/**
 * The best plan so far, and so the profit that a plan must reach to matter.
 *
 * @param allocation the plan
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param conceded a bound that the solver's limits have left standing, or 0. No work below it can
 *     lower the final bound, and a solver that cannot settle knapsacks would make that work
 *     endless.
 */
record Incumbent(Allocation allocation, double gap, long conceded) {
  long profit() {
    return allocation.profit();
  }

  /** Returns the largest upper bound that is within the gap. */
  long tolerated() {
    // Shaved, so that the gap computed from the plan's rounded figures is still within the limit.
    double stretched = Math.min(0x1p61, (double) profit() / Math.max(1e-15, 1 - gap) * (1 - 1e-12));
    return Math.max(profit(), (long) stretched);
  }

  /** Returns the largest profit that is not worth looking for. */
  long cutoff() {
    return Math.max(tolerated(), conceded);
  }

  /** Returns the better of this and a candidate; this on a tie. */
  Incumbent orBetter(@Nullable Allocation candidate) {
    return candidate != null && candidate.profit() > profit()
        ? new Incumbent(candidate, gap, conceded)
        : this;
  }

  Incumbent conceding(long bound) {
    return bound > conceded ? new Incumbent(allocation, gap, bound) : this;
  }
}
