package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.OverTerrain;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Hills;
import dev.skycell.testing.JointBruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class TerrainSearchTest {

  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  private Plan solve(Scenario scenario, SearchOptions options) {
    Plan plan = planner.solve(scenario, options);
    assertThat(new PlanVerifier(scenario).violations(plan)).isEmpty();
    assertThat(new BruteForce(scenario).holds(plan)).isTrue();
    return plan;
  }

  private static Scenario hilly(int seed) {
    Scenario flat = Scenarios.small(seed);
    return Hills.under(
        flat.toBuilder()
            .users(flat.users().subList(0, 7))
            .altitude(new AltitudeRange(30, 120))
            .build(),
        Scenarios.random(seed));
  }

  /** A wall 300 m high runs north between a tower with one poor user, and three rich ones. */
  private static Scenario walled() {
    double[] heights = new double[2 * 21];
    heights[10] = 300;
    heights[31] = 300;
    List<User> users =
        new ArrayList<>(List.of(new User("west", new Position(100, 50, 2), List.of(1.0))));
    for (int i = 0; i < 3; i++) {
      users.add(new User("east" + i, new Position(1500 + 10 * i, 50, 2), List.of(5.0)));
    }
    return Scenario.builder()
        .area(new Area(0, 2000, 0, 100))
        .altitude(new AltitudeRange(30, 120))
        .tiersMbps(List.of(2.0))
        .stations(List.of(new Station("tower", new Position(500, 50, 20), 2, 46)))
        .users(users)
        .terrain(Terrain.of(21, heights, CellMap.regular(new Point(0, 0), 100, 100)))
        .build();
  }

  @Test
  void theDroneClimbsTheWallToSeeBothSides() {
    Plan plan = solve(walled(), Scenarios.UNTIMED);
    assertThat(plan.profit()).isEqualTo(16);
    assertThat(plan.uav().x()).isBetween(900.0, 1100.0);
    Plan behind = planner.allocate(walled(), new Position(1500, 50, 120), Scenarios.UNTIMED);
    assertThat(behind.profit()).isZero();
    assertThat(behind.backhaul().terrainLossDb().orElseThrow()).isGreaterThan(40);
  }

  @Test
  void aCeilingFollowsTheGround() {
    NoFlyZone low = Scenarios.rectangle(-9, 2009, -9, 109, OptionalDouble.of(40));
    Plan plan = solve(walled().toBuilder().noFly(List.of(low)).build(), Scenarios.UNTIMED);
    assertThat(plan.profit()).isEqualTo(16);
    assertThat(plan.uav().z()).isLessThanOrEqualTo(40);
  }

  @Test
  void aDenseGridNeverBeatsTheBoundAndTheDefaultGapIsATenthOfAPercent() {
    int withinGap = 0;
    for (int seed = 0; seed < 8; seed++) {
      Scenario scenario = hilly(seed);
      Plan plan = solve(scenario, Scenarios.UNTIMED);
      BruteForce oracle = new BruteForce(scenario);
      double grid =
          JointBruteForce.grid(scenario, 30, 3).stream()
              .mapToDouble(oracle::profitAt)
              .max()
              .orElseThrow();
      assertThat(grid)
          .as("seed %d", seed)
          .isLessThanOrEqualTo(plan.upperBound().orElseThrow() + 1e-9);
      assertThat(plan.gap().orElseThrow()).isLessThanOrEqualTo(0.001);
      withinGap += plan.status() == Status.WITHIN_GAP ? 1 : 0;
    }
    assertThat(withinGap).isPositive();
  }

  @Test
  void raisingAndTransposingTheRasterLeavesTheOptimumAlone() {
    for (int seed = 10; seed < 18; seed++) {
      Scenario scenario = hilly(seed);
      Terrain terrain = scenario.terrain().orElseThrow();
      double[] heights = new double[terrain.columns() * terrain.rows()];
      Arrays.setAll(
          heights, i -> 1000 + terrain.heightOfCell(i / terrain.rows(), i % terrain.rows()));
      CellMap cells = terrain.cells();
      Terrain other =
          Terrain.of(
                  terrain.rows(), heights, new CellMap(cells.origin(), cells.row(), cells.column()))
              .withStepMetres(terrain.stepMetres());
      Plan before = solve(scenario, Scenarios.UNTIMED.withGap(0));
      Plan after = solve(scenario.toBuilder().terrain(other).build(), Scenarios.UNTIMED.withGap(0));
      assertThat(List.of(before.status(), after.status()))
          .as("seed %d", seed)
          .containsOnly(Status.OPTIMAL);
      assertThat(after.profit()).as("seed %d", seed).isEqualTo(before.profit());
    }
  }

  @Test
  void anyNumberOfThreadsGivesTheSamePlan() {
    for (int seed = 20; seed < 24; seed++) {
      assertThat(solve(hilly(seed), Scenarios.UNTIMED.withThreads(5)))
          .usingRecursiveComparison()
          .ignoringFields("run")
          .isEqualTo(solve(hilly(seed), Scenarios.UNTIMED.withThreads(1)));
    }
  }

  @Test
  void dronesAreKeptApartByTheirHeightsAboveTheSea() {
    Separation separation =
        Separation.within(walled().area(), 200, new OverTerrain(walled()).ground());
    BackhaulLink tower = new OverTerrain(walled()).stations().get(0);
    Exclusion taken =
        separation.around(
            List.of(new Allocation(new Position(900, 50, 100), tower, new int[0], 0)));
    assertThat(taken.excludes(new Position(800, 50, 100))).isTrue();
    assertThat(taken.excludes(new Position(1000, 50, 100))).isFalse();
    assertThat(
            taken.excludesAll(Box.between(new Position(800, 40, 90), new Position(900, 60, 110))))
        .isTrue();
    assertThat(
            taken.excludesAll(Box.between(new Position(900, 40, 90), new Position(1000, 60, 110))))
        .isFalse();
  }
}
