package dev.skycell.plan;

import static dev.skycell.plan.FlightCheck.SLACK_MINUTES;
import static dev.skycell.plan.PlanVerifier.rounded;

import dev.skycell.plan.Rotation.Sortie;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Flights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks that a timetable keeps every position served, with aircraft and batteries that are ready.
 * Each rule is reported once for a drone, an aircraft or a battery, at the first sortie to break
 * it.
 */
final class RotationCheck {
  private final Aircraft aircraft;
  private final Map<String, Flight> flights;
  private final List<Sortie> sorties;
  private final Map<String, String> found = new LinkedHashMap<>();

  private RotationCheck(Aircraft aircraft, Map<String, Flight> flights, Rotation rotation) {
    this.aircraft = aircraft;
    this.flights = flights;
    sorties =
        rotation.sorties().stream().sorted(Comparator.comparingDouble(Sortie::takeOff)).toList();
  }

  /** Checks a plan's rotation, or that it needs none. The flights are by their drones' ids. */
  static List<String> violations(
      Flights asked, Map<String, Flight> flights, Optional<Rotation> rotation) {
    if (asked.hours().isEmpty()) {
      return rotation.isPresent()
          ? List.of("the plan has a rotation, and the scenario has no hours to check it against")
          : List.of();
    }
    double hours = asked.hours().getAsDouble();
    if (rotation.isEmpty()) {
      return flights.isEmpty()
          ? List.of()
          : List.of(
              "the scenario asks for "
                  + PlanVerifier.text(hours)
                  + " hours, and the plan has no rotation");
    }
    return new RotationCheck(asked.aircraft().orElseThrow(), flights, rotation.get())
        .violations(rotation.get(), 60 * hours);
  }

  private List<String> violations(Rotation rotation, double endMinute) {
    Map<String, List<Sortie>> byDrone = new HashMap<>();
    for (Sortie sortie : sorties) {
      byDrone.computeIfAbsent(sortie.drone(), drone -> new ArrayList<>()).add(sortie);
      Flight flight = flights.get(sortie.drone());
      if (flight == null) {
        report("drone '" + sortie.drone() + "' has a sortie, and no flight in the plan", "");
      } else {
        flight.minutes().ifPresent(minutes -> checkTimes(sortie, minutes));
      }
    }
    for (String drone : flights.keySet()) {
      checkService(drone, byDrone.getOrDefault(drone, List.of()), endMinute);
    }
    int flown = checkRests("aircraft", Sortie::aircraft, aircraft.swapMinutes());
    if (flown != rotation.aircraft()) {
      report("the sorties use " + flown + " aircraft, not " + rotation.aircraft(), "");
    }
    int used = checkRests("battery", Sortie::battery, aircraft.chargeMinutes());
    if (used != rotation.batteries()) {
      report("the sorties use " + used + " batteries, not " + rotation.batteries(), "");
    }
    if (rotation.aircraftAtLeast() > rotation.aircraft()) {
      report(
          "the rotation is said to need "
              + rotation.aircraftAtLeast()
              + " aircraft, and flies fewer",
          "");
    }
    return List.copyOf(found.values());
  }

  private void report(String rule, String detail) {
    found.putIfAbsent(rule, rule + detail);
  }

  private void checkTimes(Sortie sortie, Flight.Minutes minutes) {
    String which = "a sortie of drone '" + sortie.drone() + "' ";
    String when = ": the one that takes off at minute " + rounded(sortie.takeOff());
    if (!(sortie.arrive() - sortie.takeOff() >= minutes.out() - SLACK_MINUTES
        && sortie.land() - sortie.leave() >= minutes.back() - SLACK_MINUTES)) {
      report(which + "is quicker than its route allows", when);
    }
    if (!(sortie.leave() >= sortie.arrive())) {
      report(which + "leaves before it arrives", when);
    }
    double longest = minutes.out() + minutes.onStation() + minutes.back();
    if (sortie.land() - sortie.takeOff() > longest + SLACK_MINUTES) {
      report(which + "is longer than its battery allows", when);
    }
  }

  private void checkService(String drone, List<Sortie> own, double endMinute) {
    String position = "the position of drone '" + drone + "' ";
    if (own.isEmpty()) {
      report(position + "has no sortie", "");
      return;
    }
    if (own.get(0).arrive() > SLACK_MINUTES) {
      report(position + "is unserved until minute " + rounded(own.get(0).arrive()), "");
    }
    for (int i = 1; i < own.size(); i++) {
      double leaves = own.get(i - 1).leave();
      double arrives = own.get(i).arrive();
      if (arrives > leaves - aircraft.handoverMinutes() + SLACK_MINUTES) {
        report(
            position + "misses a handover",
            ": one sortie leaves at minute "
                + rounded(leaves)
                + ", and the next arrives at "
                + rounded(arrives));
      }
    }
    double last = own.get(own.size() - 1).leave();
    if (last < endMinute - SLACK_MINUTES) {
      report(position + "is unserved from minute " + rounded(last), "");
    }
  }

  /** Checks each aircraft, or each battery, between its sorties. Returns how many there are. */
  private int checkRests(String kind, Function<Sortie, String> name, double restMinutes) {
    Map<String, Sortie> latest = new HashMap<>();
    for (Sortie sortie : sorties) {
      Sortie before = latest.put(name.apply(sortie), sortie);
      if (before == null) {
        continue;
      }
      String which = kind + " '" + name.apply(sortie) + "' ";
      double ready = before.land() + restMinutes;
      if (sortie.takeOff() < ready - SLACK_MINUTES) {
        report(
            which + "is not ready",
            " until minute " + rounded(ready) + ", and takes off at " + rounded(sortie.takeOff()));
      }
      Flight first = flights.get(before.drone());
      Flight second = flights.get(sortie.drone());
      if (first != null && second != null && !first.base().equals(second.base())) {
        report(
            which + "flies from two bases", ", '" + first.base() + "' and '" + second.base() + "'");
      }
    }
    return latest.size();
  }
}
