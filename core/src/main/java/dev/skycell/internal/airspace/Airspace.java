package dev.skycell.internal.airspace;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The positions that a scenario allows, clear of its zones and masts, with room for its drift, and
 * in reach of a base if it has any. The allowed ground only shrinks as the UAV climbs. Immutable
 * and safe for several threads.
 */
public final class Airspace {
  /** More than the error that a map projection adds to a border or a position. */
  public static final double MAP_SLACK_METRES = 0.002;

  private static final int DRAWS_BEFORE_MOVING = 100;

  /** With drift, masts or bases, the nearest allowed position is found to this relative error. */
  private static final double NEAREST_SLACK = 0.02;

  private final Area area;
  private final Scenario scenario;
  private final double lowest;
  private final double highest;
  private final double tolerance;

  private final Masts masts;

  /** Null without zones or a geofence, so that such a run loads no geometry classes. */
  private final @Nullable OpenGround ground;

  /** Null unless there are masts, or the UAV drifts among zones. */
  private final @Nullable Clearance clearance;

  /** Null without bases. */
  private final @Nullable Reachable reachable;

  /** Null, but for the search that must end with a plan that can be flown. */
  private final @Nullable Restriction restriction;

  private Airspace(
      Airspace whole, @Nullable Reachable reachable, @Nullable Restriction restriction) {
    area = whole.area;
    scenario = whole.scenario;
    lowest = whole.lowest;
    highest = whole.highest;
    tolerance = whole.tolerance;
    masts = whole.masts;
    ground = whole.ground;
    clearance = whole.clearance;
    this.reachable = reachable;
    this.restriction = restriction;
  }

  public Airspace(Scenario scenario) {
    area = scenario.area();
    this.scenario = scenario;
    double drift = scenario.driftMetres();
    lowest = scenario.altitude().min() + drift;
    highest = scenario.altitude().max() - drift;
    double extent =
        Math.max(Math.max(-area.xMin(), area.xMax()), Math.max(-area.yMin(), area.yMax()));
    masts = new Masts(scenario);
    boolean unfenced = scenario.noFly().isEmpty() && scenario.geofence().isEmpty();
    boolean openSky = unfenced && masts.all().isEmpty() && scenario.flights().isEmpty();
    tolerance =
        openSky ? Math.max(1e-9, 4 * Math.ulp(extent)) : Math.max(4e-9, 64 * Math.ulp(extent));
    ground = unfenced ? null : new OpenGround(scenario, scenario.geofence(), tolerance);
    // The UAV may drift across the geofence, so only the zones need room for the drift.
    OpenGround zones =
        drift == 0 || scenario.noFly().isEmpty()
            ? null
            : scenario.geofence().isEmpty()
                ? ground
                : new OpenGround(scenario, Optional.empty(), tolerance);
    clearance =
        zones == null && masts.all().isEmpty()
            ? null
            : new Clearance(zones, drift, masts.discs(), tolerance);
    reachable = scenario.flights().isPresent() ? new Reachable(scenario, tolerance) : null;
    restriction = null;
  }

  /** Returns the ground that the bases reach, if there are any. */
  public Optional<Reachable> reachable() {
    return Optional.ofNullable(reachable);
  }

  /** Returns the part of this airspace that keeps a further rule, unless none of it is found to. */
  public Optional<Airspace> keeping(Flyable rule) {
    return Restriction.of(this, rule).map(found -> new Airspace(this, reachable, found));
  }

  /** Returns the same airspace for drones that need no base. */
  public Airspace withoutBases() {
    return new Airspace(this, null, null);
  }

  /** Returns how near an edge counts as on it: nanometres, or more for huge coordinates. */
  public double toleranceMetres() {
    return tolerance;
  }

  public boolean allows(Position position) {
    return isOpen(position)
        && (reachable == null || reachable.holds(position.x(), position.y()))
        && (restriction == null || restriction.holds(position));
  }

  private boolean isOpen(Position position) {
    return area.distanceTo(position) == 0
        && position.z() >= lowest
        && position.z() <= highest
        && (ground == null || ground.holds(position.x(), position.y(), position.z()))
        && (clearance == null || clearance.holds(position.x(), position.y(), position.z()));
  }

  /** Returns whether a further rule seems to close a whole box, whose footprint is known. */
  public boolean seemsClosed(Box box, List<Point> footprint) {
    return restriction != null && restriction.seemsClosed(box, footprint);
  }

