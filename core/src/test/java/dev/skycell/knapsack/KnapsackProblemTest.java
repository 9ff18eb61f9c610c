package dev.skycell.knapsack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class KnapsackProblemTest {
  @Test
  void refusesNegativeNumbersAndNamesThePlace() {
    assertThatThrownBy(
            () ->
                KnapsackProblem.builder(1, 1)
                    .group()
                    .group()
                    .option(1, 1, 1)
                    .option(1, -1, 1)
                    .build())
        .hasMessage("groups[1][1]: the first weight must not be negative");
    assertThatThrownBy(() -> KnapsackProblem.builder(1, -1).build())
        .hasMessageContaining("capacities");
  }

  @Test
  void refusesTotalsThatCouldOverflow() {
    KnapsackProblem.Builder builder =
        KnapsackProblem.builder(1, 1)
            .group()
            .option(KnapsackProblem.MAX_TOTAL, 0, 0)
            .option(7, 0, 0);
    assertThat(builder.build().profitBound()).isEqualTo(KnapsackProblem.MAX_TOTAL);
    assertThatThrownBy(() -> builder.group().option(1, 0, 0).build())
        .hasMessageContaining("total profit");
  }
}
