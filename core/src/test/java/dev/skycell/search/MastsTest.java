package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MastsTest {
  private static final Position FOOT = new Position(0, 0, 0);

  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  /** A crowd at the foot of a weak mast, so that every metre from it costs. */
  private static Scenario.Builder camp(double mastMetres) {
    return Scenario.builder()
        .altitude(new AltitudeRange(40, 120))
        .tiersMbps(List.of(0.25))
        .stations(List.of(new Station("quay", new Position(0, 0, mastMetres), 0.3, 0, 3)))
        .users(
            IntStream.range(0, 16)
                .mapToObj(i -> new User("u" + i, new Position(i % 3, 2, 0), List.of(1.0)))
                .toList());
  }

  @ParameterizedTest
  @EnumSource(Search.class)
  void everySearchKeepsItsDriftClear(Search search) {
    Scenario scenario = camp(60).driftMetres(5).build();
    Plan plan = planner.solve(scenario, Scenarios.UNTIMED.withSearch(search));
    assertThat(plan.profit()).isPositive();
    assertThat(plan.uav().groundDistance(FOOT)).isGreaterThan(15 - 1e-8);
  }

  @ParameterizedTest
  @EnumSource(FleetSearch.class)
  void soDoesEveryFleet(FleetSearch search) {
    Scenario scenario = camp(60).driftMetres(15).drones(3).build();
    FleetPlan plan = planner.fleets().solve(scenario, search, Scenarios.UNTIMED.withGap(0.2));
    List<Position> drones = plan.drones().stream().map(FleetPlan.Drone::uav).toList();
    // The clusters of so tight a crowd leave room for only one drone above them.
    assertThat(drones).hasSizeGreaterThan(search == FleetSearch.KMEANS ? 0 : 1);
    for (int d = 0; d < drones.size(); d++) {
      Position at = drones.get(d);
      assertThat(at.groundDistance(FOOT)).isGreaterThan(25 - 1e-8);
      assertThat(drones.subList(0, d))
          .allMatch(other -> Math.hypot(other.groundDistance(at), other.z() - at.z()) >= 60);
    }
  }

  @Test
  void theOptimumIsThatOfTheRimOfTheDisc() {
    Scenario scenario = camp(60).build();
    Plan plan = planner.solve(scenario, Scenarios.UNTIMED);
    BruteForce oracle = new BruteForce(scenario);
    double onRim =
        IntStream.range(0, 36 * 17)
            .mapToDouble(
                k -> {
                  double turn = k % 36 * Math.PI / 18;
                  int level = k / 36;
                  return oracle.profitAt(
                      new Position(10 * Math.cos(turn), 10 * Math.sin(turn), 40 + 5 * level));
                })
            .max()
            .orElseThrow();
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    assertThat(plan.profit()).isEqualTo(onRim);
    assertThat(planner.solve(camp(60).mastClearanceMetres(0).build(), Scenarios.UNTIMED).profit())
        .isGreaterThan(onRim);
  }

  @ParameterizedTest
  @CsvSource({
    "60, 10, 9.999, 120, true",
    "60, 10, 10, 40, false",
    "30.001, 10, 0, 120, true",
    "30, 10, 0, 40, false",
    "0, 50, 0, 40, false",
    "1, 50, 49, 40, true",
    "60, 0, 0, 50, false"
  })
  void aMastClosesADiscIfItsClearanceReachesTheLowestAltitude(
      double height, double clearance, double x, double z, boolean closed) {
    Scenario.Builder site = camp(height).area(new Area(-99, 99, -99, 99));
    Position at = new Position(x, 0, z);
    Plan plan = planner.allocate(site.mastClearanceMetres(0).build(), at, Scenarios.UNTIMED);
    Scenario scenario = site.mastClearanceMetres(clearance).build();

    List<String> violations = new PlanVerifier(scenario).violations(plan);
    if (closed) {
      assertThat(violations).singleElement().asString().contains("mast 'quay'");
      assertThatThrownBy(() -> planner.allocate(scenario, at, Scenarios.UNTIMED))
          .isInstanceOf(NoAllowedPositionException.class)
          .hasMessageContaining("mast 'quay'");
    } else {
      assertThat(violations).isEmpty();
      assertThat(planner.allocate(scenario, at, Scenarios.UNTIMED).profit())
          .isEqualTo(plan.profit());
    }
  }

  @Test
  void aMastOutsideTheAreaCanCloseAllOfIt() {
    Scenario scenario =
        camp(0)
            .area(new Area(100, 104, 0, 4))
            .masts(List.of(new Mast("crane", new Position(96, 2, 70))))
            .build();
    assertThatThrownBy(() -> planner.solve(scenario, Scenarios.UNTIMED))
        .isInstanceOf(NoAllowedPositionException.class)
        .hasMessageContainingAll("mast 'crane'", "widen the area by 125 m");
  }

  @Test
  void theDefaultSeparationGrowsWithTheDriftAndAGivenOneDoesNot() {
    assertThat(camp(0).driftMetres(5).build().separationMetres()).isEqualTo(20);
    assertThat(camp(0).driftMetres(15).build().separationMetres()).isEqualTo(60);
    assertThat(camp(0).build().toBuilder().driftMetres(15).build().separationMetres())
        .isEqualTo(60);
    Scenario given = camp(0).separationMetres(20).driftMetres(15).build();
    assertThat(given.separationMetres()).isEqualTo(20);
    assertThat(given.toBuilder().build()).isEqualTo(given);
  }

  @Test
  void aPlannerPlansOneDroneWhateverTheScenarioSays() {
    assertThat(planner.solve(camp(60).drones(3).build(), Scenarios.UNTIMED).profit())
        .isEqualTo(planner.solve(camp(60).build(), Scenarios.UNTIMED).profit());
  }
}
