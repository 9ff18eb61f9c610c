package dev.skycell.sites.internal.gis.gdal;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Replaces a ring's circular arcs by straight edges that keep to one side of them. GDAL's own
 * chords cut inside a circle, which would open the rim of a zone. The work is done in the file's
 * own coordinates, since only there are the arcs circular.
 */
record CurvedRing(WktShape ring, double metresPerUnit) {
  /** How far a corner may stand off its arc, beyond the margin. */
  private static final double EXCESS_METRES = 0.2;

  /** Covers the slight bend that each edge gets when it is converted to degrees. */
  private static final double MARGIN_METRES = 0.03;

  private static final double WIDEST_STEP = Math.toRadians(10);
  private static final double NARROWEST_STEP = Math.toRadians(0.02);

  /** Returns corners that hold the ring, as a shell needs, or lie within it, as a hole does. */
  List<double[]> corners(boolean outside) {
    List<double[]> left = new ArrayList<>();
    List<double[]> right = new ArrayList<>();
    trace(ring, true, left);
    trace(ring, false, right);
    return (area(left) > area(right)) == outside ? left : right;
  }

  private static double area(List<double[]> corners) {
    return Area.ofRing(corners.stream().map(CurvedRing::at).toArray(Coordinate[]::new));
  }

  private static Coordinate at(double[] xy) {
    return new Coordinate(xy[0], xy[1]);
  }

  private void trace(WktShape curve, boolean left, List<double[]> corners) {
    curve.parts().forEach(part -> trace(part, left, corners));
    List<double[]> points = curve.points();
    if (!curve.type().equals("CIRCULARSTRING") || points.isEmpty()) {
      corners.addAll(points);
      return;
    }
    corners.add(points.get(0));
    for (int i = 2; i < points.size(); i += 2) {
      corners.addAll(arc(at(points.get(i - 2)), at(points.get(i - 1)), at(points.get(i)), left));
      corners.add(points.get(i));
    }
  }

  /** Returns the corners between the ends of the arc through three points. */
  private List<double[]> arc(Coordinate from, Coordinate via, Coordinate to, boolean left) {
    // An arc that ends where it starts is a circle, with its middle point opposite.
    boolean whole = from.equals2D(to);
    // JTS's signed area is positive for a clockwise triangle.
    double turn = whole ? 1 : -Triangle.signedArea(from, via, to);
    Coordinate centre =
        whole
            ? new Coordinate((from.x + via.x) / 2, (from.y + via.y) / 2)
            : Triangle.circumcentre(from, via, to);
    double radius = centre.distance(from);
    double margin = MARGIN_METRES / metresPerUnit;
    // Three points in line have no centre, or one so far off that rounding outweighs the bend.
    if (turn == 0 || !(radius > 0 && Math.ulp(radius) < margin / 1000)) {
      return List.of(new double[] {via.x, via.y});
    }
    double start = Math.atan2(from.y - centre.y, from.x - centre.x);
    double sweep = Math.signum(turn) * (Math.atan2(to.y - centre.y, to.x - centre.x) - start);
    sweep += sweep <= 0 ? 2 * Math.PI : 0;
    double widest = 2 * Math.acos(radius / (radius + EXCESS_METRES / metresPerUnit));
    int steps = (int) Math.ceil(sweep / Math.max(NARROWEST_STEP, Math.min(WIDEST_STEP, widest)));
    double step = sweep / steps;
    // The centre is to the left of an anticlockwise arc. Chords keep to its side, tangents away.
    boolean towardsCentre = (turn > 0) == left;
    double reach =
        towardsCentre ? Math.max(0, radius - margin) : (radius + margin) / Math.cos(step / 2);
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      double angle = start + Math.signum(turn) * step * (i + 0.5);
      corners.add(
          new double[] {centre.x + reach * Math.cos(angle), centre.y + reach * Math.sin(angle)});
    }
    return corners;
  }
}
