package dev.skycell.internal.airspace;

import dev.skycell.scenario.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The ground that is far enough from every mast, and at least the drift from every zone. It is
 * found from true circles, with no polygon standing in for one. Safe for several threads.
 *
 * <p>Each mast, and each border of the zones, closes a {@link Capsule} around it. Capsules are
 * convex, so what they leave of a convex polygon has its extremes at the polygon's corners, or
 * where two outlines cross.
 */
final class Clearance {
  /** Only this many capsules are used. Ignoring one can only enlarge a hull, which is safe. */
  private static final int MAX_CAPSULES = 10;

  private final @Nullable OpenGround zones;
  private final double drift;
  private final SpatialIndex<Capsule> masts;
  private final double tolerance;

  /**
   * Indexes the masts.
   *
   * @param zones the zones without the geofence, valid up to the drift beyond the area; null if
   *     there is no zone to drift into
   */
  Clearance(
      @Nullable OpenGround zones, double driftMetres, List<Capsule> masts, double toleranceMetres) {
    this.zones = zones;
    drift = driftMetres;
    this.masts = new SpatialIndex<>(masts, disc -> disc.axis().envelope(disc.radius()));
    tolerance = toleranceMetres;
  }

  /** Returns whether a point of open ground is outside every capsule. */
  boolean holds(double x, double y, double z) {
    Coordinate point = new Coordinate(x, y);
    return isClear(point, near(new Envelope(point), z), tolerance);
  }

  private List<Capsule> near(Envelope window, double z) {
    List<Capsule> near = masts.near(window);
    if (zones != null) {
      Envelope around = window.copy();
      around.expandBy(drift);
      zones.bordersNear(around, z).forEach(border -> near.add(new Capsule(border, drift)));
    }
    return near;
  }

  private static boolean isClear(Coordinate point, List<Capsule> capsules, double slack) {
    for (Capsule capsule : capsules) {
      if (capsule.gapTo(point) < -slack) {
        return false;
      }
    }
    return true;
  }

  private boolean isOpen(Coordinate point, double z) {
    return zones == null || zones.holds(point.x, point.y, z);
  }

  /** Returns a convex polygon that holds the clear points of another, or nothing if it has none. */
  List<Point> hull(List<Point> polygon, double z) {
    List<Coordinate> points = new ArrayList<>();
    Envelope window = new Envelope();
    boolean cornersClear = true;
    for (Point corner : polygon) {
      Coordinate point = new Coordinate(corner.x(), corner.y());
      points.add(point);
      window.expandToInclude(point);
      cornersClear =
          cornersClear && isClear(point, near(new Envelope(point), z), 0) && isOpen(point, z);
    }
    if (cornersClear) {
      return polygon;
    }
    Coordinate centre = window.centre();
    List<Capsule> capsules = near(window, z);
    capsules.removeIf(capsule -> capsule.gapTo(centre) >= window.getDiameter() / 2);
    boolean complete = capsules.size() <= MAX_CAPSULES;
    capsules.sort(Comparator.comparingDouble(capsule -> capsule.gapTo(centre)));
    List<Capsule> used = capsules.subList(0, Math.min(MAX_CAPSULES, capsules.size()));
    List<Edge> sides = sides(points);
    points.addAll(crossings(sides, used, window));
    List<Coordinate> extremes = new ArrayList<>();
    for (Coordinate point : points) {
      Coordinate inside =
          new Coordinate(
              Math.min(window.getMaxX(), Math.max(window.getMinX(), point.x)),
              Math.min(window.getMaxY(), Math.max(window.getMinY(), point.y)));
      // If no capsule was left out, each remaining piece is wholly open or wholly closed.
      if (inside.distance(point) <= tolerance / 4
          && sides.stream().allMatch(side -> side.left(point.x, point.y) >= -tolerance / 4)
          && isClear(point, used, tolerance / 2)
          && (!complete || isOpen(inside, z))) {
        extremes.add(inside);
      }
    }
    return Hulls.around(extremes);
  }

  /** Returns a convex polygon's sides, with its inside on their left. */
  private static List<Edge> sides(List<Coordinate> corners) {
    List<Edge> sides = new ArrayList<>();
    Coordinate first = corners.get(0);
    double area = 0;
    for (int i = 0; i < corners.size() && corners.size() > 1; i++) {
      Coordinate a = corners.get(i);
      Coordinate b = corners.get((i + 1) % corners.size());
      double length = a.distance(b);
      area += (a.x - first.x) * (b.y - first.y) - (a.y - first.y) * (b.x - first.x);
      sides.add(new Edge(a.x, a.y, (b.x - a.x) / length, (b.y - a.y) / length, 0, length, 0, 0));
    }
    return area >= 0 ? sides : sides.stream().map(Edge::reversed).toList();
  }

  /** Returns where the sides and the capsules' outlines cross, among some other points. */
  private List<Coordinate> crossings(List<Edge> sides, List<Capsule> capsules, Envelope window) {
    Envelope padded = window.copy();
    padded.expandBy(tolerance);
    List<Edge> lines = new ArrayList<>(sides);
    Set<Circle> ends = new LinkedHashSet<>();
    for (Capsule capsule : capsules) {
      for (Edge side : capsule.sides()) {
        Edge line = side.within(padded);
        if (line != null) {
          lines.add(line);
        }
      }
      for (Circle end : capsule.ends()) {
        if (padded.distance(new Envelope(end.centre())) <= end.radius()) {
          ends.add(end);
        }
      }
    }
    List<Coordinate> found = new ArrayList<>();
    List<Circle> circles = List.copyOf(ends);
    for (int i = 0; i < lines.size(); i++) {
      Edge line = lines.get(i);
      // A capsule's side ends on its circle, which it only touches.
      found.add(line.point(line.from(), 0));
      found.add(line.point(line.to(), 0));
      for (Edge other : lines.subList(0, i)) {
        double along =
            -other.left(line.x(), line.y()) / (other.ux() * line.uy() - other.uy() * line.ux());
        if (along >= line.from() && along <= line.to()) {
          found.add(line.point(along, 0));
        }
      }
      circles.forEach(circle -> found.addAll(circle.crossings(line, tolerance / 4)));
    }
    for (int i = 0; i < circles.size(); i++) {
      for (Circle other : circles.subList(0, i)) {
        found.addAll(circles.get(i).crossings(other, tolerance / 4));
      }
    }
    return found;
  }
}
