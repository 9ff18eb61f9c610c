package dev.skycell.internal.links;

/**
 * Two functions that are nowhere in a box above some quantity.
 *
 * @param plane the better in a small box
 * @param least the better in a large one
 */
record LowerBound(Affine plane, double least) {

  static LowerBound constant(double value) {
    return new LowerBound(Affine.constant(value), value);
  }

  /** Returns the floor of a sum. Each term gives its plane only if that is the higher. */
  LowerBound plus(LowerBound other) {
    return new LowerBound(best().plus(1, other.best()), least + other.least);
  }

  private Affine best() {
    return plane.centre() > least ? plane : Affine.constant(least);
  }
}
