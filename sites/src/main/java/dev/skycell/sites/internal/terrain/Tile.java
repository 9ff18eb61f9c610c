package dev.skycell.sites.internal.terrain;

import dev.skycell.sites.internal.rasters.Advice;
import dev.skycell.sites.internal.rasters.Grid;
import dev.skycell.sites.internal.rasters.HeightScale;
import dev.skycell.sites.internal.rasters.Raster;

/**
 * A raster as it lies at a site.
 *
 * @param raster the raster
 * @param grid its cells, with longitudes that run on across the antimeridian
 * @param scale what its values mean
 */
record Tile(Raster raster, Grid grid, HeightScale scale) {

  String adviceToVoid(double metres) {
    return Advice.declareVoid(raster, scale, metres);
  }

  /** Gives its heights to the cells of a grid that lines up with its own. */
  void fill(Grid target, Patchwork heights) {
    int east = (int) Math.rint(target.columnAt(grid.west()));
    int north = (int) Math.rint(target.rowAt(grid.y(grid.rows() - 1)));
    int left = Math.max(0, -east);
    int top = Math.max(0, north - (target.rows() - 1));
    int columns = Math.min(grid.columns(), target.columns() - east) - left;
    int rows = Math.min(grid.rows(), north + 1) - top;
    if (columns <= 0 || rows <= 0) {
      return;
    }
    int stride = target.columns();
    heights.begin(raster.file());
    raster.read(
        new Raster.Window(left, top, columns, rows),
        (column, row, value) ->
            heights.put((north - row) * stride + east + column, scale.metres(value)));
  }
}
