package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

/**
 * The heights that the UAV may hover at, in metres above the ground. They may be equal.
 *
 * @param min the lowest
 * @param max the highest
 */
public record AltitudeRange(double min, double max) {
  /** The paper's range, 50 to 500 m. */
  public static final AltitudeRange DEFAULT = new AltitudeRange(50, 500);

  /** From 50 m up to 120 m, where common drone rules stop. */
  public static final AltitudeRange LOW = new AltitudeRange(50, 120);

  /** Checks that the range is not empty. */
  public AltitudeRange {
    Require.height("min", min);
    Require.height("max", max);
    Require.ordered("min", min, "max", max);
  }
}
