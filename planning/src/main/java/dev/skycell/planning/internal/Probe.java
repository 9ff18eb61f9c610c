package dev.skycell.planning.internal;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.ClosedAirspaceException;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Repricing;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Moves one drone of a result, and finds what it would serve there. The other drones stay, and keep
 * their stations and their users, but for any whom the moved one now drowns out. It reuses what the
 * search prepared. Its plans are for looking at, so they have no bound and no rotation. Safe for
 * several threads.
 */
public final class Probe {
  /** A knapsack that is not proved by then gives its best answer so far. */
  private static final Steering BRIEFLY = Steering.DEFAULT.withTimeLimit(Duration.ofSeconds(2));

  private final Result result;
  private final Backend backend;
  private final Prepared whole;

  public Probe(Result result, Backends backends) {
    this.result = result;
    backend = backends.chosen();
    whole = result.plan().cover().isPresent() ? result.prepared().asCounting() : result.prepared();
  }

  /**
   * Returns the result's plan with a drone at another position.
   *
   * @param index which of the plan's drones
   * @throws InputException if it may not be there
   */
  public FleetPlan moved(int index, Position wanted) {
    FleetPlan plan = result.plan();
    Position to = new Positions(result.site(), whole).snapped(wanted);
    List<FleetPlan.Drone> drones = new ArrayList<>(plan.drones());
    FleetPlan.Drone moving = drones.remove(index);
    // The other checks may need the ground, which ends with the area.
    whole
        .airspace()
        .objection(to)
        .ifPresent(
            why -> {
              throw refusal(moving, "that position is " + why);
            });
    requireApart(moving, to, drones);
    List<Position> interferers = plan.interferers(moving);
    Prepared part = drones.isEmpty() ? whole : leftBy(drones, moving, interferers);
    FleetPlan.Drone moved = at(part, moving, to);
    drones.add(index, moved);
    if (!interferers.isEmpty()) {
      FleetPlan after = of(drones);
      drones.replaceAll(
          drone ->
              drone.id().equals(moved.id()) || !interferers.contains(drone.uav())
                  ? drone
                  : amid(drone, after.interferers(drone)));
    }
    return plan.cover().isPresent()
        ? Repricing.of(result.site().scenario(), of(drones), Optional.empty(), false)
        : of(drones);
  }

  private FleetPlan of(List<FleetPlan.Drone> drones) {
    BigDecimal profit =
        drones.stream()
            .map(drone -> BigDecimal.valueOf(drone.profit()))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return new FleetPlan(
        Status.HEURISTIC,
        profit.doubleValue(),
        OptionalDouble.empty(),
        drones,
        Optional.empty(),
        false,
        result.plan().run());
  }

  private static InputException refusal(FleetPlan.Drone drone, String reason) {
    return new InputException("drone " + drone.id(), reason);
  }

  private void requireApart(FleetPlan.Drone moving, Position to, List<FleetPlan.Drone> others) {
    Scenario scenario = whole.scenario();
    Separation separation =
        Separation.within(
            scenario.area(), scenario.separationMetres(), whole.priced().links().ground());
    for (FleetPlan.Drone other : others) {
      if (separation.aroundPositions(List.of(other.uav())).excludes(to)) {
        throw refusal(
            moving,
            "that position is nearer to "
                + other.id()
                + " than the "
                + Setting.SEPARATION.mention()
                + " of "
                + Require.text(scenario.separationMetres())
                + " m");
      }
    }
  }

  /** Returns the users and the channels that some drones leave for one more. */
  private Prepared leftBy(
      List<FleetPlan.Drone> others, FleetPlan.Drone moving, List<Position> interferers) {
    Scenario scenario = whole.scenario();
    Map<String, Long> taken =
        others.stream()
            .collect(
                Collectors.groupingBy(drone -> drone.backhaul().station(), Collectors.counting()));
    Set<String> free = new HashSet<>();
    scenario.stations().stream()
        .filter(station -> taken.getOrDefault(station.id(), 0L) < station.channels())
        .forEach(station -> free.add(station.id()));
    scenario
        .ownBackhaul()
        .filter(own -> taken.getOrDefault(OwnBackhaul.ID, 0L) < own.channels())
        .ifPresent(own -> free.add(OwnBackhaul.ID));
    Set<String> served = users(others);
    // Interference is worked out for one station, so a drone that suffers any keeps its own.
    return part(
        id -> !served.contains(id),
        interferers.isEmpty() ? free : Set.of(moving.backhaul().station()),
        interferers);
  }

  /** Returns a drone that stays, with those of its users whom it can still serve. */
  private FleetPlan.Drone amid(FleetPlan.Drone drone, List<Position> interferers) {
    Prepared own =
        part(users(List.of(drone))::contains, Set.of(drone.backhaul().station()), interferers);
    return at(own, drone, drone.uav());
  }

  private static Set<String> users(List<FleetPlan.Drone> drones) {
    return drones.stream()
        .flatMap(drone -> drone.assignments().stream())
        .map(Assignment::user)
        .collect(Collectors.toSet());
  }

  private Prepared part(Predicate<String> users, Set<String> links, List<Position> interferers) {
    Scenario all = whole.scenario();
    Scenario part =
        new Scenario(
            all.area(),
            all.altitude(),
            all.radio(),
            all.tiersMbps(),
            all.stations().stream().filter(station -> links.contains(station.id())).toList(),
            all.users().stream().filter(user -> users.test(user.id())).toList(),
            all.noFly(),
            all.geofence(),
            all.sliverMetres(),
            all.driftMetres(),
            all.drones(),
            all.separationMetres(),
            all.terrain(),
            all.mastClearanceMetres(),
            all.masts(),
            all.ownBackhaul().filter(own -> links.contains(OwnBackhaul.ID)),
            all.frequencies(),
            all.flights());
    return whole.forPart(part, instance -> instance.amid(interferers, links.iterator().next()));
  }

  private FleetPlan.Drone at(Prepared part, FleetPlan.Drone drone, Position position) {
    FleetPlan.Drone found;
    try {
      found =
          SearchRun.search(part, new Goal.At(position), BRIEFLY, backend, Watcher.NONE)
              .drones()
              .get(0);
    } catch (ClosedAirspaceException e) {
      throw refusal(drone, String.valueOf(e.getMessage()));
    }
    return new FleetPlan.Drone(
        drone.id(),
        found.profit(),
        position,
        found.backhaul(),
        new Plan.Access(
            found.access().bandwidthHz(), found.access().usedHz(), drone.access().frequency()),
        found.assignments(),
        found.spareDb(),
        found.flight());
  }
}
