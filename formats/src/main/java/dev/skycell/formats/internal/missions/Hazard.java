package dev.skycell.formats.internal.missions;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.airspace.ValidShape;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * A zone, or a mast's clearance, near a route.
 *
 * @param name what a notice calls it
 * @param ground a valid shape that holds all the ground that it closes
 * @param ceiling present only if a drone, with its drift, has room to fly under it
 */
record Hazard(String name, Geometry ground, OptionalDouble ceiling) {
  /** How far the polygon round a mast's clearance may stand out from the circle. */
  private static final double MAST_ERROR_METRES = 0.01;

  private static final int MOST_NAMED = 3;

  /** Returns those that may be within some metres of the rectangle round a route's track. */
  static List<Hazard> near(Scenario scenario, Geometry track, double metres) {
    Envelope window = new Envelope(track.getEnvelopeInternal());
    window.expandBy(metres);
    double lowestPassable = scenario.altitude().min() + 2 * scenario.driftMetres();
    List<Hazard> hazards = new ArrayList<>();
    for (int i = 0; i < scenario.noFly().size(); i++) {
      NoFlyZone zone = scenario.noFly().get(i);
      if (!window.intersects(envelope(zone.polygon()))) {
        continue;
      }
      String name = "no-fly zone " + zone.name().map(text -> "'" + text + "'").orElse("" + (i + 1));
      hazards.add(
          zone.ceiling().orElse(-1) >= lowestPassable
              ? new Hazard(name, ValidShape.of(zone.polygon()), zone.ceiling())
              : new Hazard(name, closedBy(zone.polygon(), track), OptionalDouble.empty()));
    }
    double clearance = scenario.mastClearanceMetres();
    for (Mast mast : scenario.obstacles()) {
      Coordinate foot = new Coordinate(mast.top().x(), mast.top().y());
      if (window.distance(new Envelope(foot)) <= clearance) {
        hazards.add(
            new Hazard(
                "the clearance of mast '" + mast.id() + "'",
                around(foot, clearance),
                OptionalDouble.empty()));
      }
    }
    return hazards;
  }

  /** Names the first few, each with its ceiling, and counts the rest. */
  static String named(List<Hazard> hazards) {
    List<String> names = hazards.stream().map(Hazard::described).distinct().toList();
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  private String described() {
    return ceiling.isEmpty()
        ? name
        : name + " (ceiling " + Require.ceilingText(ceiling.getAsDouble()) + ")";
  }

  private static Envelope envelope(Polygon polygon) {
    Envelope envelope = new Envelope();
    polygon.shell().forEach(point -> envelope.expandToInclude(point.x(), point.y()));
    for (List<Point> hole : polygon.holes()) {
      hole.forEach(point -> envelope.expandToInclude(point.x(), point.y()));
    }
    return envelope;
  }

  /**
   * An invalid polygon's rings cut the plane into faces, each all open or all closed. Only those
   * that the route is in are known to be open. Its hull would not do, as a route may be inside it.
   */
  private static Geometry closedBy(Polygon polygon, Geometry track) {
    Geometry shape =
        Shapes.FACTORY.createPolygon(
            ring(polygon.shell()),
            polygon.holes().stream().map(Hazard::ring).toArray(LinearRing[]::new));
    if (shape.isValid()) {
      return shape;
    }
    Geometry sides = OverlayNGRobust.union(shape.getBoundary());
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(sides);
    Geometry faces = polygonizer.getGeometry();
    List<Geometry> closed = new ArrayList<>(List.of(sides.buffer(0.001, 1)));
    for (int i = 0; i < faces.getNumGeometries(); i++) {
      if (!faces.getGeometryN(i).intersects(track)) {
        closed.add(faces.getGeometryN(i));
      }
    }
    return Shapes.union(closed);
  }

  private static LinearRing ring(List<Point> points) {
    return Shapes.ring(points.stream().map(point -> new Coordinate(point.x(), point.y())).toList());
  }

  /** Returns a polygon whose sides are all outside a circle. */
  private static Geometry around(Coordinate centre, double radius) {
    double reach = radius + MAST_ERROR_METRES;
    int sides = Math.max(4, (int) Math.ceil(Math.PI / Math.acos(radius / reach)));
    return Shapes.FACTORY.createPolygon(
        Shapes.ring(
            IntStream.range(0, sides)
                .mapToDouble(k -> 2 * Math.PI * k / sides)
                .mapToObj(
                    turn ->
                        new Coordinate(
                            centre.x + reach * Math.cos(turn), centre.y + reach * Math.sin(turn)))
                .toList()));
  }
}
