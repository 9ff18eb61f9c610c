package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Allocation;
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
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** The searches for a fleet: from a scenario to whole numbers, and back to a claim. */
final class FleetRun {

  /**
   * A baseline's search for one drone is the usual one, unless other drones hem it in for this
   * long.
   */
  private static final long BASELINE_NODES = 50_000;

  private final SearchRun run;
  private final Scenario scenario;
  private final Method method;
  private final Deadline deadline;
  private final AltitudeRange flyable;

  FleetRun(SearchRun run) {
    this.run = run;
    scenario = run.prepared.scenario();
    method = run.steering.method();
    deadline = run.deadline;
    flyable = run.flyable();
  }

  /** Searches, and again without any price that proves too high for a fleet to earn. */
  FleetPlan mostProfit(int drones) {
    ScaledInstance scaled = run.prepared.priced();
    FleetPlan plan = mostProfit(scaled, drones);
    double bound = plan.upperBound().orElse(Double.POSITIVE_INFINITY);
    if (plan.stalled() && !scaled.prices().isExact() && scaled.prices().largest() > bound) {
      FleetPlan finer = mostProfit(scaled.boundedBy(bound), drones);
      return finer.profit() >= plan.profit() ? finer : plan;
    }
    return plan;
  }

  private FleetPlan mostProfit(ScaledInstance scaled, int drones) {
    FleetInstance instance = new FleetInstance(scaled, run.prepared.airspace(), flyable);
    FleetProblem problem = instance.problem();
    try (Workers workers = new Workers(problem, run.solver, run.steering.threads(), drones)) {
      Reporter reporter = new Reporter(instance, workers, OptionalInt.empty());
      if (method != Method.GLOBAL) {
        Fleet fleet = baseline(instance, workers, reporter).apply(drones);
        Status status = deadline.expired() ? Status.LIMIT : Status.HEURISTIC;
        return toPlan(instance, centred(problem, fleet), status, OptionalDouble.empty(), false);
      }
      double gap = run.steering.gap().orElse(Steering.USUAL_GAP);
      FleetRequest request =
          new FleetRequest(drones, scaled.prices().gapInUnits(gap), deadline).reportingTo(reporter);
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
          centred(problem, fleet),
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
        new FleetInstance(run.prepared.counting(), run.prepared.airspace(), flyable);
    FleetProblem problem = instance.problem();
    int most = instance.mostDrones();
    FewestDrones.Result result;
    try (Workers workers = new Workers(problem, run.solver, run.steering.threads(), most)) {
      Reporter reporter = new Reporter(instance, workers, OptionalInt.of(needed));
      FewestDrones fewest = new FewestDrones(problem, needed, most, workers, deadline, reporter);
      result =
          method == Method.GLOBAL
              ? fewest.search()
              : fewest.by(baseline(instance, workers, reporter));
    }
    FleetPlan counted =
        toPlan(
            instance,
            centred(problem, result.fleet()),
            Status.HEURISTIC,
            OptionalDouble.empty(),
            false);
    FleetPlan.Shortfall shortfall =
        new FleetPlan.Shortfall(result.atMost(), result.outOfReach(), problem.channels(), most);
    FleetPlan.Cover cover =
        new FleetPlan.Cover(
            share,
            needed,
            counted.drones().size(),
            result.atLeast(),
            counted.served() >= needed ? Optional.empty() : Optional.of(shortfall));
    boolean stalled =
        method == Method.GLOBAL && !cover.isProved(counted.served()) && !deadline.expired();
    return Repricing.of(scenario, counted, Optional.of(cover), stalled);
  }

  /** Returns the baseline's fleet for a number of drones, which must not fall between calls. */
  private IntFunction<Fleet> baseline(FleetInstance instance, Workers workers, Reporter reporter) {
    SearchLimits limits =
        new SearchLimits(
            instance.scaled().prices().gapInUnits(Steering.gapForOneDrone(scenario)),
            BASELINE_NODES,
            deadline);
    if (method == Method.KMEANS) {

      KMeans clusters = new KMeans(instance.problem(), run.steering.seed(), limits);
      return drones -> clusters.place(drones, workers);
    }
    Greedy greedy = new Greedy(instance.problem(), limits);
    AtomicReference<Fleet> last = new AtomicReference<>(Fleet.EMPTY);
    Consumer<Fleet> listener = fleet -> reporter.report(fleet, OptionalDouble.empty());
    return drones ->
        last.updateAndGet(fleet -> greedy.extend(fleet, drones, Long.MAX_VALUE, workers, listener));
  }

  /** Passes the fleets that a search finds on to the run's watcher. */
  private final class Reporter implements FleetRequest.Listener {
    private final FleetInstance instance;
    private final Workers workers;

    /** The users that a cover must serve, if that is the goal. */
    private final OptionalInt needed;

    Reporter(FleetInstance instance, Workers workers, OptionalInt needed) {
      this.instance = instance;
      this.workers = workers;
      this.needed = needed;
    }

    @Override
    public void progressed(Fleet best, long upperBound) {
      report(best, OptionalDouble.of(instance.money(upperBound)));
    }

    void report(Fleet fleet, OptionalDouble bound) {
      double profit = instance.money(fleet.profit());
      // Once a cover serves enough users, only fewer drones make it better.
      boolean enough = needed.isPresent() && profit >= needed.getAsInt();
      double merit = enough ? needed.getAsInt() + Scenario.MAX_DRONES - fleet.size() : profit;
      run.report(
          profit,
          bound,
          workers.nodes(),
          merit,
          () ->
              needed.isEmpty()
                  ? toPlan(instance, fleet, Status.LIMIT, bound, false)
                  : Repricing.of(
                      scenario,
                      toPlan(instance, fleet, Status.LIMIT, OptionalDouble.empty(), false),
                      Optional.empty(),
                      false));
    }
  }

  private FleetPlan toPlan(
      FleetInstance instance, Fleet fleet, Status status, OptionalDouble bound, boolean stalled) {
    Plan.Run stamp = run.stamp(method.label());
    return new FleetPlan(
        status,
        instance.earnings(fleet),
        bound,
        instance.toDrones(fleet, stamp),
        Optional.empty(),
        stalled,
        stamp);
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
}
