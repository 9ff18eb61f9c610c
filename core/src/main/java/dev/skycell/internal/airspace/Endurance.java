package dev.skycell.internal.airspace;

import dev.skycell.scenario.Aircraft;

/** How a charge is spent on the way to a position, on station, and on the way back. */
public final class Endurance {

  private Endurance() {}

  /** Returns the minutes on station that are left after some on the way out and back. */
  public static double onStationMinutes(Aircraft aircraft, double transitMinutes) {
    return aircraft.hoverMinutes() * (1 - aircraft.reserve())
        - aircraft.transitPower() * transitMinutes;
  }

  /**
   * Returns the minutes that a leg takes: the longest of its distance, its climb and its descent.
   */
  public static double legMinutes(Aircraft aircraft, double groundMetres, double riseMetres) {
    return Math.max(
            groundMetres / aircraft.speedMps(),
            Math.max(riseMetres / aircraft.climbMps(), -riseMetres / aircraft.descentMps()))
        / 60;
  }

  /**
   * Returns a distance beyond which no position leaves more than a handover on station. Every route
   * first rises straight to the lowest altitude. If even that takes too long, it is negative.
   */
  public static double furthestMetres(Aircraft aircraft, double lowestMetres) {
    double vertical =
        legMinutes(aircraft, 0, lowestMetres) + legMinutes(aircraft, 0, -lowestMetres);
    double spareMinutes = onStationMinutes(aircraft, vertical) - aircraft.handoverMinutes();
    return spareMinutes > 0
        ? spareMinutes / aircraft.transitPower() / 2 * 60 * aircraft.speedMps()
        : -1;
  }
}
