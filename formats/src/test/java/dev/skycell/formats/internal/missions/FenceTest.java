package dev.skycell.formats.internal.missions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.internal.output.Output;
import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks fences with the JDK's geometry, which the writer does not use. */
class FenceTest {
  /** A fence as an autopilot has it, with sides that are straight in degrees, put on the plane. */
  private record Drawn(List<List<Point>> rings, Path2D allowed) {
    static Drawn of(Output output, Site site) {
      MapProjection map = site.map().orElseThrow();
      List<List<Point>> rings = new ArrayList<>();
      for (GroundStation.Ring ring : GroundStation.plan(Trips.text(output)).fence()) {
        assertThat(ring.inclusion()).isEqualTo(rings.isEmpty());
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < ring.points().size(); i++) {
          List<Double> a = ring.points().get(i);
          List<Double> b = ring.points().get((i + 1) % ring.points().size());
          for (double share : new double[] {0, 0.25, 0.5, 0.75}) {
            double east = Math.IEEEremainder(b.get(1) - a.get(1), 360);
            double lon = Math.IEEEremainder(a.get(1) + share * east, 360);
            points.add(map.toPlane(new LatLon(a.get(0) + share * (b.get(0) - a.get(0)), lon)));
          }
        }
        double twiceArea =
            sides(points).stream()
                .mapToDouble(s -> s.getX1() * s.getY2() - s.getX2() * s.getY1())
                .sum();
        assertThat(twiceArea).as("clockwise").isNegative();
        rings.add(points);
      }
      assertThat(rings).as(Trips.notices(output)).isNotEmpty();
      return new Drawn(rings, path(rings));
    }
  }

  private static Path2D path(List<List<Point>> rings) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Point> ring : rings) {
      path.moveTo(ring.get(0).x(), ring.get(0).y());
      ring.forEach(point -> path.lineTo(point.x(), point.y()));
      path.closePath();
    }
    return path;
  }

  private static List<Line2D> sides(List<Point> ring) {
    List<Line2D> sides = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point next = ring.get((i + 1) % ring.size());
      sides.add(new Line2D.Double(ring.get(i).x(), ring.get(i).y(), next.x(), next.y()));
    }
    return sides;
  }

  private static double distance(Line2D a, Line2D b) {
    double ends =
        Math.min(
            Math.min(a.ptSegDist(b.getP1()), a.ptSegDist(b.getP2())),
            Math.min(b.ptSegDist(a.getP1()), b.ptSegDist(a.getP2())));
    return !b.getP1().equals(b.getP2()) && a.intersectsLine(b) ? 0 : ends;
  }

  /** Checks that the fence holds the route, and no zone that lacks a ceiling, and no mast. */
  private static Drawn checked(Site site, List<Position> route, Output output) {
    Scenario scenario = site.scenario();
    Drawn fence = Drawn.of(output, site);
    List<Line2D> border = fence.rings.stream().flatMap(ring -> sides(ring).stream()).toList();
    for (int i = 1; i < route.size(); i++) {
      Position a = route.get(i - 1);
      Line2D leg = new Line2D.Double(a.x(), a.y(), route.get(i).x(), route.get(i).y());
      assertThat(fence.allowed.contains(leg.getP2())).isTrue();
      assertThat(border).allMatch(side -> distance(side, leg) >= scenario.driftMetres() - 0.1);
    }
    for (NoFlyZone zone : scenario.noFly()) {
      if (zone.ceiling().isEmpty()) {
        for (Line2D side : sides(zone.polygon().shell())) {
          assertThat(
                  fence.allowed.contains(side.getP1())
                      || border.stream().anyMatch(side::intersectsLine))
              .isFalse();
        }
      }
    }
    for (Mast mast : scenario.masts()) {
      Position top = mast.top();
      assertThat(fence.allowed.contains(top.x(), top.y())).isFalse();
      assertThat(border)
          .allMatch(side -> side.ptSegDist(top.x(), top.y()) >= scenario.mastClearanceMetres());
    }
    return fence;
  }

  private static Output output(Site site, List<Position> route) {
    return Trips.output(PlanFormat.PLAN, site, Trips.flight(route, 10));
  }

  private static Drawn checked(Site site, List<Position> route) {
    return checked(site, route, output(site, route));
  }

  @Test
  void mazesAreFenced() {
    for (int seed = 0; seed < Integer.getInteger("skycell.mazes", 12); seed++) {
      Maze maze = new Maze(seed, 6 + seed % 3 * 2, List.of(1.0, 2.5, 5.0, 12.0).get(seed % 4));
      LatLon centre = new LatLon(new Random(seed * 7919L).nextDouble(-75, 75), 179.999);
      checked(Trips.site(maze.scenario(1), centre), maze.route());
    }
  }

  @Test
  void tenThousandTouchingCellsAreFenced() {
    Maze maze = new Maze(1, 10, 3);
    Site site = Trips.site(maze.scenario(15), Trips.ZURICH);

    assertThat(site.scenario().noFly()).hasSizeGreaterThan(10_000);
    checked(site, maze.route());
  }

  @Test
  void scatteredZonesNarrowTheFence() {
    Random random = new Random(5);
    List<NoFlyZone> zones = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      double x = random.nextDouble(900);
      double y = random.nextDouble(7, 80) * (i % 2 == 0 ? 1 : -1);
      zones.add(Trips.zone("z" + i, Trips.box(x - 2, y - 2, x + 2, y + 2)));
    }
    checked(
        Trips.site(Trips.scenario().noFly(zones), Trips.ZURICH), Trips.route(0, 0, 55, 900, 0, 90));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 5, 1000})
  void openGroundLeavesRoomBeyondTheDrift(double drift) {
    Site site = Trips.site(Trips.scenario().driftMetres(drift), Trips.ZURICH);
    for (List<Position> route : List.of(Trips.route(0, 0, 60), Trips.route(0, 0, 60, 400, 0, 60))) {
      Path2D allowed = checked(site, route).allowed;

      assertThat(allowed.contains(0, drift + 40)).isTrue();
      assertThat(allowed.contains(0, drift + 56)).isFalse();
    }
  }

  @Test
  void aLongWallFarNorthStaysOutsideThoughSidesBend() {
    Scenario.Builder scenario =
        Trips.scenario()
            .noFly(
                List.of(
                    Trips.zone("n", Trips.box(0, 5, 6000, 90)),
                    Trips.zone("s", Trips.box(0, -90, 6000, -5))));
    checked(Trips.site(scenario, new LatLon(70, 25)), Trips.route(0, 0, 60, 6000, 0, 60));
  }

  @Test
  void aMastNearTheRouteIsAnExclusion() {
    Scenario.Builder scenario =
        Trips.scenario().masts(List.of(new Mast("m", new Position(200, 15, 70))));
    Drawn fence = checked(Trips.site(scenario, Trips.ZURICH), Trips.route(0, 0, 60, 400, 0, 60));

    assertThat(fence.rings).hasSize(2);
  }

  @Test
  void aCourtyardInAnInvalidZoneIsFenced() {
    List<Point> crossed =
        List.of(
            new Point(-90, -90),
            new Point(90, -90),
            new Point(90, 90),
            new Point(-95, 70),
            new Point(-90, 90));
    Polygon walls = new Polygon(crossed, List.of(Trips.box(-20, -20, 20, 20).shell()));
    Site site = Trips.site(Trips.scenario().noFly(List.of(Trips.zone("z", walls))), Trips.ZURICH);

    assertThat(checked(site, Trips.route(0, 0, 60, 15, 0, 60)).rings.get(0))
        .allMatch(point -> Math.max(Math.abs(point.x()), Math.abs(point.y())) < 20);
  }

  @Test
  void onlyACeilingThatIsFlownUnderIsLetIn() {
    List<NoFlyZone> zones =
        List.of(
            Trips.zone("under", Trips.box(100, -500, 150, 500), 70),
            Trips.zone("beside", Trips.box(200, 5, 250, 500), 80),
            Trips.zone("low", Trips.box(300, 5, 350, 500), 55));
    Site site = Trips.site(Trips.scenario().noFly(zones), Trips.ZURICH);
    List<Position> route = Trips.route(0, 0, 60, 160, 0, 60, 400, 0, 110);
    Output output = output(site, route);
    Path2D allowed = checked(site, route, output).allowed;

    assertThat(List.of(125, 225, 325).stream().map(x -> allowed.contains(x, 6)))
        .containsExactly(true, false, false);
    assertThat(Trips.notices(output))
        .contains("keeps the drone under no-fly zone 'under' (ceiling 70 m)]")
        .contains("from the position, that line crosses no-fly zone 'under'");
  }

  private static Output slalom(double... ceiling) {
    List<NoFlyZone> zones = new ArrayList<>();
    List<Position> route = Trips.route(0, 0, 60);
    for (int i = 1; i <= 40; i++) {
      int side = i % 2 == 0 ? 1 : -1;
      zones.add(
          Trips.zone("z" + i, Trips.box(40 * i, 20 * side, 40 * i + 10, -500 * side), ceiling));
      route.add(new Position(40 * i - 5, 25 * side, 60));
      route.add(new Position(40 * i + 15, 25 * side, 60));
    }
    return output(Trips.site(Trips.scenario().noFly(zones), Trips.ZURICH), route);
  }

  @Test
  void aRouteWithTooManyTurnsHasNoFenceAndSaysSo() {
    Output output = slalom();

    assertThat(GroundStation.plan(Trips.text(output)).fence()).isEmpty();
    assertThat(Trips.notices(output)).contains("warning: the mission has no fence");
  }

  @Test
  void ceilingsAreLetInAndNamedIfNothingElseFits() {
    Output output = slalom(100);

    assertThat(GroundStation.plan(Trips.text(output)).fence()).hasSize(1);
    assertThat(Trips.notices(output))
        .contains("under no-fly zone 'z1' (ceiling 100 m)", "and 37 more");
  }
}
