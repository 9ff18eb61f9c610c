package dev.skycell.internal.analysis;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.fleet.BranchAndPrice;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.fleet.FleetRequest;
import dev.skycell.internal.fleet.FleetResult;
import dev.skycell.internal.fleet.Workers;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What fleets of other sizes achieve.
 *
 * @param sizes from one drone up to the plan's, and one more if a channel is left; empty if the
 *     plan has no drone, or no frequency is left for another
 * @param complete false if time ran out, so that some are low or have no bound
 */
public record FleetCurve(List<Size> sizes, boolean complete) {

  private static final double GAP = 0.01;
  private static final int ROUNDS = 8;

  /**
   * Searches briefly for each size, as the plan was found, until the deadline. Each size starts
   * from the best drones of the next larger.
   */
  public static FleetCurve of(
      Prepared prepared, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    int flown = plan.drones().size();
    if (flown == 0) {
      return new FleetCurve(List.of(), true);
    }
    Method method = Method.named(plan.run().search());
    if (prepared.scenario().frequencies().orElse(Scenario.MAX_DRONES) <= flown) {
      // Other sizes would each take a whole annealing, so a report shows one more frequency
      // instead.
      return new FleetCurve(List.of(), true);
    }
    if (method != Method.GLOBAL) {
      return ofBaseline(prepared, plan, method, solver, deadline);
    }
    Airspace airspace = prepared.airspace();
    FleetInstance instance =
        new FleetInstance(
            prepared.instanceOf(plan), airspace, airspace.flyableAltitudes().orElseThrow());
    FleetProblem problem = instance.problem();
    Fleet own = instance.toFleet(plan);
    Deque<Size> sizes = new ArrayDeque<>(List.of(size(instance, flown, own, plan.upperBound())));
    try (Workers workers =
        new Workers(problem, solver, Runtime.getRuntime().availableProcessors(), flown)) {
      if (flown < problem.channels() && !deadline.expired()) {
        FleetResult more = search(problem, flown + 1, own, workers, deadline);
        sizes.add(
            size(
                instance,
                flown + 1,
                more.fleet(),
                OptionalDouble.of(instance.money(more.upperBound()))));
      }
      Fleet fleet = own;
      for (int drones = flown - 1; drones > 0; drones--) {
        fleet = fleet.best(drones);
        OptionalDouble bound = OptionalDouble.empty();
        if (!deadline.expired()) {
          FleetResult result = search(problem, drones, fleet, workers, deadline);
          fleet = result.fleet();
          bound = OptionalDouble.of(instance.money(result.upperBound()));
        }
        sizes.addFirst(size(instance, drones, fleet, bound));
      }
    }
    return new FleetCurve(List.copyOf(sizes), !deadline.expired());
  }

  /** A better search at other sizes would overstate what one more drone is worth. */
  private static FleetCurve ofBaseline(
      Prepared prepared, FleetPlan plan, Method method, KnapsackSolver solver, Deadline deadline) {
    Prepared counted = plan.cover().isPresent() ? prepared.asCounting() : prepared;
    Scenario scenario = prepared.scenario();
    Backend backend = new Backend("analysis", solver);
    Steering steering =
        Steering.DEFAULT.withMethod(method).withTimeLimit(ChronoUnit.FOREVER.getDuration());
    int flown = plan.drones().size();
    long channels = scenario.channels();
    List<Size> sizes = new ArrayList<>();
    for (int drones = 1;
        drones <= Math.min(Math.min(flown + 1, channels), Scenario.MAX_DRONES);
        drones++) {
      FleetPlan each =
          drones == flown
              ? plan
              : SearchRun.search(
                  counted,
                  new Goal.BestFleet(OptionalInt.of(drones)),
                  steering,
                  backend,
                  Watcher.until(deadline));
      double profit = plan.cover().isPresent() ? each.served() : each.profit();
      sizes.add(new Size(drones, profit, each.served(), OptionalDouble.empty()));
    }
    return new FleetCurve(sizes, !deadline.expired());
  }

  private static FleetResult search(
      FleetProblem problem, int drones, Fleet start, Workers workers, Deadline deadline) {
    return BranchAndPrice.search(
        problem, new FleetRequest(drones, GAP, deadline).from(start).withinRounds(ROUNDS), workers);
  }

  private static Size size(FleetInstance instance, int drones, Fleet fleet, OptionalDouble bound) {
    int served = fleet.drones().stream().mapToInt(drone -> drone.tags().length).sum();
    return new Size(drones, instance.earnings(fleet), served, bound);
  }

  /**
   * The best fleet found of at most some drones. For a cover, profit and bound count users.
   *
   * @param drones how many
   * @param profit what it earns
   * @param served how many users it serves
   * @param upperBound no fleet of that size earns more
   */
  public record Size(int drones, double profit, int served, OptionalDouble upperBound) {}
}
