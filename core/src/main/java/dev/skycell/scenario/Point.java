package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import org.jspecify.annotations.Nullable;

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

  // Written out for a quick start, as Position's are.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point that
        && Double.compare(x, that.x) == 0
        && Double.compare(y, that.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }
}
