package dev.skycell.internal.battery;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Scenario;
import java.util.Optional;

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

  /**
   * Says so if the battery cannot even take a drone to the lowest altitude for longer than a
   * handover.
   */
  public static Optional<String> tooSmallABattery(Scenario scenario) {
    double lowest = scenario.altitude().min() + scenario.driftMetres();
    return scenario
        .flights()
        .flatMap(Flights::aircraft)
        .filter(aircraft -> furthestMetres(aircraft, lowest) < 0)
        .map(
            aircraft ->
                "the battery is too small for any position: of its "
                    + Require.text(aircraft.hoverMinutes())
                    + " minutes, the reserve and the climb to "
                    + Require.text(lowest)
                    + " m"
                    + " and back leave no more than the handover of "
                    + Require.text(aircraft.handoverMinutes())
                    + "; give more minutes, or lower the reserve or the least altitude");
  }
}
