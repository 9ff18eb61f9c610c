package dev.skycell.internal.airspace;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Convex polygons that hold some points, each as its corners in order around it. */
final class Hulls {
  /** A hull with more corners costs the search more than it gains, so a rectangle stands in. */
  private static final int MAX_CORNERS = 12;

  /** A rectangle also stands in for more points than this, whose hull is seldom much smaller. */
  private static final int MAX_POINTS = 260;

  private Hulls() {}

  static List<Point> around(List<Coordinate> points) {
    Coordinate[] all = points.toArray(new Coordinate[0]);
    if (all.length <= MAX_POINTS) {
      List<Point> hull =
          Stream.of(new ConvexHull(all, new GeometryFactory()).getConvexHull().getCoordinates())
              .distinct()
              .map(point -> new Point(point.x, point.y))
              .toList();
      if (hull.size() <= MAX_CORNERS) {
        return hull;
      }
    }
    Envelope box = CoordinateArrays.envelope(all);
    return Airspace.corners(new Area(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
  }
}
