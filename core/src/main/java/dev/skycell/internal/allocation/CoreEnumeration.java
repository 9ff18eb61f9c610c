package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import java.util.stream.IntStream;

/**
 * Looks for any choice that reaches a target, depth first, among the changes to the Lagrangian's
 * own choice whose reduced costs fit the budget. It follows the expanding core of Pisinger (1995).
 *
 * <p>It is exact when it finishes, and gives up after a fixed number of steps. Most knapsacks of a
 * search are settled here in microseconds. One instance serves one thread.
 */
final class CoreEnumeration {
  private static final int MAX_CHANGES = 96;
  private static final int MAX_STEPS = 3000;

  /** Picks that weigh more than this could overflow. */
  private static final double MAX_WEIGHT = 0x1p61;

  /** Scales costs down a little, so that rounding never prunes a branch wrongly. */
  private static final double SHRINK = 1 - 1e-9;

  /**
   * The changes, by rising reduced cost: of some copies to an option, or to {@link Choice#NONE}.
   */
  private final int[] options = new int[MAX_CHANGES];

  private final int[] groups = new int[MAX_CHANGES];
  private final int[] sizes = new int[MAX_CHANGES];
  private final boolean[] made = new boolean[MAX_CHANGES];
  private final double[] costs = new double[MAX_CHANGES];
  private final long[] gains = new long[MAX_CHANGES];
  private final long[] firsts = new long[MAX_CHANGES];
  private final long[] seconds = new long[MAX_CHANGES];

  /** From each change on, the least cost of freeing a unit of a resource, or of using one up. */
  private final double[] freeFirst = new double[MAX_CHANGES + 1];

  private final double[] freeSecond = new double[MAX_CHANGES + 1];
  private final double[] useFirst = new double[MAX_CHANGES + 1];
  private final double[] useSecond = new double[MAX_CHANGES + 1];

  private int[] picks = new int[0];

  /** For each group, how many copies still have its pick. */
  private int[] unchanged = new int[0];

  private int count;
  private boolean truncated;
  private int stepsLeft;

