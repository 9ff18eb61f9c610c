package dev.skycell.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SearchRunTest {
  private static final Scenario SCENARIO = Scenarios.small(4).toBuilder().drones(3).build();

  static Stream<Arguments> runs() {
    return Stream.of(
        Arguments.of(new Goal.BestPosition(), Method.GLOBAL),
        Arguments.of(new Goal.BestPosition(), Method.GSS),
        Arguments.of(new Goal.BestFleet(), Method.GLOBAL),
        Arguments.of(new Goal.BestFleet(), Method.GREEDY),
        Arguments.of(new Goal.Cover(0.9), Method.GLOBAL));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void eachPlanThatIsHandedOverHoldsAndBeatsTheLast(Goal goal, Method method) {
    List<FleetPlan> plans = new ArrayList<>();
    Watcher watcher =
        new Watcher() {
          @Override
          public void improved(Supplier<FleetPlan> plan) {
            plans.add(plan.get());
          }
        };
    Steering steering =
        Steering.DEFAULT
            .withMethod(method)
            .withGap(0.02)
            .withTimeLimit(Scenarios.UNTIMED.timeLimit());
    FleetPlan last =
        SearchRun.search(
            new Prepared(SCENARIO), goal, steering, new Backend("oracle", Oracle.SOLVER), watcher);

    assertThat(plans)
        .hasSizeGreaterThanOrEqualTo(goal instanceof Goal.Cover ? last.drones().size() : 2)
        .allSatisfy(plan -> assertThat(new PlanVerifier(SCENARIO).fleetViolations(plan)).isEmpty());
    FleetPlan handedLast = plans.get(plans.size() - 1);
    if (goal instanceof Goal.Cover) {
      assertThat(handedLast.served()).isGreaterThanOrEqualTo(last.cover().orElseThrow().users());
      assertThat(handedLast.drones()).hasSameSizeAs(last.drones());
    } else {
      assertThat(plans).extracting(FleetPlan::profit).isSorted().doesNotHaveDuplicates();
      assertThat(handedLast.profit()).isBetween(0.98 * last.profit(), last.profit());
    }
  }
}
