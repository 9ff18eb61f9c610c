package dev.skycell.knapsack;

/**
 * Solves a multiple-choice knapsack with two resources exactly.
 *
 * <p>An implementation is safe to call from several threads, prints nothing, and gives the same
 * answer to the same call unless a limit stops it.
 */
@FunctionalInterface
public interface KnapsackSolver {
  /**
   * Picks at most one option from each group, within both capacities, for the largest profit.
   *
   * <p>The answer is {@link Termination#OPTIMAL} if the optimum is above the cutoff or there is no
   * cutoff, {@link Termination#NOTHING_ABOVE_CUTOFF} if it is not, and {@link Termination#LIMIT} if
   * the solver has proved neither.
   *
   * @throws SolverException if the backend fails
   */
  KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits);
}
