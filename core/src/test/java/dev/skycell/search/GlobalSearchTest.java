package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlobalSearchTest {
  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  @Test
  void noPointOfADenseGridBeatsTheOptimum() {
    int steps = 8;
    for (int seed = 0; seed < 105; seed++) {
      Scenario scenario = Scenarios.varied(seed, 7);
      Plan plan = planner.solve(scenario, Scenarios.UNTIMED);
      assertThat(plan.status()).as("seed %d", seed).isEqualTo(Status.OPTIMAL);
      assertThat(plan.upperBound()).hasValue(plan.profit());
      assertThat(new PlanVerifier(scenario).violations(plan)).isEmpty();
      Rules rules = new Rules(scenario);
      Area area = scenario.area();
      AltitudeRange range = scenario.altitude();
      Set<Position> points = new HashSet<>();
      for (int i = 0; i < (steps + 1) * (steps + 1) * (steps + 1); i++) {
        double x = i % (steps + 1);
        double y = Math.floorDiv(i, steps + 1) % (steps + 1);
        double z = Math.floorDiv(i, (steps + 1) * (steps + 1));
        points.add(
            new Position(
                area.xMin() + area.width() * x / steps,
                area.yMin() + area.depth() * y / steps,
                range.min() + (range.max() - range.min()) * z / steps));
      }
      double best =
          points.stream()
              .filter(rules::surelyOpen)
              .mapToDouble(point -> Oracle.profitAt(scenario, point))
              .max()
              .orElse(0);
      assertThat(plan.profit()).as("seed %d", seed).isGreaterThanOrEqualTo(best);
    }
  }

  @Test
  void givesTheSamePlanOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 6; seed++) {
      Scenario scenario = Scenarios.small(seed);
      Plan alone = planner.solve(scenario, Scenarios.UNTIMED.withThreads(1));
      for (int threads : new int[] {2, 7}) {
        assertThat(planner.solve(scenario, Scenarios.UNTIMED.withThreads(threads)))
            .usingRecursiveComparison()
            .ignoringFields("run")
            .isEqualTo(alone);
      }
    }
  }

  @Test
  void everyReportAndEveryEarlyStopHasATrueBound() {
    Scenario scenario = Scenarios.small(2);
    List<Progress> reports = new ArrayList<>();
    double optimum = planner.solve(scenario, Scenarios.UNTIMED.withListener(reports::add)).profit();
    assertThat(reports)
        .hasSizeGreaterThan(10)
        .allMatch(p -> p.profit() <= optimum && p.upperBound().getAsDouble() >= optimum);

    for (int polls : new int[] {0, 3, 30, 100}) {
      AtomicInteger left = new AtomicInteger(polls);
      Plan plan =
          planner.solve(
              scenario, Scenarios.UNTIMED.withCancellation(() -> left.getAndDecrement() <= 0));
      assertThat(plan.status()).isEqualTo(Status.LIMIT);
      assertThat(plan.upperBound().getAsDouble()).isGreaterThanOrEqualTo(optimum);
      assertThat(new PlanVerifier(scenario).violations(plan)).isEmpty();
    }
  }

  @Test
  void stopsOnAnInterruptAndLeavesItSet() {
    Thread.currentThread().interrupt();
    Plan plan = planner.solve(Scenarios.small(2), Scenarios.UNTIMED);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(plan.status()).isEqualTo(Status.LIMIT);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.05, 0.5, 1})
  void keepsToTheGap(double gap) {
    Scenario scenario = Scenarios.small(4);
    Plan plan = planner.solve(scenario, Scenarios.UNTIMED.withGap(gap));
    assertThat(plan.status()).isEqualTo(Status.WITHIN_GAP);
    assertThat(plan.gap().getAsDouble()).isPositive().isLessThanOrEqualTo(gap);
    assertThat(plan.upperBound().getAsDouble())
        .isGreaterThanOrEqualTo(planner.solve(scenario, Scenarios.UNTIMED).profit());
  }

  @Test
  void endsWithAnHonestGapOnABackendThatProvesNothing() {
    KnapsackSolver unsure =
        (problem, limits) ->
            KnapsackResult.limit(Choice.empty(problem.groupCount()), 0, Long.MAX_VALUE);
    int left = 0;
    for (int seed = 0; seed < 4; seed++) {
      // Prices in proportion to the rates make ties, which only a backend can settle.
      List<Double> rates = List.of(3.1, 7.3, 11.9);
      Scenario drawn = ScenarioGenerator.paper(30, rates).generate(seed);
      Scenario scenario = drawn.toBuilder().users(drawn.crowd().paying(user -> rates)).build();
      double optimum = planner.solve(scenario, Scenarios.UNTIMED).profit();
      Plan plan = new Planner("unsure", unsure).solve(scenario, Scenarios.UNTIMED);
      assertThat(plan.upperBound().getAsDouble()).isGreaterThanOrEqualTo(optimum);
      // The presolver alone may settle a scenario this small.
      if (plan.profit() < optimum) {
        assertThat(plan.status()).isEqualTo(Status.LIMIT);
      }
      left += plan.status() == Status.LIMIT ? 1 : 0;
    }
    assertThat(left).isPositive();
  }

  /** Two users fit the band midway between them, but not once each need is rounded up. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 40})
  void reportsTheSliverThatRoundingLeavesOpen(double reach) {
    Scenario roomy;
    double milliHz;
    double z = 200;
    do {
      z++;
      roomy =
          Scenario.builder()
              .area(new Area(0, 0, -reach, reach))
              .altitude(new AltitudeRange(z, z))
              .tiersMbps(List.of(1.0))
              .stations(List.of(new Station("g", new Position(0, 0, 0))))
              .users(
                  List.of(
                      new User("a", new Position(-30, 0, 0), List.of(1.0)),
                      new User("b", new Position(30, 0, 0), List.of(1.0))))
              .build();
      milliHz = 1000 * Oracle.neededHz(roomy, new Position(0, 0, z), 0, 0, 1e7);
    } while (Math.abs(milliHz % 1 - 0.25) > 0.1);
    Scenario scenario =
        roomy.toBuilder()
            .stations(
                List.of(new Station("g", new Position(0, 0, 0), Math.ceil(2 * milliHz) / 1e9, 90)))
            .build();

    Plan plan = planner.solve(scenario, Scenarios.UNTIMED);

    assertThat(new PlanVerifier(scenario).violations(plan)).isEmpty();
    assertThat(plan.upperBound()).hasValue(2);
    assertThat(plan.status()).isEqualTo(Status.LIMIT);
    assertThat(plan.profit()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void thePricesUnitChangesNoChoice(double factor) {
    Scenario scenario = Scenarios.small(5);
    List<User> scaled =
        scenario.users().stream()
            .map(
                u ->
                    new User(
                        u.id(),
                        u.position(),
                        u.willingness().stream().map(p -> p * factor).toList()))
            .toList();
    Plan plan = planner.solve(scenario, Scenarios.UNTIMED);
    Plan other = planner.solve(scenario.toBuilder().users(scaled).build(), Scenarios.UNTIMED);
    assertThat(other.uav()).isEqualTo(plan.uav());
    assertThat(other.assignments())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("profit")
        .isEqualTo(plan.assignments());
    assertThat(other.upperBound()).hasValue(other.profit());
  }

  @Test
  void noUsersEarnNothing() {
    Plan plan =
        planner.solve(Scenarios.small(1).toBuilder().users(List.of()).build(), Scenarios.UNTIMED);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.profit()).isZero();
    assertThat(plan.gap()).hasValue(0);
  }
}
