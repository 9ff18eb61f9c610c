package dev.skycell;

import dev.skycell.search.Planner;
import dev.skycell.wiring.Solvers;
import java.util.Objects;

/**
 * The entry point for a program without an injector of its own.
 *
 * <pre>{@code
 * Scenario scenario = ScenarioGenerator.paper(100, List.of(1.0, 2.0, 4.0)).generate(1);
 * Plan plan = Skycell.planner().solve(scenario);
 * }</pre>
 *
 * <p>Each call looks for backends anew, so keep the planner.
 */
public final class Skycell {
  private Skycell() {}

  /** Returns a planner on the default backend, which {@code backend-dp} provides. */
  public static Planner planner() {
    return planner(Solvers.DEFAULT);
  }

  /**
   * Returns a planner on a backend from the class path.
   *
   * @throws IllegalArgumentException if there is no such backend
   * @throws dev.skycell.knapsack.SolverException if it cannot run here
   */
  public static Planner planner(String solverName) {
    return Solvers.discover().planner(solverName);
  }

  /** Returns Skycell's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Skycell.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
