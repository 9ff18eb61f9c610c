package dev.skycell.radio;

import dev.skycell.internal.validation.Require;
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
      new Radio(Environment.SUBURBAN, 2.5, 2, 36, 6, -174, 0, PowerModel.PER_USER);

  /** Checks the settings. */
  public Radio {
    Objects.requireNonNull(environment, "environment");
    Require.between("pathLossExponent", pathLossExponent, 1, 10);
    Require.between("carrierGhz", carrierGhz, 0.001, 1000);
    Require.between("uavPowerDbm", uavPowerDbm, -200, 200);
    Require.between("noiseFigureDb", noiseFigureDb, 0, 200);
    Require.between("noiseDensityDbmPerHz", noiseDensityDbmPerHz, -300, 100);
    Require.between("marginDb", marginDb, 0, 200);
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
