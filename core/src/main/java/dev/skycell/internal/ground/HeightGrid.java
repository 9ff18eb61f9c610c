package dev.skycell.internal.ground;

import dev.skycell.scenario.Terrain;

/**
 * A terrain's heights in its own coordinates (u, v), which count cells: bilinear between whole
 * numbers, and level outwards beyond the last. Immutable.
 */
final class HeightGrid {

  /** A rectangle of the raster's coordinates. */
  record Window(double uMin, double uMax, double vMin, double vMax) {

    /** Returns the rectangle round two points, with a margin. */
    static Window round(double u0, double v0, double u1, double v1, double margin) {
      return new Window(
          (u0 < u1 ? u0 : u1) - margin,
          (u0 < u1 ? u1 : u0) + margin,
          (v0 < v1 ? v0 : v1) - margin,
          (v0 < v1 ? v1 : v0) + margin);
    }
  }

  private final int columns;
  private final int rows;
  private final double[] heights;
  private final Pyramid peaks;
  private final Pyramid depths;
  private final Pyramid steps;

  HeightGrid(Terrain terrain) {
    columns = terrain.columns();
    rows = terrain.rows();
    heights = new double[columns * rows];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        heights[row * columns + column] = terrain.heightOfCell(column, row);
      }
    }
    peaks = new Pyramid(columns, rows, (column, row) -> heights[row * columns + column]);
    depths = new Pyramid(columns, rows, (column, row) -> -heights[row * columns + column]);
    steps = new Pyramid(columns, rows, this::step);
  }

  /** Returns the larger difference from a cell to the next along either axis. */
  private double step(int column, int row) {
    int at = row * columns + column;
    double along = column + 1 < columns ? Math.abs(heights[at + 1] - heights[at]) : 0;
    double up = row + 1 < rows ? Math.abs(heights[at + columns] - heights[at]) : 0;
    return along > up ? along : up;
  }

  double at(double u, double v) {
    int column = (int) u;
    int row = (int) v;
    double across = u - column;
    double up = v - row;
    if (u < 0 || column > columns - 2) {
      column = u < 0 ? 0 : columns - 2;
      across = u < 0 ? 0 : 1;
    }
    if (v < 0 || row > rows - 2) {
      row = v < 0 ? 0 : rows - 2;
      up = v < 0 ? 0 : 1;
    }
    int at = row * columns + column;
    double near = heights[at] + across * (heights[at + 1] - heights[at]);
    double far =
        heights[at + columns] + across * (heights[at + columns + 1] - heights[at + columns]);
    return near + up * (far - near);
  }

  double highest(Window window, int blocks) {
    return over(peaks, window, blocks);
  }

  double lowest(Window window, int blocks) {
    return -over(depths, window, blocks);
  }

  /** Returns no less than the change in height for a unit of u or of v, anywhere in a window. */
  double steepest(Window window) {
    return over(steps, window, 2);
  }

  private double over(Pyramid pyramid, Window window, int blocks) {
    return pyramid.highest(
        index(window.uMin, columns),
        index(window.vMin, rows),
        index(window.uMax + 1, columns),
        index(window.vMax + 1, rows),
        blocks);
  }

  private static int index(double coordinate, int count) {
    return coordinate < 0 ? 0 : coordinate < count ? (int) coordinate : count - 1;
  }
}
