package dev.skycell.knapsack;

import java.util.OptionalLong;

/**
 * What lets a solver stop early.
 *
 * @param deadline when to give up and return the best choice so far
 * @param cutoff if present, only a profit above this matters; not negative
 */
public record KnapsackLimits(Deadline deadline, OptionalLong cutoff) {
  /** No deadline and no cutoff. */
  public static final KnapsackLimits NONE = until(Deadline.NEVER);

  /** Checks the cutoff. */
  public KnapsackLimits {
    if (cutoff.orElse(0) < 0) {
      throw new IllegalArgumentException("cutoff must not be negative; leave it out instead");
    }
  }

  /** Returns limits with a deadline and no cutoff. */
  public static KnapsackLimits until(Deadline deadline) {
    return new KnapsackLimits(deadline, OptionalLong.empty());
  }

  /** Returns these limits with a cutoff. */
  public KnapsackLimits withCutoff(long profit) {
    return new KnapsackLimits(deadline, OptionalLong.of(profit));
  }
}
