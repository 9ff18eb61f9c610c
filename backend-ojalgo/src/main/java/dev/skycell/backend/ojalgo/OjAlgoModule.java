package dev.skycell.backend.ojalgo;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.SolverModule;
import org.ojalgo.OjAlgoUtils;

/** Offers ojAlgo as {@code ojalgo}. */
public final class OjAlgoModule extends SolverModule {
  /** Creates the module. It loads nothing of ojAlgo. */
  public OjAlgoModule() {
    super("ojalgo");
  }

  @Override
  public String version() {
    return "ojAlgo " + OjAlgoUtils.getVersion();
  }

  @Override
  protected KnapsackSolver createSolver() {
    return new OjAlgoSolver();
  }
}
