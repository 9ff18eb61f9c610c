package dev.skycell.internal.objective;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How many users each place has, and what each of their tiers earns, in whole numbers of any unit.
 * An option that earns nothing, or less, is in no best plan and is never sold. Immutable.
 */
public final class Objective {
  /** Every total stays within this, so that a double holds it and its successor exactly. */
  public static final long MAX_TOTAL = 1L << 52;

  private final long[] profits;
  private final int[] counts;
  private final int tiers;

  /** The places that have users who would pay, in rising order. Most work is for these alone. */
  private final int[] paying;

  private final long ceiling;

  /**
   * Takes each place's profits in turn, and how many users it has.
   *
   * @throws IllegalArgumentException if a plan could earn more than {@link #MAX_TOTAL}
   */
  public Objective(long[] profits, int[] counts, int tiers) {
    this(profits.clone(), counts.clone(), tiers, IntStream.range(0, counts.length).toArray());
  }

  /** Keeps the arrays. No place earns anything but the candidates. */
  private Objective(long[] profits, int[] counts, int tiers, int[] candidates) {
    if (profits.length != counts.length * tiers) {
      throw new IllegalArgumentException(profits.length + " profits for " + tiers + " tiers");
    }
    this.profits = profits;
    this.counts = counts;
    this.tiers = tiers;
    int[] kept = new int[candidates.length];
    int size = 0;
    long total = 0;
    for (int place : candidates) {
      long highest = highest(place);
      if ((double) highest * counts[place] > (double) (MAX_TOTAL - total)) {
        throw new IllegalArgumentException("the profits add up to over 2^52; use a coarser unit");
      }
      total += highest * counts[place];
      kept[size] = place;
      size += highest > 0 && counts[place] > 0 ? 1 : 0;
    }
    paying = size == kept.length ? kept : Arrays.copyOf(kept, size);
    ceiling = total;
  }

  /** Returns this with every profit multiplied by a factor. */
  public Objective times(long factor) {
    long[] scaled = Arrays.stream(profits).map(each -> Math.multiplyExact(each, factor)).toArray();
    return new Objective(scaled, counts, tiers, paying);
  }

  /** Returns this with every profit at each paying place lowered by that place's charge. */
  public Objective less(long[] charges) {
    long[] lowered = new long[profits.length];
    for (int place : paying) {
      for (int i = place * tiers; i < (place + 1) * tiers; i++) {
        lowered[i] = Math.max(0, profits[i] - charges[place]);
      }
    }
    return new Objective(lowered, counts, tiers, paying);
  }

  /** Returns this with no more users than some at each place. */
  public Objective atMost(IntUnaryOperator most) {
    int[] fewer = new int[counts.length];
    for (int place : paying) {
      fewer[place] = Math.max(0, Math.min(counts[place], most.applyAsInt(place)));
    }
    return new Objective(profits, fewer, tiers, paying);
  }

  /** Returns this with nobody at any place but some. */
  public Objective only(BitSet places) {
    int[] kept = places.stream().toArray();
    int[] fewer = new int[counts.length];
    for (int place : kept) {
      fewer[place] = counts[place];
    }
    return new Objective(profits, fewer, tiers, kept);
  }

  /** Returns this without a user for each of some tags. */
  public Objective without(IntStream tags) {
    int[] left = counts.clone();
    tags.forEach(tag -> left[Shortlist.placeOf(tag)]--);
    return new Objective(profits, left, tiers, paying);
  }

  /** Returns the places that have users who would pay, in rising order. */
  public int[] payingPlaces() {
    return paying.clone();
  }

  /** Returns how many users a place has, which may be none. */
  public int count(int place) {
    return counts[place];
  }

  /** Returns a copy of all the counts. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns what all the users pay in some charges, which are no more than their profits. */
  public long totalOf(long[] charges) {
    long total = 0;
    for (int place = 0; place < counts.length; place++) {
      total += charges[place] * counts[place];
    }
    return total;
  }

  /** Returns the most that one user of a place can earn, or 0. */
  public long highest(int place) {
    long highest = 0;
    for (int tier = 0; tier < tiers; tier++) {
      highest = Math.max(highest, profit(place, tier));
    }
    return highest;
  }

  public int placeCount() {
    return counts.length;
  }

  public int tierCount() {
    return tiers;
  }

  public long profit(int place, int tier) {
    return profits[place * tiers + tier];
  }

  /** Returns what an option earns, given its {@link Shortlist#tag}. */
  public long profit(int tag) {
    return profit(Shortlist.placeOf(tag), Shortlist.tierOf(tag));
  }

  /** Returns the tiers that can earn something at a place, one bit each. */
  public int payingTiers(int place) {
    int bits = 0;
    for (int tier = 0; tier < tiers && counts[place] > 0; tier++) {
      bits |= profit(place, tier) > 0 ? 1 << tier : 0;
    }
    return bits;
  }

  /** Returns whether the users of two places earn the same on every tier. */
  public boolean earnAlike(int place, int other) {
    int from = place * tiers;
    return Arrays.equals(profits, from, from + tiers, profits, other * tiers, (other + 1) * tiers);
  }

  /** Returns a number that is equal for places that {@linkplain #earnAlike earn alike}. */
  public int hashOfProfits(int place) {
    int hash = 0;
    for (int tier = 0; tier < tiers; tier++) {
      hash = 31 * hash + Long.hashCode(profit(place, tier));
    }
    return hash;
  }

  /** Returns the sum of each user's highest profit, which no plan exceeds. */
  public long ceiling() {
    return ceiling;
  }
}
