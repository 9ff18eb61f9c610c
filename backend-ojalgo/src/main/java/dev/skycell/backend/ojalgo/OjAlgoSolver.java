package dev.skycell.backend.ojalgo;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import org.ojalgo.OjAlgoUtils;

/**
 * Solves the knapsack as a mixed-integer program, and then proves the answer.
 *
 * <p>ojAlgo's own "optimal" is no proof: it can stop while a node is in hand, it takes a failed LP
 * for an infeasible one, and it works to tolerances in doubles. So its branch and bound only
 * proposes, and a {@link Proof} decides. Time is exponential at worst.
 */
final class OjAlgoSolver implements KnapsackSolver {
  /** The integer solver finds its best choices early, and the proof would repeat its later work. */
  private static final int MIP_NODES = 50;

  private static final long QUICK_NODES = 24;

  OjAlgoSolver() {
    // Fails now, with a clear message, if the library is missing.
    OjAlgoUtils.getVersion();
  }

  @Override
  public KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    long unit = Subproblem.profitUnit(problem);
    long cutoff = limits.cutoff().orElse(-1);
    if (cutoff >= problem.profitBound()) {
      return KnapsackResult.nothingAbove(problem, cutoff);
    }
    Deadline deadline = limits.deadline();
    Subproblem whole = Subproblem.of(problem);
    Proof proof = new Proof(whole, Math.floorDiv(cutoff, unit), deadline);
    Subproblem core = proof.examineRoot();
    if (core != null && !deadline.expired() && !limits.quick()) {
      Formulation mip = new Formulation(core, deadline);
      mip.solveInteger(MIP_NODES);
      proof.offer(core.taking(mip.wholeOptions()));
    }
    boolean proved = proof.complete(limits.quick() ? QUICK_NODES : Long.MAX_VALUE);
    Choice choice = proof.incumbent().choice(problem.groupCount());
    long profit = problem.profitOf(choice);
    if (!proved) {
      return KnapsackResult.limit(choice, profit, proof.upperBound() * unit);
    }
    return profit > cutoff
        ? KnapsackResult.optimal(choice, profit)
        : KnapsackResult.nothingAbove(problem, cutoff);
  }
}
