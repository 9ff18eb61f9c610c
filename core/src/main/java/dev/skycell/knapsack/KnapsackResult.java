package dev.skycell.knapsack;

/**
 * A solver's answer.
 *
 * @param termination why it stopped
 * @param choice the best feasible choice it found, possibly empty
 * @param profit what that choice earns
 * @param upperBound no feasible choice earns more
 */
public record KnapsackResult(Termination termination, Choice choice, long profit, long upperBound) {
  /** Returns the answer that {@code choice} is optimal. */
  public static KnapsackResult optimal(Choice choice, long profit) {
    return new KnapsackResult(Termination.OPTIMAL, choice, profit, profit);
  }

  /** Returns the answer that no choice earns more than {@code cutoff}. */
  public static KnapsackResult nothingAbove(KnapsackProblem problem, long cutoff) {
    return new KnapsackResult(
        Termination.NOTHING_ABOVE_CUTOFF, Choice.empty(problem.groupCount()), 0, cutoff);
  }

  /** Returns the answer of a solver that stopped early, with a true {@code upperBound}. */
  public static KnapsackResult limit(Choice choice, long profit, long upperBound) {
    return new KnapsackResult(Termination.LIMIT, choice, profit, upperBound);
  }
}
