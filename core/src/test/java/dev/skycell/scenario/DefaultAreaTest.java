package dev.skycell.scenario;

import static dev.skycell.testing.Scenarios.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.Plan;
import dev.skycell.search.Planner;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DefaultAreaTest {
  private static final OptionalDouble ANY = OptionalDouble.empty();
  private static final Area TIGHT = new Area(0, 1000, 0, 0);

  private static Scenario.Builder site(NoFlyZone... zones) {
    return Scenario.builder()
        .altitude(new AltitudeRange(50, 120))
        .tiersMbps(List.of(1.0))
        .stations(List.of(new Station("g", new Position(1000, 0, 25), 10, 46, 5)))
        .users(List.of(new User("u", new Position(0, 0, 0), List.of(1.0))))
        .noFly(List.of(zones));
  }

  private static void expect(Scenario.Builder site, double... sides) {
    Area area = site.build().area();
    assertThat(new double[] {area.xMin(), area.xMax(), area.yMin(), area.yMax()})
        .containsExactly(sides, within(0.01));
  }

  @Test
  void nothingInTheWayLeavesTheBoxAsItIs() {
    assertThat(site().driftMetres(20).build().area()).isEqualTo(TIGHT);
    assertThat(site(rectangle(0, 500, 30, 90, ANY)).build().area()).isEqualTo(TIGHT);
    assertThat(site(rectangle(-50, 50, -50, 50, OptionalDouble.of(120))).build().area())
        .isEqualTo(TIGHT);
    assertThat(site(rectangle(-5e3, 5e3, -5e3, 5e3, ANY)).build().area()).isEqualTo(TIGHT);
  }

  @Test
  void itGrowsPastAZoneAndThenPastTheNext() {
    NoFlyZone first = rectangle(-150, 900, -100, 200, ANY);
    expect(site(first), -155, 1000, -105, 205);
    expect(site(first).driftMetres(10), -165, 1000, -115, 215);
    expect(site(rectangle(0, 50, 200, 600, ANY), first), -155, 1000, -105, 605);
    expect(site(rectangle(-9e3, 500, -9e3, 40, ANY)), -1000, 1000, -1000, 45);
  }

  @Test
  void itGrowsRoundAMastAndForAFleet() {
    expect(site().altitude(new AltitudeRange(30, 120)).driftMetres(5), 0, 1020, -20, 20);
    expect(site().drones(5).separationMetres(50), -100, 1100, -100, 100);
    expect(site().drones(50).separationMetres(50), -100, 1100, -100, 100);
  }

  @Test
  void itStopsWhereTheTerrainDoes() {
    Terrain plain = Terrain.of(12, new double[12 * 4], CellMap.regular(new Point(0, 10), 100, 100));
    Area area = site().drones(5).separationMetres(50).terrain(plain).build().area();
    assertThat(new double[] {area.xMin(), area.xMax(), area.yMin(), area.yMax()})
        .containsExactly(new double[] {-50, 1100, -40, 100}, within(1.0));
  }

  @Test
  void oneDroneEarnsNoMoreInAFarWiderArea() {
    Planner planner = new Planner("oracle", Oracle.SOLVER);
    int helped = 0;
    for (int seed = 0; seed < 40; seed++) {
      Random random = Scenarios.random(seed);
      List<User> users = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        users.add(
            new User(
                "u" + i,
                new Position(60 * random.nextDouble(), 60 * random.nextDouble(), 0),
                List.of(1.0 + i)));
      }
      List<NoFlyZone> zones = new ArrayList<>();
      for (int z = random.nextInt(4); z > 0; z--) {
        double x = random.nextDouble(-250, 100);
        double y = random.nextDouble(-250, 100);
        zones.add(
            rectangle(
                x,
                x + random.nextDouble(100, 600),
                y,
                y + random.nextDouble(100, 350),
                random.nextBoolean() ? ANY : OptionalDouble.of(60)));
      }
      Scenario scenario =
          site()
              .users(users)
              .noFly(zones)
              .driftMetres(seed % 3 * 5)
              .stations(
                  List.of(new Station("g", new Position(random.nextDouble(400), 30, 70), 0.6, 36)))
              .build();
      Plan plan = planner.solve(scenario, Scenarios.UNTIMED);
      Scenario wide = scenario.toBuilder().area(new Area(-2000, 2000, -2000, 2000)).build();
      assertThat(plan.profit())
          .as("seed %d", seed)
          .isEqualTo(planner.solve(wide, Scenarios.UNTIMED).profit());
      helped += Area.around(users, scenario.stations()).distanceTo(plan.uav()) > 0 ? 1 : 0;
    }
    assertThat(helped).as("plans outside the box of the users and the station").isGreaterThan(3);
  }
}
