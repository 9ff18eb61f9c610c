package dev.skycell.sites.internal.terrain;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.rasters.Advice;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.BitSet;
import java.util.function.Consumer;

/**
 * Fills a grid's voids, and judges those under the site. Used once.
 *
 * <p>A void cell takes the mean of the nearest known cells to its west, east, south and north, each
 * weighted by the inverse of its distance. That follows a plane exactly, and never leaves the range
 * of the void's rim.
 */
final class Voids {
  /** A filled cell further than this from known ground could hide a hill. */
  private static final double SMALL_METRES = 200;

  private static final double LARGE_METRES = 500;

  private final SiteCells site;
  private final double[] heights;
  private final int columns;
  private final int rows;
  private final double width;
  private final double depth;
  private long filled;
  private double deepestMetres;
  private int deepest;
  private int unenclosed = -1;

  Voids(SiteCells site, double[] heights) {
    this.site = site;
    this.heights = heights;
    columns = site.grid().columns();
    rows = site.grid().rows();
    width = site.widthMetres();
    depth = site.depthMetres();
  }

  /** Returns the cells that have no height. */
  static BitSet in(double[] heights) {
    BitSet voids = new BitSet();
    for (int at = 0; at < heights.length; at++) {
      if (Double.isNaN(heights[at])) {
        voids.set(at);
      }
    }
    return voids;
  }

  /** Returns whether there were any under the site. */
  boolean fill(Place file, Consumer<Notice> notices) {
    boolean complete = sweep(true);
    if (deepestMetres > LARGE_METRES) {
      throw file.fault(
          "there is a large void under the site: at "
              + site.describe(deepest)
              + ", no height is known within 500 m; add a raster that has this ground, such as Copernicus GLO-30, or narrow the site."
              + " If the void is the sea, make it 0 "
              + Advice.voidsToSea(site.tileAt(deepest).raster(), site.tileAt(deepest).scale()));
    }
    if (!complete) {
      // The rest share no row or column with known ground, but now do with filled ground.
      sweep(false);
    }
    if (filled > 0) {
      report(file, notices);
    }
    return filled > 0;
  }

  private void report(Place file, Consumer<Notice> notices) {
    String done =
        "filled " + Text.count(filled, "void cell") + " under the site from the ground around";
    String advice = "; the ground there is a guess, so prefer a raster that has it";
    if (deepestMetres > SMALL_METRES) {
      done +=
          ", as far as "
              + Text.decimals(deepestMetres, 0)
              + " m from a known height at "
              + site.describe(deepest)
              + advice;
    } else if (unenclosed >= 0) {
      done += ", some beyond the edge of its heights, as at " + site.describe(unenclosed) + advice;
    }
    notices.accept(file.notice(deepestMetres > SMALL_METRES || unenclosed >= 0, done));
  }

  /** Fills each void that is in line with a known cell, and returns whether that was all. */
  private boolean sweep(boolean judged) {
    BitSet voids = in(heights);
    // For each column, the known rows on either side of the void that was last met in it.
    int[] south = new int[columns];
    int[] north = new int[columns];
    int west = -1;
    int east = 0;
    boolean complete = true;
    for (int at = voids.nextSetBit(0); at >= 0; at = voids.nextSetBit(at + 1)) {
      int row = at / columns;
      int column = at % columns;
      if (column == 0 || !voids.get(at - 1)) {
        west = column - 1;
        east = column;
        while (east < columns && voids.get(row * columns + east)) {
          east++;
        }
      }
      if (row == 0 || !voids.get(at - columns)) {
        south[column] = row - 1;
        north[column] = row;
        while (north[column] < rows && voids.get(north[column] * columns + column)) {
          north[column]++;
        }
      }
      double toWest = west < 0 ? 0 : 1 / ((column - west) * width);
      double toEast = east == columns ? 0 : 1 / ((east - column) * width);
      double toSouth = south[column] < 0 ? 0 : 1 / ((row - south[column]) * depth);
      double toNorth = north[column] == rows ? 0 : 1 / ((north[column] - row) * depth);
      heights[at] =
          (weighted(toWest, west, row)
                  + weighted(toEast, east, row)
                  + weighted(toSouth, column, south[column])
                  + weighted(toNorth, column, north[column]))
              / (toWest + toEast + toSouth + toNorth);
      complete &= !Double.isNaN(heights[at]);
      if (judged && site.holds(column, row)) {
        double nearest = 1 / Math.max(Math.max(toWest, toEast), Math.max(toSouth, toNorth));
        judge(at, nearest, toWest * toEast > 0 || toSouth * toNorth > 0);
      }
    }
    return complete;
  }

  private double weighted(double weight, int column, int row) {
    return weight == 0 ? 0 : weight * heights[row * columns + column];
  }

  private void judge(int cell, double metres, boolean enclosed) {
    filled++;
    if (metres > deepestMetres) {
      deepestMetres = metres;
      deepest = cell;
    }
    if (!enclosed) {
      unenclosed = cell;
    }
  }
}
