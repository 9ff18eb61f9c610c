package dev.skycell.knapsack;

import java.util.Locale;

/** Why a {@link KnapsackSolver} stopped. */
public enum Termination {
  /** No choice earns more than the one returned. */
  OPTIMAL,
  /** No choice earns more than the cutoff. */
  NOTHING_ABOVE_CUTOFF,
  /** Time, memory or precision ran out, or the call was cancelled. The bound is still true. */
  LIMIT;

  /** Returns the name used in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
