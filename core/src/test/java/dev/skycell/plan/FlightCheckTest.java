package dev.skycell.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.plan.Rotation.Sortie;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import dev.skycell.testing.Hills;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Drones that serve nobody fly from a base at the origin, so only their flights can be wrong. */
class FlightCheckTest {
  private static final Flights HOME = new Flights(List.of(new Base("home", new Point(0, 0))));
  private static final Plan.Run RUN = new Plan.Run("at", "none", 0);
  private static final OptionalDouble CLOSED = OptionalDouble.empty();
  private static final List<Position> EAST = List.of(at(0, 0, 0), at(0, 0, 60), at(600, 0, 60));

  /** The climb takes 20 s, the descent 30 s and the way east 60 s, out of 24 minutes. */
  private static final Flight TIMED =
      new Flight("home", 600, EAST, Optional.of(new Flight.Minutes(4 / 3.0, 20.6, 1.5)));

  private static Scenario.Builder site() {
    return Scenario.builder()
        .area(new Area(-1000, 1000, -1000, 1000))
        .altitude(new AltitudeRange(50, 120))
        .tiersMbps(List.of(1.0))
        .stations(List.of(new Station("s", at(900, 900, 0), 10, 40, 4)))
        .users(List.of(new User("u", at(600, 0, 0), List.of(1.0))))
        .flights(HOME);
  }

  private static Position at(double x, double y, double z) {
    return new Position(x, y, z);
  }

  private static NoFlyZone box(double west, double east, double south, double north) {
    return Scenarios.rectangle(west, east, south, north, CLOSED);
  }

  private static NoFlyZone triangle(double... xy) {
    return new NoFlyZone(
        new Polygon(
            List.of(new Point(xy[0], xy[1]), new Point(xy[2], xy[3]), new Point(xy[4], xy[5]))),
        CLOSED);
  }

  private static Scenario.Builder under(NoFlyZone... zones) {
    return site().noFly(List.of(zones));
  }

  private static Flight flight(List<Position> route) {
    double metres = 0;
    for (int i = 1; i < route.size(); i++) {
      metres += route.get(i).groundDistance(route.get(i - 1));
    }
    return new Flight("home", metres, route, Optional.empty());
  }

  private static FleetPlan.Drone drone(String id, Position uav, Optional<Flight> flight) {
    return new FleetPlan.Drone(
        id,
        0,
        uav,
        new Plan.Backhaul("s", 0, 0),
        new Plan.Access(1e7, 0),
        List.of(),
        OptionalDouble.empty(),
        flight);
  }

  private static List<String> check(Scenario.Builder site, Flight flight) {
    Position uav = flight.route().get(flight.route().size() - 1);
    return new PlanVerifier(site.build())
        .violations(drone("d1", uav, Optional.of(flight)).toPlan(RUN));
  }

  private static List<String> check(Scenario.Builder site, Position... route) {
    return check(site, flight(List.of(route)));
  }

  private static List<String> east(Scenario.Builder site) {
    return check(site, flight(EAST));
  }

  private static List<String> fleet(
      Scenario.Builder site, Optional<Rotation> rotation, FleetPlan.Drone... drones) {
    return new PlanVerifier(site.build())
        .fleetViolations(
            new FleetPlan(
                Status.HEURISTIC,
                0,
                OptionalDouble.empty(),
                List.of(drones),
                Optional.empty(),
                false,
                RUN,
                rotation));
  }

  private static void assertOne(List<String> violations, String... words) {
    assertThat(violations).singleElement().asString().contains(words);
  }

