package dev.skycell.internal.sensitivity;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.fleet.BranchAndPrice;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.fleet.FleetRequest;
import dev.skycell.internal.fleet.FleetResult;
import dev.skycell.internal.fleet.Workers;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.SearchOptions;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;

/** Finds a {@link FleetCurve}. Each size starts from the best drones of the next larger. */
final class FleetSizes {

  private static final double GAP = 0.01;
  private static final int ROUNDS = 8;

  private FleetSizes() {}

  static FleetCurve curve(
      ScaledInstance scaled, FleetPlan plan, KnapsackSolver solver, Deadline deadline) {
    int flown = plan.drones().size();
    if (flown == 0) {
      return new FleetCurve(List.of(), true);
    }
    FleetSearch search = FleetSearch.named(plan.run().search());
    if (search != FleetSearch.GLOBAL) {
      return ofBaseline(scaled.scenario(), plan, search, solver, deadline);
    }
    Airspace airspace = Airspace.of(scaled.scenario());
    FleetInstance instance =
        new FleetInstance(scaled, airspace, airspace.flyableAltitudes().orElseThrow());
    FleetProblem problem = instance.problem();
    Fleet own = instance.toFleet(plan);
    Deque<FleetCurve.Size> sizes =
        new ArrayDeque<>(List.of(size(instance, flown, own, plan.upperBound())));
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
      Scenario scenario,
      FleetPlan plan,
      FleetSearch search,
      KnapsackSolver solver,
      Deadline deadline) {
    FleetPlanner planner = new FleetPlanner("analysis", solver);
    SearchOptions options =
        SearchOptions.defaults()
            .withTimeLimit(ChronoUnit.FOREVER.getDuration())
            .withCancellation(deadline::expired);
    int flown = plan.drones().size();
    int channels = scenario.stations().stream().limit(flown + 1L).mapToInt(Station::channels).sum();
    List<FleetCurve.Size> sizes = new ArrayList<>();
    for (int drones = 1;
        drones <= Math.min(Math.min(flown + 1, channels), Scenario.MAX_DRONES);
        drones++) {
      FleetPlan each =
          drones == flown
              ? plan
              : planner.solve(scenario.toBuilder().drones(drones).build(), search, options);
      double profit = plan.cover().isPresent() ? each.served() : each.profit();
      sizes.add(new FleetCurve.Size(drones, profit, each.served(), OptionalDouble.empty()));
    }
    return new FleetCurve(sizes, !deadline.expired());
  }

  private static FleetResult search(
      FleetProblem problem, int drones, Fleet start, Workers workers, Deadline deadline) {
    return BranchAndPrice.search(
        problem, new FleetRequest(drones, GAP, deadline).from(start).withinRounds(ROUNDS), workers);
  }

  private static FleetCurve.Size size(
      FleetInstance instance, int drones, Fleet fleet, OptionalDouble bound) {
    int served = fleet.drones().stream().mapToInt(drone -> drone.tags().length).sum();
    return new FleetCurve.Size(drones, instance.earnings(fleet), served, bound);
  }
}
