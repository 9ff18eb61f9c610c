package dev.skycell.internal.space;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;

/**
 * A closed box of positions.
 *
 * @param ground its footprint
 * @param heights its altitudes
 */
public record Box(Area ground, AltitudeRange heights) {
  public static Box between(Position low, Position high) {
    return new Box(
        new Area(low.x(), high.x(), low.y(), high.y()), new AltitudeRange(low.z(), high.z()));
  }

  public boolean holds(Position point) {
    return ground.distanceTo(point) == 0
        && heights.min() <= point.z()
        && point.z() <= heights.max();
  }

  public Position centre() {
    return new Position(
        (ground.xMin() + ground.xMax()) / 2,
        (ground.yMin() + ground.yMax()) / 2,
        (heights.min() + heights.max()) / 2);
  }

  public double height() {
    return heights.max() - heights.min();
  }

  public double longestSide() {
    return Math.max(Math.max(ground.width(), ground.depth()), height());
  }

  /** Returns the box's position nearest to a point. */
  public Position nearest(double x, double y, double z) {
    return new Position(
        Math.min(ground.xMax(), Math.max(ground.xMin(), x)),
        Math.min(ground.yMax(), Math.max(ground.yMin(), y)),
        Math.min(heights.max(), Math.max(heights.min(), z)));
  }

  public Position nearest(Position point) {
    return nearest(point.x(), point.y(), point.z());
  }

  /** Returns the box's corner furthest from a point. */
  public Position furthest(Position point) {
    return new Position(
        point.x() - ground.xMin() > ground.xMax() - point.x() ? ground.xMin() : ground.xMax(),
        point.y() - ground.yMin() > ground.yMax() - point.y() ? ground.yMin() : ground.yMax(),
        point.z() - heights.min() > heights.max() - point.z() ? heights.min() : heights.max());
  }

  /** Returns the part of the box that is within some metres of a point in it, along each axis. */
  public Box around(Position point, double metres) {
    return between(
        nearest(point.x() - metres, point.y() - metres, point.z() - metres),
        nearest(point.x() + metres, point.y() + metres, point.z() + metres));
  }

  /** Cuts the box across an axis: 0 for x, 1 for y, 2 for z. */
  public List<Box> cutAcross(int axis, double at) {
    Area g = ground;
    return switch (axis) {
      case 0 ->
          List.of(over(g.xMin(), at, g.yMin(), g.yMax()), over(at, g.xMax(), g.yMin(), g.yMax()));
      case 1 ->
          List.of(over(g.xMin(), g.xMax(), g.yMin(), at), over(g.xMin(), g.xMax(), at, g.yMax()));
      default -> cutAt(at);
    };
  }

  /** Returns boxes that hold all the rest of this one, beside a box within it. */
  public List<Box> without(Box part) {
    List<Box> rest = new ArrayList<>();
    Box left = this;
    for (int axis = 0; axis < 3; axis++) {
      if (part.side(axis, 0) > side(axis, 0)) {
        List<Box> sides = left.cutAcross(axis, part.side(axis, 0));
        rest.add(sides.get(0));
        left = sides.get(1);
      }
      if (part.side(axis, 1) < side(axis, 1)) {
        List<Box> sides = left.cutAcross(axis, part.side(axis, 1));
        rest.add(sides.get(1));
        left = sides.get(0);
      }
    }
    return rest;
  }

  /** Returns where the box starts along an axis, for an end of 0, or where it stops. */
  private double side(int axis, int end) {
    return switch (axis) {
      case 0 -> end == 0 ? ground.xMin() : ground.xMax();
      case 1 -> end == 0 ? ground.yMin() : ground.yMax();
      default -> end == 0 ? heights.min() : heights.max();
    };
  }

  /** Halves the box across the longer side of its ground. */
  public List<Box> halvesOfGround() {
    Position mid = centre();
    return ground.width() >= ground.depth() ? cutAcross(0, mid.x()) : cutAcross(1, mid.y());
  }

  public List<Box> cutAt(double z) {
    return cut(z, z);
  }

  /** Cuts the box into the part up to a ceiling and the part strictly above it. */
  public List<Box> cutAtCeiling(double z) {
    return cut(z, Math.nextUp(z));
  }

  private List<Box> cut(double top, double bottom) {
    return List.of(
        new Box(ground, new AltitudeRange(heights.min(), top)),
        new Box(ground, new AltitudeRange(bottom, heights.max())));
  }

  private Box over(double xMin, double xMax, double yMin, double yMax) {
    return new Box(new Area(xMin, xMax, yMin, yMax), heights);
  }
}
