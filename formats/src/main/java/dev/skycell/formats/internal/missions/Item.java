package dev.skycell.formats.internal.missions;

import java.util.List;

/**
 * One step of a mission, in MAVLink's terms.
 *
 * @param params the first four of its seven parameters. NaN leaves the heading to the autopilot
 * @param height in metres above the take-off point
 */
record Item(int command, int frame, List<Double> params, Spot spot, double height) {
  static final int WAYPOINT = 16;
  private static final int LOITER_TIME = 19;
  private static final int LAND = 21;
  private static final int TAKE_OFF = 22;
  private static final int CHANGE_SPEED = 178;

  private static final int NO_POSITION = 2;
  private static final int ABOVE_HOME = 3;

  private static final List<Double> ANY_HEADING = List.of(0.0, 0.0, 0.0, Double.NaN);

  static Item takeOff(Spot spot, double height) {
    return new Item(TAKE_OFF, ABOVE_HOME, ANY_HEADING, spot, height);
  }

  /** The 1 means speed along the ground, and the −1 leaves the throttle alone. */
  static Item speed(double mps) {
    return new Item(CHANGE_SPEED, NO_POSITION, List.of(1.0, mps, -1.0, 0.0), new Spot(0, 0), 0);
  }

  static Item waypoint(Spot spot, double height, double holdSeconds, double acceptanceMetres) {
    return new Item(
        WAYPOINT,
        ABOVE_HOME,
        List.of(holdSeconds, acceptanceMetres, 0.0, Double.NaN),
        spot,
        height);
  }

  /** ArduPilot refuses a loiter that has a NaN. */
  static Item loiter(Spot spot, double height, double seconds) {
    return new Item(LOITER_TIME, ABOVE_HOME, List.of(seconds, 0.0, 0.0, 0.0), spot, height);
  }

  static Item land(Spot spot) {
    return new Item(LAND, ABOVE_HOME, ANY_HEADING, spot, 0);
  }
}
