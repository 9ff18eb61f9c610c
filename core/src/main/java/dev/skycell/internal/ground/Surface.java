package dev.skycell.internal.ground;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Terrain;

/** A terrain as the search reads it: in the scenario's metres, and with bounds. Immutable. */
public final class Surface implements Ground {

  /** Under a rectangle of up to this many cells along a side, every cell is looked at. */
  private static final int MOST_CELLS = 24;

  final HeightGrid grid;
  private final Terrain terrain;
  private final Cubic column;
  private final Cubic row;

  /** A move of a metre changes the grid's coordinates by at most this: |Δu| + |Δv|. */
  final double cellsPerMetre;

  /** Bounds the sum of the sizes of u's and v's second derivatives, in any direction. */
  final double curvature;

  private final double roundoffMetres;

  /** Prepares a terrain, for bounds that hold within an area. */
  public Surface(Terrain terrain, Area area) {
    this(terrain, new HeightGrid(terrain), area);
  }

  private Surface(Terrain terrain, HeightGrid grid, Area area) {
    this.terrain = terrain;
    this.grid = grid;
    CellMap cells = terrain.cells();
    column = new Cubic(cells.origin(), cells.column());
    row = new Cubic(cells.origin(), cells.row());
    cellsPerMetre = column.steepnessIn(area) + row.steepnessIn(area);
    curvature = column.curvatureIn(area) + row.curvatureIn(area);
    HeightGrid.Window whole = new HeightGrid.Window(0, terrain.columns(), 0, terrain.rows());
    double extent =
        Math.max(Math.max(-area.xMin(), area.xMax()), Math.max(-area.yMin(), area.yMax()));
    double cellRoundoff =
        Math.ulp(extent) * cellsPerMetre
            + Math.ulp((double) Math.max(terrain.columns(), terrain.rows()));
    double heights = Math.max(grid.highest(whole, 2), -grid.lowest(whole, 2));
    roundoffMetres = 4 * (Math.ulp(heights + 1000) + cellRoundoff * grid.steepest(whole));
  }

  /** Returns the same terrain for another area. It shares the grid, which is slow to build. */
  public Surface within(Area area) {
    return new Surface(terrain, grid, area);
  }

  /** Returns more than the rounding error of a height. */
  public double roundoffMetres() {
    return roundoffMetres;
  }

  double u(double x, double y) {
    return column.at(x, y);
  }

  double v(double x, double y) {
    return row.at(x, y);
  }

  @Override
  public double heightAt(double x, double y) {
    return grid.at(u(x, y), v(x, y));
  }

  /** Returns the ground along a line from a point, in the direction of a unit vector. */
  public Transect from(double x, double y, double east, double north) {
    return new Transect(grid, column, row, x, y, east, north);
  }

  @Override
  public Patch under(Area area) {
    double x = (area.xMin() + area.xMax()) / 2;
    double y = (area.yMin() + area.yMax()) / 2;
    double halfX = Math.max(x - area.xMin(), area.xMax() - x);
    double halfY = Math.max(y - area.yMin(), area.yMax() - y);
    double ux = column.first(x, y, 1, 0);
    double uy = column.first(x, y, 0, 1);
    double vx = row.first(x, y, 1, 0);
    double vy = row.first(x, y, 0, 1);
    double bend = curvature * (halfX * halfX + halfY * halfY) / 2;
    double halfU = Math.abs(ux) * halfX + Math.abs(uy) * halfY + bend;
    double halfV = Math.abs(vx) * halfX + Math.abs(vy) * halfY + bend;
    double u = u(x, y);
    double v = v(x, y);
    HeightGrid.Window window = new HeightGrid.Window(u - halfU, u + halfU, v - halfV, v + halfV);
    if (2 * Math.max(halfU, halfV) > MOST_CELLS) {
      double lowest = grid.lowest(window, MOST_CELLS) - roundoffMetres;
      double highest = grid.highest(window, MOST_CELLS) + roundoffMetres;
      return new Patch((lowest + highest) / 2, 0, 0, (highest - lowest) / 2, lowest, highest);
    }
    Patch inCells = fit(window, u, v);
    double alongU = inCells.slopeX();
    double alongV = inCells.slopeY();
    return new Patch(
        inCells.height(),
        alongU * ux + alongV * vx,
        alongU * uy + alongV * vy,
        inCells.error() + (Math.abs(alongU) + Math.abs(alongV)) * bend + 2 * roundoffMetres,
        inCells.lowest() - roundoffMetres,
        inCells.highest() + roundoffMetres);
  }

  /**
   * Fits a plane in (u, v), about a window's centre. The grid's lines cut the window into pieces on
   * which the ground less any plane is bilinear, and so has its extremes at the corners.
   */
  private Patch fit(HeightGrid.Window window, double u, double v) {
    double southWest = grid.at(window.uMin(), window.vMin());
    double southEast = grid.at(window.uMax(), window.vMin());
    double northWest = grid.at(window.uMin(), window.vMax());
    double northEast = grid.at(window.uMax(), window.vMax());
    double alongU =
        slope(southEast + northEast - southWest - northWest, window.uMax() - window.uMin());
    double alongV =
        slope(northWest + northEast - southWest - southEast, window.vMax() - window.vMin());
    double lowest = southWest;
    double highest = southWest;
    double below = Double.POSITIVE_INFINITY;
    double above = Double.NEGATIVE_INFINITY;
    for (double b = window.vMin(); b <= window.vMax(); b = nextLine(b, window.vMax())) {
      for (double a = window.uMin(); a <= window.uMax(); a = nextLine(a, window.uMax())) {
        double height = grid.at(a, b);
        double level = height - alongU * (a - u) - alongV * (b - v);
        lowest = height < lowest ? height : lowest;
        highest = height > highest ? height : highest;
        below = level < below ? level : below;
        above = level > above ? level : above;
      }
    }
    return new Patch((below + above) / 2, alongU, alongV, (above - below) / 2, lowest, highest);
  }

  /** Returns 0 across a tiny window, where the difference in height is mostly rounding error. */
  private static double slope(double twiceTheRise, double cells) {
    return cells > 1e-9 ? twiceTheRise / (2 * cells) : 0;
  }

  /** Returns the next whole number, or else the end, or else infinity. */
  private static double nextLine(double from, double end) {
    double next = Math.floor(from) + 1;
    return next < end ? next : from < end ? end : Double.POSITIVE_INFINITY;
  }
}
