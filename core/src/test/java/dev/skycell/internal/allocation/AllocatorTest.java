package dev.skycell.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import org.junit.jupiter.api.Test;

class AllocatorTest {
  @Test
  void earnsWhatTheOracleDoesWithOrWithoutACutoff() {
    for (int seed = 0; seed < 105; seed++) {
      Scenario scenario = Scenarios.varied(seed, 18);
      Market market = new Market(scenario);
      Allocator allocator = new Allocator(market, Oracle.SOLVER, Deadline.NEVER);
      RateBound rateBound = new RateBound(market);
      for (Position position : new Airspace(scenario).sample(3, seed)) {
        long profit = allocator.best(position).profit();
        assertThat(market.money(profit))
            .as("seed %d", seed)
            .isCloseTo(Oracle.profitAt(scenario, position), within(1e-9));
        assertThat(allocator.above(position, profit)).isNull();
        assertThat(rateBound.mayBeat(position, profit - 1)).isTrue();
        assertThat(allocator.above(position, profit - 1).profit()).isEqualTo(profit);
      }
    }
  }

  @Test
  void wholeProblemsHaveEveryUserAndTheSameOptimum() {
    Scenario scenario = Scenarios.small(3);
    Market market = new Market(scenario);
    Position position = new Position(700, 700, 150);
    KnapsackProblem problem = Allocator.wholeProblems(market, position).get(0);

    assertThat(problem.groupCount()).isEqualTo(scenario.users().size());
    assertThat(market.money(Oracle.SOLVER.solve(problem, KnapsackLimits.NONE).profit()))
        .isEqualTo(Oracle.profitAt(scenario, position));
  }
}
