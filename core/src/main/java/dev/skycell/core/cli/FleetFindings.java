package dev.skycell.core.cli;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Room;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * What a fleet's summary says beyond the plan itself.
 *
 * @param drones for each drone in turn, among the users whom no other serves. All have the same
 *     extra digits, with which every printed position carries its users and keeps its distance
 */
public record FleetFindings(List<PlanFindings> drones) {

  /**
   * Looks around a feasible fleet.
   *
   * @param rounded gives a position as it is read back, when printed with some extra digits
   */
  public static FleetFindings of(
      Scenario scenario, FleetPlan plan, BiFunction<Position, Integer, Position> rounded) {
    Scenario goal = plan.cover().isPresent() ? FleetInstance.countingUsers(scenario) : scenario;
    ScaledInstance instance = new ScaledInstance(goal);
    Airspace airspace = Airspace.of(scenario);
    List<Allocation> allocations =
        plan.drones().stream()
            .map(drone -> instance.toAllocation(drone.toPlan(plan.run())))
            .toList();
    int digits = 0;
    for (; digits < PlanFindings.ALL_DIGITS; digits++) {
      int extra = digits;
      if (survives(allocations, at -> rounded.apply(at, extra), instance, airspace)) {
        break;
      }
    }
    Set<String> served = new HashSet<>();
    plan.drones().forEach(drone -> drone.assignments().forEach(sale -> served.add(sale.user())));
    List<PlanFindings> findings = new ArrayList<>();
    for (Allocation allocation : allocations) {
      Plan own =
          instance.toPlan(
              allocation,
              plan.status() == Status.LIMIT ? Status.LIMIT : Status.HEURISTIC,
              OptionalDouble.empty(),
              plan.run());
      findings.add(
          new PlanFindings(
              new UpgradeCheck(goal, own, served, instance.links(), allocation.station().band())
                  .bottleneck(),
              Obstructions.beside(scenario, own.uav()),
              digits));
    }
    return new FleetFindings(findings);
  }

  private static boolean survives(
      List<Allocation> drones,
      UnaryOperator<Position> rounding,
      ScaledInstance instance,
      Airspace airspace) {
    Separation separation =
        Separation.within(
            instance.scenario().area(),
            instance.scenario().separationMetres(),
            instance.links().ground());
    List<Allocation> placed = new ArrayList<>();
    for (Allocation drone : drones) {
      Position at = rounding.apply(drone.position());
      if (!airspace.allows(at)
          || !new Room(instance.links(), drone.station(), drone.tags()).fitsAt(at)
          || separation.around(placed).excludes(at)) {
        return false;
      }
      placed.add(new Allocation(at, drone.station(), drone.tags(), drone.profit()));
    }
    return true;
  }
}
