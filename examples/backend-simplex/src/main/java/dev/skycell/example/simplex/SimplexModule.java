package dev.skycell.example.simplex;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;

/** Offers the backend as {@code simplex}. It is listed in {@code META-INF/services}. */
public final class SimplexModule extends SolverModule {
  /** Creates the module. */
  public SimplexModule() {
    super("simplex");
  }

  @Override
  protected KnapsackSolver createSolver() {
    // Each call has a search of its own, which makes the solver safe for several threads.
    return (problem, limits) -> new BranchAndBound(problem, limits).solve();
  }
}
