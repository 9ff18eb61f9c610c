package dev.skycell.backend.dp;

import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The changes to the baseline that fit a budget, one stage for each group that has any, and what
 * the stages still to come can do for a label.
 */
final class Stages {
  /** The group of each stage. */
  final int[] groups;

  /** Stage s owns the changes from {@code starts[s]} up to {@code starts[s + 1]}. */
  final int[] starts;

  /** The option, or {@link Choice#NONE}, that each change switches to. */
  final int[] options;

  /** The least reduced cost of any change that was left out. */
  double excludedCost = Double.POSITIVE_INFINITY;

  private final double perFirst;
  private final double perSecond;

  /** How far λ can move, how far μ can, and how far one can be traded for the other. */
  private final MultiplierRange first;

  private final MultiplierRange second;
  private final MultiplierRange trade;

  // Each of these is about a stage and those after it.

  /** The least reduced cost of a change. */
  private final double[] leastCost;

  /** The most that the changes can add to the profit. */
  private final long[] mostProfit;

  /** The most that they can free of each resource. */
  private final long[] mostFirst;

  private final long[] mostSecond;

  /**
   * Lists the stages by rising reduced cost or, if {@code largestFirst}, by falling profit at
   * stake. The second suits values of very different sizes, where the large groups leave a gap that
   * small ones all fit in.
   */
  Stages(Items items, Baseline baseline, double budget, boolean largestFirst) {
    OptionTable table = items.table;
    perFirst = 1.0 / Math.max(1, items.firstCapacity);
    perSecond = 1.0 / Math.max(1, items.secondCapacity);
    groups =
        largestFirst
            ? byFallingProfit(table, baseline.groupsByCost(budget))
            : baseline.groupsByCost(budget);
    for (double cost : baseline.leastCost) {
      excludedCost = cost > budget && cost < excludedCost ? cost : excludedCost;
    }
    int room = 0;
    for (int g : groups) {
      room += table.start(g + 1) - table.start(g);
    }
    starts = new int[groups.length + 1];
    options = new int[room];
    int count = 0;
    for (int s = 0; s < groups.length; s++) {
      int g = groups[s];
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        // The baseline's own option is no change, so its turn goes to picking nothing.
        int option = i == baseline.picks[g] ? Choice.NONE : i;
        double cost = baseline.reducedCost(g, option);
        if (cost <= budget || cost <= baseline.tie) {
          options[count++] = option;
        } else {
          excludedCost = Math.min(excludedCost, cost);
        }
      }
      starts[s + 1] = count;
    }
    first = new MultiplierRange(groups.length, Double.POSITIVE_INFINITY, baseline.lambda);
    second = new MultiplierRange(groups.length, Double.POSITIVE_INFINITY, baseline.mu);
    trade = new MultiplierRange(groups.length, baseline.mu / perSecond, baseline.lambda / perFirst);
    leastCost = new double[groups.length + 1];
    mostProfit = new long[leastCost.length];
    mostFirst = new long[leastCost.length];
    mostSecond = new long[leastCost.length];
    leastCost[groups.length] = Double.POSITIVE_INFINITY;
    for (int s = groups.length - 1; s >= 0; s--) {
      lookAhead(items, baseline, s);
    }
  }

  private static int[] byFallingProfit(OptionTable table, int[] groups) {
    return IntStream.of(groups)
        .boxed()
        .sorted(Comparator.comparingDouble(g -> -table.bestReducedProfit(g, 0, 0)))
        .mapToInt(g -> g)
        .toArray();
  }

  private void lookAhead(Items items, Baseline baseline, int s) {
    int pick = baseline.picks[groups[s]];
    first.open(s);
    second.open(s);
    trade.open(s);
    leastCost[s] = leastCost[s + 1];
    for (int c = starts[s]; c < starts[s + 1]; c++) {
      double cost = baseline.reducedCost(groups[s], options[c]);
      long takesFirst = items.firstOf(options[c]) - items.firstOf(pick);
      long takesSecond = items.secondOf(options[c]) - items.secondOf(pick);
      mostProfit[s] = Math.max(mostProfit[s], items.profitOf(options[c]) - items.profitOf(pick));
      mostFirst[s] = Math.max(mostFirst[s], -takesFirst);
      mostSecond[s] = Math.max(mostSecond[s], -takesSecond);
      first.limit(s, cost, (double) takesFirst);
      second.limit(s, cost, (double) takesSecond);
      trade.limit(s, cost, (double) takesFirst * perFirst - (double) takesSecond * perSecond);
      leastCost[s] = Math.min(leastCost[s], cost);
    }
    mostProfit[s] += mostProfit[s + 1];
    mostFirst[s] += mostFirst[s + 1];
    mostSecond[s] += mostSecond[s + 1];
  }

  /** Returns the most that a label can earn from a stage on, or -1 if it can never fit. */
  long ceiling(int stage, long firstSlack, long secondSlack, long profit) {
    boolean canFit = firstSlack + mostFirst[stage] >= 0 && secondSlack + mostSecond[stage] >= 0;
    return canFit ? profit + mostProfit[stage] : -1;
  }

  /** Returns the group that a change belongs to. */
  int groupOf(int change) {
    // Every stage has a change, so the starts strictly rise.
    int found = Arrays.binarySearch(starts, change);
    return groups[found >= 0 ? found : -found - 2];
  }

  /**
   * Returns a lower bound on how far below its Lagrangian value a label ends, if it changes again
   * from a stage on. It pays at least one change's reduced cost. Also, any multipliers at which the
   * later groups keep their picks give a valid bound, lower the more slack or excess the label has.
   */
  double penalty(int stage, double firstSlack, double secondSlack) {
    double penalty = first.atLeast(leastCost[stage], stage, firstSlack);
    penalty = second.atLeast(penalty, stage, secondSlack);
    return trade.atLeast(penalty, stage, firstSlack * perFirst - secondSlack * perSecond);
  }
}
