package dev.skycell.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.skycell.internal.allocation.Presolver.Goal;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.SolverException;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;

/** Holds every shortcut before the backend against the oracle, at cutoffs beside the optimum. */
class PresolverTest {
  private static final long[] RATES = {2, 11, 47};

  /** Profits are free, flat, in proportion to the rate, or nearly so; the last three tie. */
  private static KnapsackProblem knapsack(int seed) {
    Random random = Scenarios.random(seed);
    int groups = 1 + random.nextInt(seed % 5 == 0 ? 45 : 14);
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder(random.nextInt(4 * groups + 60), random.nextInt(50 * groups + 400));
    for (int g = 0; g < groups; g++) {
      builder.group();
      int perRate = 4 + random.nextInt(20);
      for (int k = 0; k < RATES.length; k++) {
        long profit =
            switch (seed % 4) {
              case 0 -> 1 + random.nextInt(100 * (int) RATES[k]);
              case 1 -> 3 + 4L * k;
              case 2 -> RATES[k];
              default -> 30 * RATES[k] + random.nextInt(4);
            };
        builder.option(profit, RATES[k], perRate * RATES[k] + random.nextInt(3));
      }
    }
    return builder.build();
  }

  private static Knapsack tabulated(KnapsackProblem problem) {
    int[] copies = new int[problem.groupCount()];
    Arrays.fill(copies, 1);
    return tabulated(problem, copies);
  }

  private static Knapsack tabulated(KnapsackProblem problem, int[] copies) {
    OptionTable table = new OptionTable(1);
    for (int g = 0; g < copies.length; g++) {
      for (int k = 0; k < problem.optionCount(g); k++) {
        table.add(
            Shortlist.tag(g, k),
            (double) problem.profit(g, k),
            (double) problem.weight1(g, k),
            (double) problem.weight2(g, k));
      }
      table.endGroup(copies[g]);
    }
    return new Knapsack(table, problem.capacity1(), problem.capacity2());
  }

  @Test
  void everyGoalKeepsItsPromise() {
    Presolver presolver = new Presolver(Oracle.SOLVER);
    for (int seed = 0; seed < 400; seed++) {
      KnapsackProblem problem = knapsack(seed);
      long optimum = Oracle.SOLVER.solve(problem, KnapsackLimits.NONE).profit();
      for (long cutoff : new long[] {-1, optimum * 19 / 20, optimum - 1, optimum}) {
        for (Goal goal : Goal.values()) {
          Selection found =
              presolver.solve(tabulated(problem), cutoff, Multipliers.NONE, goal, Deadline.NEVER);

          String where = "seed " + seed + ", " + goal + " above " + cutoff;
          assertThat(found.upperBound()).as(where).isGreaterThanOrEqualTo(optimum);
          assertThat(found.hitLimit()).isFalse();
          if (found.found()) {
            int[] picks = new int[problem.groupCount()];
            Arrays.fill(picks, Choice.NONE);
            IntStream.of(found.tags())
                .forEach(t -> picks[Shortlist.placeOf(t)] = Shortlist.tierOf(t));
            assertThat(problem.isFeasible(Choice.of(picks))).as(where).isTrue();
            assertThat(problem.profitOf(Choice.of(picks)))
                .isEqualTo(found.profit())
                .isGreaterThan(cutoff);
          } else if (goal != Goal.GOOD) {
            assertThat(found.upperBound()).as(where).isEqualTo(cutoff);
          }
          if (goal == Goal.BEST) {
            assertThat(found.upperBound()).as(where).isEqualTo(optimum);
          }
        }
      }
    }
  }

  /** Returns a few of a problem's groups, each some number of times. */
  private static KnapsackProblem repeated(KnapsackProblem problem, int[] copies) {
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder(problem.capacity1(), problem.capacity2());
    for (int g = 0; g < copies.length; g++) {
      for (int copy = 0; copy < copies[g]; copy++) {
        builder.group();
        for (int k = 0; k < RATES.length; k++) {
          builder.option(problem.profit(g, k), problem.weight1(g, k), problem.weight2(g, k));
        }
      }
    }
    return builder.build();
  }

