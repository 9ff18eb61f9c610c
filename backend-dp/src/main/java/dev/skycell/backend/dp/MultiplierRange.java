package dev.skycell.backend.dp;

/**
 * How far the multipliers can move along one line, up and down, before a change of some stage or a
 * later one would beat the baseline.
 */
final class MultiplierRange {
  /** Keeps a rounded step from overshooting. */
  private static final double SHRINK = 1 - 1e-12;

  private final double[] up;
  private final double[] down;

  /** Starts after the last stage, where the only limit is that no multiplier turns negative. */
  MultiplierRange(int stages, double mostUp, double mostDown) {
    up = new double[stages + 1];
    down = new double[stages + 1];
    up[stages] = mostUp * SHRINK;
    down[stages] = mostDown * SHRINK;
  }

  /** Gives a stage the limits of those after it. */
  void open(int stage) {
    up[stage] = up[stage + 1];
    down[stage] = down[stage + 1];
  }

  /** A change that frees a resource limits its multiplier's rise; one that takes some, its fall. */
  void limit(int stage, double reducedCost, double taken) {
    if (taken != 0) {
      double[] side = taken < 0 ? up : down;
      double step = reducedCost / Math.abs(taken) * SHRINK;
      side[stage] = step < side[stage] ? step : side[stage];
    }
  }

  /** Returns the larger of {@code penalty} and what moving the multipliers takes off a bound. */
  double atLeast(double penalty, int stage, double slack) {
    double cost = slack < 0 ? -slack * up[stage] : slack * down[stage];
    return cost > penalty ? cost : penalty;
  }
}
