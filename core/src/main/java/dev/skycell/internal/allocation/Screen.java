package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import java.util.Arrays;

/**
 * Stands before the {@link KnapsackSolver}: settles what the Lagrangian can, and passes on the
 * rest.
 *
 * <p>A choice earns at most U less its options' losses, each loss being the option's reduced profit
 * against its group's best. So beating the cutoff leaves a budget, an option that loses more is
 * out, and a group with one way left is fixed. One instance serves one thread.
 */
public final class Screen {
  /** Stands for "any profit matters". */
  public static final long NO_CUTOFF = -1;

  private static final double PATIENCE = 0.05;

  private final KnapsackSolver solver;
  private final Deadline deadline;
  private final Lagrangian lagrangian = new Lagrangian();

  /** Creates a screen before a solver. */
  public Screen(KnapsackSolver solver, Deadline deadline) {
    this.solver = solver;
    this.deadline = deadline;
  }

  /** Finds the best choice above a cutoff. Every number in the table must be whole. */
  public Selection solve(
      OptionTable table, long capacity1, long capacity2, long cutoff, Multipliers start) {
    long target = cutoff + 1;
    double bound =
        lagrangian.minimise(
            table,
            Capacities.fixed((double) capacity1, (double) capacity2),
            start,
            (double) target,
            PATIENCE);
    if (bound < target) {
      return Selection.nothingAbove(cutoff);
    }
    Remainder rest = new Remainder(table, lagrangian.multipliers(), bound - target);
    if (rest.first > capacity1 || rest.second > capacity2) {
      return Selection.nothingAbove(cutoff);
    }
    KnapsackLimits limits = KnapsackLimits.until(deadline);
    KnapsackResult result =
        solver.solve(
            rest.problem(capacity1, capacity2),
            cutoff >= rest.profit ? limits.withCutoff(cutoff - rest.profit) : limits);
    long profit = rest.profit + result.profit();
    long upperBound =
        Math.max(cutoff, rest.profit + Math.min(result.upperBound(), (long) bound - rest.profit));
    boolean proved = upperBound <= Math.max(profit, cutoff);
    return profit > cutoff
        ? new Selection(rest.tags(result.choice()), profit, upperBound, proved)
        : new Selection(new int[0], -1, upperBound, proved);
  }

  /** Returns the multipliers of the last call, a good start for a similar one. */
  public Multipliers multipliers() {
    return lagrangian.multipliers();
  }

  /** A table's fixed options, with their totals, and the groups that are still free. */
  private static final class Remainder {
    private final OptionTable table;
    private final int[] fixed;
    private final int[] free;
    private final int[] starts;
    private int fixedCount;
    private int groups;
    private long profit;
    private long first;
    private long second;

    Remainder(OptionTable table, Multipliers prices, double budget) {
      this.table = table;
      fixed = new int[table.groupCount()];
      free = new int[table.optionCount()];
      starts = new int[table.groupCount() + 1];
      for (int g = 0; g < table.groupCount(); g++) {
        double floor = table.bestReducedProfit(g, prices.lambda(), prices.mu()) - budget;
        int end = starts[groups];
        for (int i = table.start(g); i < table.start(g + 1); i++) {
          if (table.reducedProfit(i, prices.lambda(), prices.mu()) >= floor) {
            free[end++] = i;
          }
        }
        if (end == starts[groups] + 1 && floor > 0) {
          fix(free[end - 1]);
        } else if (end > starts[groups]) {
          starts[++groups] = end;
        }
      }
    }

    private void fix(int option) {
      fixed[fixedCount++] = table.tag(option);
      profit += (long) table.profit(option);
      first += (long) table.first(option);
      second += (long) table.second(option);
    }

    KnapsackProblem problem(long capacity1, long capacity2) {
      KnapsackProblem.Builder builder =
          KnapsackProblem.builder(capacity1 - first, capacity2 - second);
      for (int g = 0; g < groups; g++) {
        builder.group();
        for (int at = starts[g]; at < starts[g + 1]; at++) {
          int i = free[at];
          builder.option((long) table.profit(i), (long) table.first(i), (long) table.second(i));
        }
      }
      return builder.build();
    }

    int[] tags(Choice choice) {
      int count = fixedCount;
      for (int g = 0; g < groups; g++) {
        if (choice.option(g) != Choice.NONE) {
          fixed[count++] = table.tag(free[starts[g] + choice.option(g)]);
        }
      }
      return Arrays.copyOf(fixed, count);
    }
  }
}
