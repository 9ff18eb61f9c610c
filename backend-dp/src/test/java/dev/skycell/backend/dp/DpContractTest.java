package dev.skycell.backend.dp;

import dev.skycell.contract.KnapsackSolverContract;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;

class DpContractTest extends KnapsackSolverContract {
  @Override
  protected KnapsackSolver solver() {
    return Solvers.discover().get("dp");
  }
}
