package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Projects rings whose edges are straight in longitude and latitude, as GeoJSON's are. Such an edge
 * is curved on the plane, so it is split until no piece strays by more than a fiftieth of a
 * millimetre.
 *
 * @param area where the shapes matter, or nothing for everywhere
 */
record MapShapes(MapProjection map, Optional<Area> area) {
  private static final double SAG_METRES = 2e-5;
  private static final int MAX_SPLITS = 24;

  /** The ends and the middle of a wider edge say little about the rest, and may even coincide. */
  private static final double WIDE_DEGREES = 45;

  /** Far from the area an edge need only stay on the right side of it. */
  private static final double FAR_SAG_RATIO = 1e-3;

  List<Point> ring(DegreeRing degrees) {
    List<double[]> corners = degrees.corners();
    List<Point> ring = new ArrayList<>();
    Point start = project(corners.get(0));
    for (int i = 0; i < corners.size(); i++) {
      double[] to = corners.get((i + 1) % corners.size());
      Point end = project(to);
      ring.add(start);
      split(corners.get(i), start, to, end, 0, ring);
      start = end;
    }
    return ring;
  }

  private void split(
      double[] from, Point start, double[] to, Point end, int depth, List<Point> ring) {
    boolean wide = Math.abs(to[0] - from[0]) > WIDE_DEGREES;
    if ((start.equals(end) && !wide) || depth == MAX_SPLITS) {
      return;
    }
    double[] middle = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
    Point halfway = project(middle);
    double length = Math.hypot(end.x() - start.x(), end.y() - start.y());
    // The distance to the chord's own midpoint also shows an S-bend, which crosses the chord there.
    double sag =
        Math.hypot(
            halfway.x() - (start.x() + end.x()) / 2, halfway.y() - (start.y() + end.y()) / 2);
    double clearance =
        area.map(ground -> ground.distanceTo(new Position(halfway.x(), halfway.y(), 0)) - length)
            .orElse(0.0);
    if (depth == 0
        || wide
        || sag > Math.max(SAG_METRES, FAR_SAG_RATIO * clearance)
        || (clearance <= 0 && length > 1000)) {
      split(from, start, middle, halfway, depth + 1, ring);
      ring.add(halfway);
      split(middle, halfway, to, end, depth + 1, ring);
    }
  }

  private Point project(double[] lonLat) {
    return map.toPlane(new LatLon(lonLat[1], Math.IEEEremainder(lonLat[0], 360)));
  }
}
