package dev.skycell.internal.objective;

import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * What each user's tiers earn, in whole numbers of any unit. An option that earns nothing, or less,
 * is in no best plan and is never sold. Immutable.
 */
public final class Objective {
  /** Every total stays within this, so that a double holds it and its successor exactly. */
  public static final long MAX_TOTAL = 1L << 52;

  private final long[] profits;
  private final int tiers;
  private final long ceiling;

  /**
   * Takes each user's profits in turn.
   *
   * @throws IllegalArgumentException if a plan could earn more than {@link #MAX_TOTAL}
   */
  public Objective(long[] profits, int tiers) {
    if (profits.length % tiers != 0) {
      throw new IllegalArgumentException(profits.length + " profits for " + tiers + " tiers");
    }
    this.profits = profits.clone();
    this.tiers = tiers;
    long total = 0;
    for (int user = 0; user < userCount(); user++) {
      long highest = highest(user);
      if (highest > MAX_TOTAL - total) {
        throw new IllegalArgumentException("the profits add up to over 2^52; use a coarser unit");
      }
      total += highest;
    }
    ceiling = total;
  }

  /** Returns this with every profit multiplied by a factor. */
  public Objective times(long factor) {
    return new Objective(
        Arrays.stream(profits).map(profit -> Math.multiplyExact(profit, factor)).toArray(), tiers);
  }

  /** Returns this with every profit of each user lowered by that user's charge. */
  public Objective less(long[] charges) {
    long[] lowered = new long[profits.length];
    Arrays.setAll(lowered, i -> Math.max(0, profits[i] - charges[i / tiers]));
    return new Objective(lowered, tiers);
  }

  /** Returns the most that a user can earn, or 0. */
  public long highest(int user) {
    long highest = 0;
    for (int tier = 0; tier < tiers; tier++) {
      highest = Math.max(highest, profit(user, tier));
    }
    return highest;
  }

  public int userCount() {
    return profits.length / tiers;
  }

  public int tierCount() {
    return tiers;
  }

  public long profit(int user, int tier) {
    return profits[user * tiers + tier];
  }

  /** Returns what an option earns, given its {@link Shortlist#tag}. */
  public long profit(int tag) {
    return profit(Shortlist.userOf(tag), Shortlist.tierOf(tag));
  }

  /** Returns the tiers of a user that earn something, one bit each. */
  public int payingTiers(int user) {
    int bits = 0;
    for (int tier = 0; tier < tiers; tier++) {
      bits |= profit(user, tier) > 0 ? 1 << tier : 0;
    }
    return bits;
  }

  /** Returns a key that is equal for users who earn the same on every tier. */
  public Object profile(int user) {
    return LongBuffer.wrap(profits, user * tiers, tiers);
  }

  /** Returns the sum of each user's highest profit, which no plan exceeds. */
  public long ceiling() {
    return ceiling;
  }
}
