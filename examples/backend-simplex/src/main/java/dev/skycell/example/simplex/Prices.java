package dev.skycell.example.simplex;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;

/**
 * A price for each resource. Any prices that are not negative give a true bound, so the simplex
 * method's rounding can slow the search but never mislead it.
 *
 * @param first the price of a unit of the first resource
 * @param second the price of a unit of the second
 */
record Prices(double first, double second) {
  private static final int MAX_ROWS = 40;

  /**
   * Solves the dual of the linear relaxation, adding its rows as they are needed. Each row says
   * that the bound is at least what one choice earns, plus the price of the room that it leaves.
   */
  static Prices of(KnapsackProblem problem) {
    double scale = Math.max(1, problem.profitBound());
    double unit1 = Math.max(1, problem.capacity1());
    double unit2 = Math.max(1, problem.capacity2());
    List<LinearConstraint> rows = new ArrayList<>();
    Prices prices = new Prices(0, 0);
    double lowest = -1;
    while (rows.size() < MAX_ROWS) {
      double[] totals = prices.totalsOfBestOptions(problem);
      double room1 = problem.capacity1() - totals[1];
      double room2 = problem.capacity2() - totals[2];
      if ((totals[0] + prices.first() * room1 + prices.second() * room2) / scale <= lowest + 1e-9) {
        break;
      }
      rows.add(
          new LinearConstraint(
              new double[] {1, -room1 / unit1, -room2 / unit2},
              Relationship.GEQ,
              totals[0] / scale));
      try {
        double[] point =
            new SimplexSolver(1e-10, 10, 1e-12)
                .optimize(
                    new MaxIter(500),
                    new LinearObjectiveFunction(new double[] {1, 0, 0}, 0),
                    new LinearConstraintSet(rows),
                    new NonNegativeConstraint(true))
                .getPoint();
        lowest = point[0];
        prices =
            new Prices(
                Math.max(0, point[1]) * scale / unit1, Math.max(0, point[2]) * scale / unit2);
      } catch (MathIllegalStateException e) {
        break;
      }
    }
    return prices;
  }

  private double[] totalsOfBestOptions(KnapsackProblem problem) {
    double[] totals = new double[3];
    for (int g = 0; g < problem.groupCount(); g++) {
      int best = ranked(problem, g)[0];
      if (best != Choice.NONE) {
        totals[0] += (double) problem.profit(g, best);
        totals[1] += (double) problem.weight1(g, best);
        totals[2] += (double) problem.weight2(g, best);
      }
    }
    return totals;
  }

  /** Returns an option's profit less the price of what it takes. */
  double surplus(KnapsackProblem problem, int group, int option) {
    return option == Choice.NONE
        ? 0
        : problem.profit(group, option)
            - first * problem.weight1(group, option)
            - second * problem.weight2(group, option);
  }

  /** Returns a group's options and {@link Choice#NONE}, by falling surplus. */
  int[] ranked(KnapsackProblem problem, int group) {
    return IntStream.range(Choice.NONE, problem.optionCount(group))
        .boxed()
        .sorted(Comparator.comparingDouble(option -> -surplus(problem, group, option)))
        .mapToInt(option -> option)
        .toArray();
  }
}
