package dev.skycell.internal.crosscheck;

import dev.skycell.internal.checking.Agreement;
import dev.skycell.internal.search.Backend;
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
  private final Backend first;
  private final Backend checker;
  private final AtomicLong agreed = new AtomicLong();
  private final AtomicLong unproved = new AtomicLong();

  public ComparingSolver(Backend first, Backend checker) {
    this.first = first;
    this.checker = checker;
  }

  /**
   * {@inheritDoc}
   *
   * @throws DisagreementException if the two contradict each other
   */
  @Override
  public KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    // Two quick answers may prove nothing, and so check nothing.
    KnapsackLimits thorough = new KnapsackLimits(limits.deadline(), limits.cutoff());
    KnapsackResult answer = first.solver().solve(problem, thorough);
    KnapsackResult second = checker.solver().solve(problem, thorough);
    Agreement agreement = Agreement.of(List.of(answer, second));
    if (agreement == Agreement.DISAGREE) {
      throw new DisagreementException(
          problem,
          limits.cutoff(),
          new TreeMap<>(Map.of(first.name(), answer, checker.name() + " (the check)", second)),
          List.of());
    }
    (agreement == Agreement.AGREE ? agreed : unproved).incrementAndGet();
    return answer;
  }

  public String checkerName() {
    return checker.name();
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
