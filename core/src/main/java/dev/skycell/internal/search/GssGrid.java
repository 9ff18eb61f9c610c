package dev.skycell.internal.search;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;

/**
 * The paper's grid over an area, with a probe at the centre of each cell.
 *
 * @param area the ground covered
 * @param columns the cells from west to east
 * @param rows the cells from south to north
 */
record GssGrid(Area area, int columns, int rows) {
  /** Returns the factor pair with the squarest cells, and with more columns on a tie. */
  static GssGrid of(Area area, int cells) {
    if (area.depth() == 0) {
      return new GssGrid(area, area.width() == 0 ? 1 : cells, 1);
    }
    GssGrid best = new GssGrid(area, 1, cells);
    for (int columns = 2; columns <= cells && area.width() > 0; columns++) {
      GssGrid grid = new GssGrid(area, columns, cells / columns);
      if (cells % columns == 0 && grid.skew() <= best.skew() + 1e-12) {
        best = grid;
      }
    }
    return best;
  }

  private double skew() {
    return Math.abs(Math.log(area.width() / columns / (area.depth() / rows)));
  }

  int cells() {
    return columns * rows;
  }

  Position centre(int cell, double z) {
    int row = cell / columns;
    return new Position(
        area.xMin() + (cell % columns + 0.5) * area.width() / columns,
        area.yMin() + (row + 0.5) * area.depth() / rows,
        z);
  }
}
