package dev.skycell.internal.analysis;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Neighbours;
import dev.skycell.internal.allocation.SpareCapacity;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.search.Goal;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * What a summary says beyond the plan itself.
 *
 * @param drones for each drone in turn, among the users whom no other serves
 * @param extraDigits how many more digits than usual the positions need, at most {@link
 *     #ALL_DIGITS}. With those, each printed position still carries its users and keeps its
 *     distance from the others
 * @param freeChoice what could be had without the bases
 */
public record Findings(List<OfDrone> drones, int extraDigits, Optional<FreeChoice> freeChoice) {
  /** With this many more digits, a position is not rounded at all. */
  public static final int ALL_DIGITS = 9;

  /** The drones together look at this many places for users to add, each at its nearest. */
  private static final int UPGRADES = 400_000;

  /**
   * What is found around one drone.
   *
   * @param bottleneck what keeps it from earning more
   * @param upAgainst the masts, and the zones' edges and ceilings, that it is beside, as in "the
   *     edge of …"
   */
  public record OfDrone(Bottleneck bottleneck, List<String> upAgainst) {}

  /**
   * Looks around a feasible plan.
   *
   * @param rounded gives a position as it is read back, when printed with some extra digits
   */
  public static Findings of(
      Prepared prepared,
      Goal goal,
      FleetPlan plan,
      BiFunction<Position, Integer, Position> rounded,
      KnapsackSolver solver,
      Deadline deadline) {
    ScaledInstance instance =
        prepared.instanceOf(plan).boundedBy(plan.upperBound().orElse(Double.POSITIVE_INFINITY));
    List<Allocation> drones =
        plan.drones().stream()
            .map(drone -> instance.toAllocation(drone.toPlan(plan.run())))
            .toList();
    // One drone's position can be typed back in, and should then earn neither less nor more.
    // Nothing beats a proved optimum, and a search that was cut short has no time for more.
    boolean mayBeBeaten =
        !goal.isFleet()
            && (plan.status() == Status.HEURISTIC || plan.status() == Status.WITHIN_GAP);
    int digits = 0;
    for (; digits < ALL_DIGITS; digits++) {
      int extra = digits;
      List<Allocation> moved =
          drones.stream()
              .map(
                  drone ->
                      new Allocation(
                          rounded.apply(drone.position(), extra),
                          drone.station(),
                          drone.tags(),
                          drone.profit()))
              .toList();
      boolean unmoved =
          IntStream.range(0, drones.size())
              .allMatch(d -> moved.get(d).position().equals(drones.get(d).position()));
      if (unmoved
          || (holds(plan, moved, instance, prepared.airspace())
              && !(mayBeBeaten
                  && new Allocator(solver)
                          .above(
                              instance.problem(),
                              moved.get(0).position(),
                              moved.get(0).profit(),
                              deadline)
                      != null))) {
        break;
      }
    }

    int[] unserved = instance.unserved(plan);
    Neighbours places = instance.places().neighbours();
    int looked = UPGRADES / Math.max(1, drones.size());
    List<OfDrone> found = new ArrayList<>();
    for (FleetPlan.Drone drone : plan.drones()) {
      Plan own =
          new Plan(
              plan.status(),
              drone.profit(),
              OptionalDouble.empty(),
              drone.uav(),
              drone.backhaul(),
              drone.access(),
              drone.assignments(),
              plan.run());
      found.add(
          new OfDrone(
              new UpgradeCheck(
                      instance,
                      plan.interferers(drone),
                      own,
                      places.nearest(own.uav(), unserved, looked))
                  .bottleneck(),
              Obstructions.beside(prepared.scenario(), own.uav())));
    }
    return new Findings(found, digits, FreeChoice.of(prepared, goal, plan, solver, deadline));
  }

  private static boolean holds(
      FleetPlan plan, List<Allocation> drones, ScaledInstance instance, Airspace airspace) {
    Scenario scenario = instance.scenario();
    Separation separation =
        Separation.within(scenario.area(), scenario.separationMetres(), instance.links().ground());
    for (int d = 0; d < drones.size(); d++) {
      Allocation drone = drones.get(d);
      Position at = drone.position();
      List<Position> planned = plan.interferers(plan.drones().get(d));
      List<Position> interferers =
          IntStream.range(0, drones.size())
              .filter(other -> planned.contains(plan.drones().get(other).uav()))
              .mapToObj(other -> drones.get(other).position())
              .toList();
      ScaledInstance seen = instance.amid(interferers, drone.station().id());
      if (!airspace.allows(at)
          || !new SpareCapacity(seen.links(), seen.link(drone.station().id()), drone.tags())
              .fitsAt(at)
          || separation.around(drones.subList(0, d)).excludes(at)) {
        return false;
      }
    }
    return true;
  }
}