  @Test
  void aFlightNeedsBasesAndBasesNeedAFlight() {
    FleetPlan.Drone first = drone("d1", EAST.get(2), Optional.of(flight(EAST)));
    FleetPlan.Drone second = drone("d2", at(0, 0, 60), Optional.of(flight(EAST.subList(0, 2))));
    FleetPlan.Drone grounded = drone("d2", at(0, 0, 60), Optional.empty());
    assertThat(fleet(site(), Optional.empty(), first, second)).isEmpty();
    assertOne(fleet(site().withoutFlights(), Optional.empty(), first, second), "has no bases");
    assertOne(fleet(site(), Optional.empty(), first, grounded), "drone 'd2': ", "no flight");
    PlanVerifier verifier = new PlanVerifier(site().build());
    assertThat(verifier.violations(grounded.toPlan(RUN))).isEmpty();
    Plan serving =
        new Plan(
            Status.HEURISTIC,
            1,
            OptionalDouble.empty(),
            first.uav(),
            first.backhaul(),
            first.access(),
            List.of(new Assignment("u", 1, 1e6, 1)),
            RUN);
    assertThat(verifier.violations(serving)).anyMatch(violation -> violation.contains("no flight"));
  }

  @Test
  void aRouteJoinsItsBaseToThePositionWithinRange() {
    assertOne(check(site(), new Flight("away", 600, EAST, Optional.empty())), "base 'away' is not");
    assertOne(
        check(site(), new Flight("home", 601, EAST, Optional.empty())), "600 m long, not 601");
    assertOne(check(site(), at(0, 0, 60)), "at least two points");
    assertOne(check(site(), at(0, 0, 1), at(0, 0, 60)), "does not start on the ground");
    assertOne(check(site(), at(1, 0, 0), at(1, 0, 60)), "does not start on the ground");
    assertOne(check(site(), at(0, 0, 0), at(1, 0, 60)), "does not rise straight up");
    assertOne(
        fleet(site(), Optional.empty(), drone("d1", at(600, 0, 61), Optional.of(flight(EAST)))),
        "does not end at");
    assertOne(
        east(site().flights(HOME.withRangeMetres(599.99))), "point 3", "600 m from base 'home'");
    assertThat(check(site().flights(HOME.withRangeMetres(0)), at(0, 0, 0), at(0, 0, 90))).isEmpty();
    assertThat(east(site().area(new Area(500, 700, -5, 5)))).isEmpty();
  }

  @Test
  void legsKeepTheDriftInTheAltitudeRangeAndClearOfMasts() {
    assertThat(east(site().driftMetres(10))).isEmpty();
    assertOne(
        check(site().driftMetres(10), at(0, 0, 0), at(0, 0, 59.99), at(600, 0, 60)),
        "leg 2",
        "drift under the altitude range");
    assertOne(check(site(), at(0, 0, 0), at(0, 0, 120.01), at(600, 0, 60)), "is over the altitude");
    Scenario.Builder masted = site().masts(List.of(new Mast("crane", at(250, 15, 70))));
    assertThat(east(masted.driftMetres(5))).isEmpty();
    assertOne(east(masted.driftMetres(5.001)), "after 250 m", "15 m from mast 'crane'");
  }

  @Test
  void noZoneIsTooThinAndNoCornerTooSmall() {
    assertOne(east(under(box(300.2, 300.201, -9, 9))), "leg 2", "300.2", "inside no-fly zone 1");
    assertOne(east(under(box(300, 300.000001, -9, 9))), "crossing no-fly zone 1");
    assertOne(east(under(triangle(77.7, -1e-4, 70, 9, 90, 9))), "after 77.7 m");
    assertThat(east(under(triangle(77.7, 2e-6, 70, 9, 90, 9)))).isEmpty();
    assertThat(east(under(triangle(77.7, 5, 70, 9, 90, 9)).driftMetres(5))).isEmpty();
    assertOne(east(under(triangle(77.7, 4.9999, 70, 9, 90, 9)).driftMetres(5)), "drift into");
    assertThat(east(under(box(-9, 0, -9, 9), box(600, 609, -9, 9), box(9, 99, 0, 9)))).isEmpty();
  }

