package dev.skycell.sites.internal.terrain;

import java.util.OptionalInt;

/**
 * Finds a spike or a pit: a few cells with a sheer step on both sides. A cliff has one such side,
 * and a ridge's sides are not sheer.
 */
final class Spikes {
  /** Few buildings are taller than this, and those are wider than the tip of a spike. */
  private static final double TOWER_METRES = 300;

  private static final int TIP_CELLS = 3;

  /** No building is this tall, so even a wide block or a stripe of this height is a fault. */
  private static final double TALLEST_METRES = 850;

  private static final int BLOCK_CELLS = 32;

  /** No slope is steeper than this from one coarse cell to the next, on both sides of a summit. */
  private static final double SHEER = 3;

  private final SiteCells site;
  private final double[] heights;
  private final int columns;
  private final int rows;

  Spikes(SiteCells site, double[] heights) {
    this.site = site;
    this.heights = heights;
    columns = site.grid().columns();
    rows = site.grid().rows();
  }

  /** Returns the first such cell under the site. */
  OptionalInt find() {
    double sheer = SHEER * Math.max(site.widthMetres(), site.depthMetres());
    double tip = Math.max(TOWER_METRES, sheer);
    double block = Math.max(TALLEST_METRES, sheer);
    for (int row = 0; row < rows; row++) {
      for (int column = site.firstColumn(row); column <= site.lastColumn(row); column++) {
        if (!isAtStep(column, row, tip)) {
          continue;
        }
        for (int sign : new int[] {1, -1}) {
          if ((isWalled(column, row, 1, 0, sign * tip, TIP_CELLS)
                  && isWalled(column, row, 0, 1, sign * tip, TIP_CELLS))
              || isWalled(column, row, 1, 0, sign * block, BLOCK_CELLS)
              || isWalled(column, row, 0, 1, sign * block, BLOCK_CELLS)) {
            return OptionalInt.of(row * columns + column);
          }
        }
      }
    }
    return OptionalInt.empty();
  }

  private boolean isAtStep(int column, int row, double metres) {
    double here = at(column, row);
    return Math.abs(here - at(column - 1, row)) > metres
        || Math.abs(here - at(column + 1, row)) > metres
        || Math.abs(here - at(column, row - 1)) > metres
        || Math.abs(here - at(column, row + 1)) > metres;
  }

  /** Returns whether a cell lies in a short run along one axis that has a drop at each end. */
  private boolean isWalled(int column, int row, int east, int north, double drop, int cells) {
    return toWall(column, row, east, north, drop, cells)
            + toWall(column, row, -east, -north, drop, cells)
        < cells;
  }

  /** Counts the cells before a drop, which is a rise if negative, up to a limit. */
  private int toWall(int column, int row, int east, int north, double drop, int limit) {
    for (int i = 0; i < limit; i++) {
      double step =
          at(column + i * east, row + i * north)
              - at(column + (i + 1) * east, row + (i + 1) * north);
      if (step / drop > 1) {
        return i;
      }
    }
    return limit;
  }

  private double at(int column, int row) {
    return column < 0 || column >= columns || row < 0 || row >= rows
        ? Double.NaN
        : heights[row * columns + column];
  }
}
