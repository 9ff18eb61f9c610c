package dev.skycell.internal.airspace;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/**
 * The positions that a scenario allows. The allowed ground only shrinks as the UAV climbs.
 * Immutable and safe for several threads.
 */
public final class Airspace {
  /** What to say when no position is allowed. */
  public static final String NOWHERE =
      "no position is allowed: the no-fly zones cover the whole area at every altitude; widen the area or lower the least altitude";

  private static final int DRAWS_BEFORE_MOVING = 100;

  private final Area area;
  private final AltitudeRange altitude;
  private final double tolerance;

  /** Both are null in open sky, which then loads no geometry classes. */
  private final @Nullable Zones zones;

  private final @Nullable Borders borders;

  /** Indexes a scenario's rules. */
  public Airspace(Scenario scenario) {
    area = scenario.area();
    altitude = scenario.altitude();
    double extent =
        Math.max(Math.max(-area.xMin(), area.xMax()), Math.max(-area.yMin(), area.yMax()));
    tolerance = Math.max(1e-9, 4 * Math.ulp(extent));
    zones =
        scenario.noFly().isEmpty() && scenario.geofence().isEmpty() ? null : new Zones(scenario);
    borders = zones == null ? null : new Borders(zones, area, tolerance);
  }

  /** Returns how near an edge counts as on it: a nanometre, or more for huge coordinates. */
  public double toleranceMetres() {
    return tolerance;
  }

  public boolean allows(Position position) {
    return area.distanceTo(position) == 0
        && position.z() >= altitude.min()
        && position.z() <= altitude.max()
        && (zones == null
            || zones.top(new Coordinate(position.x(), position.y()), tolerance) >= position.z());
  }

  /** Completes "the UAV is …" if a position is forbidden by more than {@code slackMetres}. */
  public Optional<String> objection(Position position, double slackMetres) {
    if (area.distanceTo(position) > slackMetres) {
      return Optional.of("outside the area");
    }
    if (position.z() < altitude.min() || position.z() > altitude.max()) {
      return Optional.of(
          "outside the altitude range of "
              + Require.text(altitude.min())
              + " to "
              + Require.text(altitude.max())
              + " m");
    }
    return zones == null
        ? Optional.empty()
        : zones.objection(position, Math.max(tolerance, slackMetres));
  }

  /** Returns the altitudes at which some position is allowed, if there are any. */
  public Optional<AltitudeRange> flyableAltitudes() {
    double[] tops =
        DoubleStream.concat(
                DoubleStream.of(ceilings(area, altitude)), DoubleStream.of(altitude.max()))
            .toArray();
    for (int i = tops.length - 1; i >= 0; i--) {
      if (!hull(area, tops[i]).isEmpty()) {
        return Optional.of(new AltitudeRange(altitude.min(), tops[i]));
      }
    }
    return Optional.empty();
  }

  /** Returns the allowed position nearest to one whose altitude is flyable, at that altitude. */
  public Position nearestAllowed(Position wanted) {
    double x = Math.min(area.xMax(), Math.max(area.xMin(), wanted.x()));
    double y = Math.min(area.yMax(), Math.max(area.yMin(), wanted.y()));
    Position inArea = new Position(x, y, wanted.z());
    if (borders == null || allows(inArea)) {
      return inArea;
    }
    Coordinate target = new Coordinate(x, y);
    List<Coordinate> candidates = borders.extremes(area, wanted.z());
    for (LineSegment stretch : borders.stretches(area, wanted.z())) {
      candidates.add(Borders.clamp(stretch.closestPoint(target), area));
    }
    return candidates.stream()
        .sorted(Comparator.comparingDouble(target::distance))
        .map(point -> new Position(point.x, point.y, wanted.z()))
        .filter(this::allows)
        .findFirst()
        .orElseThrow();
  }

  /**
   * Draws allowed positions uniformly. Where the zones leave so little that draws keep missing, it
   * moves a miss to the nearest allowed position.
   *
   * @throws IllegalArgumentException if no position is allowed
   */
  public List<Position> sample(int count, long seed) {
    AltitudeRange range =
        flyableAltitudes().orElseThrow(() -> new IllegalArgumentException(NOWHERE));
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
   * Returns, in order around it, the convex hull of a rectangle's allowed points at an altitude.
   */
  public List<Point> hull(Area rectangle, double z) {
    if (borders == null) {
      return corners(rectangle);
    }
    Coordinate[] extremes = borders.extremes(rectangle, z).toArray(new Coordinate[0]);
    return Stream.of(
            new ConvexHull(extremes, new GeometryFactory()).getConvexHull().getCoordinates())
        .distinct()
        .map(point -> new Point(point.x, point.y))
        .toList();
  }

  /**
   * Returns, in rising order, the ceilings that may cut a rectangle within a range, below its top.
   */
  public double[] ceilings(Area rectangle, AltitudeRange range) {
    if (zones == null) {
      return new double[0];
    }
    return zones
        .ceilings(Borders.envelope(rectangle))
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
