package dev.skycell.internal.search;

import dev.skycell.internal.rotation.Duty;
import dev.skycell.internal.rotation.Timetable;
import dev.skycell.internal.routes.Router;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Rotation;
import dev.skycell.scenario.Flights;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each drone of a plan its base and route, and the plan its rotation. */
final class Dispatch {

  /** In a larger fleet, drones only change base together, and only while there is time. */
  private static final int FEW_DRONES = 24;

  private final List<FleetPlan.Drone> drones;
  private final Flights flights;

  /**
   * For each drone, its flight from each base, the quickest first. One that serves nobody may have
   * none.
   */
  private final List<List<Flight>> choices;

  private final int[] chosen;

  /** The least aircraft for the duties of one base, as far as that has been asked. */
  private final Map<List<Duty>, Integer> leastAircraft = new HashMap<>();

  private Dispatch(FleetPlan plan, Flights flights, Router router) {
    drones = plan.drones();
    this.flights = flights;
    choices = drones.stream().map(drone -> router.flightsTo(drone.uav())).toList();
    chosen = new int[drones.size()];
  }

  static FleetPlan of(
      FleetPlan plan, Flights flights, Router router, Deadline deadline, Plan.Run stamp) {
    Dispatch dispatch = new Dispatch(plan, flights, router);
    Optional<Rotation> rotation = Optional.empty();
    if (flights.hours().isPresent()) {
      dispatch.shareAircraft(deadline);
      rotation =
          Optional.of(
              Timetable.of(
                  dispatch.duties(),
                  flights.aircraft().orElseThrow(),
                  flights.hours().getAsDouble()));
    }
    List<FleetPlan.Drone> flown = new ArrayList<>();
    for (FleetPlan.Drone drone : plan.drones()) {
      flown.add(dispatch.flight(flown.size()).map(drone::withFlight).orElse(drone));
    }
    return new FleetPlan(
        plan.status(),
        plan.profit(),
        plan.upperBound(),
        flown,
        plan.cover(),
        plan.stalled(),
        stamp,
        rotation);
  }

  private Optional<Flight> flight(int drone) {
    return choices.get(drone).stream().skip(chosen[drone]).findFirst();
  }

  private List<Duty> duties() {
    return IntStream.range(0, chosen.length)
        .boxed()
        .flatMap(
            d ->
                flight(d)
                    .map(
                        flight ->
                            new Duty(
                                drones.get(d).id(), flight.base(), flight.minutes().orElseThrow()))
                    .stream())
        .toList();
  }

  /**
   * The positions of one base share their spare aircraft, so a longer flight can save one. It tries
   * moving each drone to another base, and then all of one base's drones at once.
   */
  private void shareAircraft(Deadline deadline) {

    for (int d = 0; d < chosen.length && chosen.length <= FEW_DRONES; d++) {
      int drone = d;
      choices.get(d).stream()
          .skip(1)
          .forEach(flight -> moveIfFewer(each -> each == drone, flight.base()));
    }
    Set<List<String>> tried = new HashSet<>();
    for (int d = 0;
        d < chosen.length && (chosen.length <= FEW_DRONES || !deadline.expired());
        d++) {
      Optional<String> from = flight(d).map(Flight::base);
      choices.get(d).stream()
          .map(Flight::base)
          .filter(to -> !from.equals(Optional.of(to)) && tried.add(List.of(from.orElseThrow(), to)))
          .forEach(to -> moveIfFewer(each -> flight(each).map(Flight::base).equals(from), to));
    }
  }

  private void moveIfFewer(IntPredicate moving, String base) {
    int[] before = chosen.clone();
    int needed = aircraftAtLeast();
    for (int d : IntStream.range(0, chosen.length).filter(moving).toArray()) {
      int index = choices.get(d).stream().map(Flight::base).toList().indexOf(base);
      chosen[d] = index < 0 ? chosen[d] : index;
    }
    if (aircraftAtLeast() >= needed) {
      System.arraycopy(before, 0, chosen, 0, chosen.length);
    }
  }

  private int aircraftAtLeast() {
    return duties().stream().collect(Collectors.groupingBy(Duty::base)).values().stream()
        .mapToInt(
            atBase ->
                leastAircraft.computeIfAbsent(
                    atBase,
                    key ->
                        Timetable.aircraftAtLeast(
                            atBase,
                            flights.aircraft().orElseThrow(),
                            flights.hours().orElseThrow())))
        .sum();
  }
}
