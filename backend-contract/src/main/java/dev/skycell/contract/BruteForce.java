package dev.skycell.contract;

import dev.skycell.knapsack.KnapsackProblem;

/** The oracle: tries every feasible choice. */
final class BruteForce {
  private BruteForce() {}

  static long optimum(KnapsackProblem problem) {
    return best(problem, 0, problem.capacity1(), problem.capacity2());
  }

  private static long best(KnapsackProblem problem, int group, long room1, long room2) {
    if (group == problem.groupCount()) {
      return 0;
    }
    long best = best(problem, group + 1, room1, room2);
    for (int k = 0; k < problem.optionCount(group); k++) {
      long left1 = room1 - problem.weight1(group, k);
      long left2 = room2 - problem.weight2(group, k);
      if (left1 >= 0 && left2 >= 0) {
        best = Math.max(best, problem.profit(group, k) + best(problem, group + 1, left1, left2));
      }
    }
    return best;
  }
}
