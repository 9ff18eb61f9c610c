package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a scenario's metres lie on a raster, in cells, with (0, 0) at the centre of the first cell.
 *
 * <p>Each coordinate is a cubic in x and y, which follows a change of map projection to millimetres
 * across tens of kilometres. Its terms are 1, x, y, x², xy, y², x³, x²y, xy² and y³, with x and y
 * measured from the origin.
 *
 * @param origin the point that the cubics are written about
 * @param column the ten coefficients of the column
 * @param row the ten coefficients of the row
 */
public record CellMap(Point origin, List<Double> column, List<Double> row) {

  private static final int TERMS = 10;

  /** Checks the coefficients. */
  public CellMap {
    column = List.copyOf(column);
    row = List.copyOf(row);
    if (column.size() != TERMS
        || row.size() != TERMS
        || !Stream.concat(column.stream(), row.stream()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("a cell map needs two lists of ten finite coefficients");
    }
  }

  /**
   * Returns the map of a grid in the scenario's own metres, whose columns run east and rows north.
   */
  public static CellMap regular(Point firstCentre, double cellWidthMetres, double cellDepthMetres) {
    Require.positive("cellWidthMetres", cellWidthMetres);
    Require.positive("cellDepthMetres", cellDepthMetres);
    return new CellMap(
        firstCentre,
        List.of(0.0, 1 / cellWidthMetres, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0),
        List.of(0.0, 0.0, 1 / cellDepthMetres, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0));
  }

  /** Returns the column at a point. */
  public double columnAt(double x, double y) {
    return cubic(column, x - origin.x(), y - origin.y());
  }

  /** Returns the row at a point. */
  public double rowAt(double x, double y) {
    return cubic(row, x - origin.x(), y - origin.y());
  }

  private static double cubic(List<Double> c, double x, double y) {
    return c.get(0)
        + x * (c.get(1) + x * (c.get(3) + x * c.get(6) + y * c.get(7)) + y * c.get(4))
        + y * (c.get(2) + y * (c.get(5) + x * c.get(8) + y * c.get(9)));
  }
}
