package dev.skycell.internal.relaxation;

/**
 * Prices for the two resources. Any pair that is not negative gives a true bound.
 *
 * @param lambda the price of a unit of the first resource
 * @param mu the price of a unit of the second
 */
public record Multipliers(double lambda, double mu) {
  /** No prices; as a starting point, no guess. */
  public static final Multipliers NONE = new Multipliers(0, 0);
}
