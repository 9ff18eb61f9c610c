package dev.skycell.internal.links;

/**
 * Bounds the worst loss in a drifting UAV's cylinder.
 *
 * <p>That is never less than the loss after any one move within the cylinder, which is the plain
 * loss to a user moved the other way. The move that is worst at the box's centre is taken, so the
 * bound is as tight there as without drift.
 */
final class DriftLossBound implements LossBound {
  private final FlatLossBound plain;
  private final Drift drift;
  private final double[] coordinates;

  /** Takes each user's x, y and z in turn. */
  DriftLossBound(FlatLossBound plain, Drift drift, double[] coordinates) {
    this.plain = plain;
    this.drift = drift;
    this.coordinates = coordinates;
  }

  private record Moved(double x, double y, double z) {}

  private Moved moved(int user) {
    double x = coordinates[3 * user];
    double y = coordinates[3 * user + 1];
    double z = coordinates[3 * user + 2];
    double dx = x - plain.centreX;
    double dy = y - plain.centreY;
    double r = Math.sqrt(dx * dx + dy * dy);
    double h = Math.abs(z - plain.centreZ);
    double away = drift.worstGround(r, h) - r;
    double further = drift.worstHeight(r, h) - h;
    double east = r > 1e-100 ? dx / r : 1;
    double north = r > 1e-100 ? dy / r : 0;
    return new Moved(
        x + away * east, y + away * north, z > plain.centreZ ? z + further : z - further);
  }

  @Override
  public Plane plane(int user) {
    Moved at = moved(user);
    return plain.plane(at.x(), at.y(), at.z());
  }

  @Override
  public double least(int user) {
    Moved at = moved(user);
    return plain.least(at.x(), at.y(), at.z());
  }
}
