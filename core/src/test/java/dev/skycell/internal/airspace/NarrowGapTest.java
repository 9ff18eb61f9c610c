package dev.skycell.internal.airspace;

import static dev.skycell.internal.airspace.Judges.allBut;
import static dev.skycell.internal.airspace.Judges.assertHullHolds;
import static dev.skycell.internal.airspace.Judges.expect;
import static dev.skycell.internal.airspace.Judges.ring;
import static dev.skycell.internal.airspace.Judges.site;
import static dev.skycell.internal.airspace.Judges.verifies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Obstacles.Obstacle;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Ragged gaps, and holes about as wide as a sliver. */
class NarrowGapTest {
  private static final double WIDTH = 0.5;
  private static final double EPSILON = 1e-9;
  private static final Area AROUND = new Area(498, 502, 498, 502);

  private static Point polar(double radius, double angle) {
    return new Point(500 + radius * Math.cos(angle), 500 + radius * Math.sin(angle));
  }

  @ParameterizedTest
  @CsvSource({"3, 1, false", "3, 1.2, true", "4, 0.49, false", "4, 0.51, true"})
  void aRegularHoleIsOpenFromASize(int corners, double side, boolean open) {
    double radius = side / 2 / Math.sin(Math.PI / corners);
    List<Point> hole =
        IntStream.range(0, corners)
            .mapToObj(k -> polar(radius, 0.3 + 2 * Math.PI * k / corners))
            .toList();
    Scenario scenario = site(WIDTH, allBut(hole, -9, 2000));
    expect(open, scenario, 500, 500, 90);
    assertThat(new Airspace(scenario).flyableAltitudes().isPresent()).isEqualTo(open);
  }

  @Test
  void whatIsLeftOfASmallHoleIsInTheHullAndVerifies() {
    int open = 0;
    int shut = 0;
    for (int seed = 0; seed < 500; seed++) {
      Random random = Scenarios.random(seed);
      int corners = 3 + random.nextInt(seed % 2 == 0 ? 3 : 14);
      double radius = 0.3 + 0.8 * random.nextDouble();
      double least = random.nextDouble();
      List<Point> hole = new ArrayList<>();
      for (int k = 0; k < corners; k++) {
        double angle = 2 * Math.PI * (k + 0.8 * random.nextDouble()) / corners;
        hole.add(polar(radius * (least + (1 - least) * random.nextDouble()), angle));
      }
      Scenario scenario = site(WIDTH, allBut(hole, -9, 2000));
      boolean any = check(scenario, radius, 90, random, "seed " + seed);
      open += any ? 1 : 0;
      shut += any ? 0 : 1;
    }
    assertThat(List.of(open, shut)).allMatch(count -> count > 200);
  }

  /** Returns whether the hull is not empty, having checked it and the verifier at random points. */
  private static boolean check(
      Scenario scenario, double radius, double z, Random random, String which) {
    Airspace airspace = new Airspace(scenario);
    List<Point> hull = airspace.hull(AROUND, z);
    int allowed = 0;
    for (int i = 0; i < 200; i++) {
      Point point = polar(radius * random.nextDouble(), 7 * random.nextDouble());
      Position at = new Position(point.x(), point.y(), z);
      if (airspace.allows(at)) {
        assertHullHolds(hull, at, airspace, which);
        assertThat(allowed++ > 1 || verifies(scenario, at)).as("%s, %s", which, at).isTrue();
      } else if (i < 2 && !hull.isEmpty()) {
        assertThat(verifies(scenario, airspace.nearestAllowed(at))).as(which).isTrue();
      }
    }
    return !hull.isEmpty();
  }

  /** Returns all on one side of a ragged line near y = 500, from x = 498 to 502. */
  private static Polygon bank(double offset, double jitter, double step, Random random) {
    double far = Math.copySign(9000, offset);
    List<Point> shell = new ArrayList<>(ring(9000, far, -9000, far, -9000, 500, 497, 500));
    for (double x = 498; x < 502; x += step * (0.3 + 1.4 * random.nextDouble())) {
      shell.add(new Point(x, 500 + offset + jitter * (2 * random.nextDouble() - 1)));
    }
    shell.addAll(ring(503, 500, 9000, 500));
    return new Polygon(shell);
  }

