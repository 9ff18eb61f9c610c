package dev.skycell.internal.airspace;

import dev.skycell.scenario.Position;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** The ground within a radius of a line segment. It is convex; round a mast, it is a disc. */
record Capsule(Edge axis, double radius) {
  static Capsule around(Position mast, double radius) {
    return new Capsule(
        new Edge(
            mast.x(), mast.y(), 1, 0, 0, 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
        radius);
  }

  /** Returns how far outside a point is. Inside, that is negative. */
  double gapTo(Coordinate point) {
    return axis.distanceTo(point) - radius;
  }

  /** Returns the lines of its two straight sides. A disc has none. */
  List<Edge> sides() {
    return axis.from() == axis.to()
        ? List.of()
        : List.of(axis.shifted(-radius), axis.shifted(radius));
  }

  /** Returns the circles of its two round ends. */
  List<Circle> ends() {
    return List.of(
        new Circle(axis.point(axis.from(), 0), radius),
        new Circle(axis.point(axis.to(), 0), radius));
  }
}
