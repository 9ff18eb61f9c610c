package dev.skycell.contract;

import static dev.skycell.contract.ProblemKind.problem;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.Termination;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * What every {@link KnapsackSolver} must do. A backend's test extends this and returns its solver.
 *
 * <p>The timeout only ends a test that hangs; nothing here measures speed. Trying every choice is
 * fast enough for all but {@code solvesManyIdenticalGroups}. A test that a solver may never finish
 * says on standard error what it asks, once it has waited for two seconds.
 */
@Timeout(value = 30, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class KnapsackSolverContract {
  private static final int SEEDS = 40;

  private static final String IDENTICAL_GROUPS =
      """
      solvesManyIdenticalGroups asks for a proved optimum of 60 identical groups, each with one
      option of profit 5 and weights 2 and 3, under capacities of 41 and 1000. Any 20 of them
      earn the optimum of 100, but the linear bound is 102.5, so a plain branch and bound tries
      all 4e15 ways to pick them and never ends. Take identical groups in one order only, or merge
      equal states, or take the linear bound after rounding each capacity down to a multiple of
      its weights' greatest common divisor.
      See "What speed the contract needs" in Skycell's docs/library.md.""";

  private static final String MUST_STOP =
      """
      This test gives the solver a problem too hard to finish, and a deadline that expires after
      0.2 seconds. Poll limits.deadline().expired(), and return KnapsackResult.limit once it is
      true. Reading remaining() is not enough, since it does not show a cancellation.""";

  /** For subclasses. */
  protected KnapsackSolverContract() {}

  /** Returns the solver under test. */
  protected abstract KnapsackSolver solver();

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void matchesBruteForce(ProblemKind kind) {
    KnapsackSolver solver = solver();
    for (int seed = 0; seed < SEEDS; seed++) {
      KnapsackProblem problem = kind.generate(1 + seed % 9, seed);
      assertOptimal(
          BruteForce.optimum(problem),
          problem,
          solver.solve(problem, KnapsackLimits.NONE),
          kind + " seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void honoursTheCutoff(ProblemKind kind) {
    KnapsackSolver solver = solver();
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      KnapsackProblem problem = kind.generate(7, 1000 + seed);
      long optimum = BruteForce.optimum(problem);
      for (long cutoff :
          new long[] {
            0, optimum / 2, Math.max(0, optimum - 1), optimum, optimum + 1, Long.MAX_VALUE
          }) {
        String label = kind + " seed " + seed + " cutoff " + cutoff;
        KnapsackResult result = solver.solve(problem, KnapsackLimits.NONE.withCutoff(cutoff));
        if (optimum > cutoff) {
          assertOptimal(optimum, problem, result, label);
        } else {
          assertEquals(Termination.NOTHING_ABOVE_CUTOFF, result.termination(), label);
          assertTrue(result.upperBound() <= cutoff, label + ": the bound is above the cutoff");
          assertHonest(optimum, problem, result, label);
        }
      }
    }
  }

  @Test
  void solvesProblemsWithNothingToPick() {
    assertSolves(0, problem(5, 5));
    assertSolves(0, problem(5, 5, new long[0][], new long[0][]));
    assertSolves(0, problem(5, 5, new long[][] {{0, 1, 1}}));
  }

  @Test
  void picksNothingWhenNothingFits() {
    assertSolves(0, problem(5, 5, new long[][] {{9, 6, 0}, {9, 0, 6}}, new long[][] {{1, 6, 6}}));
  }

  @Test
  void keepsItsPlaceAcrossEmptyGroups() {
    assertSolves(
        7,
        problem(
            2,
            2,
            new long[0][],
            new long[][] {{9, 3, 0}, {3, 1, 1}},
            new long[0][],
            new long[][] {{4, 1, 1}}));
  }

  @Test
  void takesWeightlessOptionsWithNoCapacity() {
    assertSolves(
        5, problem(0, 0, new long[][] {{2, 0, 0}, {9, 1, 0}, {3, 0, 0}}, new long[][] {{2, 0, 0}}));
    assertSolves(6, problem(0, 4, new long[][] {{2, 0, 2}, {9, 1, 0}}, new long[][] {{4, 0, 2}}));
  }

  @Test
  void solvesManyIdenticalGroups() {
    long[][][] groups = new long[60][][];
    Arrays.fill(groups, new long[][] {{5, 2, 3}});
    KnapsackProblem problem = problem(41, 1000, groups);
    KnapsackResult result = solveOrExplain(problem, KnapsackLimits.NONE, IDENTICAL_GROUPS);
    assertOptimal(5 * 20, problem, result, IDENTICAL_GROUPS + "\nWhat failed");
  }

  @Test
  void tellsApartValuesThatDoublesCannot() {
    long big = 1L << 58;
    assertSolves(
        big + 1,
        problem(
            1,
            1,
            new long[][] {{big, 1, 1}},
            new long[][] {{big + 1, 1, 1}},
            new long[][] {{big - 1, 1, 0}}));
    assertSolves(
        11,
        problem(
            2 * big,
            Long.MAX_VALUE,
            new long[][] {{10, big + 1, big}},
            new long[][] {{9, big, big}},
            new long[][] {{1, big - 1, 0}}));
  }

  @Test
  void staysHonestAfterTheDeadline() {
    for (int seed = 0; seed < 5; seed++) {
      KnapsackProblem problem = ProblemKind.CORRELATED.generate(9, seed);
      KnapsackResult result =
          solver().solve(problem, KnapsackLimits.until(Deadline.after(Duration.ZERO)));
      assertHonest(BruteForce.optimum(problem), problem, result, "seed " + seed);
    }
  }

  @Test
  void stopsAtTheDeadlineWithATrueBound() {
    assertStops(Deadline.after(Duration.ofMillis(200)));
  }

  @Test
  void stopsWhenCancelled() {
    Deadline soon = Deadline.after(Duration.ofMillis(200));
    assertStops(Deadline.NEVER.orWhen(soon::expired));
  }

  /**
   * A two-row subset sum with a planted optimum, which no known method finds in reasonable time.
   */
  private void assertStops(Deadline deadline) {
    Random random = new Random(1);
    long[][][] groups = new long[100][][];
    long[] capacities = new long[2];
    for (int g = 0; g < groups.length; g++) {
      long first = random.nextLong() >>> 20;
      long second = random.nextLong() >>> 20;
      groups[g] = new long[][] {{first + second, first, second}};
      capacities[0] += g % 2 * first;
      capacities[1] += g % 2 * second;
    }
    KnapsackProblem problem = problem(capacities[0], capacities[1], groups);
    assertHonest(
        capacities[0] + capacities[1],
        problem,
        solveOrExplain(problem, KnapsackLimits.until(deadline), MUST_STOP),
        "planted");
  }

  @Test
  void givesTheSameAnswersToConcurrentCalls() throws InterruptedException, ExecutionException {
    KnapsackSolver solver = solver();
    List<KnapsackProblem> problems =
        IntStream.range(0, 32)
            .mapToObj(
                seed -> (seed % 2 == 0 ? ProblemKind.TIERED : ProblemKind.TIES).generate(8, seed))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(4);
    try {
      List<Future<KnapsackResult>> results =
          problems.stream()
              .map(problem -> pool.submit(() -> solver.solve(problem, KnapsackLimits.NONE)))
              .toList();
      for (int i = 0; i < problems.size(); i++) {
        KnapsackProblem problem = problems.get(i);
        assertOptimal(BruteForce.optimum(problem), problem, results.get(i).get(), "call " + i);
        assertEquals(
            solver.solve(problem, KnapsackLimits.NONE),
            results.get(i).get(),
            "call " + i + " repeated");
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /**
   * Runs in a JVM of its own, where output from native code and from early-bound streams shows too.
   */
  @Test
  void printsNothing(@TempDir Path folder) throws IOException, InterruptedException {
    assertEquals("", SilentRun.outputOf(getClass(), folder));
  }

  /** Solves, and says what is asked if that takes long. The clock decides only what is printed. */
  private KnapsackResult solveOrExplain(
      KnapsackProblem problem, KnapsackLimits limits, String asked) {
    KnapsackSolver solver = solver();
    Timer timer = new Timer(true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            System.err.println("Still waiting for " + solver.getClass().getName() + ".\n" + asked);
          }
        },
        2000);
    try {
      return solver.solve(problem, limits);
    } finally {
      timer.cancel();
    }
  }

  private void assertSolves(long optimum, KnapsackProblem problem) {
    assertOptimal(
        optimum, problem, solver().solve(problem, KnapsackLimits.NONE), problem.toString());
  }

  private static void assertOptimal(
      long optimum, KnapsackProblem problem, KnapsackResult result, String label) {
    assertEquals(Termination.OPTIMAL, result.termination(), label);
    assertHonest(optimum, problem, result, label);
  }

  private static void assertHonest(
      long optimum, KnapsackProblem problem, KnapsackResult result, String label) {
    assertTrue(problem.isFeasible(result.choice()), label + ": the choice is infeasible");
    assertEquals(
        problem.profitOf(result.choice()), result.profit(), label + ": the choice's profit");
    assertTrue(
        result.upperBound() >= optimum, label + ": the bound is below the optimum " + optimum);
    if (result.termination() == Termination.OPTIMAL) {
      assertEquals(optimum, result.profit(), label + ": the optimum");
      assertEquals(optimum, result.upperBound(), label + ": the bound");
    }
  }
}
