package dev.skycell.internal.search;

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
import dev.skycell.internal.frequencies.TunedFleet;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Scenario;
import java.math.BigDecimal;
import java.math.RoundingMode;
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

  /** The bound leaves interference out, so a few rounds bring it as near as is worth having. */
  private static final int ROUNDS_UNDER_INTERFERENCE = 6;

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
    int most = Math.min(drones, problem.channels());
    FleetFinish finish = new FleetFinish(run, instance, most);
    try (Workers workers = new Workers(problem, run.solver, run.steering.threads(), drones)) {
      FleetReporter reporter = new FleetReporter(run, instance, workers, OptionalInt.empty());
      if (method != Method.GLOBAL) {
        TunedFleet fleet = finish.inPlace(baseline(instance, workers, reporter).apply(drones));
        Status status = deadline.expired() ? Status.LIMIT : Status.HEURISTIC;
        return reporter.toPlan(fleet, status, OptionalDouble.empty(), false);
      }
      double gap = run.steering.gap().orElse(Steering.USUAL_GAP);
      double unitGap = scaled.prices().gapInUnits(gap);
      FleetRequest request =
          new FleetRequest(drones, unitGap, finish.boundDeadline())
              .from(start(instance, workers))
              .reportingTo(reporter);
      FleetResult result =
          BranchAndPrice.search(
              problem,
              finish.mayInterfere() ? request.withinRounds(ROUNDS_UNDER_INTERFERENCE) : request,
              workers);
      long enough = (long) Math.ceil((double) result.upperBound() * (1 - unitGap));
      TunedFleet fleet = finish.mostProfit(result.fleet(), enough, reporter::report);
      double profit = instance.earnings(fleet.fleet());
      Status status =
          Claim.status(
              scaled.prices(),
              fleet.fleet().profit() / problem.step(),
              profit,
              result.upperBound() / problem.step(),
              gap);
      double bound = status == Status.OPTIMAL ? profit : instance.money(result.upperBound());
      return reporter.toPlan(
          fleet, status, OptionalDouble.of(bound), status == Status.LIMIT && !deadline.expired());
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
    FleetFinish finish = new FleetFinish(run, instance, most);
    FewestDrones.Result result;
    FleetPlan counted;
    try (Workers workers = new Workers(problem, run.solver, run.steering.threads(), most)) {
      FleetReporter reporter = new FleetReporter(run, instance, workers, OptionalInt.of(needed));
      FewestDrones fewest =
          new FewestDrones(problem, needed, most, workers, finish.boundDeadline(), reporter);
      result =
          method == Method.GLOBAL
              ? fewest.search(start(instance, workers))
              : fewest.by(baseline(instance, workers, reporter));
      TunedFleet fleet = finish.cover(result.fleet(), needed * problem.step(), reporter::report);
      counted = reporter.toPlan(fleet, Status.HEURISTIC, OptionalDouble.empty(), false);
    }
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

  private Fleet start(FleetInstance instance, Workers workers) {
    return run.start
        .map(plan -> workers.movedToAllowed(instance.toFleet(plan), deadline))
        .orElse(Fleet.EMPTY);
  }

  /** Returns the baseline's fleet for a number of drones, which must not fall between calls. */
  private IntFunction<Fleet> baseline(
      FleetInstance instance, Workers workers, FleetReporter reporter) {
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
    Consumer<Fleet> listener = fleet -> reporter.reportUntuned(fleet);
    return drones ->
        last.updateAndGet(fleet -> greedy.extend(fleet, drones, Long.MAX_VALUE, workers, listener));
  }
}
