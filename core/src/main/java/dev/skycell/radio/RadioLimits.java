package dev.skycell.radio;

import dev.skycell.internal.settings.Setting;
import java.util.OptionalDouble;

/**
 * What keeps a real radio below Shannon's capacity. Each hertz carries {@code min(maxBitsPerHz,
 * efficiency · log₂(1 + SNR))} bits a second, and nothing where the SNR is under {@code minSnrDb}.
 * Those three hold for the users and for a tower's backhaul, and need {@link PowerModel#SHARED}.
 *
 * @param efficiency the share of Shannon's capacity that a link achieves
 * @param maxBitsPerHz the top rate of each hertz
 * @param minSnrDb the least signal-to-noise ratio at which a link works
 * @param maxLossDb a user whose loss plus margin is above this gets nothing, because the drone
 *     cannot hear the phone
 * @param accessMhz the band that a drone shares among its users. Without it, that is its station's
 */
public record RadioLimits(
    double efficiency,
    OptionalDouble maxBitsPerHz,
    OptionalDouble minSnrDb,
    OptionalDouble maxLossDb,
    OptionalDouble accessMhz) {

  /** The paper's radio, which has none. */
  public static final RadioLimits NONE =
      new RadioLimits(
          1,
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty(),
          OptionalDouble.empty());

  /** Checks the values. */
  public RadioLimits {
    Setting.EFFICIENCY.check(efficiency);
    maxBitsPerHz.ifPresent(Setting.MAX_BITS::check);
    minSnrDb.ifPresent(Setting.MIN_SNR::check);
    maxLossDb.ifPresent(Setting.MAX_LOSS::check);
    accessMhz.ifPresent(Setting.ACCESS::check);
  }

  /** Returns these limits with another efficiency. */
  public RadioLimits withEfficiency(double value) {
    return new RadioLimits(value, maxBitsPerHz, minSnrDb, maxLossDb, accessMhz);
  }

  /** Returns these limits with another top rate. */
  public RadioLimits withMaxBitsPerHz(double value) {
    return new RadioLimits(efficiency, OptionalDouble.of(value), minSnrDb, maxLossDb, accessMhz);
  }

  /** Returns these limits with another least signal. */
  public RadioLimits withMinSnrDb(double value) {
    return new RadioLimits(
        efficiency, maxBitsPerHz, OptionalDouble.of(value), maxLossDb, accessMhz);
  }

  /** Returns these limits with another reach of the phone. */
  public RadioLimits withMaxLossDb(double value) {
    return new RadioLimits(efficiency, maxBitsPerHz, minSnrDb, OptionalDouble.of(value), accessMhz);
  }

  /** Returns these limits with another band for the drone. */
  public RadioLimits withAccessMhz(double value) {
    return new RadioLimits(efficiency, maxBitsPerHz, minSnrDb, maxLossDb, OptionalDouble.of(value));
  }

  boolean needSharedPower() {
    return efficiency < 1 || maxBitsPerHz.isPresent() || minSnrDb.isPresent();
  }
}
