package dev.skycell.plan;

import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;

/**
 * How a drone gets to its position. The way back is the same route.
 *
 * @param base the base's id
 * @param metres the route's length along the ground, one way
 * @param route it starts on the ground at the base, rises straight up, and ends at the position.
 *     Each leg is straight in height above the sea, though each z is above the ground
 * @param minutes how long it takes, if the scenario has an aircraft
 */
public record Flight(String base, double metres, List<Position> route, Optional<Minutes> minutes) {

  /** Copies the route. */
  public Flight {
    route = List.copyOf(route);
  }

  /**
   * How one charge is spent.
   *
   * @param out from take-off to the position
   * @param onStation the longest that it can stay there, and still land with its reserve
   * @param back from the position to the ground
   */
  public record Minutes(double out, double onStation, double back) {}
}
