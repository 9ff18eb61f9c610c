package dev.skycell.plan;

import static dev.skycell.plan.PlanVerifier.rounded;

import dev.skycell.internal.verification.SlopeBreaches;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Checks that each drone can fly from its base to its position, stay there and come back. Leg 1 of
 * a route is the climb from its first point to its second.
 */
final class FlightCheck {
  /** How far a stated time may be out. */
  static final double SLACK_MINUTES = 0.01;

  /** A route may touch a zone's edge, so it is forgiven this much more than a position. */
  private static final double SLACK_METRES = 1e-5;

  private static final double FLAT_HEIGHT_SLACK_METRES = 0.001;
  private static final double TERRAIN_HEIGHT_SLACK_METRES = 0.01;
  private static final double SLOPE_SLACK_METRES = 0.05;
  private static final double LENGTH_SLACK_METRES = 0.1;
  private static final double LENGTH_TOLERANCE = 1e-4;

  /** A drone's position and flight, with the words that start each violation about them. */
  private record Trip(String id, String prefix, Position uav, Optional<Flight> flight) {}

  private final Scenario scenario;
  private final TerrainCheck ground;
  private final double slack;
  private final double heightSlack;

  FlightCheck(Scenario scenario, double toleranceMetres) {
    this.scenario = scenario;
    ground = new TerrainCheck(scenario, 0);
    slack = SLACK_METRES + toleranceMetres;
    heightSlack =
        scenario.terrain().isPresent() ? TERRAIN_HEIGHT_SLACK_METRES : FLAT_HEIGHT_SLACK_METRES;
  }

  /** A drone that serves nobody may stay on the ground. */
  List<String> violations(Plan plan) {
    boolean grounded = plan.assignments().isEmpty() && plan.flight().isEmpty();
    return violations(
        grounded ? List.of() : List.of(new Trip("d1", "", plan.uav(), plan.flight())),
        plan.rotation());
  }

  List<String> violations(FleetPlan fleet) {
    return violations(
        fleet.drones().stream()
            .map(d -> new Trip(d.id(), "drone '" + d.id() + "': ", d.uav(), d.flight()))
            .toList(),
        fleet.rotation());
  }

  private List<String> violations(List<Trip> trips, Optional<Rotation> rotation) {
    if (scenario.flights().isEmpty()) {
      return rotation.isPresent() || trips.stream().anyMatch(trip -> trip.flight().isPresent())
          ? List.of("the plan has a flight, and the scenario has no bases to check it against")
          : List.of();
    }
    Flights flights = scenario.flights().get();
    LegCheck legs = new LegCheck(scenario, slack, heightSlack);
    List<String> found = new ArrayList<>();
    Map<String, Flight> flown = new LinkedHashMap<>();
    for (Trip trip : trips) {
      Consumer<String> report = violation -> found.add(trip.prefix() + violation);
      if (trip.flight().isEmpty()) {
        report.accept("the scenario has bases, and the UAV has no flight from one");
      } else {
        flown.put(trip.id(), trip.flight().get());
        checkFlight(flights, legs, trip.flight().get(), trip.uav(), report);
      }
    }
    found.addAll(RotationCheck.violations(flights, flown, rotation));
    return found;
  }

  private void checkFlight(
      Flights flights, LegCheck legs, Flight flight, Position uav, Consumer<String> report) {
    List<Position> route = flight.route();
    if (route.size() < 2) {
      report.accept("the route needs at least two points: its base, and one straight above it");
      return;
    }
    flights.bases().stream()
        .filter(base -> base.id().equals(flight.base()))
        .findFirst()
        .ifPresentOrElse(
            base -> checkBase(base, flights.rangeMetres(), route, report),
            () -> report.accept("base '" + flight.base() + "' is not in the scenario"));
    Position last = route.get(route.size() - 1);
    if (last.groundDistance(uav) > slack || Math.abs(last.z() - uav.z()) > heightSlack) {
      report.accept("the route does not end at the UAV's position");
    }
    checkLength(flight, report);
    for (int i = 0; i < route.size(); i++) {
      if (!ground.knows(route.get(i))) {
        report.accept("point " + (i + 1) + " of the route is beyond the terrain");
        return;
      }
    }
    // Below the top of the climb, the altitude range does not apply, and zones close no more.
    for (int leg = Math.min(2, route.size() - 1); leg < route.size(); leg++) {
      String name = "leg " + leg + " of the route, ";
      legs.objections(route.get(Math.max(1, leg - 1)), route.get(leg))
          .forEach(objection -> report.accept(name + objection));
    }
    checkStation(uav, report);
    if (flights.aircraft().isPresent()) {
      checkMinutes(flights.aircraft().get(), flight, report);
    } else if (flight.minutes().isPresent()) {
      report.accept("the flight has minutes, and the scenario has no aircraft to check them with");
    }
  }

