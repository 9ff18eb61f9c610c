package dev.skycell.internal.links;

/** Lower bounds on the users' losses throughout one box. One instance serves one thread. */
public interface LossBound {
  /**
   * An affine function of position that is nowhere in the box above a user's loss.
   *
   * @param centreLoss the loss at the box's centre, or an estimate. No bound rests on it
   * @param height the plane's height there, or minus infinity if there is no plane
   * @param slopeX its rise for each metre east
   * @param slopeY its rise for each metre north
   * @param slopeZ its rise for each metre up
   */
  record Plane(double centreLoss, double height, double slopeX, double slopeY, double slopeZ) {}

  /** Returns a plane, which is the better bound in a small box. */
  Plane plane(int user);

  /** Returns a quick, looser version of {@link #least}, or minus infinity if there is none. */
  default double quickLeast(int user) {
    return Double.NEGATIVE_INFINITY;
  }

  /** Returns a constant, which is the better bound in a large box. */
  double least(int user);
}
