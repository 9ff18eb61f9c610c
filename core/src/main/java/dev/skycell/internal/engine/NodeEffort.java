package dev.skycell.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * How hard to work on a node before splitting it. It affects only speed.
 *
 * <p>Knapsacks close a node whose bound is above the cutoff by less than the integrality gap. That
 * gap differs a hundredfold between scenarios, so the search learns it as it goes.
 *
 * @param threshold knapsacks are tried if the bound is above the cutoff by at most this share
 * @param exploring whether to look for a plan in the node, and to try knapsacks further out
 */
record NodeEffort(double threshold, boolean exploring) {
  static final NodeEffort FIRST = new NodeEffort(0.003, true);

  private static final int EXPLORE_EVERY = 6;
  private static final double RAISE = 1.1;
  private static final double LOWER = 0.93;

  /** The threshold grows by this factor with each untried node, so that it cannot stay too low. */
  private static final double CREEP = 1.001;

  private static final double BEYOND = 4;
  private static final double LEAST_THRESHOLD = 1e-6;

  /**
   * One try at closing a node with knapsacks.
   *
   * @param excess how far the node's bound was above the cutoff, as a share of the bound
   * @param closed whether it worked
   * @param small whether the knapsacks were small, so that failing cost little
   */
  record Trial(double excess, boolean closed, boolean small) {}

  /** Returns the effort for the node that is taken after this many others. */
  NodeEffort forNode(long serial) {
    return new NodeEffort(threshold, serial % EXPLORE_EVERY == 0);
  }

  /**
   * Returns whether to try knapsacks on a node.
   *
   * @param shortfall roughly the part of the excess that smaller boxes would remove
   */
  boolean triesKnapsacks(double excess, double shortfall) {
    return excess <= threshold
        || (exploring && excess <= BEYOND * threshold && BEYOND * shortfall < excess);
  }

  /** Adapts the threshold, so that about two fifths of the tries near it succeed. */
  NodeEffort after(@Nullable Trial trial) {
    if (trial == null) {
      return new NodeEffort(Math.min(1, threshold * CREEP), exploring);
    }
    double moved = threshold;
    if (trial.closed() && trial.excess() > threshold / 2) {
      moved = Math.max(threshold, trial.excess()) * RAISE;
    } else if (!trial.closed() && trial.excess() <= threshold) {
      moved *= !trial.small() ? LOWER * LOWER * LOWER : trial.excess() > threshold / 2 ? LOWER : 1;
    }
    return new NodeEffort(Math.max(LEAST_THRESHOLD, moved), exploring);
  }
}
