package dev.skycell.backend.dp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.contract.ProblemKind;
import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.Termination;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DpSolverTest {
  /** The textbook table over both capacities. */
  private static long tableOptimum(KnapsackProblem problem) {
    long[][] best = new long[(int) problem.capacity1() + 1][(int) problem.capacity2() + 1];
    for (int g = 0; g < problem.groupCount(); g++) {
      for (int a = best.length - 1; a >= 0; a--) {
        for (int b = best[a].length - 1; b >= 0; b--) {
          long here = best[a][b];
          for (int k = 0; k < problem.optionCount(g); k++) {
            if (problem.weight1(g, k) <= a && problem.weight2(g, k) <= b) {
              here =
                  Math.max(
                      here,
                      best[a - (int) problem.weight1(g, k)][b - (int) problem.weight2(g, k)]
                          + problem.profit(g, k));
            }
          }
          best[a][b] = here;
        }
      }
    }
    return best[best.length - 1][best[0].length - 1];
  }

  /**
   * Even weights of either resource would be divided out, so only their sum is even: a parity gap.
   */
  private static KnapsackProblem hard(int seed) {
    Random random = new Random(seed);
    KnapsackProblem.Builder builder = KnapsackProblem.builder(200, 301);
    for (int g = 0; g < 70; g++) {
      builder.group();
      for (int k = 0; k < 2; k++) {
        int first = 1 + random.nextInt(40);
        int second = first % 2 + 2 * random.nextInt(30);
        builder.option(1000L * (first + second) + random.nextInt(1 + seed % 3 * 20), first, second);
      }
    }
    return builder.build();
  }

  @Test
  void matchesTheTextbookTableWhereManyPassesAreNeeded() {
    for (int seed = 0; seed < 4; seed++) {
      for (KnapsackProblem problem :
          List.of(
              hard(seed),
              ProblemKind.TIES.generate(60, seed),
              ProblemKind.TINY.generate(150, seed))) {
        KnapsackResult result =
            CheckedSolver.of("dp", new DpSolver()).solve(problem, KnapsackLimits.NONE);
        assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
        assertThat(result.profit()).isEqualTo(tableOptimum(problem));
      }
    }
  }

  @Test
  void stopsAtItsMemoryLimitWithATrueBoundAndGivesTheMemoryBack() {
    MemoryBudget memory = new MemoryBudget(500_000);
    KnapsackProblem problem = ProblemKind.CORRELATED.generate(40, 3);
    KnapsackResult result =
        CheckedSolver.of("dp", new DpSolver(memory)).solve(problem, KnapsackLimits.NONE);
    KnapsackResult roomy = new DpSolver().solve(problem, KnapsackLimits.NONE);
    assertThat(result.termination()).isEqualTo(Termination.LIMIT);
    assertThat(roomy.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(roomy.profit()).isBetween(result.profit(), result.upperBound());
    assertThat(result.profit()).isGreaterThan(result.upperBound() * 9 / 10);
    assertThat(memory.take(Long.MAX_VALUE / 2)).isEqualTo(500_000);
  }

  /** Small groups all fit in the gap that large ones leave, so they must be decided last. */
  @Test
  void provesValuesOfVeryDifferentSizesInLittleMemory() {
    KnapsackProblem problem = ProblemKind.MIXED.generate(21, 200);
    KnapsackResult result =
        CheckedSolver.of("dp", new DpSolver(new MemoryBudget(32 << 20)))
            .solve(problem, KnapsackLimits.NONE);
    assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(result.profit()).as("as CP-SAT proves").isEqualTo(226862766886L);
  }

  @Test
  void endsWhenTheCutoffIsBetweenTwoProfitSteps() {
    KnapsackProblem problem =
        KnapsackProblem.builder(3, 3)
            .group()
            .option(100, 2, 2)
            .group()
            .option(100, 2, 1)
            .group()
            .option(100, 1, 3)
            .build();
    for (long cutoff = 100; cutoff < 200; cutoff++) {
      assertThat(
              new DpSolver().solve(problem, KnapsackLimits.NONE.withCutoff(cutoff)).termination())
          .isEqualTo(Termination.NOTHING_ABOVE_CUTOFF);
    }
  }
}
