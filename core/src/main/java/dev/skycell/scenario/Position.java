package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import org.jspecify.annotations.Nullable;

/**
 * A point in space, in metres.
 *
 * @param x east
 * @param y north
 * @param z height above the ground at that spot
 */
public record Position(double x, double y, double z) {
  /** Checks the coordinates. */
  public Position {
    Require.coordinate("x", x);
    Require.coordinate("y", y);
    Require.height("z", z);
  }

  /** Returns the distance to another position along the ground. */
  public double groundDistance(Position other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }

  // Written out, since a record's own two take some 20 ms of every run to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Position that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0
        && Double.compare(z, that.z) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(z);
  }
}
