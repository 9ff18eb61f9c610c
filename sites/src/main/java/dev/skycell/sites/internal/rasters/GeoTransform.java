package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;

/**
 * Where a raster's cells lie, as GDAL's six numbers in GDAL's order.
 *
 * @param x the outer corner of the first cell that is stored
 * @param y the same corner
 */
record GeoTransform(
    double x, double xPerColumn, double xPerRow, double y, double yPerColumn, double yPerRow) {
  /** Programs disagree on whether a corner or a centre is meant, which is half a cell. */
  private static final double SAME_CELLS = 0.75;

  /** Returns that of a grid that is stored from the north. */
  static GeoTransform of(Grid grid) {
    return new GeoTransform(
        grid.x(-0.5), grid.width(), 0, grid.y(grid.rows() - 0.5), 0, -grid.depth());
  }

  /** Returns what is meant if x and y are the first cell's centre, and not its corner. */
  GeoTransform fromCentre() {
    return new GeoTransform(
        xAt(-0.5, -0.5), xPerColumn, xPerRow, yAt(-0.5, -0.5), yPerColumn, yPerRow);
  }

  private double xAt(double column, double row) {
    return x + column * xPerColumn + row * xPerRow;
  }

  private double yAt(double column, double row) {
    return y + column * yPerColumn + row * yPerRow;
  }

  /** Returns whether its rows run from west to east. */
  boolean isUpright() {
    return xPerRow == 0 && yPerColumn == 0 && !(xPerColumn < 0);
  }

  boolean isSouthUp() {
    return yPerRow > 0;
  }

  /** Returns the grid of an upright raster, or blames the file. */
  Grid grid(Place file, int columns, int rows) {
    return Grid.checked(
        file,
        columns,
        rows,
        xAt(0.5, 0),
        yAt(0, isSouthUp() ? 0.5 : rows - 0.5),
        xPerColumn,
        Math.abs(yPerRow));
  }

  /** Returns whether another puts a raster's first and last corners in the same places. */
  boolean agreesWith(GeoTransform other, int columns, int rows) {
    return agreesAt(other, 0, 0) && agreesAt(other, columns, rows);
  }

  private boolean agreesAt(GeoTransform other, int column, int row) {
    return Math.abs(xAt(column, row) - other.xAt(column, row)) <= SAME_CELLS * Math.abs(xPerColumn)
        && Math.abs(yAt(column, row) - other.yAt(column, row)) <= SAME_CELLS * Math.abs(yPerRow);
  }
}
