package dev.skycell.testing;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;

/**
 * Where a UAV surely may be, and where surely not, by Java 2D's geometry. It calls no code of the
 * product, and has no opinion within a margin of an edge or of a sliver.
 */
public final class Rules {
  private static final double MARGIN_METRES = 2e-6;

  private record Side(Point a, Point b) {
    double distance(double x, double y) {
      double dx = b.x() - a.x();
      double dy = b.y() - a.y();
      double t = ((x - a.x()) * dx + (y - a.y()) * dy) / (dx * dx + dy * dy);
      t = Math.max(0, Math.min(1, t));
      double ex = a.x() + t * dx - x;
      double ey = a.y() + t * dy - y;
      return Math.sqrt(ex * ex + ey * ey);
    }
  }

  /** A ring by both of Java 2D's rules, which tell apart none, one and two turns round a point. */
  private record Loop(Path2D odd, Path2D any) {
    int turns(double x, double y) {
      return odd.contains(x, y) ? 1 : any.contains(x, y) ? 2 : 0;
    }
  }

  /** A polygon's rings, the shell last. None may wind three times round a point. */
  private record Shape(List<Loop> loops, Rectangle2D bounds, List<Side> sides, double ceiling) {
    boolean holds(double x, double y) {
      return touches(x, y, 0) && !List.of(0, 11).contains(turns(x, y));
    }

    boolean surelyHolds(double x, double y) {
      return turns(x, y) == 1;
    }

    /** Counts the shell's turns as ones, and the holes' as tens. */
    private int turns(double x, double y) {
      int turns = 0;
      for (int i = 0; i < loops.size(); i++) {
        turns += loops.get(i).turns(x, y) * (i == loops.size() - 1 ? 1 : 10);
      }
      return turns;
    }

    boolean touches(double x, double y, double radius) {
      return x + radius >= bounds.getMinX() - 1
          && x - radius <= bounds.getMaxX() + 1
          && y + radius >= bounds.getMinY() - 1
          && y - radius <= bounds.getMaxY() + 1;
    }

    List<Side> near(double x, double y, double radius) {
      List<Side> near = new ArrayList<>();
      for (int i = 0; i < sides.size() && (i > 0 || touches(x, y, radius)); i++) {
        if (sides.get(i).distance(x, y) <= radius) {
          near.add(sides.get(i));
        }
      }
      return near;
    }
  }

  private final Scenario scenario;
  private final double drift;
  private final List<Shape> zones = new ArrayList<>();
  private final Shape fence;
  private final List<Position> masts = new ArrayList<>();
  private final double mastRadius;

  public Rules(Scenario scenario) {
    this.scenario = scenario;
    drift = scenario.driftMetres();
    for (NoFlyZone zone : scenario.noFly()) {
      zones.add(shape(zone.polygon(), zone.ceiling().orElse(-1e9) - drift));
    }
    fence = scenario.geofence().map(polygon -> shape(polygon, 0)).orElse(null);
    double clearance = scenario.mastClearanceMetres();
    mastRadius = clearance + drift;
    scenario.stations().forEach(station -> masts.add(station.position()));
    scenario.masts().forEach(mast -> masts.add(mast.top()));
    masts.removeIf(
        top -> clearance == 0 || top.z() <= Math.max(0, scenario.altitude().min() - clearance));
  }

  private boolean nearMast(double x, double y, double radius) {
    return masts.stream().anyMatch(top -> Math.hypot(top.x() - x, top.y() - y) < radius);
  }

  private static Shape shape(Polygon polygon, double ceiling) {
    List<Loop> loops = new ArrayList<>();
    Path2D whole = new Path2D.Double();
    List<Side> sides = new ArrayList<>();
    List<List<Point>> rings = new ArrayList<>(polygon.holes());
    rings.add(polygon.shell());
    for (List<Point> ring : rings) {
      Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      Point last = ring.get(ring.size() - 1);
      path.moveTo(last.x(), last.y());
      for (Point point : ring) {
        path.lineTo(point.x(), point.y());
        if (!point.equals(last)) {
          sides.add(new Side(last, point));
        }
        last = point;
      }
      path.closePath();
      Path2D any = new Path2D.Double(path);
      any.setWindingRule(Path2D.WIND_NON_ZERO);
      loops.add(new Loop(path, any));
      whole.append(path, false);
    }
    return new Shape(loops, whole.getBounds2D(), sides, ceiling);
  }

  private boolean inRange(Position at) {
    Area area = scenario.area();
    return at.x() >= area.xMin()
        && at.x() <= area.xMax()
        && at.y() >= area.yMin()
        && at.y() <= area.yMax()
        && at.z() >= scenario.altitude().min() + drift
        && at.z() <= scenario.altitude().max() - drift;
  }

