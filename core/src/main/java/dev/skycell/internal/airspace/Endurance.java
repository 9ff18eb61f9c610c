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
   * Returns the most time on station beyond a handover. Every route first rises straight to the
   * lowest altitude.
   */
  public static double longestShiftMinutes(Aircraft aircraft, double lowestMetres) {
    double vertical =
        legMinutes(aircraft, 0, lowestMetres) + legMinutes(aircraft, 0, -lowestMetres);
    return onStationMinutes(aircraft, vertical) - aircraft.handoverMinutes();
  }

  /**
   * Returns a distance beyond which no position leaves any such time. If none does at all, it is
   * negative.
   */
  public static double furthestMetres(Aircraft aircraft, double lowestMetres) {
    double spareMinutes = longestShiftMinutes(aircraft, lowestMetres);
    return spareMinutes > 0
        ? spareMinutes / aircraft.transitPower() / 2 * 60 * aircraft.speedMps()
        : -1;
  }
}
