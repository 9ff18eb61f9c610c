package dev.skycell.internal.master;

import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Mehrotra's predictor-corrector method, from a point that is strictly feasible on both sides. It
 * takes some twenty steps however degenerate the program is, and its duals lie amid the optimal
 * ones, which keeps column generation steady.
 */
final class InteriorPoint {

  private static final int MAX_STEPS = 60;
  private static final double TO_BOUNDARY = 0.95;

  private final Variables at;
  private final double[] x;

  /** The reduced costs. */
  private final double[] z;

  InteriorPoint(Variables at) {
    this.at = at;
    x = new double[at.count];
    z = new double[at.count];
    startPrimal();
    startDual();
  }

  /** Starts strictly inside the feasible set, by using at most half of each constraint. */
  private void startPrimal() {
    double[] limits = at.lp.limits();
    double[] members = new double[limits.length];
    for (int s = 0; s < at.facilities; s++) {
      at.usesOf(s).forEach(use -> members[use.limit()] += use.amount());
    }
    Arrays.fill(x, at.placeSlacks, at.limitSlack(0), 1);
    System.arraycopy(limits, 0, x, at.limitSlack(0), limits.length);
    for (int s = 0; s < at.facilities; s++) {
      double weight = 1;
      for (MasterLp.Use use : at.usesOf(s)) {
        weight = Math.min(weight, limits[use.limit()] / members[use.limit()] / 2);
      }
      for (MasterLp.Use use : at.usesOf(s)) {
        x[at.limitSlack(use.limit())] -= weight * use.amount();
      }
      open(s, weight);
    }
  }

  private void open(int s, double weight) {
    int pairs = at.firstPair[s + 1] - at.firstPair[s];
    Arrays.fill(x, at.of(s, 0), at.of(s, 3), weight);
    for (int pair = at.firstPair[s]; pair < at.firstPair[s + 1]; pair++) {
      int slack = at.firstVariable[pair];
      int options = at.firstVariable[pair + 1] - slack - 1;
      int place = at.placeOf[pair];
      x[slack] = weight;
      for (int v = slack + 1; v <= slack + options; v++) {
        double crowding = Math.max(1, pairs * Math.max(at.first[v], at.second[v]));
        x[v] = Math.min(weight / crowding, 1.0 / at.listed[place]) / (2 * options);
        x[slack] -= x[v];
        x[at.placeSlacks + place] -= x[v] * at.share[pair];
        x[at.of(s, Variables.FIRST)] -= x[v] * at.first[v];
        x[at.of(s, Variables.SECOND)] -= x[v] * at.second[v];
      }
    }
  }

  private void startDual() {
    Arrays.fill(z, at.placeSlacks, at.count, 1);
    double[] worth = new double[at.facilities];
    for (int s = 0; s < at.facilities; s++) {
      double multiplier = 1 + (at.firstPair[s + 1] - at.firstPair[s]) / 4.0;
      Arrays.fill(z, at.of(s, 0), at.of(s, 2), multiplier);
      worth[s] = 2 * multiplier;
      for (int pair = at.firstPair[s]; pair < at.firstPair[s + 1]; pair++) {
        int slack = at.firstVariable[pair];
        double least = 0;
        for (int v = slack + 1; v < at.firstVariable[pair + 1]; v++) {
          z[v] = at.share[pair] + multiplier * (at.first[v] + at.second[v]) - at.profit[v];
          least = Math.min(least, z[v]);
        }
        for (int v = slack; v < at.firstVariable[pair + 1]; v++) {
          z[v] += 0.5 - least;
        }
        worth[s] += z[slack];
      }
      double amounts = at.usesOf(s).stream().mapToDouble(MasterLp.Use::amount).sum();
      for (MasterLp.Use use : at.usesOf(s)) {
        int slack = at.limitSlack(use.limit());
        z[slack] = Math.max(z[slack], 1.1 * worth[s] / amounts);
      }
    }
    for (int s = 0; s < at.facilities; s++) {
      double charged = 0;
      for (MasterLp.Use use : at.usesOf(s)) {
        charged += use.amount() * z[at.limitSlack(use.limit())];
      }
      z[at.of(s, Variables.WEIGHT)] = charged - worth[s];
    }
  }

