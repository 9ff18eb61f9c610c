package dev.skycell.internal.search;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.instance.PriceScale;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.validation.Gap;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import java.util.OptionalDouble;

/**
 * What a search in whole units has shown, in money. Prices were rounded up for it, so its bound
 * holds as it is, while its plan may earn less than it reckoned.
 *
 * @param instance the scenario in whole numbers
 * @param best the best plan found
 * @param profit what that earns at the prices as given
 * @param bound nothing that the search covered earns more
 * @param status what the two prove
 * @param global whether the search covered every position
 */
record Claim(
    ScaledInstance instance,
    Allocation best,
    double profit,
    double bound,
    Status status,
    boolean global) {
  static Claim ofGlobal(ScaledInstance instance, Allocation best, long upperBound, double gap) {
    double profit = instance.earnings(best);
    Status status = status(instance.prices(), best.profit(), profit, upperBound, gap);
    double bound = status == Status.OPTIMAL ? profit : instance.prices().money(upperBound);
    return new Claim(instance, best, profit, bound, status, true);
  }

  /** Returns what a bound in units proves of a plan with this profit in units, and in money. */
  static Status status(PriceScale prices, long units, double profit, long upperBound, double gap) {
    if (prices.settles(units, profit, upperBound)) {
      return Status.OPTIMAL;
    }
    return Gap.of(profit, prices.money(upperBound)) <= gap ? Status.WITHIN_GAP : Status.LIMIT;
  }

  /** Takes the best of some positions, each of which was solved unless {@code cutShort}. */
  static Claim ofProbes(ScaledInstance instance, Allocation best, boolean cutShort) {
    double profit = instance.earnings(best);
    double bound = cutShort ? Double.POSITIVE_INFINITY : instance.prices().money(best.profit());
    boolean solved = !cutShort && instance.prices().settles(best.profit(), profit, best.profit());
    Status status = solved ? Status.HEURISTIC : Status.LIMIT;
    return new Claim(instance, best, profit, bound, status, false);
  }

  /** Returns whether a price that no plan can earn has made the unit coarser than it need be. */
  boolean wantsFinerUnit() {
    return status == Status.LIMIT
        && !instance.prices().isExact()
        && instance.prices().largest() > bound;
  }

  Plan toPlan(Plan.Run run) {
    return instance.toPlan(
        best, status, global ? OptionalDouble.of(bound) : OptionalDouble.empty(), run);
  }
}
