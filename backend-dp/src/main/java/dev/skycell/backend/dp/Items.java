package dev.skycell.backend.dp;

import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A problem's useful options in flat arrays, with its capacities tightened.
 *
 * <p>Each capacity is floored to its weights' gcd. The resource with fewer steps comes first, since
 * only labels with equal slack in it are compared. A resource that cannot run out weighs nothing.
 */
final class Items {
  /** Has the same options in the same order; its tags are their indices in the problem. */
  final OptionTable table;

  final long[] profit;
  final long[] first;
  final long[] second;
  final long firstCapacity;
  final long secondCapacity;

  /** Every total profit is a multiple of this. */
  final long profitStep;

  /** For each of the table's groups, its index in the problem. */
  private final int[] groups;

  private final int problemGroups;

  Items(KnapsackProblem problem) {
    problemGroups = problem.groupCount();
    int options = 0;
    for (int g = 0; g < problemGroups; g++) {
      options += problem.optionCount(g);
    }
    Column profits = new Column(options);
    Column one = new Column(options);
    Column two = new Column(options);
    int[] indices = new int[options];
    int[] ends = new int[problemGroups];
    int count = 0;
    for (int g = 0; g < problemGroups; g++) {
      for (int k = 0; k < problem.optionCount(g); k++) {
        long earned = problem.profit(g, k);
        long weight1 = problem.weight1(g, k);
        long weight2 = problem.weight2(g, k);
        if (earned > 0 && weight1 <= problem.capacity1() && weight2 <= problem.capacity2()) {
          profits.set(count, earned);
          one.set(count, weight1);
          two.set(count, weight2);
          indices[count++] = k;
        }
      }
      one.endGroup();
      two.endGroup();
      ends[g] = count;
    }
    long capacity1 = one.tighten(problem.capacity1());
    long capacity2 = two.tighten(problem.capacity2());
    boolean swap = capacity1 / one.step() > capacity2 / two.step();
    profit = profits.values;
    profitStep = profits.step();
    first = swap ? two.values : one.values;
    second = swap ? one.values : two.values;
    firstCapacity = swap ? capacity2 : capacity1;
    secondCapacity = swap ? capacity1 : capacity2;
    table = new OptionTable(count);
    groups = new int[problemGroups];
    for (int g = 0, i = 0; g < problemGroups; g++) {
      for (; i < ends[g]; i++) {
        table.add(indices[i], (double) profit[i], (double) first[i], (double) second[i]);
      }
      if (table.endGroup()) {
        groups[table.groupCount() - 1] = g;
      }
    }
  }

  /** Returns the profit of an option, or 0 for {@link Choice#NONE}. */
  long profitOf(int option) {
    return option < 0 ? 0 : profit[option];
  }

  long firstOf(int option) {
    return option < 0 ? 0 : first[option];
  }

  long secondOf(int option) {
    return option < 0 ? 0 : second[option];
  }

  /** Turns an option, or none, for each of the table's groups into the problem's terms. */
  Choice toChoice(int[] picks) {
    int[] options = new int[problemGroups];
    Arrays.fill(options, Choice.NONE);
    for (int g = 0; g < picks.length; g++) {
      options[groups[g]] = picks[g] < 0 ? Choice.NONE : table.tag(picks[g]);
    }
    return Choice.of(options);
  }

  /** One number of each option, with their gcd and the most that a choice can total. */
  private static final class Column {
    private final long[] values;
    private long gcd;
    private long groupLargest;
    private long total;

    Column(int options) {
      values = new long[options];
    }

    void set(int option, long value) {
      values[option] = value;
      groupLargest = Math.max(groupLargest, value);
      if (gcd != 1 && (gcd == 0 || value % gcd != 0)) {
        gcd = ArithmeticUtils.gcd(gcd, value);
      }
    }

    void endGroup() {
      total += groupLargest;
      groupLargest = 0;
    }

    long step() {
      return Math.max(1, gcd);
    }

    long tighten(long capacity) {
      if (total <= capacity) {
        Arrays.fill(values, 0);
        return 0;
      }
      return capacity - capacity % step();
    }
  }
}
