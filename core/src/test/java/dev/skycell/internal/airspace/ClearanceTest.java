package dev.skycell.internal.airspace;

import static dev.skycell.testing.Scenarios.rectangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The airspace that drift and masts leave. */
class ClearanceTest {
  private static final OptionalDouble ANY = OptionalDouble.empty();

  private static Scenario site(double drift, NoFlyZone... zones) {
    return Scenarios.small(1).toBuilder().noFly(List.of(zones)).driftMetres(drift).build();
  }

  private static List<String> violations(Scenario scenario, Position at) {
    Plan.Backhaul idle = new Plan.Backhaul(scenario.stations().get(0).id(), 0, 0);
    Plan.Run run = new Plan.Run("at", "none", 0);
    return new PlanVerifier(scenario)
        .violations(
            new Plan(
                Status.HEURISTIC,
                0,
                OptionalDouble.empty(),
                at,
                idle,
                new Plan.Access(0, 0),
                List.of(),
                run));
  }

  private static void expect(String objection, Scenario scenario, double x, double y, double z) {
    Position at = new Position(x, y, z);
    assertThat(new Airspace(scenario).objection(at).orElse("")).isEqualTo(objection);
    assertThat(violations(scenario, at))
        .isEqualTo(objection.isEmpty() ? List.of() : List.of("the UAV is " + objection));
  }

  @Test
  void theCylinderKeepsOutOfZonesAndInsideTheAltitudes() {
    Polygon square = rectangle(100, 200, 100, 200, ANY).polygon();
    Scenario scenario = site(5, new NoFlyZone(square, OptionalDouble.of(80), Optional.of("Heron")));
    String near = "near enough to drift into no-fly zone 'Heron', above its ceiling of 80 m";
    expect("", scenario, 205, 150, 90);
    expect(near, scenario, 204.999, 150, 90);
    expect("", scenario, 203, 204, 90);
    expect(near, scenario, 203, 203.999, 90);
    expect("", scenario, 150, 150, 75);
    expect(near, scenario, 150, 150, 75.001);
    expect("inside no-fly zone 'Heron', above its ceiling of 80 m", scenario, 150, 150, 81);
    expect("", scenario, 0, 1500, 495);
    expect("near enough to drift out of the altitude range of 50 to 500 m", scenario, 9, 9, 54.9);
  }

  @Test
  void aZoneOutsideTheAreaCountsAndAGeofenceBindsOnlyTheCentre() {
    Scenario scenario =
        site(20, rectangle(-90, -15, 0, 200, ANY)).toBuilder()
            .geofence(rectangle(0, 500, 0, 500, ANY).polygon())
            .build();
    expect("near enough to drift into no-fly zone 1", scenario, 4.9, 100, 90);
    expect("", scenario, 5, 100, 90);
    expect("", scenario, 500, 500, 90);
  }

  @Test
  void aCorridorIsOpenOnlyIfTheCylinderFits() {
    for (double width : new double[] {9.999, 10.001}) {
      Scenario scenario =
          site(5, rectangle(-9, 700, -9, 1600, ANY), rectangle(700 + width, 1600, -9, 1600, ANY));
      assertThat(new Airspace(scenario).flyableAltitudes().isPresent()).isEqualTo(width > 10);
    }
  }

  @Test
  void hullsAndNearestPositionsAgreeWithTheOracle() {
    int held = 0;
    for (int seed = 0; seed < 3 * Integer.getInteger("airspaces", 300); seed++) {
      Scenario scenario =
          Scenarios.masted(Scenarios.drifting(Scenarios.zoned(seed, 1), seed), seed);
      if (scenario.driftMetres() == 0 && scenario.obstacles().isEmpty()) {
        continue;
      }
      Airspace airspace = new Airspace(scenario);
      Rules rules = new Rules(scenario);
      Random random = Scenarios.random(seed);
      double top = airspace.flyableAltitudes().map(AltitudeRange::max).orElse(-1.0);
      for (int i = 0; i < 30; i++) {
        Position at = rules.draw(random);
        boolean allowed = airspace.allows(at);
        assertThat(allowed ? rules.surelyClosed(at) : rules.surelyOpen(at))
            .as("seed %d, %s", seed, at)
            .isFalse();
        if (!allowed && i < 3 && at.z() <= top) {
          at = airspace.nearestAllowed(at);
          allowed = true;
        }
        if (allowed) {
          assertThat(at.z()).as("seed %d", seed).isLessThanOrEqualTo(top);
          assertThat(violations(scenario, at)).as("seed %d, %s", seed, at).isEmpty();
          assertThat(beyond(hullAround(at, airspace, rules, random), at))
              .as("seed %d, %s", seed, at)
              .isLessThanOrEqualTo(4 * airspace.toleranceMetres());
          held++;
        }
      }
    }
    assertThat(held).isGreaterThan(3000);
  }

  private static List<Point> hullAround(
      Position at, Airspace airspace, Rules rules, Random random) {
    double size = 2000 * Math.pow(10, -5 * random.nextDouble());
    double[] reach = random.doubles(4, -0.3, 1).map(r -> size * Math.max(0, r)).toArray();
    Position low = rules.clamp(at.x() - reach[0], at.y() - reach[1], 0);
    Position high = rules.clamp(at.x() + reach[2], at.y() + reach[3], 0);
    return airspace.hull(new Area(low.x(), high.x(), low.y(), high.y()), at.z());
  }

  /** Returns how far a point is beyond a convex polygon, by the worst of many directions. */
  private static double beyond(List<Point> hull, Position at) {
    double worst = 0;
    for (int k = 0; k < 180; k++) {
      double least = Double.POSITIVE_INFINITY;
      for (Point p : hull) {
        double angle = k * Math.PI / 90;
        least =
            Math.min(
                least, (at.x() - p.x()) * Math.cos(angle) + (at.y() - p.y()) * Math.sin(angle));
      }
      worst = Math.max(worst, least);
    }
    return worst;
  }
}
