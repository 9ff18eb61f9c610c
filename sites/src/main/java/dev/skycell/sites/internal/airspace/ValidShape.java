package dev.skycell.sites.internal.airspace;

import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** A valid shape that holds all the ground that a zone's polygon closes. */
public final class ValidShape {
  private static final GeometryFactory SHAPES = new GeometryFactory();
  private static final int QUARTER_STEPS = 16;

  private ValidShape() {}

  /** An invalid polygon closes more than its inside, but nothing beyond its rings' hull. */
  public static Geometry of(Polygon polygon) {
    LinearRing[] holes = polygon.holes().stream().map(ValidShape::ring).toArray(LinearRing[]::new);
    Geometry shape = SHAPES.createPolygon(ring(polygon.shell()), holes);
    return shape.isValid() ? shape : shape.getBoundary().convexHull();
  }

  /** Returns polygons that hold all the ground within a distance of some others. */
  public static List<Polygon> widened(List<Polygon> polygons, double metres) {
    // A rounded corner is made of chords, each of which turns by up to one and a half steps.
    double reach = metres / Math.cos(1.5 * Math.PI / 4 / QUARTER_STEPS);
    List<Polygon> widened = new ArrayList<>();
    for (Polygon polygon : polygons) {
      Geometry parts = of(polygon).buffer(reach, QUARTER_STEPS);
      for (int i = 0; i < parts.getNumGeometries(); i++) {
        widened.add(polygon((org.locationtech.jts.geom.Polygon) parts.getGeometryN(i)));
      }
    }
    return widened;
  }

  /** Returns whether a polygon is as round as a buffer of some width would have left it. */
  public static boolean looksBuffered(Polygon polygon, double metres) {
    Geometry shape = of(polygon);
    // Shrinking and growing again cuts off a sharp corner, and restores a round one.
    return shape.buffer(-0.9 * metres).buffer(metres).covers(shape);
  }

  private static Polygon polygon(org.locationtech.jts.geom.Polygon shape) {
    return new Polygon(
        points(shape.getExteriorRing()),
        IntStream.range(0, shape.getNumInteriorRing())
            .mapToObj(hole -> points(shape.getInteriorRingN(hole)))
            .toList());
  }

  private static List<Point> points(LinearRing ring) {
    return Stream.of(ring.getCoordinates()).skip(1).map(at -> new Point(at.x, at.y)).toList();
  }

  private static LinearRing ring(List<Point> points) {
    return SHAPES.createLinearRing(
        Stream.concat(points.stream(), Stream.of(points.get(0)))
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }
}
