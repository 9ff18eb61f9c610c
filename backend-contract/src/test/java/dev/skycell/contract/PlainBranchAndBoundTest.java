package dev.skycell.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackSolver;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

/** A plain branch and bound passes every test but one, which tells its author what it lacks. */
class PlainBranchAndBoundTest extends KnapsackSolverContract {
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private KnapsackSolver solver = PlainBranchAndBound::solve;

  @Override
  protected KnapsackSolver solver() {
    return solver;
  }

  @Test
  @Override
  void solvesManyIdenticalGroups() {
    untilTold(
        "divisor",
        () ->
            assertThatThrownBy(super::solvesManyIdenticalGroups)
                .hasMessageContainingAll("60 identical groups", "but was: <LIMIT>"));
    assertThat(printed.toString(UTF_8)).contains("Still waiting", "60 identical groups");
  }

  @Test
  void aSolverThatIgnoresItsDeadlineIsToldToPollIt() {
    untilTold("Poll", this::stopsWhenCancelled);
    assertThat(printed.toString(UTF_8)).contains("Still waiting", "limits.deadline().expired()");
  }

  /** Runs a test with a solver that ignores its limits, and gives up once a word is printed. */
  private void untilTold(String word, Runnable test) {
    Deadline told = Deadline.NEVER.orWhen(() -> printed.toString(UTF_8).contains(word));
    solver = (problem, ignored) -> PlainBranchAndBound.solve(problem, KnapsackLimits.until(told));
    PrintStream original = System.err;
    System.setErr(new PrintStream(printed, true, UTF_8));
    try {
      test.run();
    } finally {
      System.setErr(original);
    }
  }
}