  @Test
  void seamsAndSliversAreClosed() {
    assertOne(
        east(under(box(100, 200, 0, 9), box(199.9, 300, -9, 0))),
        "seam",
        "zone 1 and no-fly zone 2");
    assertThat(east(under(box(100, 200, 0.2, 9), box(100, 200, -9, -0.2)))).isEmpty();
    assertOne(
        east(under(box(100, 200, 0.2, 9), box(100, 200, -9, -0.2)).sliverMetres(0.5)), "seam");
    assertThat(east(under(box(100, 200, 0.3, 9), box(100, 200, -9, -0.3)).sliverMetres(0.5)))
        .isEmpty();
    assertOne(
        east(under(triangle(133, 0.2, 132, 9, 134, 9), box(100, 200, -9, -0.2)).sliverMetres(0.5)),
        "seam");
  }

  @Test
  void aHoleIsOpenAndItsRimIsNot() {
    Polygon yard =
        new Polygon(
            box(-99, 700, -99, 99).polygon().shell(),
            List.of(box(-9, 650, -9, 9).polygon().shell()));
    assertThat(east(under(new NoFlyZone(yard, CLOSED)))).isEmpty();
    assertOne(
        check(under(new NoFlyZone(yard, CLOSED)), at(0, 0, 0), at(0, 0, 60), at(0, 200, 60)),
        "inside");
  }

  @Test
  void aClimbMustStayUnderACeilingUntilItsDriftIsClear() {
    Scenario.Builder site =
        under(Scenarios.rectangle(100, 295, -50, 50, OptionalDouble.of(85))).driftMetres(5);
    assertThat(check(site, at(0, 0, 0), at(0, 0, 60), at(600, 0, 100))).isEmpty();
    assertOne(check(site, at(0, 0, 0), at(0, 0, 60), at(600, 0, 100.01)), "ceiling of 85 m");
    assertThat(check(site, at(0, 0, 0), at(0, 0, 60), at(200, 0, 60), at(200, 0, 81)))
        .anyMatch(violation -> violation.startsWith("leg 3"));
  }

  @Test
  void aRouteThreadsTenThousandZones() {
    List<NoFlyZone> cells = new ArrayList<>();
    for (int i = 0; i < 10_000; i++) {
      int west = 5 + 5 * (i % 100);
      int south = 5 * (i / 100) - 250;
      cells.add(
          Scenarios.rectangle(
              west, west + 5, south, south + 5, OptionalDouble.of(south == 0 ? 60 : 55)));
    }
    assertThat(east(site().noFly(cells).sliverMetres(0.5))).isEmpty();
    assertOne(
        check(site().noFly(cells), at(0, 0, 0), at(0, 0, 60), at(600, 7, 60)), "ceiling of 55 m");
  }

  /** Level ground with cells of 10 m, but for one centre at (300, 0). */
  private static Scenario.Builder withPeak(double metres) {
    double[] heights = new double[201 * 201];
    heights[100 * 201 + 130] = metres;
    return site()
        .terrain(Terrain.of(201, heights, CellMap.regular(new Point(-1000, -1000), 10, 10)));
  }

  @Test
  void legsAreStraightAboveTheSea() {
    assertThat(east(withPeak(10))).isEmpty();
    assertOne(east(withPeak(10.02)), "after 300 m", "49.98 m", "under the altitude range");
    List<NoFlyZone> low = List.of(Scenarios.rectangle(100, 500, -50, 50, OptionalDouble.of(70)));
    assertThat(east(withPeak(-10).noFly(low))).isEmpty();
    assertOne(east(withPeak(-10.02).noFly(low)), "ceiling of 70 m");
    assertOne(
        check(
            withPeak(0).flights(HOME.withRangeMetres(2000)),
            at(0, 0, 0),
            at(0, 0, 60),
            at(1100, 0, 60),
            at(0, 0, 60)),
        "point 3 of the route is beyond the terrain");
  }

