package dev.skycell.backend.ortools;

import dev.skycell.contract.KnapsackSolverContract;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;

class OrToolsContractTest extends KnapsackSolverContract {
  @Override
  protected KnapsackSolver solver() {
    return Solvers.discover().get("ortools");
  }
}
