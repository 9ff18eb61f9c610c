package dev.skycell.backend.dp;

import dev.skycell.knapsack.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One run of the dynamic program over some {@link Stages}, with a cap on the number of labels.
 *
 * <p>Every label is a complete choice, with the later groups at the baseline. So each feasible one
 * is an answer, and raises the <i>bar</i>: the profit that the others must be able to reach. If
 * labels are dropped for the cap, their best bound is kept, so that the result's bound stays true.
 */
final class Pass {
  /** The predecessors may have this many steps for each label allowed. */
  private static final int STEPS_PER_LABEL = 16;

  /** The most memory that a pass takes for each label allowed: three lists, with room to merge. */
  static final int BYTES_PER_LABEL =
      3 * 3 * Labels.BYTES + 3 * STEPS_PER_LABEL * Predecessors.BYTES;

  private static final int LABELS_BETWEEN_POLLS = 1 << 14;

  private final Items items;
  private final Baseline baseline;
  private final Stages stages;
  private final int maxLabels;
  private final double margin;
  private final Predecessors predecessors = new Predecessors();
  private Labels labels = new Labels();
  private Labels merged = new Labels();
  private Labels spare = new Labels();
  private long best;
  private int bestStep = -1;
  private double bar;
  private double droppedBound = Double.NEGATIVE_INFINITY;

  /**
   * Prepares a pass that looks for a profit above {@code best}, a multiple of the profit step.
   *
   * @param margin more than the rounding error of any label's bound
   */
  Pass(Items items, Baseline baseline, Stages stages, long best, int maxLabels, double margin) {
    this.items = items;
    this.baseline = baseline;
    this.stages = stages;
    this.maxLabels = maxLabels;
    this.margin = margin;
    raiseBar(best);
  }

  private void raiseBar(long profit) {
    best = profit;
    bar = (double) (profit + items.profitStep);
  }

  /** Runs the stages, and stops early once no label can reach the bar or {@code ceiling} is met. */
  void run(Deadline deadline, long ceiling) {
    offer(
        labels,
        0,
        baseline.firstSlack,
        baseline.secondSlack,
        baseline.profit,
        Predecessors.ROOT,
        -1);
    long work = 0;
    long sweepAt = Math.max(1 << 12, (long) STEPS_PER_LABEL * maxLabels);
    for (int s = 0; s < stages.groups.length && labels.size > 0 && best < ceiling; s++) {
      Labels kept = labels;
      for (int c = stages.starts[s]; c < stages.starts[s + 1]; c++) {
        merge(kept, s, c);
        kept = merged;
        merged = spare;
        spare = kept;
        if (kept.size > maxLabels) {
          droppedBound = Math.max(droppedBound, kept.keepBest(maxLabels * 3 / 4));
        }
        work += kept.size + 1L;
        if (work > LABELS_BETWEEN_POLLS) {
          work = 0;
          if (deadline.expired() || predecessors.size() > 2 * sweepAt) {
            droppedBound = Double.POSITIVE_INFINITY;
            return;
          }
        }
      }
      if (kept != labels) {
        spare = labels;
        labels = kept;
      }
      if (predecessors.size() > sweepAt) {
        int step = predecessors.sweep(labels, Math.max(Predecessors.ROOT, bestStep));
        bestStep = bestStep < 0 ? bestStep : step;
      }
    }
  }

  /** Merges the labels kept so far in a stage with the stage's labels after one more change. */
  private void merge(Labels kept, int stage, int change) {
    int option = stages.options[change];
    int pick = baseline.picks[stages.groups[stage]];
    long takesFirst = items.firstOf(option) - items.firstOf(pick);
    long takesSecond = items.secondOf(option) - items.secondOf(pick);
    long gains = items.profitOf(option) - items.profitOf(pick);
    Labels from = labels;
    Labels to = merged;
    to.reset(kept.size + from.size);
    int k = 0;
    for (int i = 0; i < from.size; i++) {
      long first = from.firstSlack[i] - takesFirst;
      long second = from.secondSlack[i] - takesSecond;
      while (k < kept.size
          && (kept.firstSlack[k] > first
              || (kept.firstSlack[k] == first && kept.secondSlack[k] >= second))) {
        offerUnchanged(to, stage + 1, kept, k);
        k++;
      }
      offer(to, stage + 1, first, second, from.profit[i] + gains, from.lastStep[i], change);
    }
    for (; k < kept.size; k++) {
      offerUnchanged(to, stage + 1, kept, k);
    }
  }

  private void offerUnchanged(Labels to, int nextStage, Labels from, int i) {
    offer(
        to,
        nextStage,
        from.firstSlack[i],
        from.secondSlack[i],
        from.profit[i],
        from.lastStep[i],
        -1);
  }

  /** Records a label if it is the best answer yet, and keeps it if it could lead to a better. */
  private void offer(
      Labels to, int nextStage, long first, long second, long profit, int parent, int change) {
    if (profit > best && (first | second) >= 0) {
      raiseBar(profit);
      bestStep = change < 0 ? parent : predecessors.add(parent, change);
    }
    double value =
        (double) profit + baseline.lambda * (double) first + baseline.mu * (double) second + margin;
    if (value >= bar && !to.dominates(first, profit)) {
      double bound = value - stages.penalty(nextStage, (double) first, (double) second);
      long ceiling = bound >= bar ? stages.ceiling(nextStage, first, second, profit) : -1;
      if (ceiling > best) {
        bound = Math.min(bound, (double) ceiling + margin);
        to.append(
            first, second, profit, bound, change < 0 ? parent : predecessors.add(parent, change));
      }
    }
  }

  /** Returns the best profit seen, or the one that the pass set out to beat. */
  long best() {
    return best;
  }

  /** Returns a bound on the choices within the stages that the pass gave up on. */
  double droppedBound() {
    return droppedBound;
  }

  /** Returns each group's option in the best choice, if the pass found a better one. */
  int @Nullable [] picks() {
    if (bestStep < 0) {
      return null;
    }
    int[] picks = baseline.picks.clone();
    predecessors.walk(bestStep, change -> picks[stages.groupOf(change)] = stages.options[change]);
    return picks;
  }
}
