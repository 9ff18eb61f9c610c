package dev.skycell.internal.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.instance.PriceScale;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;

/** The searches for one drone: from a scenario to whole numbers, and back to a claim. */
final class DroneSearch {
  private static final int FINISHING_ROUNDS = 2;

  private final SearchRun run;
  private final Airspace airspace;
  private final Deadline deadline;

  DroneSearch(SearchRun run) {
    this.run = run;
    airspace = run.prepared.airspace();
    deadline = run.deadline;
  }

  /** Finds the best position, to within a gap unless the run sets its own. */
  Plan best(double usualGap) {
    AltitudeRange range = run.flyable();
    Method method = run.steering.method();
    double gap = run.steering.gap().orElse(usualGap);
    return refined(
            instance ->
                method == Method.GLOBAL ? prove(instance, range, gap) : probe(instance, range))
        .toPlan(run.stamp(method.label()));
  }

  /** Finds the best station and tiers at one position. */
  Plan at(Position position) {
    Optional<String> objection = airspace.objection(position);
    if (objection.isPresent()) {
      throw new ClosedAirspaceException("that position is " + objection.get());
    }
    return refined(
            instance -> {
              TriedPositions tried = tried(instance, OneDrone.GIVEN_POSITION);
              tried.probe(position);
              return tried.claim();
            })
        .toPlan(run.stamp(OneDrone.GIVEN_POSITION));
  }

  /** Searches, and again without any price that proves too high for a plan to earn. */
  private Claim refined(Function<ScaledInstance, Claim> search) {
    Claim claim = search.apply(run.prepared.priced());
    while (claim.wantsFinerUnit() && !deadline.expired()) {
      Claim finer = search.apply(claim.instance().boundedBy(claim.bound()));
      if (finer.profit() < claim.profit() && deadline.expired()) {
        break;
      }
      claim = finer;
    }
    return claim;
  }

  private Claim prove(ScaledInstance instance, AltitudeRange range, double gap) {
    PriceScale prices = instance.prices();
    Problem problem = instance.problem();
    Box region = new Box(instance.scenario().area(), range);
    Position guess =
        airspace.nearestAllowed(
            run.start.map(plan -> plan.drones().get(0).uav()).orElse(region.centre()));
    List<BackhaulLink> stations = instance.links().distinctStations();
    Allocation first =
        Objects.requireNonNullElse(
            new Allocator(run.solver, Presolver.Goal.GOOD).above(problem, guess, 0, deadline),
            new Allocation(guess, stations.get(0), new int[0], 0));
    SearchRequest request =
        new SearchRequest(region, stations, problem.objective())
            .from(first)
            .within(new SearchLimits(prices.gapInUnits(gap), Long.MAX_VALUE, deadline))
            .reportingTo(
                (best, bound, nodes) ->
                    report(
                        instance,
                        Objects.requireNonNullElse(best, first),
                        OptionalDouble.of(prices.money(bound)),
                        nodes,
                        Method.GLOBAL.label()));
    try (SearchEngine engine =
        new SearchEngine(instance.links(), airspace, run.solver, run.steering.threads())) {
      SearchResult result = engine.search(request);
      return Claim.ofGlobal(instance, finished(result, instance, region), result.upperBound(), gap);
    }
  }

  /** Gives a plan room, and makes it the best at its position, so that it can be typed back in. */
  private Allocation finished(SearchResult result, ScaledInstance instance, Box region) {
    Problem problem = instance.problem();
    Allocation plan = result.best().orElseThrow();
    boolean everyone = plan.profit() == problem.objective().ceiling();
    RoomToSpare room = new RoomToSpare(run, instance, region, everyone);
    if (everyone || RoomToSpare.hasPlateaus(instance.scenario())) {
      plan = room.improved(plan, instance.links().distinctStations(), Exclusion.NONE);
    }
    Predicate<Position> wanted =
        everyone && plan.profit() > 0 ? room.nearlyAsGood(plan) : at -> true;
    for (int round = 0; round < FINISHING_ROUNDS; round++) {
      plan = Centring.of(plan, problem.links(), airspace::allows, wanted, region);
      Allocation better =
          plan.profit() == result.upperBound() || deadline.expired()
              ? null
              : new Allocator(run.solver).above(problem, plan.position(), plan.profit(), deadline);
      if (better == null) {
        break;
      }
      plan = better;
    }
    return plan;
  }

  private Claim probe(ScaledInstance instance, AltitudeRange range) {
    Steering steering = run.steering;
    Scenario scenario = instance.scenario();
    TriedPositions tried = tried(instance, steering.method().label());
    switch (steering.method()) {
      case RANDOM -> Baselines.random(tried, airspace, steering.seed());
      case CENTROID -> Baselines.centroid(tried, scenario, range);
      default ->
          new GoldenSection(tried, GssGrid.of(scenario.area(), steering.gridCells()))
              .search(range, steering.toleranceMetres());
    }
    return tried.claim();
  }

  private TriedPositions tried(ScaledInstance instance, String search) {
    return new TriedPositions(
        instance,
        airspace,
        run.solver,
        deadline,
        (best, count) -> report(instance, best, OptionalDouble.empty(), count, search));
  }

  private void report(
      ScaledInstance instance, Allocation best, OptionalDouble bound, long steps, String search) {
    double profit = instance.prices().money(best.profit());
    run.report(
        profit,
        bound,
        steps,
        profit,
        () -> OneDrone.asFleet(instance.toPlan(best, Status.LIMIT, bound, run.stamp(search))));
  }
}