  @Test
  void onStationTheWholeDriftKeepsItsLimits() {
    Position[] beside = {at(0, 0, 0), at(0, 0, 80), at(297, 13, 80)};
    assertThat(check(withPeak(10).driftMetres(20), beside)).isEmpty();
    assertOne(check(withPeak(10.1).driftMetres(20), beside), "0.1 m under the least altitude");
    assertOne(check(withPeak(-20.1).driftMetres(20), beside), "0.1 m over the greatest altitude");
    List<NoFlyZone> strip =
        List.of(Scenarios.rectangle(301, 301.01, -50, 50, OptionalDouble.of(108)));
    assertThat(check(withPeak(-8).driftMetres(20).noFly(strip), beside)).isEmpty();
    assertOne(
        check(withPeak(-10).driftMetres(20).noFly(strip), beside),
        "over the ceiling of no-fly zone 1");
  }

  @Test
  void theMinutesAddUpAndLeaveMoreThanAHandover() {
    Scenario.Builder site = site().flights(HOME.withAircraft(new Aircraft(30)));
    assertThat(check(site, TIMED)).isEmpty();
    assertOne(east(site), "no minutes");
    assertOne(check(site(), TIMED), "no aircraft");
    assertThat(
            check(
                site,
                new Flight(
                    "home", 600, EAST, Optional.of(new Flight.Minutes(1.5, 21, Double.NaN)))))
        .containsExactly(
            "the flight has 1.333 minutes out, not 1.5",
            "the flight has 20.6 minutes on station, not 21",
            "the flight has 1.5 minutes back, not NaN");
    assertOne(
        check(
            site().flights(HOME.withAircraft(new Aircraft(5))),
            new Flight("home", 600, EAST, Optional.of(new Flight.Minutes(4 / 3.0, 0.6, 1.5)))),
        "0.6 minutes on station",
        "handover");
  }

  private static Sortie sortie(String aircraft, String battery, double arrive, double leave) {
    return new Sortie("d1", aircraft, battery, arrive - 4 / 3.0, arrive, leave, leave + 1.5);
  }

  /** Checks three sorties over 45 minutes, of which the last is given. */
  private static List<String> endingWith(Sortie last, int aircraft, int atLeast, int batteries) {
    List<Sortie> sorties = List.of(last, sortie("a1", "b1", 0, 20), sortie("a2", "b2", 19, 39));
    return fleet(
        site().flights(HOME.withAircraft(new Aircraft(30)).withHours(0.75)),
        Optional.of(new Rotation(aircraft, atLeast, batteries, sorties)),
        drone("d1", EAST.get(2), Optional.of(TIMED)));
  }

  @Test
  void aRotationServesEveryMinuteWithWhatIsReady() {
    Sortie good = sortie("a1", "b3", 38, 45);
    assertThat(endingWith(good, 2, 2, 3)).isEmpty();
    assertOne(endingWith(good, 3, 2, 3), "2 aircraft, not 3");
    assertOne(endingWith(good, 2, 2, 2), "3 batteries, not 2");
    assertOne(endingWith(good, 2, 3, 3), "said to need 3");
    assertOne(endingWith(sortie("a1", "b3", 38.1, 45), 2, 2, 3), "misses a handover", "38.1");
    assertOne(endingWith(sortie("a1", "b3", 38, 44), 2, 2, 3), "unserved from minute 44");
    assertOne(endingWith(sortie("a1", "b3", 38, 59), 2, 2, 3), "longer than its battery");
    assertOne(endingWith(sortie("a2", "b3", 38, 45), 2, 2, 3), "aircraft 'a2' is not ready");
    assertOne(
        endingWith(sortie("a1", "b1", 38, 45), 2, 2, 2),
        "battery 'b1' is not ready until minute 81.5");
    assertOne(endingWith(new Sortie("d1", "a1", "b3", 37, 38, 45, 47), 2, 2, 3), "quicker");
    assertThat(endingWith(new Sortie("d9", "a1", "b3", 36, 38, 45, 47), 2, 2, 3))
        .anyMatch(v -> v.contains("'d9'"));
  }

