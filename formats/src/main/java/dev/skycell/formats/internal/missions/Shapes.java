package dev.skycell.formats.internal.missions;

import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Makes JTS shapes on the scenario's plane. */
final class Shapes {
  static final GeometryFactory FACTORY = new GeometryFactory();

  private Shapes() {}

  /** Returns the ground under some points in turn: a line, or a point if they do not move. */
  static Geometry track(List<Position> points) {
    CoordinateList corners = new CoordinateList();
    points.forEach(point -> corners.add(new Coordinate(point.x(), point.y()), false));
    return corners.size() == 1
        ? FACTORY.createPoint(corners.get(0))
        : FACTORY.createLineString(corners.toCoordinateArray());
  }

  static LinearRing ring(List<Coordinate> corners) {
    List<Coordinate> closed = new ArrayList<>(corners);
    closed.add(corners.get(0));
    return FACTORY.createLinearRing(closed.toArray(Coordinate[]::new));
  }

  static Geometry union(Collection<Geometry> shapes) {
    return shapes.isEmpty() ? FACTORY.createPolygon() : OverlayNGRobust.union(shapes);
  }
}