  /**
   * Runs on a table of whole numbers, and returns the choice found or what has been shown.
   *
   * @param bound the Lagrangian at these multipliers, with its margin; no less than the target
   */
  Selection above(Knapsack knapsack, long cutoff, Multipliers at, double bound) {
    OptionTable table = knapsack.table();
    double budget = bound + table.roundingMargin(bound) - (double) (cutoff + 1);
    listChanges(table, at.lambda(), at.mu(), budget);
    long missing = cutoff + 1;
    long firstSlack = knapsack.capacity1();
    long secondSlack = knapsack.capacity2();
    double weight = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      if (picks[g] != Choice.NONE) {
        missing -= unchanged[g] * (long) table.profit(picks[g]);
        firstSlack -= unchanged[g] * (long) table.first(picks[g]);
        secondSlack -= unchanged[g] * (long) table.second(picks[g]);
        weight += unchanged[g] * (table.first(picks[g]) + table.second(picks[g]));
      }
    }
    if (weight > MAX_WEIGHT) {
      return Selection.none((long) bound);
    }
    describeChanges(table, at.lambda(), at.mu());
    stepsLeft = MAX_STEPS;
    if (!extend(0, budget, missing, firstSlack, secondSlack)) {
      return Selection.none(truncated || stepsLeft < 0 ? (long) bound : cutoff);
    }
    IntStream.Builder tags = IntStream.builder();
    long profit = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      profit += sell(table, picks[g], unchanged[g], tags);
    }
    for (int c = 0; c < count; c++) {
      profit += made[c] ? sell(table, options[c], sizes[c], tags) : 0;
    }
    return new Selection(tags.build().toArray(), profit, (long) bound, false);
  }

  /** Adds an option's tag for some copies, and returns what they earn. */
  private static long sell(OptionTable table, int option, int copies, IntStream.Builder tags) {
    if (option == Choice.NONE) {
      return 0;
    }
    for (int copy = 0; copy < copies; copy++) {
      tags.add(table.tag(option));
    }
    return copies * (long) table.profit(option);
  }

  /**
   * Returns the reduced cost of the last run's change of this rank, or infinity if it had fewer.
   */
  double reducedCost(int rank) {
    return rank < count ? costs[rank] : Double.POSITIVE_INFINITY;
  }

  private void listChanges(OptionTable table, double lambda, double mu, double budget) {
    if (picks.length < table.groupCount()) {
      picks = new int[2 * table.groupCount()];
      unchanged = new int[picks.length];
    }
    count = 0;
    truncated = false;
    for (int g = 0; g < table.groupCount(); g++) {
      double best = 0;
      int pick = Choice.NONE;
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        double reduced = table.reducedProfit(i, lambda, mu);
        if (reduced > best) {
          best = reduced;
          pick = i;
        }
      }
      picks[g] = pick;
      unchanged[g] = table.copies(g);
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        // The picked option is no change, so its turn goes to picking nothing.
        double cost = i == pick ? best : best - table.reducedProfit(i, lambda, mu);
        // Any number of copies is a sum of some of these sizes.
        for (int size = 1; size <= unchanged[g] && size * cost <= budget; size *= 2) {
          insert(g, i == pick ? Choice.NONE : i, size, size * cost);
        }
      }
    }
  }

  /** Keeps the cheapest changes in order. */
  private void insert(int group, int option, int size, double cost) {
    if (count == MAX_CHANGES) {
      truncated = true;
      if (cost >= costs[count - 1]) {
        return;
      }
      count--;
    }
    int at = count++;
    for (; at > 0 && costs[at - 1] > cost; at--) {
      costs[at] = costs[at - 1];
      groups[at] = groups[at - 1];
      options[at] = options[at - 1];
      sizes[at] = sizes[at - 1];
    }
    costs[at] = cost;
    groups[at] = group;
    options[at] = option;
    sizes[at] = size;
  }

  /** Finds each change's effects. Unused slack costs its multiplier, which caps the cost of use. */
  private void describeChanges(OptionTable table, double lambda, double mu) {
    freeFirst[count] = freeSecond[count] = Double.POSITIVE_INFINITY;
    useFirst[count] = lambda * SHRINK;
    useSecond[count] = mu * SHRINK;
    for (int c = count - 1; c >= 0; c--) {
      int from = picks[groups[c]];
      int to = options[c];
      made[c] = false;
      gains[c] =
          sizes[c] * (long) ((to < 0 ? 0 : table.profit(to)) - (from < 0 ? 0 : table.profit(from)));
      firsts[c] =
          sizes[c] * (long) ((to < 0 ? 0 : table.first(to)) - (from < 0 ? 0 : table.first(from)));
      seconds[c] =
          sizes[c] * (long) ((to < 0 ? 0 : table.second(to)) - (from < 0 ? 0 : table.second(from)));
      freeFirst[c] = cheaper(freeFirst[c + 1], costs[c], -firsts[c]);
      useFirst[c] = cheaper(useFirst[c + 1], costs[c], firsts[c]);
      freeSecond[c] = cheaper(freeSecond[c + 1], costs[c], -seconds[c]);
      useSecond[c] = cheaper(useSecond[c + 1], costs[c], seconds[c]);
    }
  }

  private static double cheaper(double perUnit, double cost, long units) {
    return units > 0 && cost < perUnit * (double) units ? cost / (double) units * SHRINK : perUnit;
  }

  /** Makes changes from {@code first} on, and leaves them made if they succeed. */
  private boolean extend(int first, double budget, long missing, long slack1, long slack2) {
    if (missing <= 0 && (slack1 | slack2) >= 0) {
      return true;
    }
    double size1 = (double) Math.abs(slack1);
    double size2 = (double) Math.abs(slack2);
    double[] rates1 = slack1 < 0 ? freeFirst : useFirst;
    double[] rates2 = slack2 < 0 ? freeSecond : useSecond;
    for (int c = first; c < count && costs[c] <= budget; c++) {
      // Both rates only rise along the list, so no later change can do better.
      if (size1 * rates1[c] > budget || size2 * rates2[c] > budget || --stepsLeft < 0) {
        break;
      }
      int group = groups[c];
      if (unchanged[group] >= sizes[c]) {
        unchanged[group] -= sizes[c];
        boolean found =
            extend(
                c + 1,
                budget - costs[c],
                missing - gains[c],
                slack1 - firsts[c],
                slack2 - seconds[c]);
        if (found) {
          made[c] = true;
          return true;
        }
        unchanged[group] += sizes[c];
      }
    }
    return false;
  }
}
