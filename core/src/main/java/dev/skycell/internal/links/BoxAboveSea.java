package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;

/** A box of positions, with its heights above the ground turned into heights above the sea. */
final class BoxAboveSea {

  final Area ground;
  final double x;
  final double y;
  final double halfX;
  final double halfY;
  final double lowest;
  final double highest;

  /** The height above the sea, to within {@link #error}. */
  final Affine height;

  final double error;
  private final double halfZ;

  BoxAboveSea(Ground surface, Box box) {
    ground = box.ground();
    Position centre = box.centre();
    x = centre.x();
    y = centre.y();
    halfX = Math.max(x - ground.xMin(), ground.xMax() - x);
    halfY = Math.max(y - ground.yMin(), ground.yMax() - y);
    halfZ = Math.max(centre.z() - box.heights().min(), box.heights().max() - centre.z());
    Ground.Patch patch = surface.under(ground);
    lowest = patch.lowest() + box.heights().min();
    highest = patch.highest() + box.heights().max();
    height = new Affine(patch.height() + centre.z(), patch.slopeX(), patch.slopeY(), 1);
    error = patch.error();
  }

  /** Returns how far a function is from its value at the centre, at most. */
  double swing(Affine f) {
    return Math.abs(f.x()) * halfX + Math.abs(f.y()) * halfY + Math.abs(f.z()) * halfZ;
  }

  double least(Affine f) {
    return f.centre() - swing(f);
  }

  /** Lowers a function by the most that a position's rounding error can change it. */
  static Affine allowing(Affine f, double slopMetres) {
    return f.plus(-slopMetres * (Math.abs(f.x()) + Math.abs(f.y()) + Math.abs(f.z())));
  }

  /**
   * Turns a function of the height above the sea into a lower bound in the box's own coordinates.
   *
   * @param about the height above the sea at which {@code aboveSea} has its value {@code centre}
   */
  Affine below(Affine aboveSea, double about) {
    return new Affine(
            aboveSea.centre() - Math.abs(aboveSea.z()) * error, aboveSea.x(), aboveSea.y(), 0)
        .plus(aboveSea.z(), height.plus(-about));
  }

  /** Returns the least distance along the ground from a point. */
  double nearest(double fromX, double fromY) {
    double east = Math.abs(x - fromX) - halfX;
    double north = Math.abs(y - fromY) - halfY;
    return Math.sqrt((east > 0 ? east * east : 0) + (north > 0 ? north * north : 0));
  }

  double furthest(double fromX, double fromY) {
    double east = Math.abs(x - fromX) + halfX;
    double north = Math.abs(y - fromY) + halfY;
    return Math.sqrt(east * east + north * north);
  }
}
