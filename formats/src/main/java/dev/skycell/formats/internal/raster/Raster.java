package dev.skycell.formats.internal.raster;

import java.io.IOException;

/** An elevation raster whose header has been read, and whose cells are read on demand. */
interface Raster {
  /**
   * Some of a raster's cells, counted as its file stores them.
   *
   * @param left the first column
   * @param top the first row, from the north
   * @param columns how many columns
   * @param rows how many rows
   */
  record Window(int left, int top, int columns, int rows) {}

  /** Takes stored values, before any scale or unit. */
  @FunctionalInterface
  interface Sink {
    /** Takes one cell, by its column and its row from the north. */
    void accept(int column, int row, double value);
  }

  RasterFile file();

  Grid grid();

  RasterCrs crs();

  HeightScale scale();

  /** Passes on each cell of a window that the file stores. */
  void read(Window window, Sink sink) throws IOException;
}
