package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is left of a knapsack once the options that cannot reach a target are ruled out (Dembo and
 * Hammer, 1980).
 *
 * <p>An option's reduced cost is how far its reduced profit is below its group's best. A choice
 * earns at most the Lagrangian bound less its options' reduced costs. So the target leaves a
 * budget, a costlier option is out, and a group with one way left is fixed. So are those of a
 * group's copies that the budget cannot pay to move. It takes O(options).
 */
final class ReducedCostFixing {
  private final OptionTable table;

  /** For each group: its best option, and how many of its copies are fixed to that. */
  private final int[] best;

  private final int[] fixed;

  /** The free options, in runs of one bundle each. */
  private int[] free = new int[64];

  private int[] starts = new int[32];
  private int[] sizes = new int[32];
  private int bundles;
  private int fixedCount;
  private long profit;
  private long firstLeft;
  private long secondLeft;

  ReducedCostFixing(Knapsack knapsack, Multipliers multipliers, double budget) {
    table = knapsack.table();
    firstLeft = knapsack.capacity1();
    secondLeft = knapsack.capacity2();
    best = new int[table.groupCount()];
    fixed = new int[table.groupCount()];
    for (int g = 0; g < table.groupCount(); g++) {
      reduce(g, multipliers.lambda(), multipliers.mu(), budget);
    }
  }

  private void reduce(int group, double lambda, double mu, double budget) {
    double top = 0;
    double runnerUp = Double.NEGATIVE_INFINITY;
    best[group] = Choice.NONE;
    for (int i = table.start(group); i < table.start(group + 1); i++) {
      double reduced = table.reducedProfit(i, lambda, mu);
      runnerUp = Math.max(runnerUp, Math.min(top, reduced));
      if (reduced > top) {
        top = reduced;
        best[group] = i;
      }
    }
    double floor = top - budget;
    int copies = table.copies(group);
    // Each copy that leaves the best way costs at least the step down to the runner-up.
    int loose =
        runnerUp < floor
            ? 0
            : runnerUp == top
                ? copies
                : (int) Math.min(copies, Math.max(1, budget / (top - runnerUp) * (1 + 1e-12)));
    if (best[group] != Choice.NONE) {
      fix(group, copies - loose);
    }
    if (loose > 0) {
      int kept = 0;
      for (int i = table.start(group); i < table.start(group + 1); i++) {
        kept |= table.reducedProfit(i, lambda, mu) >= floor ? 1 << (i - table.start(group)) : 0;
      }
      for (int size : Bundles.sizes(loose, Integer.bitCount(kept) - (floor > 0 ? 1 : 0))) {
        addBundle(table.start(group), kept, size);
      }
    }
  }

  private void fix(int group, int copies) {
    fixed[group] = copies;
    fixedCount += copies;
    profit += copies * (long) table.profit(best[group]);
    firstLeft -= weight(copies, table.first(best[group]), firstLeft);
    secondLeft -= weight(copies, table.second(best[group]), secondLeft);
  }

  /** Returns the weight of some copies, or just too much for the room, so that no sum overflows. */
  private static long weight(int copies, double each, long room) {
    return Math.min((long) (copies * each), room + 1);
  }

  private void addBundle(int firstOption, int optionBits, int size) {
    int end = starts[bundles];
    if (end + Integer.SIZE > free.length) {
      free = Arrays.copyOf(free, 2 * free.length);
    }
    if (bundles + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      sizes = Arrays.copyOf(sizes, starts.length);
    }
    for (int bits = optionBits; bits != 0; bits &= bits - 1) {
      free[end++] = firstOption + Integer.numberOfTrailingZeros(bits);
    }
    sizes[bundles] = size;
    starts[++bundles] = end;
  }

  /** Returns whether the fixed options fit. */
  boolean fits() {
    return firstLeft >= 0 && secondLeft >= 0;
  }

  int freeOptions() {
    return starts[bundles];
  }

  /** Returns what the fixed options earn. */
  long profit() {
    return profit;
  }

  /** Returns the knapsack of the copies that are still free, with a group for each bundle. */
  KnapsackProblem core() {
    KnapsackProblem.Builder builder = KnapsackProblem.builder(firstLeft, secondLeft);
    for (int b = 0; b < bundles; b++) {
      builder.group();
      for (int at = starts[b]; at < starts[b + 1]; at++) {
        int i = free[at];
        builder.option(
            sizes[b] * (long) table.profit(i),
            weight(sizes[b], table.first(i), firstLeft),
            weight(sizes[b], table.second(i), secondLeft));
      }
    }
    return builder.build();
  }

  /** Returns a tag for each fixed copy, and for each copy that a choice in the core serves. */
  int[] tags(Choice choice) {
    int[] tags = new int[fixedCount + IntStream.of(sizes).sum()];
    int count = 0;
    for (int g = 0; g < fixed.length; g++) {
      for (int copy = 0; copy < fixed[g]; copy++) {
        tags[count++] = table.tag(best[g]);
      }
    }
    for (int b = 0; b < bundles; b++) {
      for (int copy = 0; copy < sizes[b] && choice.option(b) != Choice.NONE; copy++) {
        tags[count++] = table.tag(free[starts[b] + choice.option(b)]);
      }
    }
    return Arrays.copyOf(tags, count);
  }
}
