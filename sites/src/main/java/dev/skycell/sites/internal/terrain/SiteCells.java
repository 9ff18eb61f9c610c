package dev.skycell.sites.internal.terrain;

import dev.skycell.sites.internal.rasters.Grid;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * The cells of a grid that shape the ground under a site. What is wrong with others is no fault.
 */
final class SiteCells {
  private final Grid grid;
  private final Placement placement;
  private final CellMapFit fit;
  private final List<Tile> tiles;

  /** The footprint is convex, so its cells in each row are one run. */
  private final int[] first;

  private final int[] last;

  SiteCells(Grid grid, Placement placement, CellMapFit fit, Footprint footprint, List<Tile> tiles) {
    this.tiles = tiles;
    this.grid = grid;
    this.placement = placement;
    this.fit = fit;
    first = new int[grid.rows()];
    last = new int[grid.rows()];
    Arrays.fill(first, grid.columns());
    Arrays.fill(last, -1);
    double stepMetres = Math.min(widthMetres(), depthMetres()) / 2;
    for (Coordinate point : footprint.outline(stepMetres, 4 * (grid.columns() + grid.rows()))) {
      double u = Math.min(grid.columns() - 1, Math.max(0, fit.cells().columnAt(point.x, point.y)));
      double v = Math.min(grid.rows() - 1, Math.max(0, fit.cells().rowAt(point.x, point.y)));
      for (int row = (int) v; row <= Math.ceil(v); row++) {
        first[row] = Math.min(first[row], (int) u);
        last[row] = Math.max(last[row], (int) Math.ceil(u));
      }
    }
  }

  Grid grid() {
    return grid;
  }

  int firstColumn(int row) {
    return first[row];
  }

  int lastColumn(int row) {
    return last[row];
  }

  boolean holds(int column, int row) {
    return column >= first[row] && column <= last[row];
  }

  double widthMetres() {
    return fit.widthMetres();
  }

  double depthMetres() {
    return fit.depthMetres();
  }

  /** Returns a height below any wide stretch of dry land here, as the tiles would give it. */
  double lowestLandMetres() {
    return BelowSea.lowestLandMetres(placement.centre())
        - (aboveEllipsoid() ? HeightLabels.GEOID_METRES : 0);
  }

  /** Returns whether any tile's heights are above the ellipsoid, and not the sea. */
  boolean aboveEllipsoid() {
    return tiles.stream().anyMatch(tile -> tile.raster().header().aboveEllipsoid());
  }

  /** Names the place of a cell, which is counted row by row. */
  String describe(int cell) {
    return placement.describe(centre(cell));
  }

  /** Returns the tile that gives a cell its height: the finest of those that reach it. */
  Tile tileAt(int cell) {
    return tiles.stream()
        .filter(tile -> tile.grid().widened(0.5).contains(centre(cell)))
        .min(Comparator.comparingDouble(tile -> tile.grid().width()))
        .orElse(tiles.get(0));
  }

  private Coordinate centre(int cell) {
    int row = cell / grid.columns();
    return new Coordinate(grid.x(cell % grid.columns()), grid.y(row));
  }
}
