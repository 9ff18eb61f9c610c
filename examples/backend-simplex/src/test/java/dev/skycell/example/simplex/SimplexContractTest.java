package dev.skycell.example.simplex;

import dev.skycell.contract.KnapsackSolverContract;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;

class SimplexContractTest extends KnapsackSolverContract {
  @Override
  protected KnapsackSolver solver() {
    return Solvers.discover().get("simplex");
  }
}
