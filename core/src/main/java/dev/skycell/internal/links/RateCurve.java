package dev.skycell.internal.links;

import dev.skycell.internal.validation.Finite;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Station;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a tower's backhaul carries at each loss, in bit/s. That is a share of Shannon's capacity,
 * which is convex and falling in the loss. A ceiling cuts it off at one end, and the least signal
 * at the other.
 *
 * @param logSnr the log of the signal-to-noise ratio at no loss
 * @param mostLoss beyond this it carries nothing
 * @param planCeiling the ceiling, rounded down to whole bits
 * @param boundCeiling the ceiling, rounded up
 */
record RateCurve(
    double logSnr, double bpsPerNat, double mostLoss, double planCeiling, double boundCeiling) {

  /** More than the relative error of {@link #shannon}. */
  static final double MARGIN = 1e-11;

  static RateCurve of(Station station, LinkBudget budget) {
    RadioLimits limits = budget.limits();
    double logSnr = budget.logThetaAtOneMetre(station.powerDbm()) - Math.log(station.bandwidthHz());
    BigDecimal mhz = BigDecimal.valueOf(station.bandwidthMhz());
    Optional<BigDecimal> mbps =
        Stream.concat(
                station.capacityMbps().stream().mapToObj(BigDecimal::valueOf),
                limits.maxBitsPerHz().stream()
                    .mapToObj(bits -> mhz.multiply(BigDecimal.valueOf(bits))))
            .min(Comparator.naturalOrder());
    return new RateCurve(
        logSnr,
        limits.efficiency() * station.bandwidthHz() / Math.log(2),
        logSnr - budget.leastLogSnr(),
        bps(mbps, RoundingMode.FLOOR),
        bps(mbps, RoundingMode.CEILING));
  }

  private static double bps(Optional<BigDecimal> mbps, RoundingMode rounding) {
    return mbps.isPresent()
        ? (double) Tiers.whole(mbps.get(), 6, rounding)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns the curve of a link that has some more loss everywhere. */
  RateCurve withMargin(double nats) {
    return new RateCurve(logSnr - nats, bpsPerNat, mostLoss - nats, planCeiling, boundCeiling);
  }

  /** Returns the convex part, which is nowhere below the capacity but for rounding. */
  double shannon(double loss) {
    return Finite.require("a backhaul capacity", bpsPerNat * LinkBudget.softPlus(logSnr - loss));
  }

  double at(double loss) {
    return loss > mostLoss ? 0 : Math.min(planCeiling, shannon(loss));
  }

  /** Returns no more than the capacity. A ceiling is exact, so that a plan can fill it. */
  double below(double loss) {
    return loss + LinkBudget.LOSS_MARGIN > mostLoss
        ? 0
        : Math.min(planCeiling, shannon(loss) * (1 - MARGIN));
  }

  /** Returns no less than the capacity. */
  double above(double loss) {
    return loss - LinkBudget.LOSS_MARGIN > mostLoss
        ? 0
        : Math.min(boundCeiling, shannon(loss) * (1 + MARGIN));
  }

  /** Returns the most loss at which it carries a rate that is within the ceiling. */
  double allowance(double rateBps) {
    double nats = rateBps / bpsPerNat;
    return Math.min(
        mostLoss, Finite.requireNumber("a loss", logSnr - nats - Math.log(-Math.expm1(-nats))));
  }

  /** Returns a loss at which a plan can count on such a rate. */
  double planAllowance(long rateBps) {
    return Math.min(
        mostLoss - 100 * LinkBudget.LOSS_MARGIN, allowance((double) rateBps * (1 + 100 * MARGIN)));
  }

  /** Returns a loss beyond which it surely does not carry a rate. */
  double boundAllowance(long rateBps) {
    return allowance((double) rateBps * (1 - MARGIN)) + LinkBudget.LOSS_MARGIN;
  }
}
