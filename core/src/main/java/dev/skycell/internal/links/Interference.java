package dev.skycell.internal.links;

import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;

/**
 * How drones on one frequency disturb each other's users. Powers are given as multiples of the
 * noise in the band, which all drones have the same of. Immutable.
 */
public final class Interference {

  /** More than the rounding error of an unwanted signal's loss, a channel model's included. */
  static final double LOSS_MARGIN = 1e-8;

  private final double logSnr;
  private final double margin;
  private final double phoneReach;
  private final double leastSnr;
  private final double topNats;
  private final double sharePerNat;

  /** Takes a radio that has shared power and a band of its own. */
  public Interference(Radio radio) {
    LinkBudget budget = new LinkBudget(radio);
    RadioLimits limits = radio.limits();
    double hz = limits.accessMhz().orElseThrow() * 1e6;
    logSnr = budget.headroom(1, hz);
    margin = radio.marginDb() * LinkBudget.NATS_PER_DB;
    phoneReach = budget.phoneReach();
    leastSnr = Math.exp(budget.leastLogSnr());
    topNats =
        limits.maxBitsPerHz().orElse(Double.POSITIVE_INFINITY) * Math.log(2) / limits.efficiency();
    sharePerNat = Math.log(2) / (limits.efficiency() * hz);
  }

  /** Returns how much more loss a user could take before the drone lost the phone. */
  double spareForPhone(double loss) {
    return phoneReach - loss;
  }

  /** Returns the power from the drone that serves a user, or 0 if that cannot hear the phone. */
  public double wanted(double loss) {
    return loss + LinkBudget.LOSS_MARGIN > phoneReach ? 0 : Math.exp(logSnr - loss);
  }

  /** Returns the power from another drone, which no margin is taken off. */
  public double unwanted(double interferenceLoss) {
    return Math.exp(logSnr + margin - interferenceLoss);
  }

  /** Estimates the share of the band that one bit a second takes. It may be infinite. */
  public double sharePerBps(double wanted, double unwanted) {
    double snr = wanted / (1 + unwanted);
    if (snr <= leastSnr) {
      return Double.POSITIVE_INFINITY;
    }
    double nats = Math.log(1 + snr);
    return sharePerNat / (nats < topNats ? nats : topNats);
  }
}
