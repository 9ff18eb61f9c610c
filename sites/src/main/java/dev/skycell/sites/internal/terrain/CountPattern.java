package dev.skycell.sites.internal.terrain;

import java.util.Arrays;

/**
 * Tells counts of people from ground, by their values alone.
 *
 * <p>Counts are never negative. They jump from cell to cell by a large part of their own size,
 * which ground does only where it is within a few metres of the sea. And a few cells hold most of
 * them, which is not so of the noise in a model of such low ground.
 */
final class CountPattern {
  /** No population raster has finer cells. On finer ones, buildings make the same pattern. */
  private static final double FINEST_METRES = 25;

  /** The mean bend, which is a step less the one before it, as a share of the mean value. */
  private static final double JUMPY = 0.25;

  /** A bend is notable if it is this share of the value. */
  private static final double NOTABLE = 0.1;

  /** The share of all that the fullest fifth of the cells with any holds. It is 0.2 on a plain. */
  private static final double TOP_FIFTH = 0.45;

  /** Where cells without people are 0 or voids, this share of the others lie beside one. */
  private static final double SCATTERED = 0.25;

  private static final int FEWEST_CELLS = 30;
  private static final int MOST_ROWS = 200;

  private CountPattern() {}

  /** Looks at the margin round the site too, since a small site has few cells. */
  static boolean isPresent(SiteCells site, double[] heights) {
    if (site.depthMetres() < FINEST_METRES || Arrays.stream(heights).anyMatch(value -> value < 0)) {
      return false;
    }
    int columns = site.grid().columns();
    int rows = site.grid().rows();
    int stride = 1 + rows / MOST_ROWS;
    double[] values = new double[columns * (rows / stride + 1)];
    int count = 0;
    int besideEmpty = 0;
    int bent = 0;
    double bends = 0;
    for (int row = 0; row < rows; row += stride) {
      for (int at = row * columns + 1; at < (row + 1) * columns - 1; at++) {
        if (heights[at] > 0) {
          values[count++] = heights[at];
          double bend = Math.abs(heights[at - 1] - 2 * heights[at] + heights[at + 1]);
          besideEmpty += heights[at - 1] > 0 && heights[at + 1] > 0 ? 0 : 1;
          bends += Double.isNaN(bend) ? heights[at] : bend;
          bent += bend <= NOTABLE * heights[at] ? 0 : 1;
        }
      }
    }
    if (count < FEWEST_CELLS) {
      return false;
    }
    Arrays.sort(values, 0, count);
    double total = Arrays.stream(values, 0, count).sum();
    boolean uneven = Arrays.stream(values, count - count / 5, count).sum() > TOP_FIFTH * total;
    boolean jumpy = bends > JUMPY * total && 2 * bent > count;
    // A model that spreads people over the countryside is smooth, but gives most cells under one.
    boolean fractions = values[count / 2] < 1;
    return jumpy ? uneven || besideEmpty > SCATTERED * count : uneven && fractions;
  }
}