  /**
   * Suggests a position beside a corner of a {@link #hull}. Such a corner may be a little out of
   * range, or at an altitude that a further rule forbids. No bound rests on it.
   */
  public Position settled(Position wanted) {
    Position inRange =
        reachable == null || reachable.holds(wanted.x(), wanted.y())
            ? wanted
            : reachable.pulledIn(wanted);
    return restriction == null ? inRange : restriction.settled(inRange);
  }

  /** Returns whether a box is within the area and the altitudes, whatever zones it meets. */
  public boolean spans(Box box) {
    Box whole = new Box(area, scenario.altitude());
    Area ground = box.ground();
    return whole.holds(new Position(ground.xMin(), ground.yMin(), box.heights().min()))
        && whole.holds(new Position(ground.xMax(), ground.yMax(), box.heights().max()));
  }

  /** Completes "the UAV is …" if a position is forbidden. */
  public Optional<String> objection(Position position) {
    if (area.distanceTo(position) > 0) {
      return Optional.of("outside the area");
    }
    AltitudeRange altitude = scenario.altitude();
    if (position.z() < lowest || position.z() > highest) {
      boolean inRange = position.z() >= altitude.min() && position.z() <= altitude.max();
      return Optional.of(
          (inRange ? "near enough to drift out of" : "outside")
              + " the altitude range of "
              + Require.text(altitude.min())
              + " to "
              + Require.text(altitude.max())
              + " m");
    }
    if (isOpen(position)) {
      return allows(position)
          ? Optional.empty()
          : Optional.of(BaseWords.unreached(scenario, Objects.requireNonNull(reachable), position));
    }
    Optional<String> mast = masts.objection(position);
    if (ground == null) {
      return mast;
    }
    // A zone that holds the position is named first, since moving off the mast would not help.
    return mast.isPresent() && ground.holds(position.x(), position.y(), position.z())
        ? mast
        : Optional.of(ground.objection(position.x(), position.y(), position.z()));
  }

  /** Returns the altitudes at which some position is allowed, if there are any. */
  public Optional<AltitudeRange> flyableAltitudes() {
    if (restriction != null) {
      return restriction.whole().flyableAltitudes();
    }
    if (lowest > highest) {
      return Optional.empty();
    }
    AltitudeRange altitude = new AltitudeRange(lowest, highest);
    double[] tops =
        DoubleStream.concat(
                DoubleStream.of(ceilings(area, altitude)), DoubleStream.of(altitude.max()))
            .toArray();
    int open = -1;
    for (int closed = tops.length; closed - open > 1; ) {
      int middle = (open + closed) / 2;
      if (!isOpenAt(tops[middle])) {
        closed = middle;
      } else {
        open = middle;
      }
    }
    return open < 0 ? Optional.empty() : Optional.of(new AltitudeRange(altitude.min(), tops[open]));
  }

  private boolean isOpenAt(double z) {
    return clearance == null && reachable == null
        ? !hull(area, z).isEmpty()
        : NearestClear.to(new Position(area.xMin(), area.yMin(), z), this, area, 1).isPresent();
  }

  /**
   * Returns the allowed position nearest to one whose altitude is flyable, at that altitude. Under
   * a further rule, it returns some allowed position near it.
   */
  public Position nearestAllowed(Position wanted) {
    if (restriction != null) {
      return restriction.near(wanted);
    }
    Point target = clamp(wanted.x(), wanted.y(), area);
    double z = wanted.z();
    Position inArea = new Position(target.x(), target.y(), z);
    if (allows(inArea)) {
      return inArea;
    }
    if (ground == null || clearance != null || reachable != null) {
      return NearestClear.to(inArea, this, area, NEAREST_SLACK)
          .orElseThrow(() -> new IllegalStateException("nothing is open at " + z));
    }
    Coordinate from = new Coordinate(target.x(), target.y());
    double diagonal = Math.hypot(area.width(), area.depth());
    for (double radius = diagonal / 64; ; radius *= 4) {
      Point low = clamp(from.x - radius, from.y - radius, area);
      Point high = clamp(from.x + radius, from.y + radius, area);
      Area window = new Area(low.x(), high.x(), low.y(), high.y());
      List<Point> candidates = new ArrayList<>(corners(window));
      for (Edge border : ground.borders(window, z)) {
        Coordinate nearest = border.nearestTo(from);
        candidates.add(clamp(nearest.x, nearest.y, area));
      }
      Optional<Position> nearest =
          candidates.stream()
              .map(point -> new Position(point.x(), point.y(), z))
              .sorted(Comparator.comparingDouble(inArea::groundDistance))
              .filter(this::allows)
              .findFirst();
      if (radius >= diagonal
          || (nearest.isPresent() && nearest.get().groundDistance(inArea) <= radius)) {
        return nearest.orElseThrow(() -> new IllegalStateException("nothing is open at " + z));
      }
    }
  }

