package dev.skycell.formats.internal.missions;

import dev.skycell.formats.site.MapProjection;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The steps that fly a route out, hover at its end, and fly it back. */
final class Itinerary {
  /** ArduPilot keeps a loiter's seconds in 16 bits, so a longer stay takes several. */
  private static final long LONGEST_LOITER_SECONDS = 65_535;

  /** How far from a waypoint ArduPilot starts its turn by default, whatever the mission says. */
  private static final double ARDUPILOT_RADIUS_METRES = 2;

  /** ArduPilot reads a height of 0 cm as "stay at the present height". */
  private static final double NEARLY_LEVEL_METRES = 0.02;

  private final Scenario scenario;
  private final MapProjection map;
  private final List<Position> route;

  Itinerary(Scenario scenario, MapProjection map, List<Position> route) {
    this.scenario = scenario;
    this.map = map;
    this.route = route;
  }

  Spot home() {
    return spot(route.get(0));
  }

  /** Returns the take-off point's height above the sea, or 0 with no terrain. */
  double homeAboveSea() {
    return centimetres(aboveSea(route.get(0)));
  }

  Optional<Aircraft> aircraft() {
    return scenario.flights().flatMap(Flights::aircraft);
  }

  List<Item> items(long hoverSeconds) {
    // A take-off climbs from wherever the aircraft stands, and a loiter's clock may start 10 m
    // short. So the first and last points in the air are waypoints as well.
    List<Item> out = new ArrayList<>();
    for (Position point : route.subList(1, route.size())) {
      Item next = waypoint(point);
      if (out.isEmpty() || !next.equals(out.get(out.size() - 1))) {
        out.add(next);
      }
    }
    Item station = out.get(out.size() - 1);

    List<Item> items = new ArrayList<>();
    items.add(Item.takeOff(home(), out.get(0).height()));
    aircraft().ifPresent(aircraft -> items.add(Item.speed(aircraft.speedMps())));
    items.addAll(out);
    long left = hoverSeconds;
    do {
      long seconds = Math.min(left, LONGEST_LOITER_SECONDS);
      items.add(Item.loiter(station.spot(), station.height(), (double) seconds));
      left -= seconds;
    } while (left > 0);
    for (int i = out.size() - 2; i >= 0; i--) {
      items.add(out.get(i));
    }
    items.add(Item.land(home()));
    return items;
  }

  /**
   * A turn may use up half the drift. PX4 obeys the waypoint's radius. ArduPilot does not, but
   * flies right to a waypoint that has a hold.
   */
  private Item waypoint(Position point) {
    double radius = Math.min(scenario.driftMetres() / 2, ARDUPILOT_RADIUS_METRES);
    double holdSeconds = radius < ARDUPILOT_RADIUS_METRES ? 1 : 0;
    double height = centimetres(aboveSea(point) - aboveSea(route.get(0)));
    return Item.waypoint(
        spot(point),
        Math.abs(height) < NEARLY_LEVEL_METRES ? NEARLY_LEVEL_METRES : height,
        holdSeconds,
        radius);
  }

  private Spot spot(Position point) {
    return Spot.of(map, point.x(), point.y());
  }

  private double aboveSea(Position point) {
    return scenario.terrain().map(terrain -> terrain.aboveSea(point)).orElse(point.z());
  }

  private static double centimetres(double metres) {
    return Math.round(metres * 100) / 100.0;
  }
}
