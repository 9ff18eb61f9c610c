package dev.skycell.knapsack;

import java.util.OptionalLong;

/**
 * What lets a solver stop early.
 *
 * @param deadline when to give up and return the best choice so far
 * @param cutoff if present, only a profit above this matters; not negative
 * @param quick whether the caller can do without a proof, and asks many such questions. A solver
 *     should then do no more work than a few dozen linear relaxations take, and return {@link
 *     KnapsackResult#limit} if that is not enough. It should count that work and not time it, so
 *     that plans can be repeated. A solver that ignores this is still correct
 */
public record KnapsackLimits(Deadline deadline, OptionalLong cutoff, boolean quick) {
  /** No deadline and no cutoff. */
  public static final KnapsackLimits NONE = until(Deadline.NEVER);

  /** Checks the cutoff. */
  public KnapsackLimits {
    if (cutoff.orElse(0) < 0) {
      throw new IllegalArgumentException("cutoff must not be negative; leave it out instead");
    }
  }

  /** Creates limits that leave time for a proof. */
  public KnapsackLimits(Deadline deadline, OptionalLong cutoff) {
    this(deadline, cutoff, false);
  }

  /** Returns limits with a deadline and no cutoff. */
  public static KnapsackLimits until(Deadline deadline) {
    return new KnapsackLimits(deadline, OptionalLong.empty());
  }

  /** Returns these limits with a cutoff. */
  public KnapsackLimits withCutoff(long profit) {
    return new KnapsackLimits(deadline, OptionalLong.of(profit), quick);
  }

  /** Returns these limits for a {@linkplain #quick quick} answer. */
  public KnapsackLimits quickly() {
    return new KnapsackLimits(deadline, cutoff, true);
  }
}
