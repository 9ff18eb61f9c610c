package dev.skycell.internal.relaxation;

import dev.skycell.internal.validation.Finite;

/**
 * Minimises {@code U(λ, μ) = λ·C₁ + μ·C₂ + Σ max(0, maxₖ(profit − λ·w₁ − μ·w₂))}.
 *
 * <p>U bounds the knapsack from above at every λ, μ ≥ 0, so stopping early or rounding badly can
 * weaken the bound but never falsify it. The method is Kelley's cutting planes (1960) in a growing
 * window, which ties between options do not slow. Each of its few steps takes O(options). One
 * instance serves one thread.
 */
public final class Lagrangian {
  private static final double COLD_WINDOW = 0.5;
  private static final double WARM_WINDOW = 0.02;
  private static final double CONVERGED = 1e-12;

  private static final int DINKELBACH_STEPS = 8;

  private final CuttingPlanes planes = new CuttingPlanes();
  private double lambda;
  private double mu;
  private double value;

  /**
   * Looks for the best multipliers, and returns their bound with its rounding margin added.
   *
   * @param start where to begin, or {@link Multipliers#NONE}
   * @param target stop once the bound is below this
   * @param patience stop once no more than this fraction of the way to the target can be gained
   */
  public double minimise(
      OptionTable table, Capacities capacities, Multipliers start, double target, double patience) {
    // The planes work on x = λ·C₁ and y = μ·C₂, so that both axes are in units of profit.
    double scale1 = Math.max(1, capacities.first());
    double scale2 = Math.max(1, capacities.second());
    double x = start.lambda() * scale1;
    double y = start.mu() * scale2;
    boolean cold = x + y == 0;
    if (cold) {
      x = y = guess(table, scale1, scale2) / 2;
    }
    value = Double.POSITIVE_INFINITY;
    for (int round = 0; round < CuttingPlanes.MAX_PLANES; round++) {
      double tryLambda = x / scale1;
      double tryMu = y / scale2;
      double surplus = table.surplus(tryLambda, tryMu);
      capacities.respond(tryLambda, tryMu);
      double capacity1 = capacities.first();
      double capacity2 = capacities.second();
      double here =
          Finite.require("the Lagrangian", tryLambda * capacity1 + tryMu * capacity2 + surplus);
      if (round == 0) {
        planes.reset(x, y, cold ? COLD_WINDOW * 2 * x : WARM_WINDOW * here);
      } else if (here < value) {
        planes.widen();
      }
      if (here < value) {
        value = here;
        lambda = tryLambda;
        mu = tryMu;
      }
      double slopeX = (capacity1 - table.firstUsed()) / scale1;
      double slopeY = (capacity2 - table.secondUsed()) / scale2;
      planes.addPlane(here - slopeX * x - slopeY * y, slopeX, slopeY);
      if (value + table.roundingMargin(value) < target
          || !findLowerPoint(Math.max(CONVERGED * value, patience * (value - target)))) {
        break;
      }
      x = planes.x();
      y = planes.y();
    }
    return value + table.roundingMargin(value);
  }

  /**
   * Looks for the multipliers at which a target leaves the least of the second resource to spare,
   * and returns their bound with its margin.
   *
   * <p>Where profit is in proportion to the first weight, the best multipliers make every option
   * tie, and so rule nothing out. These rank the options by their second weight instead. They
   * minimise {@code (U − target) / μ}, which is found by Dinkelbach's method (1967): each step
   * takes that much off the second capacity.
   */
  public double leastWeight(OptionTable table, long capacity1, long capacity2, double target) {
    double spare = 0.9 * (double) capacity2;
    Multipliers at = Multipliers.NONE;
    double bound = Double.POSITIVE_INFINITY;
    for (int step = 0; step < DINKELBACH_STEPS; step++) {
      Capacities less = Capacities.fixed((double) capacity1, (double) capacity2 - spare);
      minimise(table, less, at, 0, 1e-6);
      if (mu == 0 && step > 0) {
        break;
      }
      at = multipliers();
      bound = lambda * (double) capacity1 + mu * (double) capacity2 + table.surplus(lambda, mu);
      double next = (bound - target) / mu;
      if (!(next > 0) || (step > 0 && next > 0.98 * spare)) {
        break;
      }
      spare = Math.min(next, 0.99 * (double) capacity2);
    }
    lambda = at.lambda();
    mu = at.mu();
    return Finite.require("the Lagrangian", bound + table.roundingMargin(bound));
  }

  private boolean findLowerPoint(double worthwhile) {
    for (int widenings = 0; widenings < 64 && planes.solve(); widenings++) {
      if (planes.height() < value - worthwhile) {
        return true;
      }
      if (!planes.widen()) {
        break;
      }
    }
    return false;
  }

  /** Returns what both capacities would be worth at the options' mean profit for weight. */
  private static double guess(OptionTable table, double scale1, double scale2) {
    double profit = 0;
    double first = 0;
    double second = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        profit += table.copies(g) * table.profit(i);
        first += table.copies(g) * table.first(i);
        second += table.copies(g) * table.second(i);
      }
    }
    return profit / Math.max(1, (first / scale1 + second / scale2) / 2);
  }

  /** Returns the multipliers of the last bound. */
  public Multipliers multipliers() {
    return new Multipliers(lambda, mu);
  }
}
