package dev.skycell.example.simplex;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Depth-first search over the groups, the clearest first, bounded by the relaxation's {@link
 * Prices}.
 */
final class BranchAndBound {
  private final KnapsackProblem problem;
  private final KnapsackLimits limits;
  private final Prices prices;
  private final int[][] ranked;
  private final int[] order;

  /** For each depth, the best surplus of the groups from there on. */
  private final double[] surplusAhead;

  /** Every total profit is a multiple of this. */
  private long step;

  private final int[] picks;
  private Choice best;
  private long toBeat;
  private long profit;
  private long room1;
  private long room2;

  BranchAndBound(KnapsackProblem original, KnapsackLimits limits) {
    problem = tightened(original);
    this.limits = limits;
    int groups = problem.groupCount();
    prices = Prices.of(problem);
    ranked =
        IntStream.range(0, groups).mapToObj(g -> prices.ranked(problem, g)).toArray(int[][]::new);
    order =
        IntStream.range(0, groups)
            .boxed()
            .sorted(Comparator.comparingDouble(g -> -lead(g)))
            .mapToInt(g -> g)
            .toArray();
    surplusAhead = new double[groups + 1];
    for (int depth = groups - 1; depth >= 0; depth--) {
      int g = order[depth];
      surplusAhead[depth] = surplusAhead[depth + 1] + prices.surplus(problem, g, ranked[g][0]);
      for (int k = 0; k < problem.optionCount(g); k++) {
        step = ArithmeticUtils.gcd(step, problem.profit(g, k));
      }
    }
    picks = new int[groups];
    Arrays.fill(picks, Choice.NONE);
    best = Choice.empty(groups);
    toBeat = limits.cutoff().orElse(0);
    room1 = problem.capacity1();
    room2 = problem.capacity2();
  }

  /**
   * Floors each capacity to its weights' gcd, so that the bound puts no price on room that none can
   * use.
   */
  private static KnapsackProblem tightened(KnapsackProblem problem) {
    long gcd1 = 0;
    long gcd2 = 0;
    for (int g = 0; g < problem.groupCount(); g++) {
      for (int k = 0; k < problem.optionCount(g); k++) {
        gcd1 = ArithmeticUtils.gcd(gcd1, problem.weight1(g, k));
        gcd2 = ArithmeticUtils.gcd(gcd2, problem.weight2(g, k));
      }
    }
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder(
            problem.capacity1() - problem.capacity1() % Math.max(1, gcd1),
            problem.capacity2() - problem.capacity2() % Math.max(1, gcd2));
    for (int g = 0; g < problem.groupCount(); g++) {
      builder.group();
      for (int k = 0; k < problem.optionCount(g); k++) {
        builder.option(problem.profit(g, k), problem.weight1(g, k), problem.weight2(g, k));
      }
    }
    return builder.build();
  }

  /** Returns how far a group's best option is ahead of its second. */
  private double lead(int g) {
    return prices.surplus(problem, g, ranked[g][0])
        - prices.surplus(problem, g, ranked[g][Math.min(1, ranked[g].length - 1)]);
  }

  KnapsackResult solve() {
    long rootBound = bound(0);
    long needed = toBeat;
    long floor = Long.MAX_VALUE;
    // Aiming just below the bound prunes hard. The aim is lowered until something beats it.
    for (long budget = 1 + (rootBound >> 16);
        problem.profitOf(best) <= floor && floor > needed;
        budget *= 2) {
      floor = Math.max(needed, rootBound - budget);
      toBeat = floor;
      if (!search()) {
        return KnapsackResult.limit(best, problem.profitOf(best), rootBound);
      }
    }
    long earned = problem.profitOf(best);
    long cutoff = limits.cutoff().orElse(-1);
    return earned > cutoff
        ? KnapsackResult.optimal(best, earned)
        : KnapsackResult.nothingAbove(problem, cutoff);
  }

  /**
   * Returns false if the deadline passed first. It loops, since recursion could overflow the stack.
   */
  private boolean search() {
    int[] tried = new int[order.length + 1];
    int depth = 0;
    for (long nodes = 0; depth >= 0; nodes++) {
      if (nodes % 4096 == 0 && limits.deadline().expired()) {
        return false;
      }
      if (depth == order.length || tried[depth] == ranked[order[depth]].length) {
        tried[depth--] = 0;
        if (depth >= 0) {
          pick(order[depth], Choice.NONE);
        }
        continue;
      }
      int group = order[depth];
      pick(group, ranked[group][tried[depth]++]);
      if (room1 < 0 || room2 < 0 || bound(depth + 1) <= toBeat) {
        pick(group, Choice.NONE);
        continue;
      }
      if (profit > toBeat) {
        toBeat = profit;
        best = Choice.of(picks);
      }
      depth++;
    }
    return true;
  }

  private void pick(int group, int option) {
    count(group, -1);
    picks[group] = option;
    count(group, 1);
  }

  private void count(int group, int sign) {
    if (picks[group] != Choice.NONE) {
      profit += sign * problem.profit(group, picks[group]);
      room1 -= sign * problem.weight1(group, picks[group]);
      room2 -= sign * problem.weight2(group, picks[group]);
    }
  }

  /** Returns a profit that no completion exceeds, with a margin for the doubles' rounding. */
  private long bound(int depth) {
    double ahead =
        surplusAhead[depth] + prices.first() * (double) room1 + prices.second() * (double) room2;
    double margin = 1e-15 * (order.length + 8) * (ahead + (double) problem.profitBound());
    long whole = profit + Math.min(problem.profitBound() - profit, (long) (ahead + margin));
    return whole - whole % Math.max(1, step);
  }
}
