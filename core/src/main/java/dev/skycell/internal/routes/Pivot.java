package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Barriers;
import dev.skycell.internal.airspace.HomeGround;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;

/**
 * A circle that a shortest path may bend round: a mast's clearance, or the drift round a zone's
 * corner.
 *
 * @param walls for each wall that ends at its centre, the unit vector along that wall
 */
record Pivot(Coordinate centre, double radius, List<Vector2D> walls) {

  /** Ends of walls that are nearer than this are one corner. */
  private static final double SAME_CORNER_METRES = 1e-6;

  /** A path that runs along a wall may point into it by this angle, from rounding alone. */
  private static final double GRAZING = 1e-6;

  static Pivot point(Coordinate at) {
    return new Pivot(at, 0, List.of());
  }

  /** Returns those that a path from a base can touch, within some range. */
  static List<Pivot> around(HomeGround home, Barriers barriers, double rangeMetres) {
    Coordinate base = new Coordinate(home.base().point().x(), home.base().point().y());
    Envelope window = new Envelope(base);
    window.expandBy(rangeMetres);
    List<Pivot> pivots = new ArrayList<>();
    for (Barriers.Wall wall : barriers.near(window)) {
      List<Pivot> own = new ArrayList<>();
      if (wall.from().equals2D(wall.to())) {
        own.add(new Pivot(wall.from(), wall.radius(), List.of()));
      } else {
        corner(wall, wall.to(), barriers).ifPresent(own::add);
        corner(wall, wall.from(), barriers).ifPresent(own::add);
      }
      for (Pivot pivot : own) {
        Envelope circle = new Envelope(pivot.centre);
        circle.expandBy(pivot.radius);
        if (pivot.centre.distance(base) <= rangeMetres + pivot.radius
            && home.isConnectedTo(circle)) {
          pivots.add(pivot);
        }
      }
    }
    return pivots;
  }

  /**
   * Returns the pivot at one end of a wall. Where one wall simply leads on to the next, the first
   * gives the pivot, and only if the zone's corner juts out.
   */
  private static Optional<Pivot> corner(Barriers.Wall wall, Coordinate end, Barriers barriers) {
    Envelope around = new Envelope(end);
    around.expandBy(SAME_CORNER_METRES);
    List<Vector2D> arriving = new ArrayList<>();
    List<Vector2D> leaving = new ArrayList<>();
    for (Barriers.Wall other : barriers.near(around)) {
      // A shorter wall has no direction to speak of.
      if (other.from().distance(other.to()) > 10 * SAME_CORNER_METRES) {
        if (other.to().distance(end) < SAME_CORNER_METRES) {
          arriving.add(new Vector2D(other.to(), other.from()).normalize());
        } else if (other.from().distance(end) < SAME_CORNER_METRES) {
          leaving.add(new Vector2D(other.from(), other.to()).normalize());
        }
      }
    }
    if (arriving.size() == 1 && leaving.size() == 1) {
      // The open ground is on the left, so the border turns right at a corner that juts out.
      Vector2D back = arriving.get(0);
      Vector2D on = leaving.get(0);
      boolean juts =
          back.getX() * on.getY() - back.getY() * on.getX() > 0 || back.dot(on) > 1 - GRAZING;
      if (!juts || !end.equals2D(wall.to())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Pivot(end, wall.radius(), Stream.concat(arriving.stream(), leaving.stream()).toList()));
  }

  /**
   * Returns false if its point in the direction of a unit vector is inside one of its own walls.
   */
  boolean isExposed(double east, double north) {
    for (Vector2D wall : walls) {
      if (wall.getX() * east + wall.getY() * north > GRAZING) {
        return false;
      }
    }
    return true;
  }

  /** Returns the point at some angle from east, and some multiple of the radius. */
  Coordinate at(double angle, double factor) {
    return new Coordinate(
        centre.x + factor * radius * Math.cos(angle), centre.y + factor * radius * Math.sin(angle));
  }
}
