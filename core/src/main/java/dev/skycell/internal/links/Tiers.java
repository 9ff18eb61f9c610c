package dev.skycell.internal.links;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** The tiers' rates in whole bits a second, rounded up for plans and down for bounds. Immutable. */
public final class Tiers {
  private final long[] planRates;
  private final long[] boundRates;
  private final long planStep;
  private final long boundStep;
  private final long leastRate;

  Tiers(List<Double> mbps) {
    planRates = mbps.stream().mapToLong(rate -> whole(rate, 6, RoundingMode.CEILING)).toArray();
    boundRates = mbps.stream().mapToLong(rate -> whole(rate, 6, RoundingMode.FLOOR)).toArray();
    planStep = Arrays.stream(planRates).reduce(0, ArithmeticUtils::gcd);
    boundStep = Arrays.stream(boundRates).reduce(0, ArithmeticUtils::gcd);
    leastRate = Arrays.stream(boundRates).min().orElseThrow();
  }

  /** Returns {@code value·10^shift}, taking the value as the decimal that a person wrote. */
  static long whole(double value, int shift, RoundingMode rounding) {
    return whole(BigDecimal.valueOf(value), shift, rounding);
  }

  static long whole(BigDecimal value, int shift, RoundingMode rounding) {
    return value.scaleByPowerOfTen(shift).setScale(0, rounding).longValueExact();
  }

  public int count() {
    return planRates.length;
  }

  public long planRate(int tier) {
    return planRates[tier];
  }

  public long boundRate(int tier) {
    return boundRates[tier];
  }

  /** Returns the gcd of the bound rates: every total is a multiple of it. */
  public long step() {
    return boundStep;
  }

  /** Returns the largest multiple of {@link #step} within a capacity. */
  public long boundTotalWithin(double capacityBps) {
    return (long) capacityBps / boundStep * boundStep;
  }

  /** Does the same for the plan rates. */
  public long planTotalWithin(double capacityBps) {
    return (long) capacityBps / planStep * planStep;
  }

  /** Returns the most users that a total rate can serve. */
  public long mostUsers(long rateBps) {
    return rateBps / leastRate;
  }
}
