package dev.skycell.backend.ojalgo;

import dev.skycell.knapsack.Deadline;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.ModelStrategy;
import org.ojalgo.optimisation.integer.NodeKey;

/**
 * Branches on the most fractional variable, never cuts, and stops at the deadline.
 *
 * <p>ojAlgo prints "Obviously infeasible value" only while its default strategy weighs a cut, so
 * this keeps the console silent without touching {@code System.err}.
 */
final class QuietBranching extends ModelStrategy.AbstractStrategy {
  private final Deadline deadline;

  QuietBranching(ExpressionsBasedModel model, IntegerStrategy strategy, Deadline deadline) {
    super(model, strategy);
    this.deadline = deadline;
  }

  @Override
  protected boolean isGoodEnough(Optimisation.Result best, double relaxedValue) {
    return !deadline.expired() && super.isGoodEnough(best, relaxedValue);
  }

  @Override
  protected double scoreBranch(int index, double down, double up, boolean found) {
    return Math.min(down, up);
  }

  @Override
  protected boolean isCutRatherThanBranch(
      NodeKey key, int index, double value, double nodeValue, Optimisation.Result best) {
    return false;
  }

  @Override
  protected void initialise() {}

  @Override
  protected void markInfeasible(NodeKey key, boolean found, double incumbentValue) {}

  @Override
  protected void markInteger(NodeKey key, Optimisation.Result result) {}

  @Override
  protected void onCutFailure() {}

  @Override
  protected void onCutSuccess(NodeKey key) {}

  @Override
  protected void onNodeSolved(
      NodeKey key, Optimisation.Result child, double value, boolean minimising) {}
}
