package dev.skycell.internal.instance;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.frequencies.TunedFleet;
import dev.skycell.internal.space.Box;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.stream.IntStream;

/** A scenario as a fleet's problem, and the way back to drones. Immutable. */
public final class FleetInstance {

  private final ScaledInstance instance;
  private final FleetProblem problem;

  /** Converts a scenario whose airspace is open at some altitudes. */
  public FleetInstance(ScaledInstance instance, Airspace airspace, AltitudeRange flyable) {
    this.instance = instance;
    Scenario scenario = instance.scenario();
    problem =
        FleetProblem.of(
            instance.links(),
            instance.places().neighbours(),
            airspace,
            new Box(scenario.area(), flyable),
            Separation.within(
                scenario.area(), scenario.separationMetres(), instance.links().ground()),
            instance.problem().objective());
  }

  public ScaledInstance scaled() {
    return instance;
  }

  public FleetProblem problem() {
    return problem;
  }

  /** Returns the most drones that can fly. */
  public int mostDrones() {
    return Math.min(problem.channels(), instance.scenario().drones().orElse(Scenario.MAX_DRONES));
  }

  /** Returns no less than any fleet earns whose profit in the problem's unit is within this. */
  public double money(long units) {
    return instance.prices().money(units / problem.step());
  }

  /** Returns what a fleet's users pay at the prices as given. */
  public double earnings(Fleet fleet) {
    return instance.earnings(
        fleet.drones().stream().flatMapToInt(drone -> IntStream.of(drone.tags())).toArray());
  }

  /** Reads a feasible plan back. */
  public Fleet toFleet(FleetPlan plan) {
    return new Fleet(
        plan.drones().stream()
            .map(
                drone -> instance.toAllocation(drone.toPlan(plan.run())).under(problem.objective()))
            .toList());
  }

  /** Writes a fleet out by falling profit, in the scenario's own terms. */
  public List<Plan> toPlans(TunedFleet tuned, Plan.Run run) {
    List<Plan> plans = new ArrayList<>();
    Places.Queue queue = instance.places().new Queue();
    Fleet fleet = tuned.fleet();
    for (Allocation drone : fleet.best(fleet.size()).drones()) {
      ScaledInstance seen = instance.amid(tuned.interferers(drone), drone.station().id());
      plans.add(
          seen.toPlan(
              new Allocation(
                  drone.position(), seen.link(drone.station().id()), drone.tags(), drone.profit()),
              queue,
              instance.scenario().frequencies().isPresent()
                  ? OptionalInt.of(tuned.frequencyOf(drone) + 1)
                  : OptionalInt.empty(),
              Status.HEURISTIC,
              OptionalDouble.empty(),
              run));
    }
    return plans;
  }

  /** Reads a feasible plan back with its frequencies. */
  public TunedFleet toTunedFleet(FleetPlan plan) {
    List<Integer> frequencies =
        plan.drones().stream()
            .filter(drone -> !drone.assignments().isEmpty())
            .map(drone -> drone.access().frequency().orElse(1) - 1)
            .toList();
    return new TunedFleet(toFleet(plan), frequencies);
  }
}
