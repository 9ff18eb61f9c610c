package dev.skycell.internal.airspace;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.DD;

/**
 * A directed line segment, which bounds closed ground at the altitudes in {@code (floor, top]}. Its
 * direction is stored, not derived from its ends, so it is accurate even for a segment a nanometre
 * long.
 *
 * @param x the line's origin, east
 * @param y the line's origin, north
 * @param ux its unit direction, east
 * @param uy its unit direction, north
 * @param from where the stretch starts, in metres from the origin
 * @param to where it ends
 * @param floor the ceiling of the zone that it belongs to
 * @param top the highest altitude at which the ground on its left may be open
 */
record Edge(
    double x, double y, double ux, double uy, double from, double to, double floor, double top) {
  /** Returns the part of a zone's side that is in a window, if any. */
  static @Nullable Edge clipped(Coordinate start, Coordinate end, Envelope window, double ceiling) {
    double length = start.distance(end);
    if (length == 0 || !window.intersects(start, end)) {
      return null;
    }
    double ux = (end.x - start.x) / length;
    double uy = (end.y - start.y) / length;
    Coordinate origin =
        window.contains(start)
            ? start
            : window.contains(end) ? end : abreastOf(window.centre(), start, end);
    return new Edge(
            origin.x,
            origin.y,
            ux,
            uy,
            (start.x - origin.x) * ux + (start.y - origin.y) * uy,
            (end.x - origin.x) * ux + (end.y - origin.y) * uy,
            ceiling,
            Double.POSITIVE_INFINITY)
        .within(window);
  }

  /** Finds the line's point at another's x or y, in double-double since the ends may be far off. */
  private static Coordinate abreastOf(Coordinate point, Coordinate start, Coordinate end) {
    DD dx = DD.valueOf(end.x).subtract(start.x);
    DD dy = DD.valueOf(end.y).subtract(start.y);
    if (dx.abs().ge(dy.abs())) {
      DD rise = DD.valueOf(point.x).subtract(start.x).multiply(dy).divide(dx);
      return new Coordinate(point.x, rise.add(start.y).doubleValue());
    }
    DD run = DD.valueOf(point.y).subtract(start.y).multiply(dx).divide(dy);
    return new Coordinate(run.add(start.x).doubleValue(), point.y);
  }

  /** Returns the same stretch, with its other side on the left. */
  Edge reversed() {
    return new Edge(x, y, -ux, -uy, -to, -from, floor, top);
  }

  /** Returns the parallel stretch some way to the left. */
  Edge shifted(double left) {
    return new Edge(x - left * uy, y + left * ux, ux, uy, from, to, floor, top);
  }

  Edge part(double start, double end, double newTop) {
    return new Edge(x, y, ux, uy, start, end, floor, newTop);
  }

  /** Returns the part that is in a rectangle, if any. */
  @Nullable Edge within(Envelope window) {
    Span span = new Span(from, to);
    span.keep(x, ux, window.getMinX(), window.getMaxX());
    span.keep(y, uy, window.getMinY(), window.getMaxY());
    return span.isEmpty() ? null : part(span.from(), span.to(), top);
  }

  /**
   * Returns where this stretch, moved {@code offset} to its left, is in a rectangle that is given
   * along and to the left of another edge.
   */
  Span crossing(
      double offset, Edge other, double minAlong, double maxAlong, double minLeft, double maxLeft) {
    double px = x - offset * uy;
    double py = y + offset * ux;
    Span span = new Span(from, to);
    span.keep(other.left(px, py), other.ux * uy - other.uy * ux, minLeft, maxLeft);
    span.keep(other.along(px, py), other.ux * ux + other.uy * uy, minAlong, maxAlong);
    return span;
  }

  double along(double px, double py) {
    return (px - x) * ux + (py - y) * uy;
  }

  double left(double px, double py) {
    return (py - y) * ux - (px - x) * uy;
  }

  Coordinate point(double along, double left) {
    return new Coordinate(x + along * ux - left * uy, y + along * uy + left * ux);
  }

  Coordinate nearestTo(Coordinate target) {
    return point(Math.min(to, Math.max(from, along(target.x, target.y))), 0);
  }

  double distanceTo(Coordinate target) {
    double along = along(target.x, target.y);
    double beyond = Math.max(0, Math.max(from - along, along - to));
    double left = left(target.x, target.y);
    return Math.sqrt(beyond * beyond + left * left);
  }

  /** Returns whether open ground meets closed ground here at an altitude. */
  boolean bordersAt(double z) {
    return floor < z && z <= top;
  }

  Envelope envelope(double margin) {
    Envelope envelope = new Envelope(x + from * ux, x + to * ux, y + from * uy, y + to * uy);
    envelope.expandBy(margin);
    return envelope;
  }
}
