package dev.skycell.example.hata;

import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Environment;
import dev.skycell.radio.Radio;
import java.util.OptionalDouble;

/**
 * The Okumura-Hata model (Hata, 1980), with the drone as the base station. It is suburban in the
 * suburban environment, and that of a small or medium city in any other.
 *
 * <p>Hata fitted it for 150 to 1500 MHz, 1 to 20 km, a base station 30 to 200 m up, and a phone 1
 * to 10 m up. Other heights count as the nearest of those. Other carriers and distances are
 * extrapolated, but the loss is never below that of free space.
 */
public final class HataModel implements ChannelModel {
  private static final Range BASE_HEIGHTS = new Range(30, 200);
  private static final Range PHONE_HEIGHTS = new Range(1, 10);

  /** For the service loader. */
  public HataModel() {}

  @Override
  public String name() {
    return "hata";
  }

  @Override
  public double lossDb(Radio radio, double groundMetres, double uavMetres, double userMetres) {
    double logMhz = Math.log10(1000 * radio.carrierGhz());
    return Math.max(
        carrierDb(radio, logMhz)
            + pathDb(groundMetres, uavMetres)
            - phoneGainDb(logMhz, userMetres),
        freeSpaceDb(logMhz, groundMetres, uavMetres - userMetres));
  }

  /**
   * Both formulas rise with the ground distance. Hata's is monotonic in each height, so it is least
   * at an end of each range. Free space is least where the two heights are closest. The greater of
   * the two least values is then no more than the loss anywhere.
   */
  @Override
  public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
    double logMhz = Math.log10(1000 * radio.carrierGhz());
    double hata =
        carrierDb(radio, logMhz)
            + Math.min(pathDb(ground.min(), uav.min()), pathDb(ground.min(), uav.max()))
            - Math.max(phoneGainDb(logMhz, user.min()), phoneGainDb(logMhz, user.max()));
    double leastRise = Math.max(0, Math.max(uav.min() - user.max(), user.min() - uav.max()));
    return OptionalDouble.of(Math.max(hata, freeSpaceDb(logMhz, ground.min(), leastRise)));
  }

  private static double carrierDb(Radio radio, double logMhz) {
    double urban = 69.55 + 26.16 * logMhz;
    return radio.environment().equals(Environment.SUBURBAN)
        ? urban - 2 * Math.pow(logMhz - Math.log10(28), 2) - 5.4
        : urban;
  }

  private static double pathDb(double groundMetres, double uavMetres) {
    double logHeight = Math.log10(within(BASE_HEIGHTS, uavMetres));
    double logKm = Math.log10(Math.max(1, groundMetres) / 1000);
    return (44.9 - 6.55 * logHeight) * logKm - 13.82 * logHeight;
  }

  private static double phoneGainDb(double logMhz, double userMetres) {
    return (1.1 * logMhz - 0.7) * within(PHONE_HEIGHTS, userMetres) - (1.56 * logMhz - 0.8);
  }

  private static double freeSpaceDb(double logMhz, double groundMetres, double riseMetres) {
    double squared = Math.max(1, groundMetres * groundMetres + riseMetres * riseMetres);
    return 20 * logMhz + 10 * Math.log10(squared) - 27.55;
  }

  private static double within(Range range, double value) {
    return Math.max(range.min(), Math.min(range.max(), value));
  }
}
