package dev.skycell.search;

import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Steering;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Scenario;

/**
 * Plans fleets with one backend, and re-checks each of its answers. Immutable and safe for several
 * threads.
 *
 * <p>Of the {@link SearchOptions}, the gap, time limit, threads, seed, listener and cancellation
 * apply. A search that does not meet its time limit gives the same plan on any number of threads.
 * Every method throws {@link NoAllowedPositionException} if the zones and masts leave nowhere to
 * hover, and {@link SolverException} if the backend fails or gives an answer that does not hold.
 */
public final class FleetPlanner {

  /** The gap of a fleet's search, unless the options set one. */
  public static final double DEFAULT_GAP = Steering.USUAL_GAP;

  private final Backend backend;

  /** Creates a planner on a backend, whose name goes into plans and error messages. */
  public FleetPlanner(String solverName, KnapsackSolver solver) {
    backend = new Backend(solverName, solver);
  }

  /** Runs the global search with the {@linkplain SearchOptions#defaults default options}. */
  public FleetPlan solve(Scenario scenario) {
    return solve(scenario, FleetSearch.GLOBAL, SearchOptions.defaults());
  }

  /**
   * Looks for the fleet that earns most, of at most the scenario's drones, or of one if it names no
   * number. If it stalls, meets the time limit or is cancelled, it returns the best so far with
   * {@link Status#LIMIT}.
   */
  public FleetPlan solve(Scenario scenario, FleetSearch search, SearchOptions options) {
    return options.run(scenario, new Goal.BestFleet(), search.label(), backend);
  }

  /**
   * Looks for the fewest drones that serve a share of the users at the lowest tier, within the
   * scenario's drones if it names a number. Prices play no part, so the status is {@link
   * Status#HEURISTIC}, and {@link FleetPlan#cover} says what is proved. If the share is not
   * reached, the plan is the one that serves most. The gap does not apply.
   *
   * @param share from 0 to 1
   */
  public FleetPlan cover(
      Scenario scenario, double share, FleetSearch search, SearchOptions options) {
    return options.run(scenario, new Goal.Cover(share), search.label(), backend);
  }
}
