package dev.skycell.internal.relaxation;

import dev.skycell.internal.validation.Finite;

/**
 * Lagrange multipliers for the two resources. Any pair that is not negative gives a true bound.
 *
 * @param lambda the charge for a unit of the first resource
 * @param mu the charge for a unit of the second
 */
public record Multipliers(double lambda, double mu) {
  /** No charges; as a starting point, no guess. */
  public static final Multipliers NONE = new Multipliers(0, 0);

  public Multipliers {
    Finite.require("a multiplier", lambda + mu);
  }
}
