package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HeuristicsTest {
  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  @Test
  void gssEqualsThePseudocodeRunToTheLetter() {
    for (int seed = 0; seed < 4; seed++) {
      Scenario scenario = Scenarios.small(seed);
      DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
      DoubleUnaryOperator plane =
          z ->
              IntStream.range(0, 6)
                  .mapToDouble(
                      c ->
                          Oracle.profitAt(
                              scenario, new Position(250 + 500 * (c % 3), c < 3 ? 375 : 1125, z)))
                  .peek(seen)
                  .max()
                  .orElseThrow();
      double ratio = (Math.sqrt(5) - 1) / 2;
      double low = 50;
      double high = 500;
      while (high - low >= 5) {
        double first = low + ratio * (high - low);
        double second = high - ratio * (high - low);
        if (plane.applyAsDouble(first) >= plane.applyAsDouble(second)) {
          low = second;
        } else {
          high = first;
        }
      }
      double last = plane.applyAsDouble((low + high) / 2);

      Plan plan =
          planner.solve(
              scenario,
              Scenarios.UNTIMED.withSearch(Search.GSS).withGridCells(6).withToleranceMetres(5));

      assertThat(plan.profit()).isEqualTo(seen.getMax()).isGreaterThanOrEqualTo(last);
      assertThat(plan.upperBound()).isEmpty();
    }
  }

  @Test
  void randomIsTheBestOfFiftyAndFollowsItsSeed() {
    Scenario scenario = Scenarios.small(1);
    SearchOptions options = Scenarios.UNTIMED.withSearch(Search.RANDOM).withSeed(9);
    double best =
        new Airspace(scenario)
            .sample(50, 9).stream()
                .mapToDouble(p -> Oracle.profitAt(scenario, p))
                .max()
                .orElseThrow();
    assertThat(planner.solve(scenario, options).profit()).isEqualTo(best);
    assertThat(planner.solve(scenario, options.withSeed(10)).uav())
        .isNotEqualTo(planner.solve(scenario, options).uav());
  }

  @Test
  void centroidWeighsUsersByMeanWillingness() {
    List<User> users =
        List.of(
            new User("a", new Position(0, 100, 0), List.of(1.0, 1.0, 1.0)),
            new User("b", new Position(400, 500, 0), List.of(1.0, 3.0, 5.0)));
    Position uav =
        planner
            .solve(
                Scenarios.small(1).toBuilder().users(users).build(),
                Scenarios.UNTIMED.withSearch(Search.CENTROID))
            .uav();
    assertThat(List.of(uav.x(), uav.y())).containsExactly(300.0, 400.0);
    assertThat(uav.z()).isIn(162.5, 275.0, 387.5, 500.0);
  }

  @Test
  void aHeuristicThatRunsOutOfTimeSaysSo() {
    Plan plan =
        planner.solve(
            Scenarios.small(1),
            Scenarios.UNTIMED.withSearch(Search.GSS).withTimeLimit(Duration.ZERO));
    assertThat(plan.status()).isEqualTo(Status.LIMIT);
    assertThat(plan.upperBound()).isEmpty();
  }
}
