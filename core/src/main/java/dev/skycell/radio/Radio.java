package dev.skycell.radio;

import dev.skycell.internal.settings.Setting;
import java.util.Objects;

/**
 * The radio settings of a scenario.
 *
 * @param environment the line-of-sight constants
 * @param pathLossExponent η, which is 2 in free space
 * @param carrierGhz the carrier frequency
 * @param uavPowerDbm the UAV's transmit power
 * @param noiseFigureDb the receivers' noise figure
 * @param noiseDensityDbmPerHz the thermal noise density
 * @param marginDb a fade margin, taken off every link
 * @param power how the UAV's power reaches its users
 */
public record Radio(
    Environment environment,
    double pathLossExponent,
    double carrierGhz,
    double uavPowerDbm,
    double noiseFigureDb,
    double noiseDensityDbmPerHz,
    double marginDb,
    PowerModel power) {

  /** The paper's settings, with thermal noise added. */
  public static final Radio DEFAULT =
      new Radio(
          Environment.SUBURBAN,
          Setting.EXPONENT.usualNumber(),
          Setting.CARRIER.usualNumber(),
          Setting.UAV_POWER.usualNumber(),
          Setting.NOISE_FIGURE.usualNumber(),
          Setting.NOISE_DENSITY.usualNumber(),
          Setting.MARGIN.usualNumber(),
          PowerModel.PER_USER);

  /** Checks the settings. */
  public Radio {
    Objects.requireNonNull(environment, "environment");
    Setting.EXPONENT.check(pathLossExponent);
    Setting.CARRIER.check(carrierGhz);
    Setting.UAV_POWER.check(uavPowerDbm);
    Setting.NOISE_FIGURE.check(noiseFigureDb);
    Setting.NOISE_DENSITY.check(noiseDensityDbmPerHz);
    Setting.MARGIN.check(marginDb);
    Objects.requireNonNull(power, "power");
  }

  /** Returns these settings in another environment. */
  public Radio withEnvironment(Environment value) {
    return new Radio(
        value,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        power);
  }

  /** Returns these settings with another UAV power. */
  public Radio withUavPowerDbm(double value) {
    return new Radio(
        environment,
        pathLossExponent,
        carrierGhz,
        value,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        power);
  }

  /** Returns these settings with another power model. */
  public Radio withPower(PowerModel value) {
    return new Radio(
        environment,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        value);
  }
}
