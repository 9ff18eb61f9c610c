package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

/**
 * A point on the ground, in metres.
 *
 * @param x east
 * @param y north
 */
public record Point(double x, double y) {
  /** Checks the coordinates. */
  public Point {
    Require.coordinate("x", x);
    Require.coordinate("y", y);
  }
}
