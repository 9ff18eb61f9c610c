package dev.skycell.testing;

import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/**
 * A seeded scenario with bases, under square rooms of no-fly zones. Walls have seams, doors about
 * as wide as the drift, and underpasses about as high. Some rooms are filled, or hold a courtyard.
 * The maze has its own axes, which may be turned, and on which each door is halfway along its wall.
 */
public final class Maze {
  static final int ROOMS = 5;
  static final double ROOM_METRES = 300;
  private static final double MIDDLE = ROOMS * ROOM_METRES / 2;
  private static final AltitudeRange ALTITUDE = new AltitudeRange(50, 200);
  private static final OptionalDouble CLOSED = OptionalDouble.empty();

  private final Random random;
  private final double angle;
  private final double drift;
  private final List<NoFlyZone> zones = new ArrayList<>();
  private final List<Mast> masts = new ArrayList<>();
  private final Scenario scenario;

  public Maze(long seed) {
    random = Scenarios.random(seed);
    angle = random.nextBoolean() ? 0 : 2 * Math.PI * random.nextDouble();
    drift = pick(0, 0, 0.5, 5, 20);
    for (int line = 0; line <= ROOMS; line++) {
      for (int room = 0; room < ROOMS; room++) {
        wall(line * ROOM_METRES, room * ROOM_METRES, false);
        wall(line * ROOM_METRES, room * ROOM_METRES, true);
        if (line < ROOMS) {
          furnish(line * ROOM_METRES, room * ROOM_METRES);
        }
      }
    }
    Scenario paper = ScenarioGenerator.paper(5, List.of(1.0, 2.0, 4.0)).generate(seed);
    double mhz = pick(0.4, 0.7, 1);
    Scenario.Builder builder =
        paper.toBuilder()
            .stations(
                paper.stations().stream()
                    .limit(2)
                    .map(s -> new Station(s.id(), s.position(), mhz, 38, 2))
                    .toList())
            .altitude(ALTITUDE)
            .driftMetres(drift)
            .noFly(zones)
            .masts(masts)
            .sliverMetres(pick(Scenario.MIN_SLIVER_METRES, Scenario.MIN_SLIVER_METRES, 0.5))
            .flights(flights());
    if (random.nextInt(4) == 0) {
      builder.terrain(hills());
    }
    if (random.nextInt(6) == 0) {
      builder.drones(2);
    }
    scenario = builder.build();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns how far the maze is turned, in radians. */
  double angle() {
    return angle;
  }

  /** Returns the scenario's point for one on the maze's own axes. */
  Point at(double u, double v) {
    return new Point(
        MIDDLE + (u - MIDDLE) * Math.cos(angle) - (v - MIDDLE) * Math.sin(angle),
        MIDDLE + (u - MIDDLE) * Math.sin(angle) + (v - MIDDLE) * Math.cos(angle));
  }

  private double pick(double... values) {
    return values[random.nextInt(values.length)];
  }

  /** Builds one side of a room, or leaves it out. */
  private void wall(double line, double start, boolean across) {
    double half = pick(0.025, 2, 15);
    double middle = start + ROOM_METRES / 2;
    double end = start + ROOM_METRES;
    double gap;
    switch (random.nextInt(8)) {
      case 0, 1 -> gap = 0;
      case 2, 3 -> gap = Math.max(0, 2 * drift + pick(-1, -0.01, 0, 0.01, 0.3, 1, 30));
      case 4 -> {
        gap = 2 * drift + 40;
        zones.add(
            new NoFlyZone(
                new Polygon(
                    box(line - half, line + half, middle - gap / 2, middle + gap / 2, across)),
                ceiling()));
      }
      case 5 -> {
        gap = 2 * (drift + 10) + pick(-1, 0, 1, 2 * drift + 1);
        Point foot = across ? at(middle, line) : at(line, middle);
        masts.add(new Mast("m" + masts.size(), new Position(foot.x(), foot.y(), pick(30, 80, 80))));
      }
      default -> {
        return;
      }
    }
    // Walls overlap at a room's corner, or just meet there.
    double overlap = pick(0, half, half);
    zones.add(
        new NoFlyZone(
            new Polygon(box(line - half, line + half, start - overlap, middle - gap / 2, across)),
            CLOSED));
    zones.add(
        new NoFlyZone(
            new Polygon(box(line - half, line + half, middle + gap / 2, end + overlap, across)),
            CLOSED));
  }

  /** Returns a ceiling that a drone only just passes under, or only just does not, or easily. */
  private OptionalDouble ceiling() {
    return OptionalDouble.of(ALTITUDE.min() + 2 * drift + pick(-5, -0.01, 0, 0.01, 3, 15, 40));
  }

  private void furnish(double u, double v) {
    OptionalDouble ceiling = random.nextBoolean() ? CLOSED : ceiling();
    switch (random.nextInt(10)) {
      case 0 ->
          zones.add(
              new NoFlyZone(
                  new Polygon(box(u, u + ROOM_METRES, v, v + ROOM_METRES, false)), ceiling));
      case 1 ->
          zones.add(
              new NoFlyZone(
                  new Polygon(
                      box(u + 60, u + 240, v + 60, v + 240, false),
                      List.of(box(u + 80, u + 220, v + 80, v + 220, false))),
                  ceiling));
      case 2 ->
          zones.add(
              new NoFlyZone(
                  new Polygon(List.of(within(u, v), within(u, v), within(u, v))), ceiling));
      case 3 -> {
        Point foot = within(u, v);
        masts.add(new Mast("m" + masts.size(), new Position(foot.x(), foot.y(), 80)));
      }
      default -> {}
    }
  }

  private Point within(double u, double v) {
    return at(u + ROOM_METRES * random.nextDouble(), v + ROOM_METRES * random.nextDouble());
  }

  private List<Point> box(double u0, double u1, double v0, double v1, boolean across) {
    return across
        ? box(v0, v1, u0, u1, false)
        : List.of(at(u0, v0), at(u1, v0), at(u1, v1), at(u0, v1));
  }

  /** Bases are in any room, and now and then in the ring of rooms round the maze. */
  private Flights flights() {
    List<Base> bases = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      int beyond = random.nextInt(4) == 0 ? 1 : 0;
      double u = ROOM_METRES * (random.nextInt(ROOMS + 2 * beyond) - beyond);
      double v = ROOM_METRES * (random.nextInt(ROOMS + 2 * beyond) - beyond);
      bases.add(new Base("b" + i, within(u, v)));
    }
    Flights flights = new Flights(bases).withRangeMetres(pick(0, 40, 300, 700, 1000, 1000, 3000));
    if (random.nextBoolean()) {
      return flights;
    }
    flights = flights.withAircraft(new Aircraft(pick(2.5, 4, 7, 600, 600)));
    return random.nextInt(3) == 0 ? flights.withHours(0.5) : flights;
  }

  private Terrain hills() {
    int count = 61;
    double relief = pick(5, 30, 100);
    double[] k = random.doubles(4, -0.5, 0.5).toArray();
    double[] heights = new double[count * count];
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < count; column++) {
        heights[row * count + column] =
            400
                + relief
                    * Math.sin(k[0] * column + k[1] * row)
                    * Math.cos(k[2] * column + k[3] * row);
      }
    }
    return Terrain.of(
            count, heights, CellMap.regular(new Point(MIDDLE - 1800, MIDDLE - 1800), 60, 60))
        .withStepMetres(150);
  }
}