  @Test
  void groupsWithCopiesEarnWhatTheCopiesDoOneByOne() {
    Presolver presolver = new Presolver(Oracle.SOLVER);
    for (int seed = 0; seed < 400; seed++) {
      KnapsackProblem problem = knapsack(seed);
      int[] copies =
          Scenarios.random(seed).ints(Math.min(4, problem.groupCount()), 1, 25).toArray();
      long optimum = Oracle.SOLVER.solve(repeated(problem, copies), KnapsackLimits.NONE).profit();
      for (long cutoff : new long[] {-1, optimum * 19 / 20, optimum - 1, optimum}) {
        for (Goal goal : Goal.values()) {
          Selection found =
              presolver.solve(
                  tabulated(problem, copies), cutoff, Multipliers.NONE, goal, Deadline.NEVER);
          String where = "seed " + seed + ", " + goal + " above " + cutoff;
          assertThat(found.upperBound()).as(where).isGreaterThanOrEqualTo(optimum);
          assertThat(found.found() || goal == Goal.GOOD)
              .as(where)
              .isEqualTo(cutoff < optimum || goal == Goal.GOOD);
          long[] left = {Math.max(0, found.profit()), problem.capacity1(), problem.capacity2()};
          int[] unserved = copies.clone();
          for (int tag : found.tags()) {
            int g = Shortlist.placeOf(tag);
            unserved[g]--;
            left[0] -= problem.profit(g, Shortlist.tierOf(tag));
            left[1] -= problem.weight1(g, Shortlist.tierOf(tag));
            left[2] -= problem.weight2(g, Shortlist.tierOf(tag));
          }
          assertThat(left[0]).as(where).isZero();
          assertThat(Math.min(left[1], left[2])).as(where).isNotNegative();
          assertThat(IntStream.of(unserved).min().orElseThrow()).as(where).isNotNegative();
          if (goal == Goal.BEST && found.found()) {
            assertThat(found.profit()).as(where).isEqualTo(optimum);
          }
        }
      }
    }
  }

  @Test
  void bundlesCanShareTheirCopiesAmongTheWaysInAnyNumbers() {
    for (int otherWays = 1; otherWays <= 3; otherWays++) {
      for (int copies = 1; copies <= 40; copies++) {
        // Each state holds, in base 64, how many copies go each way but the last.
        Set<Integer> states = Set.of(0);
        int[] sizes = Bundles.sizes(copies, otherWays);
        for (int size : sizes) {
          Set<Integer> next = new HashSet<>(states);
          for (int way = 0; way < otherWays; way++) {
            for (int state : states) {
              next.add(state + (size << (6 * way)));
            }
          }
          states = next;
        }
        assertThat(IntStream.of(sizes).sum()).isEqualTo(copies);
        assertThat((long) states.size())
            .isEqualTo(CombinatoricsUtils.binomialCoefficient(copies + otherWays, otherWays));
      }
    }
    assertThat(Bundles.sizes(500, 1)).hasSize(9);
    assertThat(Bundles.sizes(1_000_000, 16).length).isLessThan(250);
  }

  @Test
  void theEnumerationRefutesOnlyWhatItHasSeenWhole() {
    CoreEnumeration enumeration = new CoreEnumeration();
    int refuted = 0;
    int found = 0;
    for (int seed = 0; seed < 400; seed++) {
      KnapsackProblem problem = knapsack(seed);
      Knapsack knapsack = tabulated(problem);
      long optimum = Oracle.SOLVER.solve(problem, KnapsackLimits.NONE).profit();
      Lagrangian lagrangian = new Lagrangian();
      Capacities both =
          Capacities.fixed((double) problem.capacity1(), (double) problem.capacity2());
      double bound = lagrangian.minimise(knapsack.table(), both, Multipliers.NONE, 0, 0);
      Multipliers at = lagrangian.multipliers();

      Selection below = enumeration.above(knapsack, optimum - 1, at, bound);

      assertThat(below.upperBound()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      found += below.found() ? 1 : 0;
      if (bound >= (double) (optimum + 1)) {
        refuted += enumeration.above(knapsack, optimum, at, bound).upperBound() == optimum ? 1 : 0;
      }
    }
    assertThat(found).isGreaterThan(300);
    assertThat(refuted).isGreaterThan(150);
  }

  @Test
  void aBackendThatDeniesAChoiceInHandIsCaught() {
    Presolver presolver =
        new Presolver(
            (problem, limits) -> KnapsackResult.nothingAbove(problem, limits.cutoff().orElse(0)));
    assertThat(
            IntStream.range(0, 40)
                .mapToObj(seed -> tabulated(knapsack(seed)))
                .map(
                    knapsack ->
                        catchThrowable(
                            () ->
                                presolver.solve(
                                    knapsack, 0, Multipliers.NONE, Goal.PLAN, Deadline.NEVER))))
        .anyMatch(SolverException.class::isInstance);
  }
}
