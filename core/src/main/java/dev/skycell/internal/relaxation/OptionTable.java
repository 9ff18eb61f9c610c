package dev.skycell.internal.relaxation;

import dev.skycell.internal.validation.Finite;
import java.util.Arrays;

/**
 * A knapsack's groups in flat arrays of doubles, refilled in place. Each option carries a tag. A
 * group may stand for several <em>copies</em>, each of which picks an option of its own.
 */
public final class OptionTable {
  /** Eight times the unit roundoff of a double. */
  private static final double ROUNDOFF = 0x1p-50;

  private int[] starts;
  private int[] picks;
  private int[] copies;
  private int[] tags;
  private double[] profits;
  private double[] firsts;
  private double[] seconds;
  private int groups;
  private int options;
  private double groupProfit;
  private double profitSum;
  private double firstUsed;
  private double secondUsed;

  /** Creates an empty table with room for this many options. It grows as needed. */
  public OptionTable(int capacity) {
    starts = new int[capacity + 2];
    picks = new int[capacity + 1];
    copies = new int[capacity + 1];
    tags = new int[capacity + 1];
    profits = new double[capacity + 1];
    firsts = new double[capacity + 1];
    seconds = new double[capacity + 1];
  }

  public void clear() {
    groups = 0;
    options = 0;
    groupProfit = 0;
    profitSum = 0;
  }

  /** Adds an option to the open group. */
  public void add(int tag, double profit, double first, double second) {
    Finite.require("an option's profit or weight", profit + first + second);
    if (options == tags.length) {
      grow();
    }
    tags[options] = tag;
    profits[options] = profit;
    firsts[options] = first;
    seconds[options++] = second;
    groupProfit = profit > groupProfit ? profit : groupProfit;
  }

  private void grow() {
    int capacity = 2 * options;
    starts = Arrays.copyOf(starts, capacity + 1);
    picks = new int[capacity];
    copies = Arrays.copyOf(copies, capacity);
    tags = Arrays.copyOf(tags, capacity);
    profits = Arrays.copyOf(profits, capacity);
    firsts = Arrays.copyOf(firsts, capacity);
    seconds = Arrays.copyOf(seconds, capacity);
  }

  /** Closes the open group, and returns false if it was empty and so left out. */
  public boolean endGroup() {
    return endGroup(1);
  }

  /** Does the same for a group of at least one copy. */
  public boolean endGroup(int count) {
    if (options == starts[groups]) {
      return false;
    }
    copies[groups] = count;
    starts[++groups] = options;
    profitSum += count * groupProfit;
    groupProfit = 0;
    return true;
  }

  public int groupCount() {
    return groups;
  }

  public int copies(int group) {
    return copies[group];
  }

  public int optionCount() {
    return options;
  }

  /** Returns a group's first option; the group ends where the next one starts. */
  public int start(int group) {
    return starts[group];
  }

  public int tag(int option) {
    return tags[option];
  }

  public double profit(int option) {
    return profits[option];
  }

  public double first(int option) {
    return firsts[option];
  }

  public double second(int option) {
    return seconds[option];
  }

  /** Returns an option's profit less the charge for what it takes. */
  public double reducedProfit(int option, double lambda, double mu) {
    return profits[option] - lambda * firsts[option] - mu * seconds[option];
  }

  /** Returns a group's best reduced profit, which is 0 if picking nothing is best. */
  public double bestReducedProfit(int group, double lambda, double mu) {
    double best = 0;
    for (int i = starts[group]; i < starts[group + 1]; i++) {
      double reduced = reducedProfit(i, lambda, mu);
      best = reduced > best ? reduced : best;
    }
    return best;
  }

  /**
   * Returns more than the rounding error of a Lagrangian value, and of any sum of reduced profits.
   *
   * <p>An option that can be a group's best costs no more than it earns, so its reduced profit is
   * off by a few roundings of its profit, and by one more once it is multiplied by its copies.
   * Adding n of them is off by n roundings of the value.
   */
  public double roundingMargin(double value) {
    return roundingMargin(profitSum, groups, value);
  }

  /** Does the same for any groups whose largest profits add up to at most {@code profitSum}. */
  public static double roundingMargin(double profitSum, int groups, double value) {
    return ROUNDOFF * (4 * profitSum + (groups + 8.0) * Math.abs(value));
  }

  /** Returns the sum of the groups' best reduced profits, and notes what those options take. */
  double surplus(double lambda, double mu) {
    double total = 0;
    double first = 0;
    double second = 0;
    int i = 0;
    for (int g = 1; g <= groups; g++) {
      double best = 0;
      int chosen = -1;
      for (int end = starts[g]; i < end; i++) {
        double reduced = profits[i] - lambda * firsts[i] - mu * seconds[i];
        if (reduced > best) {
          best = reduced;
          chosen = i;
        }
      }
      picks[g - 1] = chosen;
      if (chosen >= 0) {
        double count = copies[g - 1];
        total += count * best;
        first += count * firsts[chosen];
        second += count * seconds[chosen];
      }
    }
    firstUsed = first;
    secondUsed = second;
    return total;
  }

  /** Returns a group's best option at the multipliers last tried, or -1 for none. */
  public int pick(int group) {
    return picks[group];
  }

  double firstUsed() {
    return firstUsed;
  }

  double secondUsed() {
    return secondUsed;
  }
}
