package dev.skycell.internal.airspace;

import dev.skycell.scenario.Base;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The ground that one base reaches: its connected piece of what is open at the lowest altitude,
 * within range. It says nothing of closed ground, which it may or may not hold. Immutable.
 */
public final class HomeGround {

  private final Base base;
  private final Coordinate centre;

  /** No position is further from the base: the range, or less if the battery is the limit. */
  private final double radius;

  private final double tolerance;

  /** Null if no wall is in range. */
  private final @Nullable PreparedGeometry face;

  HomeGround(
      Base base, Barriers barriers, double rangeMetres, double radius, double toleranceMetres) {
    this.base = base;
    this.radius = radius;
    tolerance = toleranceMetres;
    centre = new Coordinate(base.point().x(), base.point().y());
    face =
        rangeMetres == 0
            ? null
            : Skeleton.faceOf(barriers, centre, rangeMetres)
                .map(PreparedGeometryFactory::prepare)
                .orElse(null);
  }

  public Base base() {
    return base;
  }

  double radiusMetres() {
    return radius;
  }

  Envelope envelope() {
    Envelope envelope = new Envelope(centre);
    envelope.expandBy(radius + tolerance);
    return envelope;
  }

  /** Returns the corners of its outer edge, or none if only the range ends it. */
  List<Coordinate> rim() {
    return face == null
        ? List.of()
        : List.of(
            ((org.locationtech.jts.geom.Polygon) face.getGeometry().getGeometryN(0))
                .getExteriorRing()
                .getCoordinates());
  }

  /** Returns whether it holds a point of open ground. */
  public boolean holds(double x, double y) {
    Coordinate point = new Coordinate(x, y);
    return centre.distance(point) <= radius + tolerance && isConnectedTo(new Envelope(point));
  }

  /** Returns false only if no path within range joins the base to a window. */
  public boolean isConnectedTo(Envelope window) {
    if (face == null) {
      return true;
    }
    Envelope padded = window.copy();
    padded.expandBy(Skeleton.SLACK_METRES + tolerance);
    return face.intersects(Skeleton.GEOMETRY.toGeometry(padded));
  }

  /** Returns the point nearest to another that is within the radius. */
  Coordinate pulledIn(Coordinate point) {
    double distance = centre.distance(point);
    return distance <= radius
        ? point
        : new LineSegment(centre, point).pointAlong(radius / distance);
  }

  /**
   * Returns a convex polygon that holds its part of another. It cuts along the circle's tangents
   * that face the polygon's corners and its middle, so the error falls with the square of the size.
   */
  List<Coordinate> within(List<Coordinate> polygon, Envelope window) {
    if (window.distance(new Envelope(centre)) > radius + tolerance || !isConnectedTo(window)) {
      return List.of();
    }
    if (radius == 0) {
      return List.of(
          new Coordinate(
              Math.min(window.getMaxX(), Math.max(window.getMinX(), centre.x)),
              Math.min(window.getMaxY(), Math.max(window.getMinY(), centre.y))));
    }
    List<Coordinate> facing =
        new ArrayList<>(
            polygon.stream()
                .filter(corner -> centre.distance(corner) > radius + tolerance)
                .toList());
    if (!facing.isEmpty() && centre.distance(window.centre()) > 0) {
      facing.add(window.centre());
    }
    List<Coordinate> left = polygon;
    for (Coordinate towards : facing) {
      left = cut(left, towards);
    }
    return left;
  }

  private List<Coordinate> cut(List<Coordinate> polygon, Coordinate towards) {
    double distance = centre.distance(towards);
    double east = (towards.x - centre.x) / distance;
    double north = (towards.y - centre.y) / distance;
    double[] beyond =
        polygon.stream()
            .mapToDouble(
                at -> (at.x - centre.x) * east + (at.y - centre.y) * north - radius - tolerance / 2)
            .toArray();
    List<Coordinate> kept = new ArrayList<>();
    for (int i = 0; i < beyond.length; i++) {
      int next = (i + 1) % beyond.length;
      if (beyond[i] <= 0) {
        kept.add(polygon.get(i));
      }
      if ((beyond[i] <= 0) != (beyond[next] <= 0)) {
        kept.add(
            new LineSegment(polygon.get(i), polygon.get(next))
                .pointAlong(beyond[i] / (beyond[i] - beyond[next])));
      }
    }
    return kept;
  }
}
