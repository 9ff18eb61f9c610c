package dev.skycell.internal.shannon;

/**
 * The spectral efficiency of a link that has just enough bandwidth for its rate.
 *
 * <p>With {@code q = Θ / (rate·ln 2)}, the efficiency {@code y} in nats per hertz is the positive
 * root of {@code e^y − 1 = q·y}: a form of Lambert's W₋₁.
 */
public final class Efficiency {
  /** Below this, the closed forms lose digits to cancellation and the series take over. */
  private static final double SERIES_BELOW = 0.02;

  private Efficiency() {}

  /** Returns y(q), or 0 where {@code q ≤ 1} and no bandwidth is enough. */
  public static double natsPerHz(double q) {
    return q > 1 ? fromLog(Math.log(q)) : 0;
  }

  /**
   * Returns y for {@code s = ln q > 0}.
   *
   * <p>The equation is {@code S(y) = s}, with {@code S(y) = ln((e^y − 1) / y)} increasing, convex
   * and at least {@code y / 2}. Newton's method from {@code 2s} thus falls to the root and never
   * passes it, so y stays positive however near q is to 1.
   */
  public static double fromLog(double s) {
    double y = Math.min(2 * s, s + Math.log1p(2 * s));
    for (int i = 0; i < 50; i++) {
      double step = (logQ(y) - s) / logQSlope(y);
      y -= step;
      // Convergence is quadratic with a constant below 1 / y, so the next step would be lost.
      if (Math.abs(step) <= 1e-8 * y) {
        break;
      }
    }
    return y;
  }

  private static double logQ(double y) {
    if (y < SERIES_BELOW) {
      double square = y * y;
      return y / 2 + square * (1.0 / 24 - square * (1.0 / 2880 - square / 181_440));
    }
    return y + Math.log(-Math.expm1(-y) / y);
  }

  /** Returns S′(y) = ds/dy, which rises from 1/2 to 1. */
  public static double logQSlope(double y) {
    if (y < SERIES_BELOW) {
      double square = y * y;
      return 0.5 + y * (1.0 / 12 - square * (1.0 / 720 - square / 30_240));
    }
    return -1 / Math.expm1(-y) - 1 / y;
  }
}
