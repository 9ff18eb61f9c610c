package dev.skycell.contract;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import java.util.Arrays;

/** A newcomer's first backend: depth first, bounded by the best profit of each group ahead. */
final class PlainBranchAndBound {
  private final KnapsackProblem problem;
  private final KnapsackLimits limits;
  private final long[] ahead;
  private final int[] picks;
  private Choice best;
  private long bestProfit;

  private PlainBranchAndBound(KnapsackProblem problem, KnapsackLimits limits) {
    this.problem = problem;
    this.limits = limits;
    picks = new int[problem.groupCount()];
    Arrays.fill(picks, Choice.NONE);
    best = Choice.of(picks);
    ahead = new long[picks.length + 1];
    for (int g = picks.length - 1; g >= 0; g--) {
      ahead[g] = ahead[g + 1];
      for (int k = 0; k < problem.optionCount(g); k++) {
        ahead[g] = Math.max(ahead[g], ahead[g + 1] + problem.profit(g, k));
      }
    }
  }

  static KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    PlainBranchAndBound search = new PlainBranchAndBound(problem, limits);
    search.visit(0, 0, problem.capacity1(), problem.capacity2());
    if (limits.deadline().expired()) {
      return KnapsackResult.limit(search.best, search.bestProfit, problem.profitBound());
    }
    long cutoff = limits.cutoff().orElse(-1);
    return search.bestProfit > cutoff
        ? KnapsackResult.optimal(search.best, search.bestProfit)
        : KnapsackResult.nothingAbove(problem, cutoff);
  }

  private void visit(int g, long profit, long room1, long room2) {
    if (room1 < 0 || room2 < 0 || profit + ahead[g] <= bestProfit || limits.deadline().expired()) {
      return;
    }
    if (g == picks.length) {
      best = Choice.of(picks);
      bestProfit = profit;
      return;
    }
    for (int k = 0; k < problem.optionCount(g); k++) {
      picks[g] = k;
      visit(
          g + 1,
          profit + problem.profit(g, k),
          room1 - problem.weight1(g, k),
          room2 - problem.weight2(g, k));
    }
    picks[g] = Choice.NONE;
    visit(g + 1, profit, room1, room2);
  }
}
