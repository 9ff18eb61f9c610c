package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ground's height above the sea: bilinear between the centres of a raster's cells, and level
 * outwards from the outermost centres. Immutable.
 */
public final class Terrain {

  /** The step along a link, unless another is set. */
  public static final double DEFAULT_STEP_METRES = 30;

  private final int columns;
  private final double[] heights;
  private final CellMap cells;
  private final double stepMetres;

  private Terrain(int columns, double[] heights, CellMap cells, double stepMetres) {
    this.columns = columns;
    this.heights = heights;
    this.cells = cells;
    this.stepMetres = stepMetres;
  }

  /**
   * Creates terrain from a copy of some heights.
   *
   * @param heightsMetres row by row, with no void; at least two rows of at least two columns
   */
  public static Terrain of(int columns, double[] heightsMetres, CellMap cells) {
    if (columns < 2 || heightsMetres.length % columns != 0 || heightsMetres.length / columns < 2) {
      throw new IllegalArgumentException(
          "terrain needs at least two whole rows of at least two columns, but has "
              + heightsMetres.length
              + " heights in "
              + columns
              + " columns");
    }
    double[] heights = heightsMetres.clone();
    for (double height : heights) {
      Require.between("a ground height", height, -12_000, 12_000);
    }
    return new Terrain(columns, heights, cells, DEFAULT_STEP_METRES);
  }

  /** Returns the same ground, with another distance between the samples along a link. */
  public Terrain withStepMetres(double value) {
    return new Terrain(columns, heights, cells, Setting.TERRAIN_STEP.check(value));
  }

  /** Returns the distance between the samples along a link. */
  public double stepMetres() {
    return stepMetres;
  }

  /** Returns how many columns the raster has. */
  public int columns() {
    return columns;
  }

  /** Returns how many rows it has. */
  public int rows() {
    return heights.length / columns;
  }

  /** Returns where the scenario's metres lie on it. */
  public CellMap cells() {
    return cells;
  }

  /** Returns the height at a cell's centre. */
  public double heightOfCell(int column, int row) {
    return heights[Objects.checkIndex(row, rows()) * columns + Objects.checkIndex(column, columns)];
  }

  /** Returns whether a point is on one of the raster's cells. */
  public boolean covers(double x, double y) {
    return Math.abs(cells.columnAt(x, y) - (columns - 1) / 2.0) <= columns / 2.0 + 1e-6
        && Math.abs(cells.rowAt(x, y) - (rows() - 1) / 2.0) <= rows() / 2.0 + 1e-6;
  }

  boolean coversAll(Area area) {
    return covers(area.xMin(), area.yMin())
        && covers(area.xMin(), area.yMax())
        && covers(area.xMax(), area.yMin())
        && covers(area.xMax(), area.yMax());
  }

  /** Returns the height at a point. */
  public double heightAt(double x, double y) {
    double u = Math.min(columns - 1, Math.max(0, cells.columnAt(x, y)));
    double v = Math.min(rows() - 1, Math.max(0, cells.rowAt(x, y)));
    int column = Math.min((int) u, columns - 2);
    int row = Math.min((int) v, rows() - 2);
    int at = row * columns + column;
    u -= column;
    v -= row;
    return (heights[at] * (1 - u) + heights[at + 1] * u) * (1 - v)
        + (heights[at + columns] * (1 - u) + heights[at + columns + 1] * u) * v;
  }

  /** Returns the height above the sea of a position, whose z is above the ground at that spot. */
  public double aboveSea(Position position) {
    return heightAt(position.x(), position.y()) + position.z();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terrain that
        && columns == that.columns
        && stepMetres == that.stepMetres
        && cells.equals(that.cells)
        && Arrays.equals(heights, that.heights);
  }

  @Override
  public int hashCode() {
    return Objects.hash(columns, heights.length, cells, stepMetres);
  }

  @Override
  public String toString() {
    return "Terrain[" + columns + " by " + rows() + " cells, stepMetres=" + stepMetres + "]";
  }
}
