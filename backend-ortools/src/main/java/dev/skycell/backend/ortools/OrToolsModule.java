package dev.skycell.backend.ortools;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;

/** Offers CP-SAT as {@code ortools}. */
public final class OrToolsModule extends SolverModule {
  /** Creates the module. It loads nothing of OR-Tools. */
  public OrToolsModule() {
    super("ortools");
  }

  @Override
  public String version() {
    return NativeLibrary.version();
  }

  @Override
  protected KnapsackSolver createSolver() {
    NativeLibrary.load();
    return new CpSatSolver();
  }
}
