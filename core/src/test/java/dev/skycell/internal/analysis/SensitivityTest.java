package dev.skycell.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.search.Planner;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;

class SensitivityTest {
  @Test
  void agreesWithSolvingEachVariationOnItsOwn() {
    Scenario scenario = Scenarios.small(3);
    Planner planner = new Planner("oracle", Oracle.SOLVER);
    Plan plan = planner.solve(scenario, Scenarios.UNTIMED);
    Sensitivity found = Sensitivity.of(new Prepared(scenario), plan, Oracle.SOLVER, Deadline.NEVER);

    Station own =
        scenario.stations().stream()
            .filter(s -> s.id().equals(plan.backhaul().station()))
            .findFirst()
            .orElseThrow();
    Scenario wider =
        scenario.toBuilder()
            .stations(
                List.of(new Station("w", own.position(), own.bandwidthMhz() + 1, own.powerDbm())))
            .build();
    assertThat(found.gainOfOneMoreMhz().getAsDouble())
        .isCloseTo(Oracle.profitAt(wider, plan.uav()) - plan.profit(), within(1e-9));
    Sensitivity.HeatMap heat = found.heatMap();
    Position secondCell =
        new Position(1.5 * 1500 / heat.columns(), 0.5 * 1500 / heat.rows(), plan.uav().z());
    assertThat(heat.profits().get(1)).hasValue(Oracle.profitAt(scenario, secondCell));
    for (Sensitivity.Level level : found.altitudes()) {
      assertThat(
              planner
                  .solve(
                      scenario.toBuilder()
                          .altitude(new AltitudeRange(level.z(), level.z()))
                          .build())
                  .profit())
          .isBetween(level.profit(), level.upperBound());
    }
    double eastward =
        Oracle.profitAt(
            scenario, new Position(plan.uav().x() + 20, plan.uav().y(), plan.uav().z()));
    assertThat(found.drifts().get(1).worstProfit()).isPositive().isLessThanOrEqualTo(eastward);
  }
}
