package dev.skycell.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/**
 * Widens the box round the users and stations, to where a drone could be better off.
 *
 * <p>In open sky over flat ground, one drone gains nothing outside that box, since the nearest
 * point of the box is nearer to every user and station. That fails where the point is closed, or
 * another drone is there. So the box grows past each zone and mast that touches it, and then by the
 * room that a fleet needs to keep apart.
 */
final class DefaultArea {
  /** A zone is followed this far from the users. Further out, a drone would be of little use. */
  private static final double ZONE_REACH_METRES = 1000;

  /** The open ground that is left beyond a zone or a mast. */
  private static final double SPARE_METRES = 5;

  /**
   * A zone or a mast.
   *
   * @param touches says whether it closes any of a box
   * @param surroundings a box that holds the open ground beside it
   */
  private record Obstacle(Predicate<Envelope> touches, Envelope surroundings) {}

  private final Scenario scenario;
  private final Envelope box;

  /** The furthest that obstacles may widen the box. */
  private final Envelope limit;

  private final List<Obstacle> obstacles = new ArrayList<>();

  private DefaultArea(Scenario scenario, List<Mast> masts) {
    this.scenario = scenario;
    Area area = scenario.area();
    box = new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
    double radius = scenario.mastClearanceMetres() + scenario.driftMetres();
    Envelope users = new Envelope();
    scenario.crowd().positions().forEach(user -> users.expandToInclude(foot(user)));
    limit = widened(box, 2 * radius + SPARE_METRES);
    limit.expandToInclude(widened(users, ZONE_REACH_METRES + scenario.driftMetres()));
    for (Mast mast : masts) {
      Envelope foot = new Envelope(foot(mast.top()));
      if (limit.distance(foot) < radius) {
        obstacles.add(
            new Obstacle(
                other -> other.distance(foot) < radius, widened(foot, radius + SPARE_METRES)));
      }
    }
    for (NoFlyZone zone : scenario.noFly()) {
      if (zone.ceiling().orElse(-1) < scenario.altitude().max()) {
        add(zone.polygon());
      }
    }
  }

  /** Returns a scenario's area with room for some drones, as far as that is usable. */
  static Area of(Scenario scenario, int drones, Predicate<Area> usable) {
    List<Mast> masts = scenario.obstacles();
    Area area =
        masts.isEmpty() && scenario.noFly().isEmpty()
            ? scenario.area()
            : new DefaultArea(scenario, masts).pastObstacles();

    // Even on one side of a point only, n more drones fit within √n separations of it.
    double apart =
        scenario.separationMetres() * Math.sqrt((double) Math.min(drones, scenario.channels()) - 1);
    Area roomy = area.widened(apart);
    return roomy.equals(scenario.area()) || usable.test(roomy)
        ? roomy
        : usablePart(scenario.area(), roomy, usable);
  }

  /** Moves each side of an area in turn towards a wider area's, about as far as is usable. */
  private static Area usablePart(Area area, Area wider, Predicate<Area> usable) {
    double[] sides = {area.xMin(), area.xMax(), area.yMin(), area.yMax()};
    double[] goals = {wider.xMin(), wider.xMax(), wider.yMin(), wider.yMax()};
    for (int side = 0; side < sides.length; side++) {
      double good = sides[side];
      double bad = goals[side];
      for (sides[side] = bad; Math.abs(bad - good) > 1; sides[side] = (good + bad) / 2) {
        if (usable.test(new Area(sides[0], sides[1], sides[2], sides[3]))) {
          good = sides[side];
        } else {
          bad = sides[side];
        }
      }
      sides[side] = good;
    }
    return new Area(sides[0], sides[1], sides[2], sides[3]);
  }

  private void add(Polygon zone) {
    double drift = scenario.driftMetres();
    Envelope window = widened(limit, drift);
    RectangleLineIntersector inWindow = new RectangleLineIntersector(window);
    Coordinate[] shell = ring(zone.shell());
    List<Coordinate[]> rings = new ArrayList<>();
    rings.add(shell);
    zone.holes().forEach(hole -> rings.add(ring(hole)));
    List<Coordinate[]> sides = new ArrayList<>();
    Envelope extent = new Envelope();
    for (Coordinate[] ring : rings) {
      for (int i = 1; i < ring.length; i++) {
        if (inWindow.intersects(ring[i - 1], ring[i])) {
          sides.add(new Coordinate[] {ring[i - 1], ring[i]});
          extent.expandToInclude(new Envelope(ring[i - 1], ring[i]).intersection(window));
        }
      }
    }
    // A zone with no side in reach has no open ground beside it to offer.
    if (!sides.isEmpty()) {
      boolean overBox =
          RayCrossingCounter.locatePointInRing(box.centre(), shell) != Location.EXTERIOR;
      obstacles.add(
          new Obstacle(
              other -> overBox || anyMeets(sides, extent, widened(other, drift)),
              widened(extent, drift + scenario.sliverMetres() + SPARE_METRES)));
    }
  }

  private static boolean anyMeets(List<Coordinate[]> sides, Envelope extent, Envelope rectangle) {
    if (!extent.intersects(rectangle)) {
      return false;
    }
    RectangleLineIntersector inRectangle = new RectangleLineIntersector(rectangle);
    return sides.stream().anyMatch(side -> inRectangle.intersects(side[0], side[1]));
  }

  /** The wider box may touch further obstacles, so this repeats until it has settled. */
  private Area pastObstacles() {
    Envelope grown = box.copy();
    Envelope before;
    do {
      before = grown.copy();
      for (Obstacle obstacle : obstacles) {
        Envelope wanted = obstacle.surroundings().intersection(limit);
        if (!wanted.isNull() && !grown.covers(wanted) && obstacle.touches().test(grown)) {
          grown.expandToInclude(wanted);
        }
      }
    } while (!grown.equals(before));
    return Area.clamped(grown.getMinX(), grown.getMaxX(), grown.getMinY(), grown.getMaxY());
  }

  private static Coordinate[] ring(List<Point> points) {
    Coordinate[] ring = new Coordinate[points.size() + 1];
    for (int i = 0; i < ring.length; i++) {
      Point point = points.get(i % points.size());
      ring[i] = new Coordinate(point.x(), point.y());
    }
    return ring;
  }

  private static Coordinate foot(Position position) {
    return new Coordinate(position.x(), position.y());
  }

  private static Envelope widened(Envelope envelope, double metres) {
    Envelope wider = envelope.copy();
    wider.expandBy(metres);
    return wider;
  }
}
