package dev.skycell.internal.airspace;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * What a route at one altitude must keep clear of, wherever a base is in range. A route may leave
 * the area and the geofence, so those are no barriers. Immutable and safe for several threads.
 */
public final class Barriers {

  /**
   * Without drift, a route keeps this far from a zone. That is under half the narrowest gap that
   * stays open, and far above any rounding error, so touching a zone is no special case.
   */
  public static final double LEAST_RADIUS_METRES = 2e-6;

  /**
   * The ground within a radius of a zone's border, which has the open ground on its left. For a
   * mast, the two ends are the same.
   */
  public record Wall(Coordinate from, Coordinate to, double radius) {

    /** Returns how far outside a point is. Inside, that is negative. */
    double gapTo(Coordinate point) {
      return Distance.pointToSegment(point, from, to) - radius;
    }

    Envelope envelope() {
      Envelope envelope = new Envelope(from, to);
      envelope.expandBy(radius);
      return envelope;
    }
  }

  private final @Nullable OpenGround zones;
  private final SpatialIndex<Wall> walls;
  private final double altitude;
  private final double tolerance;

  /** A long line is tested in pieces of this length, each of which has few walls near it. */
  private final double pieceMetres;

  /** Takes a scenario that has flights. */
  public Barriers(Scenario scenario, double altitude) {
    this.altitude = altitude;
    Area ground = scenario.flights().orElseThrow().groundFor(scenario.area());
    double extent =
        Math.max(Math.max(-ground.xMin(), ground.xMax()), Math.max(-ground.yMin(), ground.yMax()));
    tolerance = Math.max(4e-9, 64 * Math.ulp(extent));
    double drift = scenario.driftMetres();
    zones =
        scenario.noFly().isEmpty()
            ? null
            : new OpenGround(scenario, ground, altitude, Optional.empty(), tolerance);
    List<Wall> all = new ArrayList<>();
    if (zones != null) {
      for (Edge border :
          zones.bordersNear(OpenGround.envelope(ground.widened(drift + 1)), altitude)) {
        all.add(
            new Wall(
                border.point(border.from(), 0),
                border.point(border.to(), 0),
                Math.max(drift, LEAST_RADIUS_METRES)));
      }
    }
    double radius = scenario.mastClearanceMetres() + drift;
    for (Mast mast : Masts.near(scenario, ground)) {
      Coordinate foot = new Coordinate(mast.top().x(), mast.top().y());
      all.add(new Wall(foot, foot, radius));
    }
    walls = new SpatialIndex<>(all, Wall::envelope);
    pieceMetres =
        Math.max(1, 4 * Math.hypot(ground.width(), ground.depth()) / Math.sqrt(all.size() + 1.0));
  }

  /** Returns how far into a wall still counts as outside it. */
  public double slackMetres() {
    return Math.min(LEAST_RADIUS_METRES / 2, 1e-7 + 2 * tolerance);
  }

  /** Returns the walls that may meet a window. */
  public List<Wall> near(Envelope window) {
    return walls.near(window);
  }

  /** Returns whether a point is in no zone. It may still be in a wall. */
  public boolean isOutsideZones(Coordinate point) {
    return zones == null || zones.holds(point.x, point.y, altitude);
  }

  /**
   * Returns whether a drone may be at a point. Without drift, that may be on a zone's very edge.
   */
  public boolean isOpen(Coordinate point) {
    return isOutsideZones(point)
        && walls.near(new Envelope(point)).stream()
            .allMatch(
                wall -> wall.radius == LEAST_RADIUS_METRES || wall.gapTo(point) >= -tolerance);
  }

  /**
   * Returns whether a straight line enters no wall. If it starts in open ground, it stays there.
   */
  public boolean isClear(Coordinate from, Coordinate to) {
    int pieces = 1 + (int) (from.distance(to) / pieceMetres);
    LineSegment line = new LineSegment(from, to);
    Coordinate start = from;
    for (int piece = 1; piece <= pieces; piece++) {
      Coordinate end = line.pointAlong((double) piece / pieces);
      for (Wall wall : walls.near(new Envelope(start, end))) {
        if (isNearer(from, to, wall, wall.radius - slackMetres())) {
          return false;
        }
      }
      start = end;
    }
    return true;
  }

  /** JTS's own distance between segments can take two that are nearly in line to cross. */
  private static boolean isNearer(Coordinate from, Coordinate to, Wall wall, double metres) {
    return Distance.pointToSegment(wall.from, from, to) < metres
        || Distance.pointToSegment(wall.to, from, to) < metres
        || Distance.pointToSegment(from, wall.from, wall.to) < metres
        || Distance.pointToSegment(to, wall.from, wall.to) < metres
        || (Orientation.index(from, to, wall.from) * Orientation.index(from, to, wall.to) < 0
            && Orientation.index(wall.from, wall.to, from)
                    * Orientation.index(wall.from, wall.to, to)
                < 0);
  }
}
