package dev.skycell.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.radio.Radio;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A ridge stands between the UAV and the others. The rates are those of tools/check_plan.py. */
class TerrainCheckTest {
  private static final Position UAV = new Position(1000, 0, 100);
  private static final Plan.Run RUN = new Plan.Run("at", "none", 0);
  private static final Plan.Access ACCESS = new Plan.Access(1e7, 1e6);

  private final Scenario.Builder flat =
      Scenario.builder()
          .area(new Area(0, 1000, 0, 100))
          .radio(Radio.DEFAULT.withUavPowerDbm(70))
          .tiersMbps(List.of(0.1, 8.0))
          .stations(List.of(new Station("s", new Position(100, 0, 20), 10, 55, 2)))
          .users(List.of(new User("u", new Position(0, 0, 0), List.of(1.0, 1.0))));
  private final Scenario ridge =
      flat.build().toBuilder()
          .terrain(
              Terrain.of(
                  5,
                  new double[] {1000, 1000, 1150, 1040, 1040, 1000, 1000, 1150, 1040, 1040},
                  CellMap.regular(new Point(0, 0), 250, 250)))
          .build();

  private static Plan plan(Position uav, double mbps, double userDb, double backhaulDb) {
    return new Plan(
        Status.HEURISTIC,
        1,
        OptionalDouble.empty(),
        uav,
        new Plan.Backhaul("s", mbps, mbps, OptionalDouble.of(backhaulDb)),
        ACCESS,
        List.of(new Assignment("u", mbps, 1e6, 1, OptionalDouble.of(userDb))),
        RUN);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 47.6227, 47.8346, 0.4212360, 0.2868582",
    "10, 48.2002, 48.3457, 0.2773121, 0.2476022"
  })
  void everyLinkLosesItsDiffraction(
      double drift, double userDb, double backhaulDb, String userMbps, String backhaulMbps) {
    PlanVerifier verifier = new PlanVerifier(ridge.toBuilder().driftMetres(drift).build());
    assertThat(verifier.violations(plan(UAV, 0.1, userDb, backhaulDb))).isEmpty();
    assertThat(verifier.violations(plan(UAV, 8, userDb, backhaulDb)))
        .satisfiesExactly(
            user -> assertThat(user).startsWith("user 'u' gets " + userMbps),
            backhaul -> assertThat(backhaul).contains("8 Mbps of " + backhaulMbps));
  }

  @Test
  void aWrongStatedLossIsAViolation() {
    assertThat(new PlanVerifier(ridge).violations(plan(UAV, 0.1, 47.64, Double.NaN)))
        .satisfiesExactly(
            user -> assertThat(user).contains("user 'u' loses 47.6227", "not 47.64"),
            backhaul -> assertThat(backhaul).contains("the backhaul loses 47.8346"));
  }

  @Test
  void aPositionBeyondTheTerrainIsAViolation() {
    assertThat(new PlanVerifier(ridge).violations(plan(new Position(9e6, 0, 100), 0.1, 0, 0)))
        .anyMatch(violation -> violation.contains("beyond the terrain"));
  }

  @Test
  void aPlanOverTerrainNeedsTheTerrain() {
    assertThat(new PlanVerifier(flat.build()).violations(plan(UAV, 0.1, 47.6227, 47.8346)))
        .containsExactly("the plan was made over terrain, and the scenario has none");
  }

  @Test
  void forgivesARoundingThatAddsASample() {
    // The user's path gains its first sample, on the ridge's top, at a length of 750 m.
    Scenario coarse =
        ridge.toBuilder().terrain(ridge.terrain().orElseThrow().withStepMetres(500)).build();
    Plan rounded = plan(new Position(750.001, 0, 100), 8, 0, 0);
    assertThat(new PlanVerifier(coarse).violations(rounded)).isNotEmpty();
    assertThat(new PlanVerifier(coarse, 1e-5, 0.002).violations(rounded)).isEmpty();
  }

  @Test
  void separationCountsHeightsAboveTheSea() {
    assertThat(separation(new Position(300, 0, 100), new Position(318, 0, 100))).isEmpty();
    assertThat(separation(new Position(300, 0, 119), new Position(310, 0, 100)))
        .singleElement()
        .asString()
        .contains("are 16.4012");
  }

  private List<String> separation(Position first, Position second) {
    return new PlanVerifier(ridge)
        .fleetViolations(
            new FleetPlan(
                Status.HEURISTIC,
                0,
                OptionalDouble.empty(),
                List.of(idle("a", first), idle("b", second)),
                Optional.empty(),
                false,
                RUN));
  }

  private static FleetPlan.Drone idle(String id, Position uav) {
    return new FleetPlan.Drone(id, 0, uav, new Plan.Backhaul("s", 0, 0), ACCESS, List.of());
  }
}
