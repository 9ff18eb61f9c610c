package dev.skycell.sites.internal.rasters;

import dev.skycell.sites.internal.text.Place;
import org.locationtech.jts.geom.Envelope;

/**
 * The centres of a raster's cells, in its own coordinates. Columns run east and rows north.
 *
 * @param columns how many columns there are
 * @param rows how many rows
 * @param west the first column's centre
 * @param south the first row's centre
 * @param width the distance between columns
 * @param depth the distance between rows
 */
public record Grid(int columns, int rows, double west, double south, double width, double depth) {
  /** Headers round their numbers, so centres this many cells apart are the same. */
  public static final double TOLERANCE = 0.01;

  private static final int LONGEST_SIDE = 4_000_000;

  /** Returns the grid that a file's header describes, or blames the file. */
  static Grid checked(
      Place file,
      double columns,
      double rows,
      double west,
      double south,
      double width,
      double depth) {
    if (!(isSide(columns) && isSide(rows))) {
      throw file.fault(
          "a raster needs from 2 to 4,000,000 whole rows and columns; export it again");
    }
    if (!(width > 1e-9
        && depth > 1e-9
        && Math.abs(west) + Math.abs(south) + width + depth < 1e10)) {
      throw file.fault("its corner or its cell size is impossible; export it again");
    }
    return new Grid((int) columns, (int) rows, west, south, width, depth);
  }

  private static boolean isSide(double cells) {
    return cells >= 2 && cells <= LONGEST_SIDE && cells == Math.rint(cells);
  }

  public double columnAt(double x) {
    return (x - west) / width;
  }

  public double rowAt(double y) {
    return (y - south) / depth;
  }

  public double x(double column) {
    return west + column * width;
  }

  public double y(double row) {
    return south + row * depth;
  }

  public long cells() {
    return (long) columns * rows;
  }

  /** Returns the box of the centres. */
  public Envelope centres() {
    return new Envelope(west, x(columns - 1), south, y(rows - 1));
  }

  /** Returns the box of the centres, wider on each side by some cells. */
  public Envelope widened(double cells) {
    Envelope box = centres();
    box.expandBy(cells * width, cells * depth);
    return box;
  }

  public Grid shiftedEast(double distance) {
    return new Grid(columns, rows, west + distance, south, width, depth);
  }

  /** Returns the least grid that lines up with this one and has centres all round a box. */
  public Grid around(Envelope box) {
    double firstColumn = Math.floor(columnAt(box.getMinX()) + TOLERANCE);
    double firstRow = Math.floor(rowAt(box.getMinY()) + TOLERANCE);
    return new Grid(
        (int) (Math.ceil(columnAt(box.getMaxX()) - TOLERANCE) - firstColumn + 1),
        (int) (Math.ceil(rowAt(box.getMaxY()) - TOLERANCE) - firstRow + 1),
        x(firstColumn),
        y(firstRow),
        width,
        depth);
  }

  /** Returns whether another grid's centres continue this one's. */
  public boolean linesUpWith(Grid other) {
    double column = Math.rint(columnAt(other.west));
    double row = Math.rint(rowAt(other.south));
    return Math.abs(columnAt(other.west) - column) <= TOLERANCE
        && Math.abs(rowAt(other.south) - row) <= TOLERANCE
        && Math.abs(columnAt(other.x(other.columns)) - column - other.columns) <= TOLERANCE
        && Math.abs(rowAt(other.y(other.rows)) - row - other.rows) <= TOLERANCE;
  }

  /** No grid in metres has cells this small, and no useful one in degrees has larger. */
  public boolean looksLikeDegrees() {
    return depth < 0.05 && new Envelope(-181, 361, -91, 91).covers(centres());
  }
}
