package dev.skycell.internal.verification;

import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A polygon as seen from one position, within a small radius of it. Points are given relative to
 * that position. Each side's distance comes from exact arithmetic, however far away its ends are.
 */
public final class LocalView {
  /**
   * A side, as the points with {@code normal·p = distance} between two marks along it.
   *
   * @param normalX the unit normal, east
   * @param normalY the unit normal, north
   * @param distance the side's signed distance from the position
   * @param start where it starts, along the normal turned right
   * @param end where it ends
   */
  public record Side(double normalX, double normalY, double distance, double start, double end) {
    public double offset(double x, double y) {
      return normalX * x + normalY * y - distance;
    }

    private double mark(double x, double y) {
      return normalY * x - normalX * y;
    }

    public boolean faces(double x, double y) {
      return start <= mark(x, y) && mark(x, y) <= end;
    }

    double distanceTo(double x, double y) {
      double mark = mark(x, y);
      return Math.hypot(offset(x, y), mark - Math.min(end, Math.max(start, mark)));
    }

    /** Returns how far a ray with a unit direction runs before it meets the side, or infinity. */
    public double hit(double x, double y, double dx, double dy) {
      double run = -offset(x, y) / (normalX * dx + normalY * dy);
      return run > 0 && Double.isFinite(run) && faces(x + run * dx, y + run * dy)
          ? run
          : Double.POSITIVE_INFINITY;
    }
  }

  /** A side that spans the latitudes from {@code south} up to {@code north}, for counting. */
  private record Crossing(Side side, double south, double north, boolean northwards) {}

  private final List<Side> sides = new ArrayList<>();
  private final List<Crossing> shell;
  private final List<List<Crossing>> holes = new ArrayList<>();

  public LocalView(Polygon polygon, Position from, double radius) {
    shell = add(polygon.shell(), from, radius);
    for (List<Point> hole : polygon.holes()) {
      List<Crossing> crossings = add(hole, from, radius);
      if (!crossings.isEmpty()) {
        holes.add(crossings);
      }
    }
  }

  private List<Crossing> add(List<Point> ring, Position from, double radius) {
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      Point first = ring.get(i);
      Point second = ring.get((i + 1) % ring.size());
      Point south = first.y() <= second.y() ? first : second;
      Point north = first.y() <= second.y() ? second : first;
      double low = south.y() - from.y();
      double high = north.y() - from.y();
      boolean apart = first.x() != second.x() || first.y() != second.y();
      if (apart && low <= radius && high >= -radius) {
        Side side = side(south, north, from);
        crossings.add(new Crossing(side, low, high, first.y() <= second.y()));
        if (side.distanceTo(0, 0) <= radius) {
          sides.add(side);
        }
      }
    }
    return crossings;
  }

  private static Side side(Point a, Point b, Position from) {
    BigDecimal ax = new BigDecimal(a.x()).subtract(new BigDecimal(from.x()));
    BigDecimal ay = new BigDecimal(a.y()).subtract(new BigDecimal(from.y()));
    BigDecimal bx = new BigDecimal(b.x()).subtract(new BigDecimal(from.x()));
    BigDecimal by = new BigDecimal(b.y()).subtract(new BigDecimal(from.y()));
    double length = Math.hypot(b.x() - a.x(), b.y() - a.y());
    double east = (b.x() - a.x()) / length;
    double north = (b.y() - a.y()) / length;
    return new Side(
        -north,
        east,
        bx.multiply(ay).subtract(ax.multiply(by)).doubleValue() / length,
        east * (a.x() - from.x()) + north * (a.y() - from.y()),
        east * (b.x() - from.x()) + north * (b.y() - from.y()));
  }

  /** Returns the sides within the radius. */
  public List<Side> sides() {
    return sides;
  }

  /**
   * Returns whether a point within the radius is inside, or in doubt. It is surely outside where no
   * ring winds round it, or where the shell and one hole each do so once.
   */
  public boolean mayHold(double x, double y) {
    int inShell = turns(shell, x, y);
    int inHoles = holes.stream().mapToInt(hole -> turns(hole, x, y)).sum();
    return !((inShell == 0 && inHoles == 0) || (inShell == 1 && inHoles == 1));
  }

  /** Returns whether the shell winds just once round a point within the radius. */
  public boolean windsOnce(double x, double y) {
    return turns(shell, x, y) == 1;
  }

  private static int turns(List<Crossing> ring, double x, double y) {
    int turns = 0;
    for (Crossing crossing : ring) {
      if (crossing.south() <= y && y < crossing.north() && crossing.side().offset(x, y) > 0) {
        turns += crossing.northwards() ? 1 : -1;
      }
    }
    return Math.abs(turns);
  }

  /** Returns the distance from a point to the nearest of those sides, or infinity. */
  public double distance(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (Side side : sides) {
      least = Math.min(least, side.distanceTo(x, y));
    }
    return least;
  }
}