  @Test
  void aRotationGoesWithHoursAndStaysAtItsBases() {
    Flights two =
        new Flights(List.of(HOME.bases().get(0), new Base("far", new Point(600, 600))))
            .withAircraft(new Aircraft(30));
    FleetPlan.Drone first = drone("d1", EAST.get(2), Optional.of(TIMED));
    List<Position> west = List.of(at(600, 600, 0), at(600, 600, 60), at(0, 600, 60));
    FleetPlan.Drone second =
        drone("d2", west.get(2), Optional.of(new Flight("far", 600, west, TIMED.minutes())));
    Optional<Rotation> shared =
        Optional.of(
            new Rotation(
                1,
                1,
                2,
                List.of(sortie("a1", "b1", 0, 15), new Sortie("d2", "a1", "b2", 30, 32, 40, 42))));
    assertOne(fleet(site().flights(two), shared, first, second), "no hours");
    Scenario.Builder site = site().flights(two.withHours(0.25));
    assertOne(fleet(site, Optional.empty(), first), "no rotation");
    assertThat(fleet(site, Optional.empty())).isEmpty();
    assertThat(fleet(site, shared, first, second))
        .containsExactly(
            "the position of drone 'd2' is unserved until minute 32",
            "aircraft 'a1' flies from two bases, 'home' and 'far'");
  }

  @Test
  void agreesWithSamplingOnRandomLegs() {
    int passed = 0;
    int count = 400;
    for (int seed = 0; seed < count; seed++) {
      Random random = Scenarios.random(seed);
      List<NoFlyZone> zones = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        zones.add(
            new NoFlyZone(
                triangle(random.doubles(6, -150, 150).toArray()).polygon(),
                i == 0 && seed % 3 == 0
                    ? CLOSED
                    : OptionalDouble.of(70 + 50 * random.nextDouble())));
      }
      Scenario scenario =
          site()
              .noFly(zones)
              .masts(List.of(new Mast("m", at(80, 80 * random.nextGaussian(), 60))))
              .driftMetres(random.nextInt(3) * 4)
              .build();
      scenario = seed % 2 == 0 ? scenario : Hills.under(scenario, random);
      Position top = at(0, 0, 55 + 50 * random.nextDouble());
      Position end =
          at(90 * random.nextGaussian(), 90 * random.nextGaussian(), 55 + 50 * random.nextDouble());
      boolean passes =
          check(scenario.toBuilder(), at(0, 0, 0), top, end).stream()
              .noneMatch(v -> v.startsWith("leg"));
      // Only a breach that coarse samples miss is worth fine ones.
      boolean open =
          samplesAreOpen(scenario, top, end, 3000)
              && (passes || samplesAreOpen(scenario, top, end, 300_000));
      assertThat(passes).as("seed %d", seed).isEqualTo(open);
      passed += passes ? 1 : 0;
    }
    assertThat(passed).isBetween(count / 4, 3 * count / 4);
  }

  private static boolean samplesAreOpen(
      Scenario scenario, Position from, Position to, int samples) {
    Rules rules = new Rules(scenario);
    Optional<Terrain> terrain = scenario.terrain();
    double start = terrain.map(ground -> ground.aboveSea(from)).orElse(from.z());
    double end = terrain.map(ground -> ground.aboveSea(to)).orElse(to.z());
    for (int k = 0; k <= samples; k++) {
      double x = from.x() + (to.x() - from.x()) * k / samples;
      double y = from.y() + (to.y() - from.y()) * k / samples;
      double z =
          start
              + (end - start) * k / samples
              - terrain.map(ground -> ground.heightAt(x, y)).orElse(0.0);
      if (z < 0 || !rules.surelyOpen(at(x, y, z))) {
        return false;
      }
    }
    return true;
  }
}
