package dev.skycell.study.internal.statistics;

import dev.skycell.internal.validation.Gap;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Outcome;
import java.util.EnumSet;
import java.util.Set;

/** What is measured of a row. */
public enum Metric {
  PROFIT,
  /** Profit over the best that any method found on the instance. */
  NORMALISED_PROFIT,
  COVERAGE_PERCENT,
  /** How much more the tiers earn than one averaged tier. */
  GAIN_PERCENT,
  /** How far below the proved optimum the profit is. */
  SHORTFALL_PERCENT,
  /** 100 if the profit is the proved optimum, else 0. */
  REACHED_PERCENT,
  SECONDS,
  /** How far below the best that any method found the profit is. The optimum is no closer. */
  BELOW_BEST_PERCENT,
  /** How far below the instance's least upper bound the profit is. The optimum is no further. */
  GAP_PERCENT,
  /** The least that any method proved on the instance. */
  UPPER_BOUND,
  DRONES_FLOWN,
  USERS_SERVED;

  /** Returns the measures that a study reports, so that it gathers no others. */
  static Set<Metric> of(Design design) {
    return design.hasFleet() ? EnumSet.allOf(Metric.class) : EnumSet.range(PROFIT, SECONDS);
  }

  /**
   * Measures a row. The result is not finite where the measure is undefined.
   *
   * @param best the most that any method earned on its instance
   * @param proved whether that is the optimum
   * @param bound the least upper bound on its instance, or NaN
   */
  double of(Outcome outcome, double best, boolean proved, double bound) {
    double belowBest = best == 0 ? 0 : 100 * (1 - outcome.profit() / best);
    double shortfall = proved ? belowBest : Double.NaN;
    return switch (this) {
      case PROFIT -> outcome.profit();
      case NORMALISED_PROFIT -> outcome.profit() / best;
      case COVERAGE_PERCENT -> 100 * outcome.coverage();
      case GAIN_PERCENT -> 100 * (outcome.profit() / outcome.singleTierProfit() - 1);
      case SHORTFALL_PERCENT -> shortfall;
      case REACHED_PERCENT -> Double.isNaN(shortfall) ? shortfall : shortfall < 1e-7 ? 100 : 0;
      case SECONDS -> outcome.seconds();
      case BELOW_BEST_PERCENT -> belowBest;
      // One method's profit can pass another's proved optimum by a rounding error.
      case GAP_PERCENT -> 100 * Math.max(0, Gap.of(outcome.profit(), bound));
      case UPPER_BOUND -> bound;
      case DRONES_FLOWN ->
          outcome.fleet().map(fleet -> (double) fleet.dronesFlown()).orElse(Double.NaN);
      case USERS_SERVED ->
          outcome.fleet().map(fleet -> (double) fleet.usersServed()).orElse(Double.NaN);
    };
  }
}
