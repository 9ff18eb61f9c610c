package dev.skycell.backend.ojalgo;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** What is left of a knapsack once some options are taken and others ruled out. Immutable. */
final class Subproblem {
  /** An option of the original problem, its numbers divided by their gcds. */
  record Option(int group, int index, long profit, long first, long second) {}

  /** A taken option, and those taken before it. */
  private record Taken(Option option, @Nullable Taken earlier) {}

  private final List<List<Option>> groups;
  private final @Nullable Taken taken;
  private final long profit;
  private final long firstRoom;
  private final long secondRoom;

  private Subproblem(
      List<List<Option>> groups,
      @Nullable Taken taken,
      long profit,
      long firstRoom,
      long secondRoom) {
    this.groups = groups;
    this.taken = taken;
    this.profit = profit;
    this.firstRoom = firstRoom;
    this.secondRoom = secondRoom;
  }

  /** Returns the whole problem, with profits in units of {@link #profitUnit}. */
  static Subproblem of(KnapsackProblem problem) {
    long unit = profitUnit(problem);
    long firstUnit = gcd(problem, problem::weight1);
    long secondUnit = gcd(problem, problem::weight2);
    List<List<Option>> groups = new ArrayList<>();
    for (int g = 0; g < problem.groupCount(); g++) {
      List<Option> group = new ArrayList<>();
      for (int k = 0; k < problem.optionCount(g); k++) {
        group.add(
            new Option(
                g,
                k,
                problem.profit(g, k) / unit,
                problem.weight1(g, k) / firstUnit,
                problem.weight2(g, k) / secondUnit));
      }
      groups.add(group);
    }
    return new Subproblem(
            groups, null, 0, problem.capacity1() / firstUnit, problem.capacity2() / secondUnit)
        .keeping(option -> option.profit() > 0);
  }

  static long profitUnit(KnapsackProblem problem) {
    return gcd(problem, problem::profit);
  }

  private static long gcd(KnapsackProblem problem, ToLongBiFunction<Integer, Integer> column) {
    long gcd = 0;
    for (int g = 0; g < problem.groupCount(); g++) {
      for (int k = 0; k < problem.optionCount(g); k++) {
        gcd = ArithmeticUtils.gcd(gcd, column.applyAsLong(g, k));
      }
    }
    return Math.max(1, gcd);
  }

  /** Returns this without the options that fail a test or no longer fit. */
  Subproblem keeping(Predicate<Option> test) {
    List<List<Option>> kept = new ArrayList<>();
    for (List<Option> group : groups) {
      List<Option> options = new ArrayList<>(group.size());
      for (Option option : group) {
        if (option.first() <= firstRoom && option.second() <= secondRoom && test.test(option)) {
          options.add(option);
        }
      }
      if (!options.isEmpty()) {
        kept.add(options.size() == group.size() ? group : options);
      }
    }
    return new Subproblem(kept, taken, profit, firstRoom, secondRoom);
  }

  /** Returns this with options of different groups taken. They may overfill it. */
  Subproblem taking(List<Option> options) {
    Taken chain = taken;
    long earned = profit;
    long first = firstRoom;
    long second = secondRoom;
    BitSet closed = new BitSet();
    for (Option option : options) {
      chain = new Taken(option, chain);
      earned += option.profit();
      first -= option.first();
      second -= option.second();
      closed.set(option.group());
    }
    return new Subproblem(groups, chain, earned, first, second)
        .keeping(option -> !closed.get(option.group()));
  }

  /** Returns whether the taken options fit, in exact arithmetic. */
  boolean fits() {
    return firstRoom >= 0 && secondRoom >= 0;
  }

  /** Returns the open groups, none of them empty. */
  List<List<Option>> groups() {
    return groups;
  }

  /** Returns what the taken options earn. */
  long profit() {
    return profit;
  }

  /** Returns what the taken options earn, plus each open group's largest profit. */
  long profitBound() {
    long bound = profit;
    for (List<Option> group : groups) {
      bound += group.stream().mapToLong(Option::profit).max().orElse(0);
    }
    return bound;
  }

  long firstRoom() {
    return firstRoom;
  }

  long secondRoom() {
    return secondRoom;
  }

  /** Returns the taken options as a choice in the original problem. */
  Choice choice(int groupCount) {
    int[] picks = new int[groupCount];
    Arrays.fill(picks, Choice.NONE);
    for (Taken at = taken; at != null; at = at.earlier()) {
      picks[at.option().group()] = at.option().index();
    }
    return Choice.of(picks);
  }
}
