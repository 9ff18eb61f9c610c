package dev.skycell.internal.links;

/**
 * Two lower bounds on a quantity, each valid throughout a box.
 *
 * @param plane an affine one, which is tighter in a small box
 * @param least a constant, which is tighter in a large box
 */
record LowerBound(Affine plane, double least) {

  static LowerBound constant(double value) {
    return new LowerBound(Affine.constant(value), value);
  }

  /** Bounds a sum. Each term gives its plane or its constant, whichever is higher at the centre. */
  LowerBound plus(LowerBound other) {
    return new LowerBound(best().plus(1, other.best()), least + other.least);
  }

  private Affine best() {
    return plane.centre() > least ? plane : Affine.constant(least);
  }
}
