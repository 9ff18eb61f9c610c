package dev.skycell.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.fleet.BranchAndPrice;
import dev.skycell.internal.fleet.FewestDrones;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.fleet.FleetRequest;
import dev.skycell.internal.fleet.FleetResult;
import dev.skycell.internal.fleet.Greedy;
import dev.skycell.internal.fleet.KMeans;
import dev.skycell.internal.fleet.Workers;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** One call of a {@link FleetPlanner}: from a scenario to whole numbers, and back to a claim. */
final class FleetRun {

  /**
   * A baseline's search for one drone is the usual one, unless other drones hem it in for this
   * long.
   */
  private static final long BASELINE_NODES = 50_000;

  private final long startNanos = System.nanoTime();
  private final Scenario scenario;
  private final FleetSearch search;
  private final SearchOptions options;
  private final String solverName;
  private final KnapsackSolver solver;
  private final Deadline deadline;
  private final Airspace airspace;
  private final AltitudeRange flyable;

  FleetRun(
      Scenario scenario,
      FleetSearch search,
      SearchOptions options,
      String solverName,
      KnapsackSolver solver) {
    this.scenario = scenario;
    this.search = search;
    this.options = options;
    this.solverName = solverName;
    this.solver = CheckedSolver.of(solverName, solver);
    deadline = options.deadline();
    airspace = Airspace.of(scenario);
    flyable = Planner.flyable(airspace, scenario);
  }

  /** Searches, and again without any price that proves too high for a fleet to earn. */
  FleetPlan mostProfit() {
    ScaledInstance scaled = new ScaledInstance(scenario);
    FleetPlan plan = mostProfit(scaled);
    double bound = plan.upperBound().orElse(Double.POSITIVE_INFINITY);
    if (plan.stalled() && !scaled.prices().isExact() && scaled.prices().largest() > bound) {
      FleetPlan finer = mostProfit(scaled.boundedBy(bound));
      return finer.profit() >= plan.profit() ? finer : plan;
    }
    return plan;
  }

  private FleetPlan mostProfit(ScaledInstance scaled) {
    FleetInstance instance = new FleetInstance(scaled, airspace, flyable);
    FleetProblem problem = instance.problem();
    int drones = scenario.drones().orElse(1);
    try (Workers workers = new Workers(problem, solver, options.threads(), drones)) {
      if (search != FleetSearch.GLOBAL) {
        Fleet fleet = baseline(instance, workers).apply(drones);
        Status status = deadline.expired() ? Status.LIMIT : Status.HEURISTIC;
        return toPlan(instance, fleet, status, OptionalDouble.empty(), false);
      }
      double gap = options.gapOr(FleetPlanner.DEFAULT_GAP);
      FleetRequest request =
          new FleetRequest(drones, scaled.prices().gapInUnits(gap), deadline)
              .reportingTo(listener(instance, workers));
      FleetResult result = BranchAndPrice.search(problem, request, workers);
      Fleet fleet = result.fleet();
      double profit = instance.earnings(fleet);
      Status status =
          Claim.status(
              scaled.prices(),
              fleet.profit() / problem.step(),
              profit,
              result.upperBound() / problem.step(),
              gap);
      double bound = status == Status.OPTIMAL ? profit : instance.money(result.upperBound());
      return toPlan(
          instance,
          fleet,
          status,
          OptionalDouble.of(bound),
          status == Status.LIMIT && !deadline.expired());
    }
  }

  FleetPlan fewestDrones(double share) {
    int needed =
        BigDecimal.valueOf(share)
            .multiply(BigDecimal.valueOf(scenario.users().size()))
            .setScale(0, RoundingMode.CEILING)
            .intValueExact();
    FleetInstance instance =
        new FleetInstance(
            new ScaledInstance(FleetInstance.countingUsers(scenario)), airspace, flyable);
    FleetProblem problem = instance.problem();
    int most = instance.mostDrones();
    FewestDrones.Result result;
    try (Workers workers = new Workers(problem, solver, options.threads(), most)) {
      FewestDrones fewest =
          new FewestDrones(problem, needed, most, workers, deadline, listener(instance, workers));
      result =
          search == FleetSearch.GLOBAL ? fewest.search() : fewest.by(baseline(instance, workers));
    }
    FleetPlan counted =
        toPlan(instance, result.fleet(), Status.HEURISTIC, OptionalDouble.empty(), false);
    int flown = counted.drones().size();
    boolean reached = counted.served() >= needed;
    boolean proved = reached ? result.atLeast() == flown : result.atMost() == counted.served();
    FleetPlan.Shortfall shortfall =
        new FleetPlan.Shortfall(result.atMost(), result.outOfReach(), problem.channels(), most);
    return Repricing.of(
        scenario,
        counted,
        new FleetPlan.Cover(
            share,
            needed,
            flown,
            result.atLeast(),
            reached ? Optional.empty() : Optional.of(shortfall)),
        search == FleetSearch.GLOBAL && !proved && !deadline.expired());
  }

  /** Returns the baseline's fleet for a number of drones, which must not fall between calls. */
  private IntFunction<Fleet> baseline(FleetInstance instance, Workers workers) {
    SearchLimits limits =
        new SearchLimits(
            instance.scaled().prices().gapInUnits(Planner.usualGap(scenario)),
            BASELINE_NODES,
            deadline);
    if (search == FleetSearch.KMEANS) {
      List<Position> users = scenario.users().stream().map(User::position).toList();
      KMeans clusters = new KMeans(instance.problem(), users, options.seed(), limits);
      return drones -> clusters.place(drones, workers);
    }
    Greedy greedy = new Greedy(instance.problem(), limits);
    AtomicReference<Fleet> last = new AtomicReference<>(Fleet.EMPTY);
    Consumer<Fleet> listener =
        fleet -> report(instance.money(fleet.profit()), OptionalDouble.empty(), workers);
    return drones ->
        last.updateAndGet(fleet -> greedy.extend(fleet, drones, Long.MAX_VALUE, workers, listener));
  }

  private FleetRequest.Listener listener(FleetInstance instance, Workers workers) {
    return (profit, bound) ->
        report(instance.money(profit), OptionalDouble.of(instance.money(bound)), workers);
  }

  private void report(double profit, OptionalDouble bound, Workers workers) {
    options.listener().accept(new Progress(profit, bound, workers.nodes(), elapsed()));
  }

  private FleetPlan toPlan(
      FleetInstance instance, Fleet fleet, Status status, OptionalDouble bound, boolean stalled) {
    Fleet roomy = centred(instance.problem(), fleet);
    Plan.Run run = new Plan.Run(search.label(), solverName, elapsed().toNanos() / 1e9);
    return new FleetPlan(
        status,
        instance.earnings(roomy),
        bound,
        instance.toDrones(roomy, run),
        Optional.empty(),
        stalled,
        run);
  }

  private static Fleet centred(FleetProblem problem, Fleet fleet) {
    List<Allocation> drones = new ArrayList<>(fleet.drones());
    for (int d = 0; d < drones.size(); d++) {
      Allocation drone = drones.remove(d);
      Exclusion taken = problem.separation().around(drones);
      drones.add(
          d,
          Centring.of(
              drone,
              problem.links(),
              at -> problem.airspace().allows(at) && !taken.excludes(at),
              problem.region()));
    }
    return new Fleet(drones);
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
