package dev.skycell.internal.airspace;

import dev.skycell.internal.airspace.Obstacles.Obstacle;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that a scenario's zones and geofence leave open, and its borders, at every altitude.
 * Safe for several threads.
 *
 * <p>Sides are clipped to the area's surroundings before anything is judged. Building takes O((n +
 * k) log n) for n sides there, of which k pairs come near each other.
 */
final class OpenGround {
  /** The first round fills the slivers, and the second the pockets where slivers meet. */
  private static final int SLIVER_ROUNDS = 2;

  /** Fewer edges than this are not worth waking other threads for. */
  private static final int PARALLEL_EDGES = 4096;

  private final List<NoFlyZone> zones;
  private final Obstacles obstacles;
  private final Specks specks;
  private final @Nullable Geofence geofence;
  private final SpatialIndex<Edge> borders;
  private final double tolerance;
  private final double sliverMetres;
  private final double drift;

  /**
   * Indexes a scenario's zones, with each ceiling lowered by the drift. A point within the
   * tolerance of a border counts as on it.
   */
  OpenGround(Scenario scenario, Optional<Polygon> fence, double toleranceMetres) {
    this(scenario, scenario.area(), scenario.altitude().max(), fence, toleranceMetres);
  }

  /** Does the same over any rectangle, up to some altitude. */
  OpenGround(
      Scenario scenario,
      Area area,
      double highest,
      Optional<Polygon> fence,
      double toleranceMetres) {
    zones = scenario.noFly();
    drift = scenario.driftMetres();
    tolerance = toleranceMetres;
    sliverMetres = scenario.sliverMetres();
    double epsilon = toleranceMetres / 4;
    Envelope window = envelope(area);
    // Clipping distorts the window's rim. Keep that away from the area, even after slivers fill.
    window.expandBy(1 + drift + 2 * SLIVER_ROUNDS * sliverMetres);

    List<Obstacle> all = new ArrayList<>();
    List<Edge> sides = new ArrayList<>();
    for (NoFlyZone zone : zones) {
      ZoneShape shape = ZoneShape.of(zone.polygon());
      if (shape.envelope().intersects(window) && ceiling(zone) < highest) {
        List<Edge> edges = shape.edges(window, ceiling(zone));
        all.add(new Obstacle(shape, ceiling(zone), edges));
        for (Edge edge : edges) {
          // A ring may run either way round, so either side may be the open one.
          sides.add(edge);
          sides.add(edge.reversed());
        }
      }
    }
    Obstacles closed = new Obstacles(List.copyOf(all), epsilon);
    List<Edge> exposed = each(sides, closed::exposed);
    for (int round = 0; round < SLIVER_ROUNDS; round++) {
      Slivers gaps = new Slivers(closed, sliverMetres, epsilon);
      List<Obstacle> slivers = gaps.fill(each(exposed, gaps::beside));
      if (slivers.isEmpty()) {
        break;
      }
      all.addAll(slivers);
      closed = new Obstacles(List.copyOf(all), epsilon);
      for (Obstacle sliver : slivers) {
        exposed.addAll(sliver.edges());
      }
      exposed = each(exposed, closed::exposed);
    }
    obstacles = closed;
    specks = new Specks(exposed, closed, sliverMetres, epsilon);
    exposed = specks.borders();
    geofence = fence.map(polygon -> new Geofence(polygon, window, tolerance)).orElse(null);
    if (geofence != null) {
      exposed = each(exposed, geofence::inside);
      exposed.addAll(each(geofence.edges(), closed::clear));
    }
    borders = SpatialIndex.ofEdges(exposed);
  }

  private static <T> List<T> each(List<Edge> edges, Function<Edge, List<T>> work) {
    List<T> results = new ArrayList<>();
    (edges.size() < PARALLEL_EDGES ? edges.stream() : edges.parallelStream())
        .map(work)
        .toList()
        .forEach(results::addAll);
    return results;
  }

  private double ceiling(NoFlyZone zone) {
    return zone.ceiling().orElse(Double.NEGATIVE_INFINITY) - drift;
  }

  static Envelope envelope(Area area) {
    return new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
  }

  boolean holds(double x, double y, double z) {
    Coordinate point = new Coordinate(x, y);
    if (geofence != null && !geofence.holds(point)) {
      return false;
    }
    if (z <= obstacles.clearUpTo(point) && !specks.hold(point, z)) {
      return true;
    }
    Envelope around = new Envelope(point);
    around.expandBy(tolerance);
    return borders.near(around).stream()
        .anyMatch(border -> border.bordersAt(z) && border.distanceTo(point) <= tolerance);
  }

  /** Completes "the UAV is …" for a position that is not open. */
  String objection(double x, double y, double z) {
    Coordinate point = new Coordinate(x, y);
    if (geofence != null && !geofence.holds(point)) {
      return "outside the area";
    }
    Envelope around = new Envelope(point);
    around.expandBy(tolerance);
    Envelope surroundings = new Envelope(point);
    surroundings.expandBy(tolerance + SLIVER_ROUNDS * sliverMetres);
    List<Integer> beside = new ArrayList<>();
    for (int i = 0; i < zones.size(); i++) {
      double ceiling = ceiling(zones.get(i));
      if (z <= ceiling) {
        continue;
      }
      ZoneShape shape = ZoneShape.of(zones.get(i).polygon());
      double top = zones.get(i).ceiling().orElse(-1);
      String above = top >= 0 ? ", above its ceiling of " + Require.ceilingText(top) : "";
      if (z > top && shape.covers(point) && shape.edges(around, ceiling).isEmpty()) {
        return "inside " + Obstructions.label(zones, i) + above;
      }
      if (drift > 0 && Obstructions.within(zones.get(i), point, drift)) {
        return "near enough to drift into " + Obstructions.label(zones, i) + above;
      }
      if (!shape.edges(surroundings, ceiling).isEmpty()) {
        beside.add(i);
      }
    }
    return beside.size() == 1
        ? "in a narrow gap in " + Obstructions.label(zones, beside.get(0)) + ", which is closed"
        : "on a seam between no-fly zones, which is closed";
  }

  /** Returns the parts of the borders at an altitude that are in a rectangle. */
  List<Edge> borders(Area rectangle, double z) {
    // The padding keeps a border that only touches the rectangle from being lost to rounding.
    Envelope padded = envelope(rectangle);
    padded.expandBy(tolerance / 4);
    List<Edge> parts = new ArrayList<>();
    for (Edge border : borders.near(padded)) {
      Edge part = border.bordersAt(z) ? border.within(padded) : null;
      if (part != null) {
        parts.add(part);
      }
    }
    return parts;
  }

  /** Returns the borders at an altitude that may meet a window, whole. */
  List<Edge> bordersNear(Envelope window, double z) {
    List<Edge> near = borders.near(window);
    near.removeIf(border -> !border.bordersAt(z));
    return near;
  }

  /** Returns the ceilings of whatever may meet a rectangle. */
  DoubleStream ceilings(Area rectangle) {
    Envelope padded = envelope(rectangle);
    padded.expandBy(tolerance + drift);
    return obstacles.near(padded).stream().mapToDouble(Obstacle::ceiling);
  }
}
