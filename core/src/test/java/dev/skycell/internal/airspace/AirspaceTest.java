package dev.skycell.internal.airspace;

import static dev.skycell.internal.airspace.Judges.assertHullHolds;
import static dev.skycell.internal.airspace.Judges.expect;
import static dev.skycell.internal.airspace.Judges.ring;
import static dev.skycell.internal.airspace.Judges.site;
import static dev.skycell.internal.airspace.Judges.verifies;
import static dev.skycell.testing.Scenarios.rectangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import dev.skycell.testing.Zones;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the search's geometry and the verifier's against each other, and against {@link Rules}. */
class AirspaceTest {
  private static final OptionalDouble ANY = OptionalDouble.empty();
  private static final int SEEDS = Integer.getInteger("airspaces", 300);

  @Test
  void bothGeometriesAgreeWithTheOracle() {
    int open = 0;
    int closed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 0);
      Airspace airspace = new Airspace(scenario);
      Rules rules = new Rules(scenario);
      Random random = Scenarios.random(seed);
      for (int i = 0; i < 60; i++) {
        Position at = rules.draw(random);
        boolean allowed = airspace.allows(at);
        if (allowed) {
          assertThat(verifies(scenario, at)).as("seed %d, %s", seed, at).isTrue();
        }
        if (rules.surelyOpen(at)) {
          assertThat(allowed).as("seed %d, %s", seed, at).isTrue();
          open++;
        } else if (rules.surelyClosed(at)) {
          assertThat(allowed || verifies(scenario, at)).as("seed %d, %s", seed, at).isFalse();
          closed++;
        }
      }
    }
    assertThat(Math.min(open, closed)).isGreaterThan(10 * SEEDS);
  }

  @Test
  void aHullHoldsEveryAllowedPointOfItsRectangle() {
    int cut = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 0);
      Airspace airspace = new Airspace(scenario);
      Rules rules = new Rules(scenario);
      Random random = Scenarios.random(seed);
      for (int i = 0; i < 60; i++) {
        Position at = rules.draw(random);
        if (!airspace.allows(at)) {
          continue;
        }
        double size = 3000 * Math.pow(10, -5 * random.nextDouble() * random.nextDouble());
        double[] reach = random.doubles(5, -0.3, 1).map(r -> size * Math.max(0, r)).toArray();
        Position low = rules.clamp(at.x() - reach[0], at.y() - reach[1], at.z() - reach[4]);
        Position high = rules.clamp(at.x() + reach[2], at.y() + reach[3], at.z());
        List<Point> hull = airspace.hull(new Area(low.x(), high.x(), low.y(), high.y()), low.z());
        assertHullHolds(hull, at, airspace, "seed " + seed);
        cut += hull.contains(new Point(low.x(), low.y())) ? 0 : 1;
      }
    }
    assertThat(cut).as("hulls that a zone cut").isGreaterThan(SEEDS);
  }

  @Test
  void theNearestAllowedPositionIsAllowedAndNoOpenOneIsNearer() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 0);
      Airspace airspace = new Airspace(scenario);
      Rules rules = new Rules(scenario);
      Random random = Scenarios.random(seed);
      double top = airspace.flyableAltitudes().map(AltitudeRange::max).orElse(-1.0);
      Position wanted = rules.draw(random);
      Position nearest = wanted.z() <= top ? airspace.nearestAllowed(wanted) : null;
      if (nearest != null) {
        assertThat(nearest.z()).isEqualTo(wanted.z());
        assertThat(rules.surelyClosed(nearest)).as("seed %d", seed).isFalse();
        assertThat(verifies(scenario, nearest)).as("seed %d, %s", seed, nearest).isTrue();
      }
      for (int i = 0; i < 40; i++) {
        Position drawn = rules.draw(random);
        if (rules.surelyOpen(new Position(drawn.x(), drawn.y(), wanted.z()))) {
          assertThat(nearest).as("seed %d", seed).isNotNull();
          assertThat(wanted.groundDistance(nearest))
              .as("seed %d", seed)
              .isLessThanOrEqualTo(wanted.groundDistance(drawn));
        }
      }
    }
  }

  @Test
  void aSeamIsClosedOnlyWhereBothZonesApply() {
    Scenario scenario =
        site(
            0.5,
            rectangle(100, 200, 100, 200, ANY),
            rectangle(200, 300, 150, 250, OptionalDouble.of(80)));
    expect(true, scenario, 200, 170, 80);
    expect(false, scenario, 200, 170, 80.001);
    expect(true, scenario, 200, 120, 300);
    expect(true, scenario, 200, 150, 300);
    expect(true, scenario, 100, 100, 300);
  }

  @Test
  void thePointWhereFourCellsMeetIsClosedUnlessOneIsMissing() {
    List<NoFlyZone> cells = new ArrayList<>(Zones.tiles(new Area(100, 300, 100, 300), 2, 0, ANY));
    expect(false, site(0.5, cells.toArray(NoFlyZone[]::new)), 200, 200, 90);
    cells.remove(1);
    expect(true, site(0.5, cells.toArray(NoFlyZone[]::new)), 200, 200, 90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 0.01, 0.3, 0.49, 0.51, 2})
  void aGapIsClosedIfItIsNarrowerThanTheSliverWidth(double gap) {
    NoFlyZone[] zones = {rectangle(0, 200, 0, 900, ANY), rectangle(200 + gap, 400, 0, 900, ANY)};
    for (double width : new double[] {0.5, Scenario.MIN_SLIVER_METRES}) {
      for (double across : new double[] {0, gap / 2, gap}) {
        expect(gap > width, site(width, zones), 200 + across, 450, 90);
      }
      expect(true, site(width, zones), 200 + gap / 2, 900.001, 90);
    }
  }

  @Test
  void aWedgeIsClosedWhereItIsASliver() {
    NoFlyZone slanted =
        new NoFlyZone(
            new Polygon(List.of(new Point(200, 0), new Point(900, 0), new Point(201, 1000))), ANY);
    Scenario scenario = site(0.5, rectangle(0, 200, 0, 1000, ANY), slanted);
    expect(false, scenario, 200.2, 480, 90);
    expect(true, scenario, 200.2, 520, 90);
  }

  @Test
  void thePocketWhereSliversCrossIsClosed() {
    Scenario scenario =
        site(
            0.5,
            rectangle(0, 200, 0, 200, ANY),
            rectangle(200.4, 400, 0, 200, ANY),
            rectangle(0, 200, 200.4, 400, ANY),
            rectangle(200.4, 400, 200.4, 400, ANY));
    expect(false, scenario, 200.2, 200.2, 90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5e6})
  void cellsWhoseCornersWereRoundedApartLeaveNothingOpen(double origin) {
    Area area = new Area(origin, origin + 900, origin, origin + 900);
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = Scenarios.random(seed);
      double error = Scenarios.pick(random, List.of(1e-8, 1e-7, 1e-6, 1e-4, 0.01, 0.1));
      UnaryOperator<Point> round =
          p -> new Point(p.x() + error * random.nextDouble(), p.y() + error * random.nextDouble());
      Area whole = new Area(origin - 9, origin + 909, origin - 9, origin + 909);
      List<NoFlyZone> cells =
          Zones.tiles(whole, 6, seed % 3, ANY).stream()
              .map(cell -> new Polygon(cell.polygon().shell().stream().map(round).toList()))
              .map(polygon -> new NoFlyZone(polygon, ANY))
              .toList();
      Scenario scenario = site(0.5).toBuilder().area(area).noFly(cells).build();
      assertThat(new Airspace(scenario).hull(area, 90)).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void aVertexFarAwayCostsNoPrecision() {
    // The long side runs along y = x.
    Polygon huge =
        new Polygon(List.of(new Point(-1e8, -1e8), new Point(1e8, 1e8), new Point(1e8, -1e8)));
    Scenario scenario = site(0.5, new NoFlyZone(huge, ANY));
    expect(true, scenario, 700.1, 700.1, 90);
    expect(false, scenario, 700.1 + 1e-7, 700.1, 90);
  }

  @Test
  void aGeofenceMakesNoSeamWithAZone() {
    Scenario scenario =
        site(0.5, rectangle(100, 499.9, 100, 500, ANY)).toBuilder()
            .geofence(rectangle(100, 500, 100, 500, ANY).polygon())
            .build();
    expect(true, scenario, 499.95, 300, 90);
    expect(true, scenario, 100, 300, 90);
    expect(false, scenario, 500.001, 300, 90);
    expect(false, scenario, 499.8, 300, 90);
  }

  @Test
  void aHullOverManyBordersStillHoldsThem() {
    List<NoFlyZone> zones = new ArrayList<>();
    List<NoFlyZone> cells = Zones.tiles(new Area(-100, 1600, -100, 1600), 34, 0, ANY);
    for (int i = 0; i < cells.size(); i++) {
      if (i / 34 < 6 || i / 34 > 24 || i % 34 < 4 || i % 34 > 28 || i % 2 + i / 34 % 2 > 0) {
        zones.add(cells.get(i));
      }
    }
    Scenario scenario = site(0.5, zones.toArray(NoFlyZone[]::new));
    List<Point> hull = new Airspace(scenario).hull(scenario.area(), 90);
    assertThat(hull.stream().map(p -> Math.round(p.x()) + "," + Math.round(p.y())))
        .containsExactly("100,200", "1350,200", "1350,1150", "100,1150");
  }

  @Test
  void openSkyIsLimitedByTheAreaAndTheAltitudesAlone() {
    Area area = new Area(-30, 10, 5, 25);
    Airspace sky =
        new Airspace(site(0.5).toBuilder().area(area).altitude(new AltitudeRange(50, 70)).build());
    assertThat(sky.hull(area, 60))
        .containsExactly(
            new Point(-30, 5), new Point(10, 5), new Point(10, 25), new Point(-30, 25));
    assertThat(sky.hull(new Area(1, 1, 6, 9), 60))
        .containsExactly(new Point(1, 6), new Point(1, 9));
    assertThat(sky.hull(new Area(1, 2, 6, 6), 60))
        .containsExactly(new Point(1, 6), new Point(2, 6));
    assertThat(sky.hull(new Area(1, 1, 6, 6), 60)).containsExactly(new Point(1, 6));
    assertThat(sky.objection(new Position(10, 5, 50))).isEmpty();
    assertThat(sky.objection(new Position(10, 5, 70))).isEmpty();
    assertThat(sky.objection(new Position(11, 5, 60))).hasValue("outside the area");
    assertThat(sky.objection(new Position(0, 9, 71)))
        .hasValue("outside the altitude range of 50 to 70 m");
  }

  @Test
  void bothGeometriesGiveTheSameReason() {
    Scenario scenario =
        site(
                0.5,
                rectangle(100, 200, 100, 200, ANY),
                rectangle(200, 300, 100, 200, OptionalDouble.of(80)),
                rectangle(400, 500, 100, 200, OptionalDouble.of(90)),
                Judges.allBut(ring(600, 600, 700, 600, 700, 600.3, 600, 600.3), 550, 750))
            .toBuilder()
            .geofence(rectangle(0, 900, 0, 900, ANY).polygon())
            .build();
    Map.of(
            new Position(150, 150, 90), "inside no-fly zone 1",
            new Position(250, 150, 90), "inside no-fly zone 2, above its ceiling of 80 m",
            new Position(200, 150, 90), "on a seam between no-fly zones, which is closed",
            new Position(650, 600.1, 90), "in a narrow gap in no-fly zone 4, which is closed",
            new Position(950, 150, 90), "outside the area")
        .forEach(
            (at, reason) -> {
              assertThat(new Airspace(scenario).objection(at)).hasValue(reason);
              assertThat(Judges.violations(scenario, at))
                  .singleElement()
                  .asString()
                  .contains(reason);
            });
  }

  @Test
  void samplesAreAllowedAndSpreadOverTheAirspace() {
    Scenario scenario =
        site(0.5, rectangle(0, 300, 0, 900, ANY)).toBuilder()
            .area(new Area(200, 500, 400, 600))
            .altitude(new AltitudeRange(60, 100))
            .build();
    List<Position> drawn = new Airspace(scenario).sample(400, 1);
    assertThat(drawn).hasSize(400).allMatch(new Rules(scenario)::surelyOpen);
    assertThat(drawn.stream().filter(at -> at.x() > 400 && at.y() > 500 && at.z() > 80).count())
        .isBetween(30L, 70L);
    Scenario keyhole = site(0.5, Judges.allBut(ring(9, 9, 10, 9, 10, 10, 9, 10), -9, 2000));
    assertThat(new Airspace(keyhole).sample(5, 1)).hasSize(5).allMatch(at -> verifies(keyhole, at));
  }

  @Test
  void theNearestPositionMayLieBeyondTheCornerOfAFirstLookAround() {
    // The nearer hole is due east, and the other is nearer in both x and y.
    for (double far = 4; far < 600; far *= 1.1) {
      List<Point> east = rectangle(500 + far, 501 + far, 499, 501, ANY).polygon().shell();
      double off = 500 + 0.75 * far;
      List<Point> diagonal = rectangle(off, off + 1, off, off + 1, ANY).polygon().shell();
      Polygon cover =
          new Polygon(
              rectangle(-9, 2000, -9, 2000, ANY).polygon().shell(), List.of(east, diagonal));
      Position wanted = new Position(500, 500, 90);
      assertThat(
              new Airspace(site(0.5, new NoFlyZone(cover, ANY)))
                  .nearestAllowed(wanted)
                  .groundDistance(wanted))
          .isCloseTo(far, within(1e-6));
    }
  }

  @Test
  void aCeilingAtTheTopOfARangeDoesNotCutIt() {
    Airspace airspace =
        new Airspace(
            site(
                0.5,
                rectangle(100, 200, 100, 200, OptionalDouble.of(60)),
                rectangle(100, 200, 100, 200, OptionalDouble.of(80))));
    assertThat(airspace.ceilings(new Area(200, 300, 0, 150), new AltitudeRange(60, 80)))
        .containsExactly(60);
    assertThat(airspace.ceilings(new Area(200 + 1e-9, 300, 0, 150), new AltitudeRange(60, 81)))
        .containsExactly(60, 80);
  }

  @Test
  void aPointWithinTheToleranceOfAnEdgeIsOnIt() {
    Scenario scenario =
        site(0.5, rectangle(100, 200, 100, 200, OptionalDouble.of(80))).toBuilder()
            .geofence(rectangle(50, 500, 50, 500, ANY).polygon())
            .build();
    expect(true, scenario, 150, 150, 80);
    expect(true, scenario, 500 + 2e-9, 300, 90);
    expect(true, scenario, 200 - 2e-9, 150, 90);
    expect(false, scenario, 200 - 1e-7, 150, 90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9e7, 9e7})
  void edgesStayOpenAndSeamsClosedAtHugeCoordinates(double far) {
    for (Point origin : List.of(new Point(far, 0), new Point(0, far))) {
      double x = origin.x();
      double y = origin.y();
      Area area = new Area(x, x + 70, y, y + 30);
      NoFlyZone below =
          new NoFlyZone(new Polygon(ring(x - 7, y - 3, x + 77, y + 33, x + 77, y - 3)), ANY);
      NoFlyZone above =
          new NoFlyZone(new Polygon(ring(x - 14, y - 6, x + 84, y + 36, x - 14, y + 36)), ANY);
      Airspace one = new Airspace(site(0.5, below).toBuilder().area(area).build());
      for (int i = 1; i < 70; i++) {
        assertThat(one.allows(new Position(x + i, y + i * 3.0 / 7, 90))).isTrue();
      }
      assertThat(
              new Airspace(site(0.5, below, above).toBuilder().area(area).build()).hull(area, 90))
          .isEmpty();
    }
  }

  @Test
  void aSliverIsClosedThoughOneOfItsSidesIsOutsideTheArea() {
    Scenario scenario =
        site(10, rectangle(-50, 1, 0, 900, ANY), rectangle(9, 50, 0, 900, ANY)).toBuilder()
            .area(new Area(8, 100, 0, 900))
            .build();
    expect(false, scenario, 8.5, 450, 90);
  }
}
