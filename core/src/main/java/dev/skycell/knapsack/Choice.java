package dev.skycell.knapsack;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The option picked from each group of a {@link KnapsackProblem}. Immutable. */
public final class Choice {
  /** Stands for "no option of this group". */
  public static final int NONE = -1;

  private final int[] options;

  private Choice(int[] options) {
    this.options = options;
  }

  /** Returns the choice of {@code options[g]}, an index or {@link #NONE}, from each group g. */
  public static Choice of(int... options) {
    return new Choice(options.clone());
  }

  /** Returns the choice that picks nothing, which is always feasible. */
  public static Choice empty(int groupCount) {
    int[] options = new int[groupCount];
    Arrays.fill(options, NONE);
    return new Choice(options);
  }

  /** Returns the number of groups. */
  public int groupCount() {
    return options.length;
  }

  /** Returns the index of the option picked from a group, or {@link #NONE}. */
  public int option(int group) {
    return options[group];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choice choice && Arrays.equals(options, choice.options);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(options);
  }

  @Override
  public String toString() {
    return Arrays.toString(options);
  }
}
