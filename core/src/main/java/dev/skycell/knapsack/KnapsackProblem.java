package dev.skycell.knapsack;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A multiple-choice knapsack with two resources: pick at most one option from each group, within
 * both capacities, for the largest profit. Immutable.
 *
 * <p>No number is negative, and the groups' largest profits, first weights and second weights each
 * add up to at most {@link #MAX_TOTAL}, so no sum over a choice overflows. A group may be empty,
 * and an option may be too heavy to fit.
 */
public final class KnapsackProblem {
  /** The largest total that any choice may reach, in profit or in either weight: 2^62 − 1. */
  public static final long MAX_TOTAL = Long.MAX_VALUE / 2;

  private final long capacity1;
  private final long capacity2;

  /** Group g owns the options from {@code starts[g]} up to {@code starts[g + 1]}. */
  private final int[] starts;

  /** Profit, first weight and second weight of each option in turn. */
  private final long[] values;

  private final long profitBound;

  private KnapsackProblem(long capacity1, long capacity2, int[] starts, long[] values) {
    if (capacity1 < 0 || capacity2 < 0) {
      throw new IllegalArgumentException("capacities must not be negative");
    }
    this.capacity1 = capacity1;
    this.capacity2 = capacity2;
    this.starts = starts;
    this.values = values;
    profitBound = checkedTotal(starts, values, 0, "profit");
    checkedTotal(starts, values, 1, "first weight");
    checkedTotal(starts, values, 2, "second weight");
  }

  private static long checkedTotal(int[] starts, long[] values, int column, String name) {
    long total = 0;
    for (int g = 0; g + 1 < starts.length; g++) {
      long largest = 0;
      for (int i = starts[g]; i < starts[g + 1]; i++) {
        if (values[3 * i + column] < 0) {
          throw new IllegalArgumentException(
              "groups[" + g + "][" + (i - starts[g]) + "]: the " + name + " must not be negative");
        }
        largest = Math.max(largest, values[3 * i + column]);
      }
      if (largest > MAX_TOTAL - total) {
        throw new IllegalArgumentException(
            "groups["
                + g
                + "]: the total "
                + name
                + " can exceed "
                + MAX_TOTAL
                + "; use a larger unit");
      }
      total += largest;
    }
    return total;
  }

  /** Starts a problem with the two capacities and no groups. */
  public static Builder builder(long capacity1, long capacity2) {
    return new Builder(capacity1, capacity2);
  }

  /** Returns the capacity of the first resource. */
  public long capacity1() {
    return capacity1;
  }

  /** Returns the capacity of the second resource. */
  public long capacity2() {
    return capacity2;
  }

  /** Returns the number of groups. */
  public int groupCount() {
    return starts.length - 1;
  }

  /** Returns the number of options in a group. */
  public int optionCount(int group) {
    return starts[group + 1] - starts[group];
  }

  /** Returns what an option earns. */
  public long profit(int group, int option) {
    return values[offset(group, option)];
  }

  /** Returns how much of the first resource an option takes. */
  public long weight1(int group, int option) {
    return values[offset(group, option) + 1];
  }

  /** Returns how much of the second resource an option takes. */
  public long weight2(int group, int option) {
    return values[offset(group, option) + 2];
  }

  /** Returns the sum of each group's largest profit, which is always a true upper bound. */
  public long profitBound() {
    return profitBound;
  }

  /** Returns whether a choice names an option or none for each group, within both capacities. */
  public boolean isFeasible(Choice choice) {
    if (choice.groupCount() != groupCount()) {
      return false;
    }
    for (int g = 0; g < groupCount(); g++) {
      if (choice.option(g) < Choice.NONE || choice.option(g) >= optionCount(g)) {
        return false;
      }
    }
    return total(choice, 1) <= capacity1 && total(choice, 2) <= capacity2;
  }

  /** Returns what a choice earns. */
  public long profitOf(Choice choice) {
    return total(choice, 0);
  }

  private long total(Choice choice, int column) {
    long total = 0;
    for (int g = 0; g < groupCount(); g++) {
      if (choice.option(g) != Choice.NONE) {
        total += values[offset(g, choice.option(g)) + column];
      }
    }
    return total;
  }

  private int offset(int group, int option) {
    return 3 * (starts[group] + Objects.checkIndex(option, optionCount(group)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KnapsackProblem problem
        && capacity1 == problem.capacity1
        && capacity2 == problem.capacity2
        && Arrays.equals(starts, problem.starts)
        && Arrays.equals(values, problem.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(capacity1, capacity2, Arrays.hashCode(starts), Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return "KnapsackProblem["
        + groupCount()
        + " groups, capacities "
        + capacity1
        + " and "
        + capacity2
        + "]";
  }

  /** Collects groups and options in order. Not safe for several threads. */
  public static final class Builder {
    private final long capacity1;
    private final long capacity2;
    private int[] starts = new int[64];
    private long[] values = new long[3 * 64];
    private int groups;
    private int options;

    private Builder(long capacity1, long capacity2) {
      this.capacity1 = capacity1;
      this.capacity2 = capacity2;
    }

    /** Starts the next group. */
    public Builder group() {
      if (groups + 1 == starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      starts[++groups] = options;
      return this;
    }

    /** Adds an option to the current group. */
    public Builder option(long profit, long weight1, long weight2) {
      if (groups == 0) {
        throw new IllegalStateException("call group() before option()");
      }
      if (3 * options == values.length) {
        values = Arrays.copyOf(values, 2 * values.length);
      }
      values[3 * options] = profit;
      values[3 * options + 1] = weight1;
      values[3 * options + 2] = weight2;
      starts[groups] = ++options;
      return this;
    }

    /**
     * Returns the problem.
     *
     * @throws IllegalArgumentException if a number is negative or a total could overflow
     */
    public KnapsackProblem build() {
      return new KnapsackProblem(
          capacity1,
          capacity2,
          Arrays.copyOf(starts, groups + 1),
          Arrays.copyOf(values, 3 * options));
    }
  }
}
