package dev.skycell.radio;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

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
 * @param limits what keeps a real radio below Shannon's capacity
 * @param model if present, it gives the loss to the users
 */
public record Radio(
    Environment environment,
    double pathLossExponent,
    double carrierGhz,
    double uavPowerDbm,
    double noiseFigureDb,
    double noiseDensityDbmPerHz,
    double marginDb,
    PowerModel power,
    RadioLimits limits,
    Optional<ChannelModel> model) {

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

  /** A 10 MHz LTE cell at 800 MHz, for voice and messages over several kilometres. */
  public static final Radio LTE_800 = cell(0.8, 10, 4.4, 140);

  /** A 5G cell at 3.6 GHz with 30 MHz for the downlink, for a dense crowd. */
  public static final Radio NR_3600 = cell(3.6, 30, 6, 135);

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
    if (limits.needSharedPower() && power != PowerModel.SHARED) {
      throw new IllegalArgumentException("efficiency, maxBitsPerHz and minSnrDb need shared power");
    }
  }

  /** Creates a radio with no limits, on the built-in channel. */
  public Radio(
      Environment environment,
      double pathLossExponent,
      double carrierGhz,
      double uavPowerDbm,
      double noiseFigureDb,
      double noiseDensityDbmPerHz,
      double marginDb,
      PowerModel power) {
    this(
        environment,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        power,
        RadioLimits.NONE,
        Optional.empty());
  }

  private static Radio cell(
      double carrierGhz, double accessMhz, double maxBitsPerHz, double maxLossDb) {
    return new Radio(Environment.SUBURBAN, 2, carrierGhz, 37, 9, -174, 12, PowerModel.SHARED)
        .withLimits(
            RadioLimits.NONE
                .withEfficiency(0.6)
                .withMaxBitsPerHz(maxBitsPerHz)
                .withMinSnrDb(-10)
                .withMaxLossDb(maxLossDb)
                .withAccessMhz(accessMhz));
  }

  /**
   * Returns the preset with a name: {@code paper}, {@code lte-800} or {@code nr-3600}.
   *
   * @throws IllegalArgumentException if there is none; the message lists the names
   */
  public static Radio preset(String name) {
    return Require.named(
        "radio", name, Setting.RADIO.domain().choices(), List.of(DEFAULT, LTE_800, NR_3600));
  }

  /** Returns the name of the preset whose carrier and limits these settings have, if any. */
  public Optional<String> presetName() {
    return Setting.RADIO.domain().choices().stream()
        .filter(name -> preset(name).carrierGhz == carrierGhz && preset(name).limits.equals(limits))
        .findFirst();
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
        power,
        limits,
        model);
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
        power,
        limits,
        model);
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
        value,
        limits,
        model);
  }

  /** Returns these settings with another fade margin. */
  public Radio withMarginDb(double value) {
    return new Radio(
        environment,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        value,
        power,
        limits,
        model);
  }

  /** Returns these settings with other limits. */
  public Radio withLimits(RadioLimits value) {
    return new Radio(
        environment,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        power,
        value,
        model);
  }

  /** Returns these settings with a channel model in place of the built-in one. */
  public Radio withModel(ChannelModel value) {
    return new Radio(
        environment,
        pathLossExponent,
        carrierGhz,
        uavPowerDbm,
        noiseFigureDb,
        noiseDensityDbmPerHz,
        marginDb,
        power,
        limits,
        Optional.of(value));
  }
}
