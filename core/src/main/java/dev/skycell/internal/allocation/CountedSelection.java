package dev.skycell.internal.allocation;

/**
 * Hoare's quickselect, for values that each count some number of times. It takes O(n) on average.
 */
public final class CountedSelection {
  private CountedSelection() {}

  /**
   * Returns the value of a rank, counted from 1, or infinity if there are fewer values. It reorders
   * both arrays.
   */
  public static double smallest(double[] values, int[] counts, long rank) {
    long wanted = rank;
    for (int from = 0, to = values.length; from < to; ) {
      double pivot = values[(from + to) >>> 1];
      int low = from;
      int high = to;
      long below = 0;
      long equal = 0;
      for (int i = from; i < high; ) {
        if (values[i] < pivot) {
          below += counts[i];
          swap(values, counts, i++, low++);
        } else if (values[i] > pivot) {
          swap(values, counts, i, --high);
        } else {
          equal += counts[i++];
        }
      }
      if (wanted <= below) {
        to = low;
      } else if (wanted <= below + equal) {
        return pivot;
      } else {
        wanted -= below + equal;
        from = high;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static void swap(double[] values, int[] counts, int a, int b) {
    double value = values[a];
    values[a] = values[b];
    values[b] = value;
    int count = counts[a];
    counts[a] = counts[b];
    counts[b] = count;
  }
}
