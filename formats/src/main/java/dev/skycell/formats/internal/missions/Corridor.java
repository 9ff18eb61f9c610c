package dev.skycell.formats.internal.missions;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds a polygon of few corners that holds a route with its drift, and none of some closed ground.
 * It starts from a wide strip along the route, less that ground, and thins its corners. If too many
 * are left, it tries a narrower strip.
 *
 * <p>A shortest route passes a zone at just its drift, which leaves no room for a border. So the
 * polygon may be a few centimetres short of the drift, and is always clear of the zone.
 */
final class Corridor {
  /** What ArduPilot is sure to hold. */
  static final int MOST_CORNERS = 70;

  /** No part of the polygon is further than this beyond the drift. */
  static final double REACH_METRES = 100;

  /** How far beyond the drift each strip reaches. */
  private static final List<Double> WIDTHS_METRES = List.of(50.0, 20.0, 8.0, 3.0, 1.0);

  /** How far a side may move, from rounding (1 cm) and from being straight in degrees (2 cm). */
  private static final double MARGIN_METRES = 0.03;

  private static final double BOW_METRES = 0.02;

  /** With the margin, the fence is at most 10 cm short of the drift. */
  private static final double SHORT_OF_DRIFT_METRES = 0.07;

  private static final double EARTH_RADIUS_METRES = 6.35e6;
  private static final int QUARTER_STEPS = 4;

  private final Geometry track;
  private final double drift;
  private final double longestSide;
  private final PreparedGeometry reach;

  /** All the ground that matters: the reach, and a little more. */
  private final PreparedGeometry window;

  Corridor(Geometry track, double driftMetres, double latitude) {
    this.track = track;
    drift = driftMetres;
    reach = PreparedGeometryFactory.prepare(track.buffer(drift + REACH_METRES));
    window = PreparedGeometryFactory.prepare(reach.getGeometry().buffer(5));
    // An autopilot draws a side straight in degrees. On the ground, that is a curve whose
    // curvature is at most 1.09·tan(latitude) / R, and it bows by curvature · length² / 8.
    double curvature =
        1.1 * Math.tan(Math.toRadians(Math.abs(latitude) + 0.1)) / EARTH_RADIUS_METRES;
    longestSide = Math.max(1, Math.sqrt(8 * BOW_METRES / Math.abs(curvature)));
  }

  /** Returns whether the route, with its drift, is over some of the ground. */
  boolean passesOver(Geometry ground) {
    return track.isWithinDistance(ground, drift - 0.01);
  }

  /** Returns a polygon that keeps some shapes out, if one is found. It may have holes. */
  Optional<Polygon> avoiding(List<Geometry> shapes) {
    Geometry closed =
        Shapes.union(shapes.stream().filter(window::intersects).map(this::nearPart).toList());
    // A buffer's corners are chords, so it is made a little wider than it has to be. The strip
    // starts further out again, so that a step along its border is not refused by rounding.
    PreparedGeometry barred =
        PreparedGeometryFactory.prepare(closed.buffer(1.05 * MARGIN_METRES, QUARTER_STEPS));
    Geometry cutOut = closed.buffer(1.15 * MARGIN_METRES, QUARTER_STEPS);
    double held = drift - SHORT_OF_DRIFT_METRES;
    for (double width : WIDTHS_METRES) {
      Optional<Polygon> found =
          strip(width, cutOut)
              .map(
                  strip ->
                      Thinning.of(
                          strip,
                          MOST_CORNERS,
                          longestSide,
                          triangle -> !track.isWithinDistance(triangle, held),
                          triangle -> !barred.intersects(triangle) && reach.covers(triangle)))
              .filter(polygon -> corners(polygon) <= MOST_CORNERS)
              // The steps should keep all this true, but a wrong fence is worse than none.
              .filter(
                  polygon ->
                      polygon.isValid()
                          && polygon.covers(track)
                          && polygon.getBoundary().distance(track) >= held
                          && !polygon.isWithinDistance(closed, MARGIN_METRES));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** A zone may be as large as a country. */
  private Geometry nearPart(Geometry shape) {
    return window.covers(shape)
        ? shape
        : OverlayNGRobust.overlay(shape, window.getGeometry(), OverlayNG.INTERSECTION).buffer(0);
  }

  /** Returns the piece of a strip that holds the route, once some ground is cut out of it. */
  private Optional<Polygon> strip(double width, Geometry cutOut) {
    // The extra 4% is so that the chords of its round ends still hold a large drift.
    double radius = 1.04 * drift + width;
    Geometry pieces =
        OverlayNGRobust.overlay(track.buffer(radius, QUARTER_STEPS), cutOut, OverlayNG.DIFFERENCE);
    for (int i = 0; i < pieces.getNumGeometries(); i++) {
      if (pieces.getGeometryN(i) instanceof Polygon piece
          && piece.covers(track)
          && Densifier.densify(piece, longestSide) instanceof Polygon shortSided) {
        return Optional.of(shortSided);
      }
    }
    return Optional.empty();
  }

  /** JTS repeats the first corner of each ring. */
  private static int corners(Polygon polygon) {
    return polygon.getNumPoints() - 1 - polygon.getNumInteriorRing();
  }
}
