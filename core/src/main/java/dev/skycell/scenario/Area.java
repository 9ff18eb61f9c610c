package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle of ground that the UAV may hover over, in metres. It may be a line or a point.
 *
 * @param xMin the west edge
 * @param xMax the east edge
 * @param yMin the south edge
 * @param yMax the north edge
 */
public record Area(double xMin, double xMax, double yMin, double yMax) {
  /** A station this near the users' bounding box widens the default area. */
  private static final double NEARBY_METRES = 5000;

  /** Checks that the rectangle is not empty. */
  public Area {
    Require.coordinate("xMin", xMin);
    Require.coordinate("xMax", xMax);
    Require.coordinate("yMin", yMin);
    Require.coordinate("yMax", yMax);
    Require.ordered("xMin", xMin, "xMax", xMax);
    Require.ordered("yMin", yMin, "yMax", yMax);
  }

  /**
   * Returns the box that {@linkplain Scenario#areaWithRoom the default area} starts from: that of
   * the users, of the stations within 5 km of the users' own box, and of the nearest station. With
   * no users, it bounds the stations.
   *
   * @throws IllegalArgumentException if there are neither users nor stations
   */
  public static Area around(List<User> users, List<Station> stations) {
    if (users.isEmpty() && stations.isEmpty()) {
      throw new IllegalArgumentException(
          "there are no users and no stations to put an area round; give an area");
    }
    List<Position> towers = stations.stream().map(Station::position).toList();
    if (users.isEmpty()) {
      return bounding(towers);
    }
    List<Position> covered =
        new ArrayList<>(
            users instanceof Crowd rows
                ? rows.positions()
                : users.stream().map(User::position).toList());
    Area crowd = bounding(covered);
    towers.stream().min(Comparator.comparingDouble(crowd::distanceTo)).ifPresent(covered::add);
    towers.stream().filter(tower -> crowd.distanceTo(tower) <= NEARBY_METRES).forEach(covered::add);
    return bounding(covered);
  }

  /**
   * Returns this box, widened to the nearest base and to any other that is within range of it, or
   * within 5 km. In open sky, those bases then reach nothing outside the box that is nearer to a
   * user than what they reach inside it.
   */
  public Area holding(Flights flights) {
    List<Position> covered =
        new ArrayList<>(List.of(new Position(xMin, yMin, 0), new Position(xMax, yMax, 0)));
    List<Position> bases = flights.bases().stream().map(base -> base.above(0)).toList();
    covered.add(Collections.min(bases, Comparator.comparingDouble(this::distanceTo)));
    bases.stream()
        .filter(base -> distanceTo(base) <= Math.max(NEARBY_METRES, flights.rangeMetres()))
        .forEach(covered::add);
    return bounding(covered);
  }

  private static Area bounding(List<Position> positions) {
    DoubleSummaryStatistics x = positions.stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics y = positions.stream().mapToDouble(Position::y).summaryStatistics();
    return new Area(x.getMin(), x.getMax(), y.getMin(), y.getMax());
  }

  /** Returns the rectangle that reaches further by some metres on every side. */
  public Area widened(double metres) {
    return clamped(xMin - metres, xMax + metres, yMin - metres, yMax + metres);
  }

  /** Returns the part of a rectangle that is within the limits on coordinates. */
  static Area clamped(double xMin, double xMax, double yMin, double yMax) {
    double most = Require.MAX_METRES;
    return new Area(
        Math.max(-most, xMin), Math.min(most, xMax), Math.max(-most, yMin), Math.min(most, yMax));
  }

  /** Returns the extent from west to east. */
  public double width() {
    return xMax - xMin;
  }

  /** Returns the extent from south to north. */
  public double depth() {
    return yMax - yMin;
  }

  /** Returns the ground distance from a position to the rectangle: 0 inside it or on its edge. */
  public double distanceTo(Position position) {
    return Math.hypot(
        Math.max(0, Math.max(xMin - position.x(), position.x() - xMax)),
        Math.max(0, Math.max(yMin - position.y(), position.y() - yMax)));
  }

  // Written out for a quick start, as Position's are.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Area that
        && Double.compare(xMin, that.xMin) == 0
        && Double.compare(xMax, that.xMax) == 0
        && Double.compare(yMin, that.yMin) == 0
        && Double.compare(yMax, that.yMax) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * Double.hashCode(xMin) + Double.hashCode(xMax)) + Double.hashCode(yMin))
        + Double.hashCode(yMax);
  }
}
