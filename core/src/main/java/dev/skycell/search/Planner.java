package dev.skycell.search;

import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.OneDrone;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;

/**
 * Finds plans for one drone with one backend, and re-checks each of its answers. {@link #fleets}
 * plans for several. Immutable and safe for several threads.
 */
public final class Planner {
  private final Backend backend;

  /** Creates a planner on a backend, whose name goes into plans and error messages. */
  public Planner(String solverName, KnapsackSolver solver) {
    backend = new Backend(solverName, solver);
  }

  /** Returns a planner of fleets on the same backend. This one plans a single drone always. */
  public FleetPlanner fleets() {
    return new FleetPlanner(backend.name(), backend.solver());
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
    return OneDrone.asPlan(
        options.run(scenario, new Goal.BestPosition(), options.search().label(), backend));
  }

  /**
   * Finds the best station and tiers at one position. Of the options, only the time limit, the
   * cancellation and the listener apply.
   *
   * @throws NoAllowedPositionException if the UAV may not hover there
   * @throws SolverException if the backend fails or gives an answer that does not hold
   */
  public Plan allocate(Scenario scenario, Position position, SearchOptions options) {
    return OneDrone.asPlan(
        options.run(scenario, new Goal.At(position), options.search().label(), backend));
  }
}
