package dev.skycell.backend.dp;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;

/**
 * The dynamic program's states. Each is a complete choice, stored as its slacks and its profit.
 *
 * <p>They are sorted by falling first slack and then falling second slack. At equal first slack,
 * profit strictly rises, so no label there dominates another.
 */
final class Labels {
  /** The memory that one label takes. */
  static final int BYTES = 36;

  long[] firstSlack = new long[16];
  long[] secondSlack = new long[16];
  long[] profit = new long[16];

  /** No choice that grows from the label earns more. */
  double[] bound = new double[16];

  /** The label's last change in the {@link Predecessors}. */
  int[] lastStep = new int[16];

  int size;

  /** Empties the list and makes room for this many labels. */
  void reset(int capacity) {
    size = 0;
    if (profit.length < capacity) {
      int room = capacity + capacity / 2;
      firstSlack = new long[room];
      secondSlack = new long[room];
      profit = new long[room];
      bound = new double[room];
      lastStep = new int[room];
    }
  }

  /** Returns whether the last label dominates one that would follow it. */
  boolean dominates(long first, long earned) {
    return size > 0 && firstSlack[size - 1] == first && profit[size - 1] >= earned;
  }

  /** Appends a label that is not dominated, in place of the last if it dominates that. */
  void append(long first, long second, long earned, double reach, int step) {
    if (size > 0 && firstSlack[size - 1] == first && secondSlack[size - 1] == second) {
      size--;
    }
    firstSlack[size] = first;
    secondSlack[size] = second;
    profit[size] = earned;
    bound[size] = reach;
    lastStep[size++] = step;
  }

  /** Keeps the {@code count} labels with the best bounds, and returns the best bound dropped. */
  double keepBest(int count) {
    double threshold = new KthSelector().select(Arrays.copyOf(bound, size), null, size - count - 1);
    int ties = count;
    for (int i = 0; i < size; i++) {
      ties -= bound[i] > threshold ? 1 : 0;
    }
    int old = size;
    size = 0;
    for (int i = 0; i < old; i++) {
      if (bound[i] > threshold || (bound[i] == threshold && ties-- > 0)) {
        append(firstSlack[i], secondSlack[i], profit[i], bound[i], lastStep[i]);
      }
    }
    return threshold;
  }
}
