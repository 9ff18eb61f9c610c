package dev.skycell.internal.checking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.internal.crosscheck.ComparingSolver;
import dev.skycell.internal.crosscheck.DisagreementException;
import dev.skycell.internal.search.Backend;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.SolverException;
import dev.skycell.knapsack.Termination;
import dev.skycell.testing.Oracle;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckingTest {
  private static final KnapsackProblem PROBLEM =
      KnapsackProblem.builder(3, 3).group().option(5, 2, 2).group().option(4, 2, 1).build();
  private static final KnapsackResult TRUE = KnapsackResult.optimal(Choice.of(0, -1), 5);
  private static final KnapsackResult FALSE_OPTIMAL = KnapsackResult.optimal(Choice.of(-1, 0), 4);
  private static final KnapsackResult UNSURE = KnapsackResult.limit(Choice.of(0, -1), 5, 9);

  static Stream<Arguments> lies() {
    return Stream.of(
        Arguments.of(KnapsackResult.optimal(Choice.of(0, 0), 9), "infeasible"),
        Arguments.of(KnapsackResult.optimal(Choice.of(1, -1), 5), "infeasible"),
        Arguments.of(KnapsackResult.optimal(Choice.of(0), 5), "infeasible"),
        Arguments.of(KnapsackResult.optimal(Choice.of(0, -1), 6), "earns 5, not 6"),
        Arguments.of(KnapsackResult.limit(Choice.of(0, -1), 5, 4), "below its profit"),
        Arguments.of(
            new KnapsackResult(Termination.OPTIMAL, Choice.of(0, -1), 5, 6), "bound above"),
        Arguments.of(KnapsackResult.nothingAbove(PROBLEM, 9), "cutoff"),
        Arguments.of(null, "null"));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void anAnswerThatDoesNotHoldIsCaughtAtOnce(KnapsackResult lie, String reason) {
    assertThatThrownBy(
            () ->
                CheckedSolver.of("liar", (problem, limits) -> lie)
                    .solve(PROBLEM, KnapsackLimits.NONE))
        .isInstanceOf(SolverException.class)
        .hasMessageContainingAll("'liar'", reason);
  }

  @Test
  void aBackendAtItsLimitNeverAgreesButCanStillRefute() {
    assertThat(Agreement.of(List.of(TRUE, TRUE))).isEqualTo(Agreement.AGREE);
    assertThat(Agreement.of(List.of(TRUE, UNSURE))).isEqualTo(Agreement.UNPROVED);
    assertThat(Agreement.of(List.of(FALSE_OPTIMAL, UNSURE))).isEqualTo(Agreement.DISAGREE);
    assertThat(Agreement.of(List.of(TRUE, KnapsackResult.nothingAbove(PROBLEM, 4))))
        .isEqualTo(Agreement.DISAGREE);
  }

  @Test
  void aShadowCatchesAFalseOptimalAndKeepsTheKnapsack() {
    ComparingSolver compared =
        new ComparingSolver(
            new Backend("liar", (problem, limits) -> FALSE_OPTIMAL),
            new Backend("oracle", Oracle.SOLVER));
    assertThatThrownBy(() -> compared.solve(PROBLEM, KnapsackLimits.NONE))
        .isInstanceOfSatisfying(
            DisagreementException.class, e -> assertThat(e.problem()).isEqualTo(PROBLEM))
        .hasMessageContainingAll("liar says 4", "says 5");
  }
}
