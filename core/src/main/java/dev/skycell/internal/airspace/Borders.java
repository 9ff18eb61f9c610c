package dev.skycell.internal.airspace;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The allowed parts of the zones' edges, from which the extreme allowed points of a rectangle come.
 *
 * <p>Edges are cut where they cross, so each piece is allowed up to one altitude along its whole
 * length. Unlike a polygon overlay, this keeps allowed lines and points that have no area, such as
 * the seam between two zones.
 */
final class Borders {
  /** A stretch of edge, or a single point, that is allowed up to the altitude {@code top}. */
  private record Piece(LineSegment segment, double top) {}

  private final Zones zones;
  private final double tolerance;
  private final SpatialIndex<Piece> pieces;

  Borders(Zones zones, Area area, double tolerance) {
    this.zones = zones;
    this.tolerance = tolerance;
    Envelope window = envelope(area);
    window.expandBy(tolerance);
    List<LineSegment> edges = zones.edges(window);
    SpatialIndex<LineSegment> crossing = new SpatialIndex<>(edges, Borders::envelope);
    List<Piece> allowed = new ArrayList<>();
    for (LineSegment edge : edges) {
      List<Coordinate> cuts = cuts(edge, crossing.near(envelope(edge)));
      for (int i = 0; i < cuts.size(); i++) {
        double stretchTop = Double.NEGATIVE_INFINITY;
        if (i + 1 < cuts.size()) {
          LineSegment stretch = new LineSegment(cuts.get(i), cuts.get(i + 1));
          stretchTop = zones.top(stretch.midPoint(), tolerance);
          allowed.add(new Piece(stretch, stretchTop));
        }
        double pointTop = zones.top(cuts.get(i), tolerance);
        if (pointTop > stretchTop) {
          allowed.add(new Piece(new LineSegment(cuts.get(i), cuts.get(i)), pointTop));
        }
      }
    }
    allowed.removeIf(piece -> piece.top() < 0);
    pieces = new SpatialIndex<>(allowed, piece -> envelope(piece.segment()));
  }

  static Envelope envelope(Area area) {
    return new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
  }

  private static Envelope envelope(LineSegment segment) {
    return new Envelope(segment.p0, segment.p1);
  }

  private static List<Coordinate> cuts(LineSegment edge, List<LineSegment> others) {
    List<Coordinate> cuts = new ArrayList<>(List.of(edge.p0, edge.p1));
    LineIntersector intersector = new RobustLineIntersector();
    for (LineSegment other : others) {
      intersector.computeIntersection(edge.p0, edge.p1, other.p0, other.p1);
      for (int i = 0; i < intersector.getIntersectionNum(); i++) {
        cuts.add(intersector.getIntersection(i));
      }
    }
    return cuts.stream().distinct().sorted(Comparator.comparingDouble(edge.p0::distance)).toList();
  }

  /** Returns allowed points of a rectangle whose convex hull holds all the others. */
  List<Coordinate> extremes(Area area, double altitude) {
    List<Coordinate> points = new ArrayList<>();
    for (Point corner : Airspace.corners(area)) {
      Coordinate point = new Coordinate(corner.x(), corner.y());
      if (zones.top(point, tolerance) >= altitude) {
        points.add(point);
      }
    }
    for (LineSegment stretch : stretches(area, altitude)) {
      points.add(stretch.p0);
      points.add(stretch.p1);
    }
    return points;
  }

  /** Returns the parts of the edges that are in a rectangle and allowed at an altitude. */
  List<LineSegment> stretches(Area area, double altitude) {
    // The padding keeps an edge that only touches the rectangle from being lost to rounding.
    Envelope padded = envelope(area);
    padded.expandBy(tolerance / 2);
    List<LineSegment> stretches = new ArrayList<>();
    for (Piece piece : pieces.near(padded)) {
      LineSegment segment = piece.segment();
      double[] range = {0, 1};
      narrow(range, segment.p0.x, segment.p1.x, padded.getMinX(), padded.getMaxX());
      narrow(range, segment.p0.y, segment.p1.y, padded.getMinY(), padded.getMaxY());
      if (piece.top() >= altitude && range[0] <= range[1]) {
        stretches.add(
            new LineSegment(
                clamp(segment.pointAlong(range[0]), area),
                clamp(segment.pointAlong(range[1]), area)));
      }
    }
    return stretches;
  }

  /** One axis of Liang–Barsky clipping, for a segment whose envelope meets the rectangle. */
  private static void narrow(double[] range, double from, double to, double min, double max) {
    if (from != to) {
      double atMin = (min - from) / (to - from);
      double atMax = (max - from) / (to - from);
      range[0] = Math.max(range[0], Math.min(atMin, atMax));
      range[1] = Math.min(range[1], Math.max(atMin, atMax));
    }
  }

  static Coordinate clamp(Coordinate point, Area area) {
    return new Coordinate(
        Math.min(area.xMax(), Math.max(area.xMin(), point.x)),
        Math.min(area.yMax(), Math.max(area.yMin(), point.y)));
  }
}
