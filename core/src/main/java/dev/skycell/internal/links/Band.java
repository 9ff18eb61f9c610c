package dev.skycell.internal.links;

import dev.skycell.internal.validation.Finite;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The band that a drone shares out, and how much of it each tier needs at a given loss.
 *
 * <p>The need is increasing and convex in the loss, under both power models. A top rate puts a
 * floor under it, and it is infinite beyond the {@link #reach}.
 *
 * <p>Its unit is a millihertz. With a top rate, it is instead the band that carries a power of ten
 * of a bit a second at that rate. The floors are then whole numbers, so users at the top rate can
 * fill the band exactly, as 44 of 1 Mbps fill 10 MHz at 4.4 bit/s for each hertz.
 */
public final class Band {

  private final LinkBudget budget;
  private final List<Double> tiersMbps;
  private final double mhz;
  private final double reach;
  private final double hopelessLoss;
  private final double unitsPerHz;
  private final long planCapacity;
  private final long boundCapacity;

  /**
   * For each tier: the argument of the efficiency at no loss, and the need at an efficiency of 1.
   */
  private final double[] headrooms;

  private final double[] unitNats;
  private final double[] perUnitNat;

  /** For each tier: the need at the top rate, and the same rounded up. */
  private final double[] floors;

  private final double[] planFloors;

  Band(LinkBudget budget, List<Double> tiersMbps, double mhz) {
    this(budget, tiersMbps, mhz, Math.min(budget.phoneReach(), signalReach(budget, mhz)));
  }

  private Band(LinkBudget budget, List<Double> tiersMbps, double mhz, double reach) {
    this.budget = budget;
    this.tiersMbps = tiersMbps;
    this.mhz = mhz;
    this.reach = reach;
    OptionalDouble top = budget.limits().maxBitsPerHz();
    int shift = 3 - (int) Math.ceil(Math.log10(top.orElse(1)));
    BigDecimal perHz = BigDecimal.valueOf(top.orElse(1)).scaleByPowerOfTen(shift);
    unitsPerHz = perHz.doubleValue();
    planCapacity = Tiers.whole(perHz.multiply(BigDecimal.valueOf(mhz)), 6, RoundingMode.FLOOR);
    boundCapacity = Tiers.whole(perHz.multiply(BigDecimal.valueOf(mhz)), 6, RoundingMode.CEILING);
    headrooms = new double[tiersMbps.size()];
    unitNats = new double[headrooms.length];
    perUnitNat = new double[headrooms.length];
    floors = new double[headrooms.length];
    planFloors = new double[headrooms.length];
    for (int k = 0; k < headrooms.length; k++) {
      double mbps = tiersMbps.get(k);
      headrooms[k] = budget.headroom(mbps * 1e6, hz());
      unitNats[k] = mbps * (1e6 * unitsPerHz) * Math.log(2) / budget.limits().efficiency();
      perUnitNat[k] = 1 / unitNats[k];
      if (top.isPresent()) {
        floors[k] = BigDecimal.valueOf(mbps).scaleByPowerOfTen(6 + shift).doubleValue();
        planFloors[k] = (double) Tiers.whole(mbps, 6 + shift, RoundingMode.CEILING);
      }
    }
    hopelessLoss = hopeless();
  }

  /** A least signal needs shared power, under which the rate plays no part in the headroom. */
  private static double signalReach(LinkBudget budget, double mhz) {
    return budget.headroom(1, mhz * 1e6) - budget.leastLogSnr();
  }

  /** Returns a band whose needs bound both this one's and a narrower one's, as shares of it. */
  public Band bounding(Band narrower) {
    return narrower.reach > reach ? new Band(budget, tiersMbps, mhz, narrower.reach) : this;
  }

  /** Returns this band without the limit that the phone's own transmitter sets. */
  Band ignoringPhones() {
    return new Band(budget, tiersMbps, mhz, signalReach(budget, mhz));
  }

  public double hz() {
    return mhz * 1e6;
  }

  /** Returns some of its units in hertz. */
  public double toHz(double units) {
    return units / unitsPerHz;
  }

  /** Returns the loss beyond which a user gets nothing. It may be infinite. */
  public double reach() {
    return reach;
  }

  /** Returns whether the phone's own transmitter sets that reach, and not the least signal. */
  public boolean isLimitedByPhones() {
    return budget.phoneReach() <= reach;
  }

  /** Returns the band rounded down, for a plan. */
  public long planCapacity() {
    return planCapacity;
  }

  /** Returns the band rounded up, for a bound. */
  public long boundCapacity() {
    return boundCapacity;
  }

  /** Returns a whole number no less than the true need, or infinity. */
  public double planNeed(int tier, double loss) {
    double need =
        Math.ceil(
            unfloored(tier, loss + LinkBudget.LOSS_MARGIN) * (1 + LinkBudget.BANDWIDTH_MARGIN));
    return need > planFloors[tier] ? need : planFloors[tier];
  }

  /** Returns the need, to within {@link LinkBudget#BANDWIDTH_MARGIN}, or infinity. */
  public double need(int tier, double loss) {
    double need = unfloored(tier, loss);
    return need > floors[tier] ? need : floors[tier];
  }

  private double unfloored(int tier, double loss) {
    return loss > reach
        ? Double.POSITIVE_INFINITY
        : unitNats[tier]
            / budget.efficiency(Finite.require("a link's headroom", headrooms[tier] - loss));
  }

  /** Returns whether a user with some loss has the top rate. */
  public boolean isAtTopRate(double loss) {
    return unfloored(0, loss) <= floors[0];
  }

  /** Returns a loss beyond which no tier fits the band, with plenty to spare for rounding. */
  public double hopelessLoss() {
    return hopelessLoss;
  }

  private double hopeless() {
    double loss = Double.NEGATIVE_INFINITY;
    for (int tier = 0; tier < headrooms.length; tier++) {
      loss =
          Math.max(
              loss, headrooms[tier] - budget.argumentOf(unitNats[tier] / (double) boundCapacity));
    }
    return Math.min(reach, loss) + 0.01;
  }

  /** Returns the derivative of a finite {@code need} with respect to the loss. */
  public double needSlope(int tier, double loss, double need) {
    return need > floors[tier]
        ? need * need * perUnitNat[tier] * budget.efficiencySlope(headrooms[tier] - loss)
        : 0;
  }
}
