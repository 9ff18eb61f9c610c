package dev.skycell.internal.shannon;

/**
 * {@link Efficiency} by cubic Hermite interpolation, for hot loops. It tabulates {@code y / s}, so
 * that the error stays relative where y falls to zero.
 *
 * <p>Values are within {@link #VALUE_ERROR} of the truth and slopes within {@link #SLOPE_ERROR},
 * both relative. Beyond the table it solves the equation.
 */
public final class EfficiencyTable {
  public static final double VALUE_ERROR = 1e-11;
  public static final double SLOPE_ERROR = 1e-8;

  private static final int LAST = 26;
  private static final int PER_UNIT = 128;

  /** Four polynomial coefficients for each interval. */
  private static final double[] CUBICS = tabulate();

  private EfficiencyTable() {}

  private static double[] tabulate() {
    double[] cubics = new double[4 * LAST * PER_UNIT];
    // Near zero, y = 2s − s²/3 + …
    double value0 = 2;
    double slope0 = -1.0 / 3 / PER_UNIT;
    for (int i = 0; i < LAST * PER_UNIT; i++) {
      double s = (i + 1.0) / PER_UNIT;
      double y = Efficiency.fromLog(s);
      double value1 = y / s;
      double slope1 = (1 / Efficiency.logQSlope(y) - value1) / s / PER_UNIT;
      cubics[4 * i] = value0;
      cubics[4 * i + 1] = slope0;
      cubics[4 * i + 2] = 3 * (value1 - value0) - 2 * slope0 - slope1;
      cubics[4 * i + 3] = slope0 + slope1 - 2 * (value1 - value0);
      value0 = value1;
      slope0 = slope1;
    }
    return cubics;
  }

  /** Returns y for {@code s = ln q}, or 0 where no bandwidth is enough. */
  public static double value(double s) {
    if (!(s > 0 && s < LAST)) {
      return s > 0 ? Efficiency.fromLog(s) : 0;
    }
    double place = s * PER_UNIT;
    int i = (int) place;
    return s * ratio(4 * i, place - i);
  }

  /** Returns dy/ds, for {@code s > 0}. */
  public static double slope(double s) {
    if (s >= LAST) {
      return 1 / Efficiency.logQSlope(Efficiency.fromLog(s));
    }
    double place = s * PER_UNIT;
    int at = 4 * (int) place;
    double t = place - (int) place;
    return ratio(at, t)
        + place * (CUBICS[at + 1] + t * (2 * CUBICS[at + 2] + 3 * t * CUBICS[at + 3]));
  }

  private static double ratio(int at, double t) {
    return CUBICS[at] + t * (CUBICS[at + 1] + t * (CUBICS[at + 2] + t * CUBICS[at + 3]));
  }
}
