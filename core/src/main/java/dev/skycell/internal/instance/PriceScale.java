package dev.skycell.internal.instance;

import dev.skycell.internal.objective.Objective;
import java.math.BigDecimal;
import java.util.Arrays;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * Prices as whole numbers of one unit, never rounded down, so that a bound in units is a bound in
 * money. A plan's own profit is always added up from the prices as given. Immutable.
 *
 * <p>The unit is the first of these that fits: the prices' greatest common decimal, which is exact;
 * a common measure that they share to a double's precision, as thirds do; or the finest power of
 * two.
 */
public final class PriceScale {
  /** Below this, multiplying a decimal by a power of ten finds its digits without fail. */
  private static final double MAX_DIGITS = 0x1p50;

  /** The largest power of ten that a double holds exactly. */
  private static final int MAX_DECIMALS = 22;

  /** A few roundings of a double. */
  private static final double ROUNDOFF = 1e-15;

  /** With more parts than this, any numbers would seem to have a common measure. */
  private static final double MAX_PARTS = 1e7;

  /** A gap below this share of the profit, and below the least price, counts as none. */
  private static final double RESOLUTION = 1e-10;

  private enum Fit {
    EXACT,
    COMMON_MEASURE,
    ROUNDED
  }

  private final int tiers;
  private final int[] counts;
  private final long[] units;
  private final double least;
  private final double largest;
  private BigDecimal unit = BigDecimal.ONE;
  private final Fit fit;
  private final long total;

  /** Scales each place's prices, listed place by place. A price of zero plays no part. */
  PriceScale(double[] prices, int[] counts, int tiers) {
    this.counts = counts;
    this.tiers = tiers;
    units = new long[prices.length];
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    for (double price : prices) {
      low = price > 0 ? Math.min(low, price) : low;
      high = Math.max(high, price);
    }
    least = low;
    largest = high;
    if (fitDecimals(prices)) {
      fit = Fit.EXACT;
    } else if (fitCommonMeasure(prices)) {
      fit = Fit.COMMON_MEASURE;
    } else {
      roundUp(prices);
      fit = Fit.ROUNDED;
    }
    total = (long) sumOfHighest();
  }

  private boolean fitDecimals(double[] prices) {
    int decimals = 0;
    double power = 1;
    for (double price : prices) {
      while (Math.rint(price * power) / power != price && decimals <= MAX_DECIMALS) {
        decimals++;
        power *= 10;
      }
    }
    if (decimals > MAX_DECIMALS || largest * power > MAX_DIGITS) {
      return false;
    }
    for (int i = 0; i < units.length; i++) {
      units[i] = (long) Math.rint(prices[i] * power);
    }
    long divisor = gcd(units);
    Arrays.setAll(units, i -> units[i] / divisor);
    unit = BigDecimal.valueOf(divisor, decimals);
    return sumOfHighest() <= (double) Objective.MAX_TOTAL;
  }

  private boolean fitCommonMeasure(double[] prices) {
    double parts = 1;
    for (int i = 0; i < prices.length && parts <= MAX_PARTS; i++) {
      parts *= denominator(prices[i] / largest * parts);
    }
    if (parts > MAX_PARTS) {
      return false;
    }
    for (int i = 0; i < units.length; i++) {
      double share = prices[i] / largest * parts;
      units[i] = Math.round(share);
      if (Math.abs(share - (double) units[i]) > 2 * ROUNDOFF * share
          || (units[i] == 0 && prices[i] > 0)) {
        return false;
      }
    }
    // Stretched by more than any price was moved.
    unit = BigDecimal.valueOf(largest / parts * (1 + 4 * ROUNDOFF));
    return largest / parts >= Double.MIN_NORMAL;
  }

  /** Returns the least whole multiplier that makes a number whole, by its continued fraction. */
  private static double denominator(double value) {
    double previous = 0;
    double current = 1;
    double rest = value;
    while (current <= MAX_PARTS
        && Math.abs(value * current - Math.rint(value * current)) > ROUNDOFF * value * current) {
      rest = 1 / (rest - Math.floor(rest));
      double next = Math.floor(rest) * current + previous;
      previous = current;
      current = next;
    }
    return current;
  }

  private void roundUp(double[] prices) {
    double sum = 0;
    for (int from = 0; from < prices.length; from += tiers) {
      sum += counts[from / tiers] * Arrays.stream(prices, from, from + tiers).max().orElseThrow();
    }
    double step = Math.max(Double.MIN_VALUE, Math.ulp(sum) * 4);
    Arrays.setAll(units, i -> prices[i] > 0 ? Math.max(1, (long) Math.ceil(prices[i] / step)) : 0);
    unit = new BigDecimal(step);
  }

  private double sumOfHighest() {
    double sum = 0;
    for (int from = 0; from < units.length; from += tiers) {
      long highest = 0;
      for (int k = 0; k < tiers; k++) {
        highest = Math.max(highest, units[from + k]);
      }
      sum += counts[from / tiers] * (double) highest;
    }
    return sum;
  }

  /** Returns the values' greatest common divisor, or 1 if they are all zero. */
  private static long gcd(long[] values) {
    long gcd = 0;
    for (long value : values) {
      gcd = gcd != 0 && value % gcd == 0 ? gcd : ArithmeticUtils.gcd(gcd, value);
    }
    return Math.max(1, gcd);
  }

  /** Returns the prices in units. */
  Objective objective() {
    return new Objective(units, counts, tiers);
  }

  /** Returns the largest price. */
  public double largest() {
    return largest;
  }

  /** Returns whether no price was rounded. */
  public boolean isExact() {
    return fit == Fit.EXACT;
  }

  /** Returns units as money: no less than any plan of that many units earns. */
  public double money(long count) {
    return unit.multiply(BigDecimal.valueOf(count)).doubleValue();
  }

  /**
   * Returns whether a plan meets a bound, but for a rounding too small to hide any sale.
   *
   * @param profit the plan's profit in units
   * @param earnings its profit at the prices as given
   * @param upperBound the bound in units
   */
  public boolean settles(long profit, double earnings, long upperBound) {
    double gap = money(upperBound) - earnings;
    return isExact() ? upperBound == profit : gap <= RESOLUTION * earnings && gap < least;
  }

  /**
   * Returns the gap that a search in units must keep to, for a gap in money. It leaves room for the
   * rounding, and does not ask for digits that only the rounding made.
   */
  public double gapInUnits(double gap) {
    double noise = fit == Fit.ROUNDED ? Math.min(RESOLUTION, least / money(total)) / 4 : 0;
    return isExact() ? gap : Math.max(noise, gap - RESOLUTION);
  }
}
