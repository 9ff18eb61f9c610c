package dev.skycell.internal.search;

import dev.skycell.internal.checking.CheckedSolver;
import dev.skycell.knapsack.KnapsackSolver;

/**
 * A knapsack solver, with the name that goes into plans and messages. Each of its answers is
 * checked.
 */
public record Backend(String name, KnapsackSolver solver) {
  public Backend {
    solver = CheckedSolver.of(name, solver);
  }
}
