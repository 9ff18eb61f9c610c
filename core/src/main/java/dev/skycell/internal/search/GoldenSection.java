package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Presolver;
import dev.skycell.scenario.AltitudeRange;

/**
 * Algorithms 1 and 2 of Cicek, Gultekin, Tavli and Yanikomeroglu (IEEE Access, 2020):
 * golden-section search over altitude, with a grid search at each. Profit has many peaks, so it
 * proves nothing.
 */
final class GoldenSection {
  private static final double RATIO = (Math.sqrt(5) - 1) / 2;

  private final TriedPositions tried;
  private final GssGrid grid;
  private int bestCell;

  GoldenSection(TriedPositions tried, GssGrid grid) {
    this.tried = tried;
    this.grid = grid;
  }

  void search(AltitudeRange range, double toleranceMetres) {
    double low = range.min();
    double high = range.max();
    // A tolerance finer than the doubles themselves would never be met.
    double tolerance = Math.max(toleranceMetres, 16 * Math.ulp(high));
    double upper = low + RATIO * (high - low);
    double lower = high - RATIO * (high - low);
    long upperProfit = Presolver.NO_CUTOFF;
    long lowerProfit = Presolver.NO_CUTOFF;
    while (high - low >= tolerance) {
      upperProfit = upperProfit < 0 ? searchPlane(upper) : upperProfit;
      lowerProfit = lowerProfit < 0 ? searchPlane(lower) : lowerProfit;
      if (upperProfit >= lowerProfit) {
        low = lower;
        lower = upper;
        lowerProfit = upperProfit;
        upper = low + RATIO * (high - low);
        upperProfit = Presolver.NO_CUTOFF;
      } else {
        high = upper;
        upper = lower;
        upperProfit = lowerProfit;
        lower = high - RATIO * (high - low);
        lowerProfit = Presolver.NO_CUTOFF;
      }
    }
    searchPlane((low + high) / 2);
  }

  /** Starts at the last plane's best cell, whose profit then rules most others out at once. */
  private long searchPlane(double z) {
    int first = bestCell;
    long best = Presolver.NO_CUTOFF;
    for (int i = 0; i < grid.cells(); i++) {
      int cell = (first + i) % grid.cells();
      long profit = tried.probe(grid.centre(cell, z), best);
      if (profit > best) {
        best = profit;
        bestCell = cell;
      }
    }
    return best;
  }
}
