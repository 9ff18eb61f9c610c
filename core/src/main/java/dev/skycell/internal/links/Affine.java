package dev.skycell.internal.links;

/**
 * An affine function of the offset from a box's centre.
 *
 * @param centre its value there
 * @param x its rise for each metre east
 * @param y its rise for each metre north
 * @param z its rise for each metre up
 */
record Affine(double centre, double x, double y, double z) {

  static Affine constant(double value) {
    return new Affine(value, 0, 0, 0);
  }

  Affine plus(double value) {
    return new Affine(centre + value, x, y, z);
  }

  Affine plus(double factor, Affine other) {
    return new Affine(
        centre + factor * other.centre,
        x + factor * other.x,
        y + factor * other.y,
        z + factor * other.z);
  }

  Affine times(double factor) {
    return new Affine(factor * centre, factor * x, factor * y, factor * z);
  }

  /** Returns the one that is higher at the centre. */
  Affine orHigher(Affine other) {
    return other.centre > centre ? other : this;
  }
}
