package dev.skycell.internal.fleet;

/**
 * The bound that the search is trying to reach next. A branch whose master is worth more cannot get
 * there, and is split without being priced. Any other is priced only as finely as that takes.
 *
 * @param best the best fleet so far
 * @param cutoff the largest profit that is not worth looking for
 * @param from the search's bound when this aim was taken
 */
record Aim(Fleet best, long cutoff, long from) {
  /** Each aim is this share of the way from the bound to the cutoff. */
  private static final double STRIDE = 0.3;

  /** Returns the bound to reach. */
  long bound() {
    return Math.max(cutoff, from - (long) Math.ceil(STRIDE * gap()));
  }

  /**
   * Returns how much is at stake: up to the bound, from half way between the best and the cutoff.
   */
  double gap() {
    return (double) (Math.max(from, cutoff + 1) - cutoff) + (double) (cutoff - best.profit()) / 2;
  }
}