  @Test
  void aRaggedGapIsClosedOnlyWhereBothBanksApply() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = Scenarios.random(seed);
      double half = seed % 2 == 0 ? 0.12 : 0.3;
      Scenario scenario =
          site(
              WIDTH,
              new NoFlyZone(bank(half, 0.1, 0.15, random), OptionalDouble.empty()),
              new NoFlyZone(bank(-half, 0.1, 0.15, random), OptionalDouble.of(80)));
      assertThat(check(scenario, 1, 80, random, "seed " + seed)).isTrue();
      assertThat(check(scenario, 1, 90, random, "seed " + seed)).isEqualTo(half > 0.25);
      expect(true, scenario, 500, 499.9, 80);
    }
  }

  @Test
  void fillingARaggedGapLeavesFewEdgesToCross() {
    Random random = Scenarios.random(1);
    Envelope window = new Envelope(497, 503, 499, 501);
    List<Obstacle> banks =
        Stream.of(bank(0.22, 0.1, 0.05, random), bank(-0.22, 0.1, 0.05, random))
            .map(ZoneShape::of)
            .map(shape -> new Obstacle(shape, 0, shape.edges(window, 0)))
            .toList();
    Obstacles obstacles = new Obstacles(banks, EPSILON);
    List<Edge> exposed =
        obstacles.edgesNear(window).stream()
            .flatMap(edge -> Stream.of(edge, edge.reversed()))
            .flatMap(edge -> obstacles.exposed(edge).stream())
            .toList();
    Slivers slivers = new Slivers(obstacles, WIDTH, EPSILON);
    List<Trapezoid> found =
        exposed.stream().flatMap(edge -> slivers.beside(edge).stream()).toList();
    assertThat(found).hasSizeBetween(exposed.size() / 2, 6 * exposed.size());
    assertThat(length(slivers.fill(found).stream().flatMap(filled -> filled.edges().stream())))
        .isLessThan(length(found.stream().flatMap(sliver -> sliver.ends().stream())) * 0.6);
  }

  @Test
  void aTrapezoidIsLeftOutOnlyIfOthersHideAllOfIt() {
    Edge base = new Edge(0, 0, 1, 0, 0, 9, 0, 99);
    Trapezoid flat = new Trapezoid(base, 1, 5, 1, 1, 0);
    // The first is the deeper up to 3, and the others from 2.9 and 3.1.
    Trapezoid falling = new Trapezoid(base, 0, 4, 4, 0, 0);
    Trapezoid overlapping = new Trapezoid(base, 1.9, 6, 0, 4.1, 0);
    Trapezoid apart = new Trapezoid(base, 2.1, 6.2, 0, 4.1, 0);
    assertThat(Trapezoid.outermost(List.of(flat, falling, overlapping), EPSILON))
        .containsExactlyInAnyOrder(falling, overlapping);
    assertThat(Trapezoid.outermost(List.of(flat, falling, apart), EPSILON)).hasSize(3);
  }

  private static double length(Stream<Edge> edges) {
    return edges.mapToDouble(edge -> edge.to() - edge.from()).sum();
  }

  @Test
  void whatIsLeftOutOfTheFillingWasClosedAnyway() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = Scenarios.random(seed);
      List<Trapezoid> all = new ArrayList<>();
      List<Trapezoid> kept = new ArrayList<>();
      for (int edge = 0; edge < 3; edge++) {
        double angle = 7 * random.nextDouble();
        Edge base = new Edge(edge / 9.0, 0, Math.cos(angle), Math.sin(angle), -1, 1, 0, 99);
        List<Trapezoid> own = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
          Coordinate a = base.point(2 * random.nextDouble() - 1, random.nextDouble());
          Coordinate b = base.point(2 * random.nextDouble() - 1, random.nextDouble());
          own.add(Trapezoid.between(base, a, b, random.nextInt(2)));
        }
        all.addAll(own);
        kept.addAll(Trapezoid.outermost(own, EPSILON / 4));
      }
      Obstacles plain =
          new Obstacles(
              all.stream().map(t -> new Obstacle(t.shape(), t.ceiling(), t.ends())).toList(),
              EPSILON);
      Obstacles pruned = new Obstacles(new Slivers(plain, WIDTH, EPSILON).fill(kept), EPSILON);
      for (int i = 0; i < 200; i++) {
        Coordinate point = new Coordinate(random.nextGaussian() / 2, random.nextGaussian() / 2);
        assertThat(pruned.clearUpTo(point)).isEqualTo(plain.clearUpTo(point));
        // An end that has open ground beside it must still be there.
        Edge end = Scenarios.pick(random, Scenarios.pick(random, all).ends());
        double along = end.from() + random.nextDouble() * (end.to() - end.from());
        if (plain.clearUpTo(end.point(along, 2 * EPSILON)) > end.floor()) {
          Coordinate on = end.point(along, 0);
          assertThat(pruned.edgesNear(end.envelope(EPSILON)))
              .anyMatch(edge -> edge.distanceTo(on) < EPSILON);
        }
      }
    }
  }
}
