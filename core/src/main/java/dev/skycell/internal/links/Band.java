package dev.skycell.internal.links;

import dev.skycell.internal.validation.Finite;
import dev.skycell.scenario.Station;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/**
 * A station's band, and how much of it each tier needs at a given loss, in millihertz.
 *
 * <p>The need is increasing and convex in the loss, under both power models.
 */
public final class Band {
  private final LinkBudget budget;
  private final double hz;
  private final double[] headrooms;
  private final double[] milliNats;
  private final double[] perMilliNat;
  private final long planMilliHz;
  private final long boundMilliHz;

  Band(LinkBudget budget, List<Double> tiersMbps, Station station) {
    this.budget = budget;
    hz = station.bandwidthHz();
    headrooms = new double[tiersMbps.size()];
    milliNats = new double[tiersMbps.size()];
    for (int k = 0; k < headrooms.length; k++) {
      headrooms[k] = budget.headroom(tiersMbps.get(k) * 1e6, hz);
      milliNats[k] = tiersMbps.get(k) * 1e9 * Math.log(2);
    }
    perMilliNat = Arrays.stream(milliNats).map(nats -> 1 / nats).toArray();
    planMilliHz = Tiers.whole(station.bandwidthMhz(), 9, RoundingMode.FLOOR);
    boundMilliHz = Tiers.whole(station.bandwidthMhz(), 9, RoundingMode.CEILING);
  }

  public double hz() {
    return hz;
  }

  /** Returns the band rounded down, for a plan. */
  public long planCapacity() {
    return planMilliHz;
  }

  /** Returns the band rounded up, for a bound. */
  public long boundCapacity() {
    return boundMilliHz;
  }

  /** Returns a whole number no less than the true need, or infinity. */
  public double planNeed(int tier, double loss) {
    return Math.ceil(need(tier, loss + LinkBudget.LOSS_MARGIN) * (1 + LinkBudget.BANDWIDTH_MARGIN));
  }

  /** Returns the need, to within {@link LinkBudget#BANDWIDTH_MARGIN}, or infinity. */
  public double need(int tier, double loss) {
    return milliNats[tier]
        / budget.efficiency(Finite.require("a link's headroom", headrooms[tier] - loss));
  }

  /** Returns a loss beyond which no tier fits the band, with plenty to spare for rounding. */
  double hopelessLoss() {
    double loss = Double.NEGATIVE_INFINITY;
    for (int tier = 0; tier < headrooms.length; tier++) {
      loss =
          Math.max(
              loss, headrooms[tier] - budget.argumentOf(milliNats[tier] / (double) boundMilliHz));
    }
    return loss + 0.01;
  }

  /** Returns the derivative of a finite {@code need} with respect to the loss. */
  public double needSlope(int tier, double loss, double need) {
    return need * need * perMilliNat[tier] * budget.efficiencySlope(headrooms[tier] - loss);
  }
}
