package dev.skycell.internal.crosscheck;

import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.SolverException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Backends contradicted each other on a knapsack, which this carries so that it can be replayed.
 */
public final class DisagreementException extends SolverException {
  private static final long serialVersionUID = 1L;

  private final transient KnapsackProblem problem;
  private final transient OptionalLong cutoff;

  /** Describes each backend's answer, by name, and the faults of those that gave none. */
  DisagreementException(
      KnapsackProblem problem,
      OptionalLong cutoff,
      Map<String, KnapsackResult> answers,
      List<String> faults) {
    super(
        "the solvers disagree: "
            + Stream.concat(
                    faults.stream(),
                    answers.entrySet().stream()
                        .map(answer -> answer.getKey() + " " + claim(answer.getValue())))
                .collect(Collectors.joining(", ")));
    this.problem = problem;
    this.cutoff = cutoff;
  }

  private static String claim(KnapsackResult result) {
    return switch (result.termination()) {
      case OPTIMAL -> "says " + result.profit() + " is optimal";
      case NOTHING_ABOVE_CUTOFF -> "says nothing is above " + result.upperBound();
      case LIMIT -> "found " + result.profit() + " with the bound " + result.upperBound();
    };
  }

  public KnapsackProblem problem() {
    return problem;
  }

  public OptionalLong cutoff() {
    return cutoff;
  }
}
