package dev.skycell.backend.ojalgo;

import dev.skycell.contract.KnapsackSolverContract;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;

class OjAlgoContractTest extends KnapsackSolverContract {
  @Override
  protected KnapsackSolver solver() {
    return Solvers.discover().get("ojalgo");
  }
}
