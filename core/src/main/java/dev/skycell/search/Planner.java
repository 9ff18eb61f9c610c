package dev.skycell.search;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.airspace.Obstructions;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.internal.engine.SearchEngine;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.instance.PriceScale;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Finds plans for one drone with one backend, and re-checks each of its answers. {@link #fleets}
 * plans for several. Immutable and safe for several threads.
 */
public final class Planner {
  private static final int FINISHING_ROUNDS = 2;
  private static final double TERRAIN_GAP = 0.001;

  private final String solverName;
  private final KnapsackSolver solver;

  /** Creates a planner on a backend, whose name goes into plans and error messages. */
  public Planner(String solverName, KnapsackSolver solver) {
    this.solverName = solverName;
    this.solver = CheckedSolver.of(solverName, solver);
  }

  /** Returns a planner of fleets on the same backend. This one plans a single drone always. */
  public FleetPlanner fleets() {
    return new FleetPlanner(solverName, solver);
  }

  /**
   * Runs the global search for one drone, with the {@linkplain SearchOptions#defaults default
   * options}. It ignores {@link Scenario#drones}: for a fleet, call {@link #fleets}.
   */
  public Plan solve(Scenario scenario) {
    return solve(scenario, SearchOptions.defaults());
  }

  /**
   * Searches for the best position. At the time limit or on cancellation it returns the best plan
   * so far, with {@link Status#LIMIT}.
   *
   * <p>The plan is for <b>one drone, whatever {@link Scenario#drones} says</b>. For a fleet, call
   * {@code fleets().solve(scenario)}.
   *
   * @throws NoAllowedPositionException if the zones and masts leave nowhere to hover
   * @throws SolverException if the backend fails or gives an answer that does not hold
   */
  public Plan solve(Scenario scenario, SearchOptions options) {
    long startNanos = System.nanoTime();
    Deadline deadline = options.deadline();
    Airspace airspace = Airspace.of(scenario);
    AltitudeRange range = flyable(airspace, scenario);
    return refined(
            scenario,
            deadline,
            instance ->
                options.search() == Search.GLOBAL
                    ? prove(instance, airspace, range, options, deadline, startNanos)
                    : probe(instance, airspace, range, options, deadline))
        .toPlan(run(options.search().label(), startNanos));
  }

  /** Returns the gap of a search for one drone, unless the options set one. */
  static double usualGap(Scenario scenario) {
    return scenario.terrain().isPresent() ? TERRAIN_GAP : 0;
  }

  static AltitudeRange flyable(Airspace airspace, Scenario scenario) {
    return airspace
        .flyableAltitudes()
        .orElseThrow(() -> new NoAllowedPositionException(Obstructions.nowhere(scenario)));
  }

  /** Searches, and again without any price that proves too high for a plan to earn. */
  private static Claim refined(
      Scenario scenario, Deadline deadline, Function<ScaledInstance, Claim> search) {
    Claim claim = search.apply(new ScaledInstance(scenario));
    while (claim.wantsFinerUnit() && !deadline.expired()) {
      Claim finer = search.apply(claim.instance().boundedBy(claim.bound()));
      if (finer.profit() < claim.profit() && deadline.expired()) {
        break;
      }
      claim = finer;
    }
    return claim;
  }

  private Claim prove(
      ScaledInstance instance,
      Airspace airspace,
      AltitudeRange range,
      SearchOptions options,
      Deadline deadline,
      long startNanos) {
    PriceScale prices = instance.prices();
    double gap = options.gapOr(usualGap(instance.scenario()));
    Problem problem = instance.problem();
    Box region = new Box(instance.scenario().area(), range);
    Position guess = airspace.nearestAllowed(region.centre());
    List<BackhaulLink> stations = instance.links().distinctStations();
    Allocation first =
        new Allocator(solver, Presolver.Goal.GOOD).above(problem, guess, 0, deadline);
    SearchRequest request =
        new SearchRequest(region, stations, problem.objective())
            .from(
                Objects.requireNonNullElse(
                    first, new Allocation(guess, stations.get(0), new int[0], 0)))
            .within(new SearchLimits(prices.gapInUnits(gap), Long.MAX_VALUE, deadline))
            .reportingTo(
                (profit, bound, nodes) ->
                    options
                        .listener()
                        .accept(
                            new Progress(
                                prices.money(profit),
                                OptionalDouble.of(prices.money(bound)),
                                nodes,
                                since(startNanos))));
    try (SearchEngine engine =
        new SearchEngine(instance.links(), airspace, solver, options.threads())) {
      SearchResult result = engine.search(request);
      Allocation best = finished(result, problem, airspace, region, deadline);
      return Claim.ofGlobal(instance, best, result.upperBound(), gap);
    }
  }

  /** Gives a plan room, and makes it the best at its position, so that it can be typed back in. */
  private Allocation finished(
      SearchResult result, Problem problem, Airspace airspace, Box region, Deadline deadline) {
    Allocation plan = result.best().orElseThrow();
    for (int round = 0; round < FINISHING_ROUNDS; round++) {
      plan = Centring.of(plan, problem.links(), airspace::allows, region);
      Allocation better =
          plan.profit() == result.upperBound() || deadline.expired()
              ? null
              : new Allocator(solver).above(problem, plan.position(), plan.profit(), deadline);
      if (better == null) {
        break;
      }
      plan = better;
    }
    return plan;
  }

  private Claim probe(
      ScaledInstance instance,
      Airspace airspace,
      AltitudeRange range,
      SearchOptions options,
      Deadline deadline) {
    Scenario scenario = instance.scenario();
    Probes probes = new Probes(instance, airspace, solver, deadline, options.listener());
    switch (options.search()) {
      case RANDOM -> Baselines.random(probes, airspace, options.seed());
      case CENTROID -> Baselines.centroid(probes, scenario, range);
      default ->
          new GoldenSection(probes, Grid.of(scenario.area(), options.gridCells()))
              .search(range, options.toleranceMetres());
    }
    return probes.claim();
  }

  /**
   * Finds the best station and tiers at one position. Of the options, only the time limit, the
   * cancellation and the listener apply.
   *
   * @throws NoAllowedPositionException if the UAV may not hover there
   * @throws SolverException if the backend fails or gives an answer that does not hold
   */
  public Plan allocate(Scenario scenario, Position position, SearchOptions options) {
    long startNanos = System.nanoTime();
    Airspace airspace = Airspace.of(scenario);
    Optional<String> objection = airspace.objection(position);
    if (objection.isPresent()) {
      throw new NoAllowedPositionException("that position is " + objection.get());
    }
    Deadline deadline = options.deadline();
    return refined(
            scenario,
            deadline,
            instance -> {
              Probes probes = new Probes(instance, airspace, solver, deadline, options.listener());
              probes.probe(position);
              return probes.claim();
            })
        .toPlan(run("at", startNanos));
  }

  private Plan.Run run(String search, long startNanos) {
    return new Plan.Run(search, solverName, since(startNanos).toNanos() / 1e9);
  }

  private static Duration since(long startNanos) {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }
}
