package dev.skycell.internal.airspace;

import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;

/** A polygon, indexed to say which side of it a point is on. Safe for several threads. */
final class Outline {
  private final List<LineSegment> edges = new ArrayList<>();
  private final Envelope envelope = new Envelope();
  private final SpatialIndex<LineSegment> edgeIndex;
  private final IndexedPointInAreaLocator locator;

  Outline(Polygon polygon) {
    GeometryFactory factory = new GeometryFactory();
    LinearRing shell = ring(factory, polygon.shell());
    LinearRing[] holes =
        polygon.holes().stream().map(hole -> ring(factory, hole)).toArray(LinearRing[]::new);
    locator = new IndexedPointInAreaLocator(factory.createPolygon(shell, holes));
    edgeIndex = new SpatialIndex<>(edges, edge -> new Envelope(edge.p0, edge.p1));
  }

  private LinearRing ring(GeometryFactory factory, List<Point> points) {
    CoordinateList corners = new CoordinateList();
    for (Point point : points) {
      corners.add(new Coordinate(point.x(), point.y()), false);
      envelope.expandToInclude(point.x(), point.y());
    }
    corners.closeRing();
    for (int i = 1; i < corners.size(); i++) {
      edges.add(new LineSegment(corners.get(i - 1), corners.get(i)));
    }
    return factory.createLinearRing(corners.toCoordinateArray());
  }

  List<LineSegment> edges() {
    return edges;
  }

  Envelope envelope() {
    return envelope;
  }

  /** Returns whether a point is inside, and further than {@code tolerance} from every edge. */
  boolean holds(Coordinate point, double tolerance) {
    return locator.locate(point) == Location.INTERIOR && !touches(point, tolerance);
  }

  /** Returns whether a point is outside, and further than {@code tolerance} from every edge. */
  boolean excludes(Coordinate point, double tolerance) {
    return locator.locate(point) == Location.EXTERIOR && !touches(point, tolerance);
  }

  private boolean touches(Coordinate point, double tolerance) {
    Envelope around = new Envelope(point);
    around.expandBy(tolerance);
    for (LineSegment edge : edgeIndex.near(around)) {
      if (edge.distance(point) <= tolerance) {
        return true;
      }
    }
    return false;
  }
}
