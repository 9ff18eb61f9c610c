package dev.skycell.internal.fleet;

/** Tells when a search has stopped moving, by its rounds and never by the clock. */
final class Stall {

  /** The distance from the plan to the bound must shrink to this share, to count as moving. */
  private static final double MOVED = 0.95;

  private static final int LEAST_PATIENCE = 60;

  private long rounds;
  private long roundsWhenMoved;
  private long distanceWhenMoved = Long.MAX_VALUE;

  void record(long distance) {
    rounds++;
    if ((double) distance < MOVED * (double) distanceWhenMoved) {
      distanceWhenMoved = distance;
      roundsWhenMoved = rounds;
    }
  }

  long rounds() {
    return rounds;
  }

  /** A tree moves more slowly as it grows, so the patience grows too. */
  boolean hasStalled() {
    return rounds - roundsWhenMoved > LEAST_PATIENCE + roundsWhenMoved / 2;
  }
}
