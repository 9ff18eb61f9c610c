package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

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
}
