package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Selection;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Polytope;
import java.util.Arrays;

/**
 * The options that a plan above the cutoff could use in a node, with weights that are affine in
 * position. A place whose users have one way left is fixed, and only counts in the totals.
 * Immutable.
 */
final class AffineKnapsack {
  private static final int SMALL_OPTIONS = 100;

  private final Polytope region;

  /** Holds each free option's weight at the region's mean vertex. */
  private final OptionTable free;

  /** For each free option: what its weight gains for each metre along x, y and z. */
  private final double[] slopes;

  private final int[] fixedTags;
  private final double[] fixedSlope = new double[3];
  private long fixedProfit;
  private long fixedRate;
  private double fixedWeight;

  AffineKnapsack(AffineWeights weights, LagrangianBound.Survivors survivors, Polytope region) {
    this.region = region;
    OptionTable table = weights.table();
    int fixedCount = 0;
    int freeCount = 0;
    for (int g = 0; g < survivors.options().length; g++) {
      fixedCount += isFixed(survivors, g) ? table.copies(g) : 0;
      freeCount += isFixed(survivors, g) ? 0 : Integer.bitCount(survivors.options()[g]);
    }
    fixedTags = new int[fixedCount];
    free = new OptionTable(freeCount);
    slopes = new double[3 * freeCount];
    for (int g = 0, fixed = 0; g < survivors.options().length; g++) {
      for (int bits = survivors.options()[g]; bits != 0; bits &= bits - 1) {
        int i = table.start(g) + Integer.numberOfTrailingZeros(bits);
        if (isFixed(survivors, g)) {
          int copies = table.copies(g);
          Arrays.fill(fixedTags, fixed, fixed + copies, table.tag(i));
          fixed += copies;
          fixedProfit += copies * (long) table.profit(i);
          fixedRate += copies * (long) table.first(i);
          fixedWeight += copies * table.second(i);
          addSlope(weights, g, copies * weights.slope(i), fixedSlope, 0);
        } else {
          addSlope(weights, g, weights.slope(i), slopes, 3 * free.optionCount());
          free.add(table.tag(i), table.profit(i), table.first(i), table.second(i));
        }
      }
      free.endGroup(table.copies(g));
    }
  }

  private static boolean isFixed(LagrangianBound.Survivors survivors, int group) {
    return survivors.served()[group] && Integer.bitCount(survivors.options()[group]) == 1;
  }

  private static void addSlope(
      AffineWeights weights, int group, double slope, double[] to, int at) {
    for (int axis = 0; axis < 3; axis++) {
      to[at + axis] += slope * weights.gradient(group, axis);
    }
  }

  /** Returns whether its knapsacks are likely to be cheap. */
  boolean isSmall() {
    int options = 0;
    for (int g = 0; g < free.groupCount(); g++) {
      // Each doubling of the copies is one more bundle.
      int bundles = Integer.SIZE - Integer.numberOfLeadingZeros(free.copies(g));
      options += (free.start(g + 1) - free.start(g)) * bundles;
    }
    return options <= SMALL_OPTIONS;
  }

  long fixedProfit() {
    return fixedProfit;
  }

  long fixedRate() {
    return fixedRate;
  }

  /** Returns the weight of the fixed options at a vertex, rounded down. */
  long fixedWeight(int vertex) {
    return (long) (fixedWeight + rise(fixedSlope, 0, vertex));
  }

  /** Returns whether no option is lighter at a vertex than at {@code by}, so no more fits there. */
  boolean isDominated(int vertex, int by) {
    boolean dominated = rise(fixedSlope, 0, vertex) >= rise(fixedSlope, 0, by);
    for (int at = 0; at < slopes.length && dominated; at += 3) {
      dominated = rise(slopes, at, vertex) >= rise(slopes, at, by);
    }
    return dominated;
  }

  /** Fills a table with the free options that fit some room, rounded down at a vertex. */
  void fill(OptionTable table, int vertex, long room) {
    table.clear();
    for (int g = 0; g < free.groupCount(); g++) {
      for (int i = free.start(g); i < free.start(g + 1); i++) {
        double weight = Math.floor(free.second(i) + rise(slopes, 3 * i, vertex));
        if (weight <= (double) room) {
          table.add(free.tag(i), free.profit(i), free.first(i), weight);
        }
      }
      table.endGroup(free.copies(g));
    }
  }

  private double rise(double[] slope, int at, int vertex) {
    return slope[at] * region.fromMean(vertex, 0)
        + slope[at + 1] * region.fromMean(vertex, 1)
        + slope[at + 2] * region.fromMean(vertex, 2);
  }

  /** Adds the fixed options to what was found among the free ones. */
  Selection complete(Selection part) {
    long upperBound = fixedProfit + part.upperBound();
    if (!part.found()) {
      return new Selection(part.tags(), part.profit(), upperBound, part.hitLimit());
    }
    int[] tags = Arrays.copyOf(fixedTags, fixedTags.length + part.tags().length);
    System.arraycopy(part.tags(), 0, tags, fixedTags.length, part.tags().length);
    return new Selection(tags, fixedProfit + part.profit(), upperBound, part.hitLimit());
  }
}
