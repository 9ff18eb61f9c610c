package dev.skycell.formats.internal.zones;

import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/** A valid shape that holds all the ground that a zone's polygon closes. */
public final class ZoneShape {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  private ZoneShape() {}

  /** An invalid polygon closes more than its inside, but nothing beyond its rings' hull. */
  public static Geometry of(Polygon polygon) {
    LinearRing[] holes = polygon.holes().stream().map(ZoneShape::ring).toArray(LinearRing[]::new);
    Geometry shape = SHAPES.createPolygon(ring(polygon.shell()), holes);
    return shape.isValid() ? shape : shape.getBoundary().convexHull();
  }

  private static LinearRing ring(List<Point> points) {
    return SHAPES.createLinearRing(
        Stream.concat(points.stream(), Stream.of(points.get(0)))
            .map(point -> new Coordinate(point.x(), point.y()))
            .toArray(Coordinate[]::new));
  }
}
