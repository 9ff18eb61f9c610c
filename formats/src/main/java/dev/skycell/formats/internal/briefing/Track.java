package dev.skycell.formats.internal.briefing;

import dev.skycell.plan.Flight;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** A route, measured: how far along each point is, how high, and how long after take-off. */
final class Track {
  /**
   * One point of the route.
   *
   * @param metres from the base, along the ground
   * @param level its height above the sea or, with no terrain, above the flat ground
   * @param minutes from take-off, if there is an aircraft
   */
  record Stop(Position at, double metres, double level, OptionalDouble minutes) {
    Coordinate ground() {
      return new Coordinate(at.x(), at.y());
    }
  }

  private final Scenario scenario;
  private final List<Stop> stops = new ArrayList<>();

  Track(Scenario scenario, Flight flight) {
    this.scenario = scenario;
    Optional<Aircraft> aircraft = scenario.flights().flatMap(Flights::aircraft);
    double metres = 0;
    double seconds = 0;
    Position last = flight.route().get(0);
    for (Position next : flight.route()) {
      double along = last.groundDistance(next);
      double rise = level(next) - level(last);
      metres += along;
      seconds +=
          aircraft
              .map(
                  its ->
                      Math.max(
                          along / its.speedMps(),
                          Math.max(rise / its.climbMps(), -rise / its.descentMps())))
              .orElse(0.0);
      stops.add(
          new Stop(
              next,
              metres,
              level(next),
              aircraft.isPresent() ? OptionalDouble.of(seconds / 60) : OptionalDouble.empty()));
      last = next;
    }
  }

  private double level(Position at) {
    return scenario.terrain().map(terrain -> terrain.aboveSea(at)).orElse(at.z());
  }

  List<Stop> stops() {
    return stops;
  }

  Stop base() {
    return stops.get(0);
  }

  Stop end() {
    return stops.get(stops.size() - 1);
  }

  /** Returns whether it only climbs. A tether's position may be a hair to one side of its base. */
  boolean isStraightUp() {
    return end().metres() < 0.01;
  }

  double aboveTakeOff(Stop stop) {
    return stop.level() - base().level();
  }

  /** Returns the ground under the route: a line, or a point if it goes straight up. */
  Geometry shape() {
    CoordinateList corners = new CoordinateList();
    stops.forEach(stop -> corners.add(stop.ground(), false));
    GeometryFactory shapes = new GeometryFactory();
    return corners.size() == 1
        ? shapes.createPoint(corners.get(0))
        : shapes.createLineString(corners.toCoordinateArray());
  }

  /** Returns the ground's height above the take-off point. Beyond the route's ends it is level. */
  double groundAt(double metres) {
    Coordinate at = metres <= 0 ? base().ground() : end().ground();
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      Stop to = stops.get(i);
      if (metres > from.metres() && metres <= to.metres()) {
        at =
            new LineSegment(from.ground(), to.ground())
                .pointAlong((metres - from.metres()) / (to.metres() - from.metres()));
      }
    }
    return level(new Position(at.x, at.y, 0)) - base().level();
  }
}
