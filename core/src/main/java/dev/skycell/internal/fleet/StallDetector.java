package dev.skycell.internal.fleet;

/** Tells when a search has stopped improving. It counts work, not time, so runs are repeatable. */
final class StallDetector {

  /** The gap between plan and bound must shrink to this share of itself to count as progress. */
  private static final double MOVED = 0.95;

  private static final int LEAST_PATIENCE = 500;

  /** So many nodes count as one more round. */
  private static final long NODES_FOR_A_ROUND = 20_000;

  private long nodes;
  private long rounds;
  private long workWhenMoved;
  private long distanceWhenMoved = Long.MAX_VALUE;

  /** Takes the distance after a round, and how many nodes it bounded. */
  void record(long distance, long moreNodes) {
    rounds++;
    nodes += moreNodes;
    if ((double) distance < MOVED * (double) distanceWhenMoved) {
      distanceWhenMoved = distance;
      workWhenMoved = work();
    }
  }

  private long work() {
    return rounds + nodes / NODES_FOR_A_ROUND;
  }

  long rounds() {
    return rounds;
  }

  /** A larger tree improves more slowly, so the wait grows with the work already done. */
  boolean hasStalled() {
    return work() - workWhenMoved > LEAST_PATIENCE + workWhenMoved / 2;
  }
}
