package dev.skycell.radio;

import dev.skycell.internal.shannon.Efficiency;
import java.util.List;

/** The link formulas for one {@link Radio}. Immutable. */
public final class Channel {
  private static final double LIGHT_METRES_PER_SECOND = 299_792_458;
  private static final double LN_2 = Math.log(2);
  private static final double LN_10 = Math.log(10);

  private final Radio radio;
  private final double oneMetreLossDb;
  private final double noiseDbmPerHz;

  /** Creates the channel for these settings. */
  public Channel(Radio radio) {
    this.radio = radio;
    oneMetreLossDb =
        10
            * radio.pathLossExponent()
            * Math.log10(4 * Math.PI * radio.carrierGhz() * 1e9 / LIGHT_METRES_PER_SECOND);
    noiseDbmPerHz = radio.noiseDensityDbmPerHz() + radio.noiseFigureDb() + radio.marginDb();
  }

  /** Returns the built-in mean path loss to a user. The height difference may have either sign. */
  public double userLossDb(double groundMetres, double heightMetres) {
    Environment environment = radio.environment();
    double elevationDeg = Math.toDegrees(Math.atan2(Math.abs(heightMetres), groundMetres));
    double los = environment.lineOfSightChance(elevationDeg);
    return spreadingLossDb(groundMetres, heightMetres)
        + los * environment.losExcessDb()
        + (1 - los) * environment.nlosExcessDb();
  }

  /** Returns the path loss to a station, which always has line of sight. */
  public double backhaulLossDb(double groundMetres, double heightMetres) {
    return spreadingLossDb(groundMetres, heightMetres) + radio.environment().losExcessDb();
  }

  /** Returns the diffraction at this carrier. Over terrain, every link adds its loss. */
  public Bullington diffraction() {
    return new Bullington(
        LIGHT_METRES_PER_SECOND / (radio.carrierGhz() * 1e9),
        Bullington.STANDARD_EARTH_RADIUS_METRES);
  }

  private double spreadingLossDb(double groundMetres, double heightMetres) {
    double squared = Math.max(1, groundMetres * groundMetres + heightMetres * heightMetres);
    return oneMetreLossDb + 5 * radio.pathLossExponent() * Math.log(squared) / LN_10;
  }

  /** Returns Θ, received power over noise density: the bandwidth at which the SNR is 1. */
  public double thetaHz(double powerDbm, double lossDb) {
    return Math.exp((powerDbm - lossDb - noiseDbmPerHz) * (LN_10 / 10));
  }

  /** Returns the capacity of a backhaul link from a station with this band and power. */
  public double backhaulBps(double lossDb, double bandHz, double powerDbm) {
    return bandHz * bitsPerHz(thetaHz(powerDbm, lossDb) / bandHz);
  }

  /** Returns what each hertz carries at a signal-to-noise ratio, within the radio's limits. */
  public double bitsPerHz(double snr) {
    RadioLimits limits = radio.limits();
    if (limits.minSnrDb().isPresent() && 10 * Math.log10(snr) < limits.minSnrDb().getAsDouble()) {
      return 0;
    }
    return Math.min(
        limits.maxBitsPerHz().orElse(Double.POSITIVE_INFINITY),
        limits.efficiency() * Math.log1p(snr) / LN_2);
  }

  private boolean hearsPhone(double lossDb) {
    return lossDb + radio.marginDb() <= radio.limits().maxLossDb().orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns the rate of a user who gets {@code bandwidthHz} out of a band of {@code bandHz}. */
  public double userBps(double lossDb, double bandwidthHz, double bandHz) {
    return userBps(lossDb, bandwidthHz, bandHz, 0);
  }

  /**
   * Does the same under interference.
   *
   * @param interferenceHz the sum of Θ from the other drones on the frequency, without the margin
   */
  public double userBps(double lossDb, double bandwidthHz, double bandHz, double interferenceHz) {
    if (bandwidthHz == 0 || !hearsPhone(lossDb)) {
      return 0;
    }
    double noiseHz = radio.power() == PowerModel.SHARED ? bandHz : bandwidthHz;
    return bandwidthHz
        * bitsPerHz(thetaHz(radio.uavPowerDbm(), lossDb) / (noiseHz + interferenceHz));
  }

  /** Returns the least bandwidth that gives a user this rate, or infinity if none is enough. */
  public double neededBandwidthHz(double lossDb, double rateBps, double bandHz) {
    if (!hearsPhone(lossDb)) {
      return Double.POSITIVE_INFINITY;
    }
    double thetaHz = thetaHz(radio.uavPowerDbm(), lossDb);
    double rateNats = rateBps * LN_2;
    return radio.power() == PowerModel.SHARED
        ? rateBps / bitsPerHz(thetaHz / bandHz)
        : rateNats / Efficiency.natsPerHz(thetaHz / rateNats);
  }

  /**
   * Returns, in rising order, the elevation angles at which the loss over a fixed ground distance
   * has a local minimum. The best of them is also the angle that covers the widest circle.
   */
  public List<Double> bestAnglesDeg() {
    return BestAngles.of(radio.environment(), radio.pathLossExponent());
  }
}
