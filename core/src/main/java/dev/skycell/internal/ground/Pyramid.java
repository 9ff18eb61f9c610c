package dev.skycell.internal.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Bounds a value from above over any rectangle of a grid's cells, by its maxima over blocks. */
final class Pyramid {

  /** The smallest blocks are 2 cells wide, which keeps it to a third of the grid's size. */
  private static final int FIRST_SHIFT = 1;

  /** A value for each cell. */
  interface Cells {
    double at(int column, int row);
  }

  private final float[][] levels;
  private final int columns;

  Pyramid(int columns, int rows, Cells cells) {
    this.columns = columns;
    List<float[]> built = new ArrayList<>();
    for (int shift = FIRST_SHIFT;
        built.isEmpty() || built.get(built.size() - 1).length > 1;
        shift++) {
      int width = across(columns, shift);
      float[] level = new float[width * across(rows, shift)];
      Arrays.fill(level, Float.NEGATIVE_INFINITY);
      float[] finer = built.isEmpty() ? null : built.get(built.size() - 1);
      int finerWidth = across(columns, shift - 1);
      for (int row = 0; row < across(rows, shift - 1); row++) {
        for (int column = 0; column < finerWidth; column++) {
          float value =
              finer == null
                  ? Math.nextUp((float) cells.at(column, row))
                  : finer[row * finerWidth + column];
          int at = (row >> 1) * width + (column >> 1);
          level[at] = value > level[at] ? value : level[at];
        }
      }
      built.add(level);
    }
    levels = built.toArray(float[][]::new);
  }

  private static int across(int cells, int shift) {
    return ((cells - 1) >> shift) + 1;
  }

  /**
   * Returns no less than the value of any cell between two corners.
   *
   * @param blocks how many blocks to look at along a side, at least 2. More are slower and tighter
   */
  double highest(int firstColumn, int firstRow, int lastColumn, int lastRow, int blocks) {
    int shift = FIRST_SHIFT;
    while ((lastColumn >> shift) - (firstColumn >> shift) >= blocks
        || (lastRow >> shift) - (firstRow >> shift) >= blocks) {
      shift++;
    }
    float[] level = levels[shift - FIRST_SHIFT];
    int width = across(columns, shift);
    float highest = Float.NEGATIVE_INFINITY;
    for (int row = firstRow >> shift; row <= lastRow >> shift; row++) {
      for (int column = firstColumn >> shift; column <= lastColumn >> shift; column++) {
        float value = level[row * width + column];
        highest = value > highest ? value : highest;
      }
    }
    return highest;
  }
}
