package dev.skycell.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.List;
import org.junit.jupiter.api.Test;

class FleetCurveTest {

  private final FleetPlanner planner = new FleetPlanner("oracle", Oracle.SOLVER);

  private FleetPlan plan(int drones, FleetSearch search) {
    return planner.solve(
        Scenarios.small(4).toBuilder().drones(drones).build(),
        search,
        Scenarios.UNTIMED.withGap(0.005));
  }

  private List<FleetCurve.Size> sizes(FleetSearch search) {
    FleetCurve curve =
        FleetCurve.of(
            new Prepared(Scenarios.small(4)), plan(2, search), Oracle.SOLVER, Deadline.NEVER);
    assertThat(curve.complete()).isTrue();
    assertThat(curve.sizes()).extracting(FleetCurve.Size::drones).containsExactly(1, 2, 3);
    return curve.sizes();
  }

  @Test
  void eachSizeBracketsWhatASearchOfItsOwnFinds() {
    for (FleetCurve.Size size : sizes(FleetSearch.GLOBAL)) {
      FleetPlan own = plan(size.drones(), FleetSearch.GLOBAL);
      assertThat(size.profit()).isBetween(0.97 * own.profit(), own.upperBound().orElseThrow());
      assertThat(size.upperBound().orElseThrow()).isGreaterThanOrEqualTo(own.profit());
    }
  }

  @Test
  void aBaselineIsComparedWithItself() {
    for (FleetSearch search : List.of(FleetSearch.GREEDY, FleetSearch.KMEANS)) {
      for (FleetCurve.Size size : sizes(search)) {
        assertThat(size.profit()).isEqualTo(plan(size.drones(), search).profit());
      }
    }
  }
}
