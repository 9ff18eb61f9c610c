package dev.skycell.internal.airspace;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A circle on the ground, and where other outlines cross it. */
record Circle(Coordinate centre, double radius) {
  /** Returns where a whole line meets it. A line that misses by up to the slack touches it. */
  List<Coordinate> crossings(Edge line, double slack) {
    double off = Math.abs(line.left(centre.x, centre.y));
    if (off > radius + slack) {
      return List.of();
    }
    double half = Math.sqrt(Math.max(0, (radius - off) * (radius + off)));
    double middle = line.along(centre.x, centre.y);
    return List.of(line.point(middle - half, 0), line.point(middle + half, 0));
  }

  /** Returns where another circle meets it: on a line perpendicular to that of their centres. */
  List<Coordinate> crossings(Circle other, double slack) {
    double apart = centre.distance(other.centre);
    if (apart == 0) {
      return List.of();
    }
    double ux = (other.centre.x - centre.x) / apart;
    double uy = (other.centre.y - centre.y) / apart;
    double toLine = (apart + (radius - other.radius) * (radius + other.radius) / apart) / 2;
    return crossings(
        new Edge(centre.x + toLine * ux, centre.y + toLine * uy, -uy, ux, 0, 0, 0, 0), slack);
  }
}