  /** Moves a position onto a border if it is no more than {@link #MAP_SLACK_METRES} across one. */
  public Position snapped(Position position) {
    if (allows(position)) {
      return position;
    }
    boolean flyable =
        flyableAltitudes()
            .filter(range -> range.min() <= position.z() && position.z() <= range.max())
            .isPresent();
    Position moved = flyable ? nearestAllowed(position) : position;
    return moved.groundDistance(position) <= MAP_SLACK_METRES ? moved : position;
  }

  private static Point clamp(double x, double y, Area rectangle) {
    return new Point(
        Math.min(rectangle.xMax(), Math.max(rectangle.xMin(), x)),
        Math.min(rectangle.yMax(), Math.max(rectangle.yMin(), y)));
  }

  /**
   * Draws allowed positions uniformly. Where the zones leave so little that draws keep missing, it
   * moves a miss to the nearest allowed position.
   *
   * @throws IllegalArgumentException if no position is allowed
   */
  public List<Position> sample(int count, long seed) {
    AltitudeRange range =
        flyableAltitudes()
            .orElseThrow(() -> new IllegalArgumentException(Obstructions.nowhere(scenario)));
    RandomGenerator random = new Well19937c(seed);
    List<Position> positions = new ArrayList<>();
    for (int misses = 0; positions.size() < count; ) {
      Position drawn =
          new Position(
              area.xMin() + random.nextDouble() * area.width(),
              area.yMin() + random.nextDouble() * area.depth(),
              Math.min(
                  range.max(), range.min() + random.nextDouble() * (range.max() - range.min())));
      if (allows(drawn) || ++misses == DRAWS_BEFORE_MOVING) {
        positions.add(nearestAllowed(drawn));
        misses = 0;
      }
    }
    return positions;
  }

  /**
   * Returns, in order around it, a convex polygon that holds a rectangle's allowed points at an
   * altitude, or nothing if there are none. Unless many borders cross the rectangle, it is their
   * convex hull, whose corners are the rectangle's own or the ends of borders.
   */
  public List<Point> hull(Area rectangle, double z) {
    List<Point> open = openHull(rectangle, z);
    List<Point> clear = clearance == null || open.isEmpty() ? open : clearance.hull(open, z);
    return reachable == null || clear.isEmpty() ? clear : reachable.hull(clear);
  }

  private List<Point> openHull(Area rectangle, double z) {
    List<Point> corners = corners(rectangle);
    if (ground == null) {
      return corners;
    }
    List<Coordinate> extremes = new ArrayList<>();
    for (Point corner : corners) {
      if (ground.holds(corner.x(), corner.y(), z)) {
        extremes.add(new Coordinate(corner.x(), corner.y()));
      }
    }
    if (extremes.size() == corners.size()) {
      return corners;
    }
    List<Edge> borders = ground.borders(rectangle, z);
    for (Edge border : borders) {
      for (Coordinate end : List.of(border.point(border.from(), 0), border.point(border.to(), 0))) {
        Point inside = clamp(end.x, end.y, rectangle);
        extremes.add(new Coordinate(inside.x(), inside.y()));
      }
    }
    return Hulls.around(extremes);
  }

  /** Returns the ceilings near a rectangle that lie in a range, below its top, lowest first. */
  public double[] ceilings(Area rectangle, AltitudeRange range) {
    if (ground == null) {
      return new double[0];
    }
    return ground
        .ceilings(rectangle)
        .filter(z -> z >= range.min() && z < range.max())
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns a rectangle's different corners, in order around it. */
  static List<Point> corners(Area rectangle) {
    Point low = new Point(rectangle.xMin(), rectangle.yMin());
    Point high = new Point(rectangle.xMax(), rectangle.yMax());
    if (rectangle.width() > 0 && rectangle.depth() > 0) {
      return List.of(low, new Point(high.x(), low.y()), high, new Point(low.x(), high.y()));
    }
    return rectangle.width() + rectangle.depth() > 0 ? List.of(low, high) : List.of(low);
  }
}