  MasterLp.Solution solve(double tolerance, Deadline deadline) {
    NewtonSystem system = new NewtonSystem(at);
    double[] aim = new double[at.count];
    double[] dx = new double[at.count];
    double[] dz = new double[at.count];
    for (int step = 0; step < MAX_STEPS && !deadline.expired(); step++) {
      double gap = gapAfter(0, dx, 0, dz);
      if (gap <= tolerance * Math.max(value(), 1e-3)) {
        break;
      }
      system.factor(x, z);
      for (int v = 0; v < aim.length; v++) {
        aim[v] = -x[v];
      }
      system.solve(aim, dx, dz);
      double left = gapAfter(reach(x, dx), dx, reach(z, dz), dz) / gap;
      double centre = Math.max(0.03, left * left) * gap / at.count;
      double trust = left > 0.7 ? 1 - left : 1;
      for (int v = 0; v < aim.length; v++) {
        aim[v] = (centre - trust * dx[v] * dz[v]) / z[v] - x[v];
      }
      system.solve(aim, dx, dz);
      double primal = TO_BOUNDARY * reach(x, dx);
      double dual = TO_BOUNDARY * reach(z, dz);
      if (!Double.isFinite(gapAfter(primal, dx, dual, dz))) {
        break;
      }
      for (int v = 0; v < aim.length; v++) {
        x[v] += primal * dx[v];
        z[v] += dual * dz[v];
      }
    }
    return solution();
  }

  private double gapAfter(double primal, double[] dx, double dual, double[] dz) {
    double gap = 0;
    for (int v = 0; v < x.length; v++) {
      gap += (x[v] + primal * dx[v]) * (z[v] + dual * dz[v]);
    }
    return gap;
  }

  /** Returns how much of a step keeps every value from falling below 0. */
  private static double reach(double[] values, double[] step) {
    double reach = 1;
    for (int v = 0; v < values.length; v++) {
      if (values[v] + reach * step[v] < 0) {
        reach = -values[v] / step[v];
      }
    }
    return reach;
  }

  private double value() {
    double value = 0;
    for (int v = 0; v < at.placeSlacks; v++) {
      value += at.profit[v] * x[v];
    }
    return value;
  }

  private MasterLp.Solution solution() {
    double[] weights = new double[at.facilities];
    List<Multipliers> multipliers = new ArrayList<>();
    for (int s = 0; s < at.facilities; s++) {
      weights[s] = x[at.of(s, Variables.WEIGHT)];
      multipliers.add(
          new Multipliers(
              at.unit * z[at.of(s, Variables.FIRST)], at.unit * z[at.of(s, Variables.SECOND)]));
    }
    double[] charges = new double[at.lp.counts().length];
    Arrays.setAll(
        charges,
        place ->
            at.listed[place] == 0
                ? 0
                : at.unit * z[at.placeSlacks + place] / at.lp.counts()[place]);
    double[] prices = new double[at.lp.limits().length];
    Arrays.setAll(prices, limit -> at.unit * z[at.limitSlack(limit)]);
    return new MasterLp.Solution(at.unit * value(), weights, charges, prices, multipliers, sales());
  }

  private List<double[]> sales() {
    List<double[]> sales = new ArrayList<>();
    for (int s = 0; s < at.facilities; s++) {
      OptionTable table = at.lp.facilities().get(s).options();
      double[] sold = new double[table.groupCount()];
      for (int g = 0; g < sold.length; g++) {
        int pair = at.firstPair[s] + g;
        for (int v = at.firstVariable[pair] + 1; v < at.firstVariable[pair + 1]; v++) {
          sold[g] += table.copies(g) * x[v];
        }
      }
      sales.add(sold);
    }
    return sales;
  }
}
