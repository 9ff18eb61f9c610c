package dev.skycell.internal.allocation;

import java.util.Arrays;

/**
 * Packs a group's copies into a few <em>bundles</em>, each of which makes one pick for all its
 * copies. So a backend, which knows no copies, gets 9 groups for 500 users with one tier.
 *
 * <p>No choice is lost if each size is at most {@code 1 + s / t}, where {@code s} is the sum of the
 * sizes before it, and a copy has {@code t + 1} ways to go. However the copies are shared among
 * those ways, the commonest way then has enough for the last bundle, and the same holds for what is
 * left.
 */
final class Bundles {
  private static final int[] ONE = {1};

  private Bundles() {}

  /** Returns the sizes, smallest first but for the last, which takes what remains. */
  static int[] sizes(int copies, int otherWays) {
    if (copies == 1) {
      return ONE;
    }
    int[] sizes = new int[Math.min(copies, 24 * otherWays)];
    int count = 0;
    for (int packed = 0; packed < copies; packed += sizes[count++]) {
      sizes[count] = Math.min(copies - packed, 1 + packed / otherWays);
    }
    return Arrays.copyOf(sizes, count);
  }
}
