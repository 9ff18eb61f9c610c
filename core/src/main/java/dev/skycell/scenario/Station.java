package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import java.util.OptionalDouble;

/**
 * A ground station that can give backhaul. Unless its radio has a band of its own, the UAV resells
 * the same band to its users.
 *
 * @param id its name in plans
 * @param position where its antenna is
 * @param bandwidthMhz its band
 * @param powerDbm its transmit power
 * @param channels how many drones of a fleet it can feed. Each takes a whole band, on a frequency
 *     of its own
 * @param capacityMbps the most that one of its channels carries, however strong the signal
 */
public record Station(
    String id,
    Position position,
    double bandwidthMhz,
    double powerDbm,
    int channels,
    OptionalDouble capacityMbps) {
  /** The paper's band. */
  public static final double DEFAULT_BANDWIDTH_MHZ = 10;

  /** The paper's power. */
  public static final double DEFAULT_POWER_DBM = 46;

  /** The widest band that a station may have. */
  public static final double MAX_BANDWIDTH_MHZ = 10_000;

  /** Checks the values. */
  public Station {
    Require.id(id);
    Require.between("bandwidthMhz", bandwidthMhz, 0.001, MAX_BANDWIDTH_MHZ);
    Require.between("powerDbm", powerDbm, -200, 200);
    Setting.CHANNELS.check(channels);
    capacityMbps.ifPresent(mbps -> Require.between("capacityMbps", mbps, 0, 1_000_000));
  }

  /** Creates a station that only its signal limits. */
  public Station(String id, Position position, double bandwidthMhz, double powerDbm, int channels) {
    this(id, position, bandwidthMhz, powerDbm, channels, OptionalDouble.empty());
  }

  /** Creates a station with one channel. */
  public Station(String id, Position position, double bandwidthMhz, double powerDbm) {
    this(id, position, bandwidthMhz, powerDbm, 1);
  }

  /** Creates a station with the paper's band and power. */
  public Station(String id, Position position) {
    this(id, position, DEFAULT_BANDWIDTH_MHZ, DEFAULT_POWER_DBM);
  }

  /** Returns the band in hertz. */
  public double bandwidthHz() {
    return bandwidthMhz * 1e6;
  }
}
