package dev.skycell.sites.internal.terrain;

import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.Point;
import dev.skycell.sites.internal.rasters.Grid;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The cubics that carry a site's plane onto a grid, fitted by least squares.
 *
 * @param cells the cubics
 * @param errorCells the furthest that they are from the true map, between and around the points
 *     that were fitted
 */
record CellMapFit(CellMap cells, double errorCells) {
  private static final int POINTS = 6;
  private static final double LEAST_RADIUS_METRES = 500;

  /** The powers of x and y in each of {@link CellMap}'s terms. */
  private static final int[] X_POWERS = {0, 1, 0, 2, 1, 0, 3, 2, 1, 0};

  private static final int[] Y_POWERS = {0, 0, 1, 0, 1, 2, 0, 1, 2, 3};

  static CellMapFit of(Placement placement, Grid grid, Envelope site) {
    if (placement.isPlane()) {
      return new CellMapFit(
          CellMap.regular(new Point(grid.west(), grid.south()), grid.width(), grid.depth()), 0);
    }
    Point middle = new Point(site.centre().x, site.centre().y);
    double xRadius = Math.max(LEAST_RADIUS_METRES, site.getWidth() / 2);
    double yRadius = Math.max(LEAST_RADIUS_METRES, site.getHeight() / 2);
    double[][] terms = new double[POINTS * POINTS][X_POWERS.length];
    double[] columns = new double[terms.length];
    double[] rows = new double[terms.length];
    for (int i = 0; i < terms.length; i++) {
      // Chebyshev's points keep the worst error near the least possible.
      double u = chebyshev(i % POINTS);
      double v = chebyshev(i / POINTS);
      Arrays.setAll(terms[i], term -> Math.pow(u, X_POWERS[term]) * Math.pow(v, Y_POWERS[term]));
      Coordinate own = placement.locate(middle.x() + u * xRadius, middle.y() + v * yRadius);
      columns[i] = grid.columnAt(own.x);
      rows[i] = grid.rowAt(own.y);
    }
    DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(terms)).getSolver();
    CellMap cells =
        new CellMap(
            middle,
            solve(solver, columns, xRadius, yRadius),
            solve(solver, rows, xRadius, yRadius));
    double error = 0;
    for (int i = 0; i <= POINTS; i++) {
      for (int j = 0; j <= POINTS; j++) {
        double x = middle.x() + (2.0 * i / POINTS - 1) * xRadius;
        double y = middle.y() + (2.0 * j / POINTS - 1) * yRadius;
        Coordinate own = placement.locate(x, y);
        error =
            Math.max(
                error,
                Math.hypot(
                    cells.columnAt(x, y) - grid.columnAt(own.x),
                    cells.rowAt(x, y) - grid.rowAt(own.y)));
      }
    }
    return new CellMapFit(cells, error);
  }

  private static double chebyshev(int index) {
    return Math.cos(Math.PI * (index + 0.5) / POINTS);
  }

  private static List<Double> solve(
      DecompositionSolver solver, double[] values, double xRadius, double yRadius) {
    double[] scaled = solver.solve(new ArrayRealVector(values)).toArray();
    return IntStream.range(0, scaled.length)
        .mapToObj(
            term ->
                scaled[term]
                    / Math.pow(xRadius, X_POWERS[term])
                    / Math.pow(yRadius, Y_POWERS[term]))
        .toList();
  }

  /** Returns the distance on the ground between two columns. */
  double widthMetres() {
    return 1 / Math.hypot(cells.column().get(1), cells.column().get(2));
  }

  /** Returns the distance on the ground between two rows. */
  double depthMetres() {
    return 1 / Math.hypot(cells.row().get(1), cells.row().get(2));
  }
}
