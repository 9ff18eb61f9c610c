package dev.skycell.internal.checking;

import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import org.jspecify.annotations.Nullable;

/** Re-checks every answer of a backend in {@code long}s, and names the backend when it fails. */
public final class CheckedSolver implements KnapsackSolver {
  private final String name;
  private final KnapsackSolver backend;

  /** Wraps the backend called {@code name}, unless it is wrapped already. */
  public static KnapsackSolver of(String name, KnapsackSolver backend) {
    return backend instanceof CheckedSolver ? backend : new CheckedSolver(name, backend);
  }

  private CheckedSolver(String name, KnapsackSolver backend) {
    this.name = name;
    this.backend = backend;
  }

  @Override
  public KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    KnapsackResult result;
    String fault;
    try {
      result = backend.solve(problem, limits);
      fault = fault(problem, limits, result);
    } catch (SolverException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new SolverException("solver '" + name + "' failed: " + e, e);
    }
    if (fault != null) {
      throw new SolverException("solver '" + name + "' gave a wrong answer: " + fault);
    }
    return result;
  }

  private static @Nullable String fault(
      KnapsackProblem problem, KnapsackLimits limits, @Nullable KnapsackResult result) {
    if (result == null) {
      return "it returned null";
    }
    if (!problem.isFeasible(result.choice())) {
      return "its choice is infeasible: it exceeds a capacity or names an option that does not exist";
    }
    long earned = problem.profitOf(result.choice());
    if (earned != result.profit()) {
      return "its choice earns " + earned + ", not " + result.profit();
    }
    if (result.upperBound() < earned) {
      return "its upper bound " + result.upperBound() + " is below its profit " + earned;
    }
    return switch (result.termination()) {
      case OPTIMAL ->
          result.upperBound() == earned ? null : "it claims optimal with a bound above its profit";
      case NOTHING_ABOVE_CUTOFF ->
          result.upperBound() <= limits.cutoff().orElse(-1)
              ? null
              : "it claims nothing is above the cutoff, but there is none or its bound is higher";
      case LIMIT -> null;
    };
  }
}
