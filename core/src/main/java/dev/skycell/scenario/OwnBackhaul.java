package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import java.util.OptionalInt;

/**
 * A satellite terminal or a tether, which gives a drone the same backhaul wherever it is.
 *
 * @param mbps what it carries for each drone that has one
 * @param drones how many drones have one; if empty, all do
 */
public record OwnBackhaul(double mbps, OptionalInt drones) {

  /** The station that a plan names for such a drone. */
  public static final String ID = "own";

  /** Checks the values. */
  public OwnBackhaul {
    Setting.OWN_BACKHAUL.check(mbps);
    drones.ifPresent(Setting.OWN_BACKHAUL_DRONES::check);
  }

  /** Creates one that every drone has. */
  public OwnBackhaul(double mbps) {
    this(mbps, OptionalInt.empty());
  }

  /** Returns how many drones of a fleet it can feed. */
  public int channels() {
    return drones.orElse(Scenario.MAX_DRONES);
  }
}