  /** Returns whether a position is clear of every mast and zone, and not in a sliver. */
  public boolean surelyOpen(Position at) {
    double x = at.x();
    double y = at.y();
    if (!inRange(at)
        || nearMast(x, y, mastRadius + MARGIN_METRES)
        || (fence != null
            && !(fence.surelyHolds(x, y) && fence.near(x, y, MARGIN_METRES).isEmpty()))) {
      return false;
    }
    int sidesNear = 0;
    for (Shape zone : zones) {
      if (at.z() > zone.ceiling()) {
        if (zone.holds(x, y)) {
          return false;
        }
        for (Side side : zone.near(x, y, drift + 2 * scenario.sliverMetres() + MARGIN_METRES)) {
          // A sliver takes two sides.
          if (++sidesNear > 1 || side.distance(x, y) <= drift + MARGIN_METRES) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Returns whether a position is by a mast, or zones cover every way out of it, as on a seam. */
  public boolean surelyClosed(Position at) {
    double x = at.x();
    double y = at.y();
    if (!inRange(at)
        || nearMast(x, y, mastRadius - MARGIN_METRES)
        || (fence != null
            && !fence.surelyHolds(x, y)
            && fence.near(x, y, MARGIN_METRES).isEmpty())) {
      return true;
    }
    List<Shape> applying = zones.stream().filter(zone -> at.z() > zone.ceiling()).toList();
    if (drift > 0
        && applying.stream().anyMatch(zone -> !zone.near(x, y, drift - MARGIN_METRES).isEmpty())) {
      return true;
    }
    TreeSet<Double> angles = new TreeSet<>(List.of(-Math.PI, -1.0, 1.0, Math.PI));
    for (Shape zone : applying) {
      for (Side side : zone.near(x, y, MARGIN_METRES)) {
        angles.add(Math.atan2(side.b().y() - side.a().y(), side.b().x() - side.a().x()));
        angles.add(Math.atan2(side.a().y() - side.b().y(), side.a().x() - side.b().x()));
      }
    }
    for (double from : angles.headSet(angles.last())) {
      double angle = (from + angles.higher(from)) / 2;
      double px = x + MARGIN_METRES * Math.cos(angle);
      double py = y + MARGIN_METRES * Math.sin(angle);
      // Sides that are parallel but for rounding leave no way between them.
      if (angles.higher(from) - from > 1e-6
          && applying.stream().noneMatch(zone -> zone.holds(px, py))) {
        return false;
      }
    }
    return true;
  }

  /** Draws a position in range: anywhere, on the area's rim, or just beside closed ground. */
  public Position draw(Random random) {
    Area area = scenario.area();
    double x = area.xMin() + area.width() * (1.2 * random.nextDouble() - 0.1);
    double y = area.yMin() + area.depth() * (1.2 * random.nextDouble() - 0.1);
    double low = scenario.altitude().min();
    double z = low + (scenario.altitude().max() - low) * (1.4 * random.nextDouble() - 0.3);
    if (!zones.isEmpty() && random.nextBoolean()) {
      Shape zone = Scenarios.pick(random, zones);
      Side side = Scenarios.pick(random, zone.sides());
      double dx = side.b().x() - side.a().x();
      double dy = side.b().y() - side.a().y();
      double t = ((x - side.a().x()) * dx + (y - side.a().y()) * dy) / (dx * dx + dy * dy);
      t = random.nextInt(4) == 0 ? 0 : Math.max(0, Math.min(1, t));
      double off = random.nextInt(5) == 0 ? 0 : Math.pow(10, 1 - 6 * random.nextDouble());
      x = side.a().x() + t * dx + off * random.nextGaussian();
      y = side.a().y() + t * dy + off * random.nextGaussian();
      if (drift > 0) {
        double square = Math.atan2(dy, dx) + Math.PI * (random.nextInt(2) - 0.5);
        double angle = t == 0 ? 2 * Math.PI * random.nextDouble() : square;
        x += drift * Math.cos(angle);
        y += drift * Math.sin(angle);
      }
      z = zone.ceiling() > 0 && random.nextInt(3) == 0 ? zone.ceiling() : z;
    }
    if (!masts.isEmpty() && random.nextInt(3) == 0) {
      Position mast = Scenarios.pick(random, masts);
      double angle = 2 * Math.PI * random.nextDouble();
      double off = mastRadius + Math.pow(10, 1 - 6 * random.nextDouble()) * random.nextGaussian();
      x = mast.x() + off * Math.cos(angle);
      y = mast.y() + off * Math.sin(angle);
    }
    return clamp(x, y, z);
  }

  /** Returns the nearest position in the area and the altitude range. */
  public Position clamp(double x, double y, double z) {
    Area area = scenario.area();
    return new Position(
        Math.max(area.xMin(), Math.min(area.xMax(), x)),
        Math.max(area.yMin(), Math.min(area.yMax(), y)),
        Math.max(
            scenario.altitude().min() + drift, Math.min(scenario.altitude().max() - drift, z)));
  }
}
