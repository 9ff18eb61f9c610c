package dev.skycell.internal.validation;

import java.util.OptionalDouble;

/** How far a profit may be from the optimum, as a share of its bound. */
public final class Gap {

  private Gap() {}

  /** Returns {@code (bound − profit) / bound}, or 0 when both are 0. */
  public static double of(double profit, double bound) {
    return bound == 0 ? 0 : (bound - profit) / bound;
  }

  /** Returns the highest bound at which a profit in whole units is within a gap. */
  public static long cutoff(long profit, double gap) {
    // Shaved, so that the gap computed from the plan's rounded figures is still within the limit.
    double stretched = Math.min(0x1p61, (double) profit / Math.max(1e-15, 1 - gap) * (1 - 1e-12));
    return Math.max(profit, (long) stretched);
  }

  /** Returns the gap, or nothing without a bound. */
  public static OptionalDouble of(double profit, OptionalDouble bound) {
    return bound.isEmpty() ? bound : OptionalDouble.of(of(profit, bound.getAsDouble()));
  }
}
