package dev.skycell.backend.dp;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;

/** Offers the {@link DpSolver} as {@code dp}. */
public final class DpModule extends SolverModule {
  /** Creates the module. */
  public DpModule() {
    super("dp");
  }

  @Override
  protected KnapsackSolver createSolver() {
    return new DpSolver();
  }
}
