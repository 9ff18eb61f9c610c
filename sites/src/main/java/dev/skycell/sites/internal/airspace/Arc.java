package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import java.util.ArrayList;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;

/**
 * Part of a circle on WGS 84. Published ends are rounded, so their radii may differ.
 *
 * @param centre its centre
 * @param startMetres its radius at the start
 * @param endMetres its radius at the end
 * @param bearing of its start, in degrees from north
 * @param sweep in degrees, positive if clockwise
 */
record Arc(LatLon centre, double startMetres, double endMetres, double bearing, double sweep) {
  private static final double MAX_METRES = 2_000_000;
  private static final double EXCESS_METRES = 0.25;
  private static final double MARGIN_METRES = 0.01;
  private static final double MAX_STEP_DEGREES = 10;
  private static final double EARTH_RADIUS_METRES = 6_371_000;

  Arc {
    requireRadii(startMetres, endMetres);
  }

  private static void requireRadii(double startMetres, double endMetres) {
    if (!(Math.min(startMetres, endMetres) > 0 && Math.max(startMetres, endMetres) <= MAX_METRES)) {
      throw new IllegalArgumentException(
          "a radius must be above 0 and at most 2,000 km; check it, and the centre");
    }
  }

  /** Returns the arc between two bearings, which is a whole circle if they are the same. */
  static Arc between(
      LatLon centre,
      double startMetres,
      double endMetres,
      double from,
      double to,
      boolean clockwise) {
    double turn = clockwise ? to - from : from - to;
    turn -= 360 * Math.floor(turn / 360);
    turn = turn == 0 ? 360 : turn;
    return new Arc(centre, startMetres, endMetres, from, clockwise ? turn : -turn);
  }

  static Outline circle(LatLon centre, double metres) {
    Arc arc = new Arc(centre, metres, metres, 0, 360);
    return new Outline(
        Outline.Kind.CURVED,
        arc.box(),
        () -> {
          List<double[]> corners = arc.corners(true);
          return List.of(List.of(corners.subList(1, corners.size() - 2)));
        });
  }

  /** Returns a circle on the plane of a scenario that is on no map. */
  static Outline circleInMetres(double[] centre, double metres) {
    requireRadii(metres, metres);
    int steps = steps(metres, 360);
    double reach = metres / Math.cos(Math.PI / steps) + MARGIN_METRES;
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      double angle = 2 * Math.PI * i / steps;
      corners.add(
          new double[] {centre[0] + reach * Math.cos(angle), centre[1] + reach * Math.sin(angle)});
    }
    return Outline.of(Outline.Kind.PLAIN, List.of(corners));
  }

  private static int steps(double radius, double sweep) {
    double widest = Math.toDegrees(2 * Math.acos(radius / (radius + EXCESS_METRES)));
    return (int) Math.ceil(Math.abs(sweep) / Math.min(MAX_STEP_DEGREES, widest));
  }

  DegreeBox box() {
    return DegreeBox.around(centre, Math.max(startMetres, endMetres) + 1);
  }

  /** Returns the arc's start, then corners whose edges keep to one side of it, and then its end. */
  List<double[]> corners(boolean awayFromCentre) {
    double radius =
        awayFromCentre ? Math.max(startMetres, endMetres) : Math.min(startMetres, endMetres);
    int steps = steps(radius, sweep);
    double step = Math.toRadians(Math.abs(sweep) / steps);
    // An edge that is straight in degrees bows, the more so the nearer it is to a pole.
    double lat = Math.min(89.99, Math.max(-box().south(), box().north()));
    double bow =
        Math.pow(radius * step, 2) * Math.tan(Math.toRadians(lat)) / (4 * EARTH_RADIUS_METRES);
    double reach =
        awayFromCentre
            ? radius / Math.cos(step / 2) + MARGIN_METRES + bow
            : Math.max(0, radius - MARGIN_METRES - bow);
    List<double[]> corners = new ArrayList<>();
    corners.add(at(bearing, startMetres));
    for (int i = 0; i <= steps; i++) {
      corners.add(at(bearing + sweep * i / steps, reach));
    }
    corners.add(at(bearing + sweep, endMetres));
    return corners;
  }

  private double[] at(double degrees, double metres) {
    GeodesicData line = Geodesic.WGS84.Direct(centre.lat(), centre.lon(), degrees, metres);
    return new double[] {line.lon2, line.lat2};
  }
}
