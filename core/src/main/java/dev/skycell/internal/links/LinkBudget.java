package dev.skycell.internal.links;

import dev.skycell.internal.shannon.EfficiencyTable;
import dev.skycell.radio.Channel;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.radio.RadioLimits;

/**
 * The {@link Channel}'s formulas, rearranged for hot loops.
 *
 * <p>Loss is in nats (dB·ln 10 / 10) and counted from one metre with line of sight: {@code ℓ = η·ln
 * d + γ·(1 − P(θ))}, where γ is what line of sight gains.
 */
public final class LinkBudget {
  /** More than the rounding error of any loss, in nats. */
  public static final double LOSS_MARGIN = 1e-11;

  /** More than the relative error of any bandwidth at a given loss. */
  public static final double BANDWIDTH_MARGIN = 10 * EfficiencyTable.VALUE_ERROR;

  public static final double NATS_PER_DB = Math.log(10) / 10;

  private final Radio radio;
  private final Channel channel;
  private final double[] bestTangents;
  private final boolean sharedPower;
  private final double exponent;
  private final double gain;
  private final double betaPerRad;
  private final double logOddsAtHorizon;
  private final double logUserTheta;
  private final double oneMetreDb;

  LinkBudget(Radio radio) {
    Environment environment = radio.environment();
    this.radio = radio;
    channel = new Channel(radio);
    bestTangents =
        channel.bestAnglesDeg().stream()
            .mapToDouble(deg -> Math.tan(Math.toRadians(deg)))
            .toArray();
    sharedPower = radio.power() == PowerModel.SHARED;
    exponent = radio.pathLossExponent();
    gain = (environment.nlosExcessDb() - environment.losExcessDb()) * Math.log(10) / 10;
    betaPerRad = Math.toDegrees(environment.beta());
    logOddsAtHorizon = Math.log(environment.alpha()) + environment.alpha() * environment.beta();
    oneMetreDb = channel.backhaulLossDb(0, 0);
    logUserTheta = logThetaAtOneMetre(radio.uavPowerDbm());
  }

  RadioLimits limits() {
    return radio.limits();
  }

  /** Returns a path loss in nats, counted as all losses here are. */
  double fromDb(double lossDb) {
    return (lossDb - oneMetreDb) * NATS_PER_DB;
  }

  /** Returns the most loss at which the drone hears a phone. It may be infinite. */
  double phoneReach() {
    return fromDb(limits().maxLossDb().orElse(Double.POSITIVE_INFINITY) - radio.marginDb());
  }

  /** Returns the log of the least signal-to-noise ratio. It may be minus infinity. */
  double leastLogSnr() {
    return limits().minSnrDb().orElse(Double.NEGATIVE_INFINITY) * NATS_PER_DB;
  }

  /** Returns the tangents of the angles at which the loss over a ground distance is least. */
  double[] bestTangents() {
    return bestTangents;
  }

  /** Returns η. */
  double exponent() {
    return exponent;
  }

  /** Returns γ, which is negative if custom constants make line of sight the worse case. */
  double gain() {
    return gain;
  }

  /** Returns β for angles in radians. */
  double betaPerRad() {
    return betaPerRad;
  }

  double logThetaAtOneMetre(double powerDbm) {
    return Math.log(channel.thetaHz(powerDbm, oneMetreDb));
  }

  /** Returns the odds against line of sight, {@code (1 − P) / P}. */
  double blockedOdds(double ground, double height) {
    return Math.exp(logOddsAtHorizon - betaPerRad * Elevation.radians(ground, height));
  }

  /** Returns the loss to a user. */
  double loss(double ground, double height) {
    return lossWithOdds(ground * ground + height * height, blockedOdds(ground, height));
  }

  /** Returns the loss over a squared distance, with given odds against line of sight. */
  double lossWithOdds(double squaredDistance, double odds) {
    double spreading = squaredDistance > 1 ? exponent / 2 * Math.log(squaredDistance) : 0;
    return spreading + gain * odds / (1 + odds);
  }

  /**
   * Returns the log of Θ at zero loss, over the rate in nats or, with shared power, over the band.
   * This less a user's loss is the argument of {@link #efficiency}.
   */
  double headroom(double rateBps, double bandHz) {
    return logUserTheta - Math.log(sharedPower ? bandHz : rateBps * Math.log(2));
  }

  /** Returns Shannon's nats a second for each hertz, or 0 if no bandwidth is enough. */
  double efficiency(double s) {
    return sharedPower ? softPlus(s) : EfficiencyTable.value(s);
  }

  /** Returns the argument at which {@link #efficiency} is some positive value. */
  double argumentOf(double efficiency) {
    double logSnr = efficiency + Math.log(-Math.expm1(-efficiency));
    return sharedPower ? logSnr : logSnr - Math.log(efficiency);
  }

  /** Returns the derivative of a positive {@link #efficiency}. */
  double efficiencySlope(double s) {
    return sharedPower ? 1 / (1 + Math.exp(-s)) : EfficiencyTable.slope(s);
  }

  /** Returns {@code ln(1 + e^s)}. */
  static double softPlus(double s) {
    // Above 0 the plain logarithm loses nothing, and it is much the faster.
    return s > 0 ? s + Math.log(1 + Math.exp(-s)) : Math.log1p(Math.exp(s));
  }
}