  private void checkBase(Base base, double range, List<Position> route, Consumer<String> report) {
    String name = "base '" + base.id() + "'";
    Position pad = base.above(0);
    if (route.get(0).groundDistance(pad) > slack || route.get(0).z() != 0) {
      report.accept("the route does not start on the ground at " + name);
    } else if (route.get(1).groundDistance(pad) > slack) {
      report.accept("the route does not rise straight up from " + name);
    }
    // A leg is furthest from the base at one of its ends.
    for (int i = 0; i < route.size(); i++) {
      double metres = route.get(i).groundDistance(pad);
      if (metres > range + slack) {
        report.accept(
            "point "
                + (i + 1)
                + " of the route is "
                + rounded(metres)
                + " m from "
                + name
                + ", beyond the range of "
                + PlanVerifier.text(range)
                + " m");
        return;
      }
    }
  }

  private static void checkLength(Flight flight, Consumer<String> report) {
    double metres = 0;
    for (int i = 1; i < flight.route().size(); i++) {
      metres += flight.route().get(i - 1).groundDistance(flight.route().get(i));
    }
    double allowed = Math.max(LENGTH_SLACK_METRES, LENGTH_TOLERANCE * metres);
    if (!(Math.abs(metres - flight.metres()) <= allowed)) {
      report.accept("the route is " + rounded(metres) + " m long, not " + rounded(flight.metres()));
    }
  }

  private void checkStation(Position uav, Consumer<String> report) {
    for (SlopeBreaches.Breach breach :
        SlopeBreaches.of(scenario, List.of(uav), slack, SLOPE_SLACK_METRES)) {
      int zone = breach.zone().orElse(-1);
      report.accept(
          "the UAV holds its height above the sea, so over this ground it can drift "
              + rounded(breach.metres())
              + " m "
              + breach.limit()
              + (zone < 0 ? "" : PositionCheck.named(zone, scenario.noFly().get(zone))));
    }
  }

  private void checkMinutes(Aircraft aircraft, Flight flight, Consumer<String> report) {
    double out = 0;
    double back = 0;
    List<Position> route = flight.route();
    for (int i = 1; i < route.size(); i++) {
      out += minutes(aircraft, route.get(i - 1), route.get(i));
      back += minutes(aircraft, route.get(i), route.get(i - 1));
    }
    double onStation =
        aircraft.hoverMinutes() * (1 - aircraft.reserve()) - aircraft.transitPower() * (out + back);
    if (flight.minutes().isEmpty()) {
      report.accept("the scenario has an aircraft, and the flight has no minutes");
    } else {
      Flight.Minutes stated = flight.minutes().get();
      compare("out", out, stated.out(), report);
      compare("on station", onStation, stated.onStation(), report);
      compare("back", back, stated.back(), report);
      // Rounded coordinates must not fail a flight that had only just enough.
      if (Math.abs(stated.onStation() - onStation) <= SLACK_MINUTES) {
        onStation = Math.max(onStation, stated.onStation());
      }
    }
    if (onStation <= aircraft.handoverMinutes()) {
      report.accept(
          "the battery leaves "
              + rounded(onStation)
              + " minutes on station, which is no more than the handover of "
              + PlanVerifier.text(aircraft.handoverMinutes()));
    }
  }

  private double minutes(Aircraft aircraft, Position from, Position to) {
    double rise = ground.riseMetres(to, from);
    double upOrDown = Math.max(rise / aircraft.climbMps(), -rise / aircraft.descentMps());
    return Math.max(from.groundDistance(to) / aircraft.speedMps(), upOrDown) / 60;
  }

  private static void compare(String part, double minutes, double stated, Consumer<String> report) {
    if (!(Math.abs(minutes - stated) <= SLACK_MINUTES)) {
      report.accept(
          "the flight has " + rounded(minutes) + " minutes " + part + ", not " + rounded(stated));
    }
  }
}
