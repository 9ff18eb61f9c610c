package dev.skycell.backend.dp;

import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The changes to the baseline that fit a loss budget, one stage for each group that has any, and
 * what the stages still to come can do for a label.
 */
final class Stages {
  /** Each stage keeps this many numbers about itself and those after it. */
  private static final int STRIDE = 7;

  private static final int LEAST_LOSS = 6;

  /** Keeps a rounded step from overshooting. */
  private static final double SHRINK = 1 - 1e-12;

  /** The group of each stage. */
  final int[] groups;

  /** Stage s owns the changes from {@code starts[s]} up to {@code starts[s + 1]}. */
  final int[] starts;

  /** The option, or {@link Choice#NONE}, that each change switches to. */
  final int[] options;

  /** The least loss of any change that was left out. */
  double excludedLoss = Double.POSITIVE_INFINITY;

  private final double perFirst;
  private final double perSecond;

  /**
   * How far the multipliers can move, up and down along each of three lines, before a change of
   * this or a later stage would beat the baseline; then the least loss of those changes.
   */
  private final double[] outlook;

  /**
   * For each stage, the most that it and those after it can add to the profit and to each slack.
   */
  private final long[] reserves;

  /**
   * Lists the stages by rising loss or, if {@code largestFirst}, by falling profit at stake. The
   * second suits values of very different sizes, where the large groups leave a gap that small ones
   * all fit in.
   */
  Stages(Items items, Baseline baseline, double budget, boolean largestFirst) {
    OptionTable table = items.table;
    perFirst = 1.0 / Math.max(1, items.firstCapacity);
    perSecond = 1.0 / Math.max(1, items.secondCapacity);
    groups =
        largestFirst
            ? byFallingProfit(table, baseline.groupsByLoss(budget))
            : baseline.groupsByLoss(budget);
    for (double loss : baseline.leastLoss) {
      excludedLoss = loss > budget && loss < excludedLoss ? loss : excludedLoss;
    }
    int room = 0;
    for (int g : groups) {
      room += table.start(g + 1) - table.start(g);
    }
    starts = new int[groups.length + 1];
    options = new int[room];
    int count = 0;
    for (int s = 0; s < groups.length; s++) {
      int g = groups[s];
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        // The baseline's own option is no change, so its turn goes to picking nothing.
        int option = i == baseline.picks[g] ? Choice.NONE : i;
        double loss = baseline.loss(g, option);
        if (loss <= budget || loss <= baseline.tie) {
          options[count++] = option;
        } else {
          excludedLoss = Math.min(excludedLoss, loss);
        }
      }
      starts[s + 1] = count;
    }
    outlook = new double[STRIDE * (groups.length + 1)];
    reserves = new long[3 * (groups.length + 1)];
    lookAhead(items, baseline);
  }

  private static int[] byFallingProfit(OptionTable table, int[] groups) {
    return IntStream.of(groups)
        .boxed()
        .sorted(Comparator.comparingDouble(g -> -table.bestReducedProfit(g, 0, 0)))
        .mapToInt(g -> g)
        .toArray();
  }

  private void lookAhead(Items items, Baseline baseline) {
    int at = STRIDE * groups.length;
    Arrays.fill(outlook, at, at + STRIDE, Double.POSITIVE_INFINITY);
    // No multiplier may turn negative.
    outlook[at + 1] = baseline.lambda * SHRINK;
    outlook[at + 3] = baseline.mu * SHRINK;
    outlook[at + 4] = baseline.mu / perSecond * SHRINK;
    outlook[at + 5] = baseline.lambda / perFirst * SHRINK;
    for (int s = groups.length - 1; s >= 0; s--) {
      at -= STRIDE;
      System.arraycopy(outlook, at + STRIDE, outlook, at, STRIDE);
      int pick = baseline.picks[groups[s]];
      System.arraycopy(reserves, 3 * s + 3, reserves, 3 * s, 3);
      for (int c = starts[s]; c < starts[s + 1]; c++) {
        double loss = baseline.loss(groups[s], options[c]);
        double first = (double) (items.firstOf(options[c]) - items.firstOf(pick));
        double second = (double) (items.secondOf(options[c]) - items.secondOf(pick));
        reserve(3 * s, items.profitOf(options[c]) - items.profitOf(pick));
        reserve(3 * s + 1, items.firstOf(pick) - items.firstOf(options[c]));
        reserve(3 * s + 2, items.secondOf(pick) - items.secondOf(options[c]));
        limit(at, loss, first);
        limit(at + 2, loss, second);
        limit(at + 4, loss, first * perFirst - second * perSecond);
        outlook[at + LEAST_LOSS] = Math.min(outlook[at + LEAST_LOSS], loss);
      }
    }
  }

  private void reserve(int at, long gain) {
    reserves[at] = Math.max(reserves[at], reserves[at + 3] + gain);
  }

  /**
   * Returns the most that a label can earn from a stage on, or -1 if it can no longer be made to
   * fit.
   */
  long ceiling(int stage, long firstSlack, long secondSlack, long profit) {
    boolean canFit =
        firstSlack + reserves[3 * stage + 1] >= 0 && secondSlack + reserves[3 * stage + 2] >= 0;
    return canFit ? profit + reserves[3 * stage] : -1;
  }

  /** Returns the group that a change belongs to. */
  int groupOf(int change) {
    // Every stage has a change, so the starts strictly rise.
    int found = Arrays.binarySearch(starts, change);
    return groups[found >= 0 ? found : -found - 2];
  }

  /** A change that frees a resource limits how far its price can rise; one that takes it, fall. */
  private void limit(int at, double loss, double taken) {
    if (taken != 0) {
      int side = taken < 0 ? at : at + 1;
      double step = loss / Math.abs(taken) * SHRINK;
      outlook[side] = step < outlook[side] ? step : outlook[side];
    }
  }

  /**
   * Returns how far below its Lagrangian value a label ends, at least, if it changes again from a
   * stage on. It pays the loss of a change; and any multipliers that leave the later groups' picks
   * best give a bound too, which is lower the more slack or excess the label has.
   */
  double penalty(int stage, double firstSlack, double secondSlack) {
    int at = STRIDE * stage;
    double penalty = outlook[at + LEAST_LOSS];
    penalty = atLeast(penalty, at, firstSlack);
    penalty = atLeast(penalty, at + 2, secondSlack);
    return atLeast(penalty, at + 4, firstSlack * perFirst - secondSlack * perSecond);
  }

  private double atLeast(double penalty, int at, double slack) {
    double cost = slack < 0 ? -slack * outlook[at] : slack * outlook[at + 1];
    return cost > penalty ? cost : penalty;
  }
}
