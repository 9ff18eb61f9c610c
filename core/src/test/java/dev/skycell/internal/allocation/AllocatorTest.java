package dev.skycell.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AllocatorTest {
  @Test
  void earnsWhatTheOracleDoesWithOrWithoutACutoff() {
    for (int seed = 0; seed < 105; seed++) {
      Scenario scenario = Scenarios.anyModel(seed, 18);
      ScaledInstance instance = new ScaledInstance(scenario);
      Problem priced = instance.problem();
      Allocator allocator = new Allocator(Oracle.SOLVER);
      RateBound rateBound = new RateBound(priced);
      for (Position position : new Airspace(scenario).sample(3, seed)) {
        long profit = allocator.best(priced, position, Deadline.NEVER).profit();
        assertThat(instance.prices().money(profit))
            .as("seed %d", seed)
            .isCloseTo(Oracle.profitAt(scenario, position), within(1e-9));
        assertThat(allocator.above(priced, position, profit, Deadline.NEVER)).isNull();
        assertThat(rateBound.mayBeat(position, profit - 1)).isTrue();
        assertThat(allocator.above(priced, position, profit - 1, Deadline.NEVER).profit())
            .isEqualTo(profit);
      }
    }
  }

  @Test
  void ofEachKindJustTheNearestPlacesThatFillTheBackhaulAreKept() {
    List<Crowd.Row> rows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      User user = new User("u" + i, new Position(100 * i, 10, 0), List.of(1.0 + i % 2));
      rows.add(new Crowd.Row(user, i % 2 == 0 ? 2 : 1));
    }
    Scenario scenario =
        Scenarios.small(1).toBuilder().tiersMbps(List.of(1.0)).users(Crowd.of(rows)).build();
    Problem problem = new ScaledInstance(scenario).problem();
    Shortlist kept = problem.thin(problem.everyone(), new Area(0, 20, 0, 20), 3_500_000);
    assertThat(IntStream.range(0, kept.size()).map(kept::place)).containsExactly(0, 2, 1, 3, 5);
  }

  @Test
  void wholeKnapsacksHaveEveryUserAndTheSameOptimum() {
    Scenario scenario = Scenarios.small(3);
    ScaledInstance instance = new ScaledInstance(scenario);
    Problem priced = instance.problem();
    Position position = new Position(700, 700, 150);
    KnapsackProblem problem = Allocator.wholeKnapsacks(priced, position).get(0);

    assertThat(problem.groupCount()).isEqualTo(scenario.users().size());
    assertThat(instance.prices().money(Oracle.SOLVER.solve(problem, KnapsackLimits.NONE).profit()))
        .isEqualTo(Oracle.profitAt(scenario, position));
  }
}
