package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Barriers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * The ground that a route from one base may cross: clear of the barriers, and within range.
 *
 * @param base where the range counts from
 */
record Passage(Barriers barriers, Coordinate base, double rangeMetres) {

  /** An arc is first cut into pieces of at most this angle, which makes it 0.3% longer. */
  private static final double PIECE = Math.toRadians(10);

  /** After this many halvings, a piece is within nanometres of its arc. */
  private static final int MOST_HALVINGS = 10;

  private static final int BEARINGS = 64;

  /** Returns whether a straight line from open ground stays in it. The range is convex. */
  boolean holds(Coordinate from, Coordinate to) {
    double most = rangeMetres + barriers.slackMetres();
    return from.distance(base) <= most && to.distance(base) <= most && barriers.isClear(from, to);
  }

  /** Returns an open point or, if it is on a zone's very edge, one a few micrometres off that. */
  Optional<Coordinate> footing(Coordinate point) {
    if (holds(point, point)) {
      return Optional.of(point);
    }
    for (double radii = 2; radii <= 4; radii++) {
      Pivot around = new Pivot(point, radii * Barriers.LEAST_RADIUS_METRES, List.of());
      for (int bearing = 0; bearing < BEARINGS; bearing++) {
        Coordinate beside = around.at(2 * Math.PI * bearing / BEARINGS, 1);
        if (holds(beside, beside) && barriers.isOutsideZones(beside)) {
          return Optional.of(beside);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the corners of a line that follows an arc on its outside, if it holds one. The line
   * starts and ends along the arc's tangents.
   *
   * @param turn the arc's angle, which is negative if it runs clockwise
   */
  Optional<List<Coordinate>> round(Pivot pivot, double from, double turn) {
    List<Coordinate> corners = new ArrayList<>();
    int pieces = 1 + (int) (Math.abs(turn) / PIECE);
    for (int piece = 0; piece < pieces; piece++) {
      if (!follow(pivot, from + turn * piece / pieces, turn / pieces, MOST_HALVINGS, corners)) {
        return Optional.empty();
      }
    }
    return Optional.of(corners);
  }

  private boolean follow(
      Pivot pivot, double from, double turn, int halvings, List<Coordinate> corners) {
    double middle = from + turn / 2;
    Coordinate corner = pivot.at(middle, 1 / Math.cos(turn / 2));
    if (holds(pivot.at(from, 1), corner) && holds(corner, pivot.at(from + turn, 1))) {
      corners.add(corner);
      return true;
    }
    return halvings > 0
        && holds(pivot.at(middle, 1), pivot.at(middle, 1))
        && follow(pivot, from, turn / 2, halvings - 1, corners)
        && follow(pivot, middle, turn / 2, halvings - 1, corners);
  }
}
