package dev.skycell.internal.crosscheck;

import dev.skycell.internal.checking.Agreement;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;

/** Answers as one backend does, and has a second solve every call too. */
public final class ComparingSolver implements KnapsackSolver {
  private final String name;
  private final KnapsackSolver solver;
  private final String checkerName;
  private final KnapsackSolver checker;
  private final AtomicLong agreed = new AtomicLong();
  private final AtomicLong unproved = new AtomicLong();

  /** Pairs two solvers whose answers are already checked for feasibility. */
  public ComparingSolver(
      String name, KnapsackSolver solver, String checkerName, KnapsackSolver checker) {
    this.name = name;
    this.solver = solver;
    this.checkerName = checkerName;
    this.checker = checker;
  }

  /**
   * {@inheritDoc}
   *
   * @throws DisagreementException if the two contradict each other
   */
  @Override
  public KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    KnapsackResult answer = solver.solve(problem, limits);
    KnapsackResult second = checker.solve(problem, limits);
    Agreement agreement = Agreement.of(List.of(answer, second));
    if (agreement == Agreement.DISAGREE) {
      throw new DisagreementException(
          problem,
          limits.cutoff(),
          new TreeMap<>(Map.of(name, answer, checkerName + " (the check)", second)),
          List.of());
    }
    (agreement == Agreement.AGREE ? agreed : unproved).incrementAndGet();
    return answer;
  }

  public String checkerName() {
    return checkerName;
  }

  /** Returns how many calls both proved alike. */
  public long agreed() {
    return agreed.get();
  }

  /** Returns how many calls one of them left unproved. */
  public long unproved() {
    return unproved.get();
  }
}
