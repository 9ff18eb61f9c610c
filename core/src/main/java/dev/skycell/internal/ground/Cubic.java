package dev.skycell.internal.ground;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import java.util.List;

/** One coordinate of a {@link CellMap}, with its derivatives. */
final class Cubic {

  private final double originX;
  private final double originY;
  private final double[] c;

  Cubic(Point origin, List<Double> coefficients) {
    originX = origin.x();
    originY = origin.y();
    c = coefficients.stream().mapToDouble(Double::doubleValue).toArray();
  }

  double at(double east, double north) {
    double x = east - originX;
    double y = north - originY;
    return c[0]
        + x * (c[1] + x * (c[3] + x * c[6] + y * c[7]) + y * c[4])
        + y * (c[2] + y * (c[5] + x * c[8] + y * c[9]));
  }

  /** Returns the derivative at a point, along a vector (a, b). */
  double first(double east, double north, double a, double b) {
    double x = east - originX;
    double y = north - originY;
    return a * (c[1] + x * (2 * c[3] + 3 * x * c[6] + 2 * y * c[7]) + y * (c[4] + y * c[8]))
        + b * (c[2] + y * (2 * c[5] + 3 * y * c[9] + 2 * x * c[8]) + x * (c[4] + x * c[7]));
  }

  /** Returns half the second derivative. */
  double second(double east, double north, double a, double b) {
    double x = east - originX;
    double y = north - originY;
    return a * a * (c[3] + 3 * x * c[6] + y * c[7])
        + a * b * (c[4] + 2 * x * c[7] + 2 * y * c[8])
        + b * b * (c[5] + 3 * y * c[9] + x * c[8]);
  }

  /** Returns a sixth of the third derivative. */
  double third(double a, double b) {
    return a * a * (a * c[6] + b * c[7]) + b * b * (a * c[8] + b * c[9]);
  }

  /** Returns no less than any second derivative in an area, along a unit vector. */
  double curvatureIn(Area area) {
    double cubic = Math.abs(c[6]) + Math.abs(c[7]) + Math.abs(c[8]) + Math.abs(c[9]);
    return 2 * (Math.abs(c[3]) + Math.abs(c[4]) + Math.abs(c[5])) + 6 * cubic * furthest(area);
  }

  /** Returns no less than any first derivative there. */
  double steepnessIn(Area area) {
    return Math.hypot(c[1], c[2]) + curvatureIn(area) * furthest(area);
  }

  private double furthest(Area area) {
    return Math.hypot(
        Math.max(originX - area.xMin(), area.xMax() - originX),
        Math.max(originY - area.yMin(), area.yMax() - originY));
  }
}
