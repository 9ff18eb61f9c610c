package dev.skycell.internal.master;

import java.util.Arrays;

/**
 * Finds a Newton step that keeps a {@link MasterLp} and its dual feasible, and gives {@code Δx +
 * θ·Δz} a wanted value, where {@code θ = x / z}.
 *
 * <p>Each pair's row is eliminated here. That leaves a {@link BlockSystem}, with a row for each
 * place and each limit, and three unknowns for each facility: the changes in its two multipliers
 * and in its weight. Within a pair, an option's column is {@code c = (1, first, second)} and the
 * slack's is 0; the elimination leaves their mean and covariance, weighted by θ.
 */
final class NewtonSystem {
  private final Variables at;
  private final double[] theta;

  /** For each pair: 1 / Σθ. */
  private final double[] inverse;

  /** For each pair: the mean of c. */
  private final double[] means;

  private final double[] pairSums;
  private final BlockSystem system;
  private final double[] rows;
  private final double[] unknowns;

  NewtonSystem(Variables at) {
    this.at = at;
    theta = new double[at.count];
    inverse = new double[at.pairs()];
    means = new double[3 * at.pairs()];
    pairSums = new double[at.pairs()];
    rows = new double[at.facilitySlacks - at.placeSlacks];
    unknowns = new double[3 * at.facilities];

    // The pairs are the first ties, and the facilities' uses of limits follow.
    int count = at.pairs() + at.lp.facilities().stream().mapToInt(each -> each.uses().size()).sum();
    int[] rowOf = Arrays.copyOf(at.placeOf, count);
    int[] facilityOf = Arrays.copyOf(at.facilityOf, count);
    double[] amounts = new double[count];
    for (int s = 0, tie = at.pairs(); s < at.facilities; s++) {
      for (MasterLp.Use use : at.usesOf(s)) {
        rowOf[tie] = at.limitSlack(use.limit()) - at.placeSlacks;
        facilityOf[tie] = s;
        amounts[tie++] = use.amount();
      }
    }
    system = new BlockSystem(rows.length, at.facilities, rowOf, facilityOf);
    for (int tie = at.pairs(); tie < count; tie++) {
      system.ties[3 * tie + Variables.WEIGHT] = -amounts[tie];
    }
  }

  void factor(double[] x, double[] z) {
    for (int v = 0; v < theta.length; v++) {
      theta[v] = x[v] / z[v];
    }
    System.arraycopy(theta, at.placeSlacks, system.pivots, 0, rows.length);
    double[] blocks = system.blocks;
    for (int s = 0; s < at.facilities; s++) {
      blocks[9 * s] = theta[at.of(s, Variables.FIRST)];
      blocks[9 * s + 3] = 0;
      blocks[9 * s + 4] = theta[at.of(s, Variables.SECOND)];
      blocks[9 * s + 6] = 1;
      blocks[9 * s + 7] = 1;
      blocks[9 * s + 8] = -1 / theta[at.of(s, Variables.WEIGHT)];
    }
    for (int pair = 0; pair < at.pairs(); pair++) {
      eliminatePair(pair);
    }
    system.factor();
  }

  private void eliminatePair(int pair) {
    int slack = at.firstVariable[pair];
    int end = at.firstVariable[pair + 1];
    double sold = 0;
    double first = 0;
    double second = 0;
    for (int v = slack + 1; v < end; v++) {
      sold += theta[v];
      first += theta[v] * at.first[v];
      second += theta[v] * at.second[v];
    }
    inverse[pair] = 1 / (sold + theta[slack]);
    sold *= inverse[pair];
    first *= inverse[pair];
    second *= inverse[pair];
    means[3 * pair] = sold;
    means[3 * pair + 1] = first;
    means[3 * pair + 2] = second;
    double share = at.share[pair];
    system.pivots[at.placeOf[pair]] += share * share * theta[slack] * sold;
    system.ties[3 * pair] = share * theta[slack] * first;
    system.ties[3 * pair + 1] = share * theta[slack] * second;
    system.ties[3 * pair + 2] = -share * sold;

    double[] blocks = system.blocks;
    int i = 9 * at.facilityOf[pair];
    for (int v = slack; v < end; v++) {
      double a = at.first[v] - first;
      double b = at.second[v] - second;
      blocks[i] += theta[v] * a * a;
      blocks[i + 3] += theta[v] * a * b;
      blocks[i + 4] += theta[v] * b * b;
    }
    blocks[i + 6] -= first;
    blocks[i + 7] -= second;
    blocks[i + 8] -= inverse[pair];
  }

  /** Fills a step for which {@code dx + θ·dz} is {@code aim}. */
  void solve(double[] aim, double[] dx, double[] dz) {
    gather(aim);
    system.solve(rows, unknowns);
    System.arraycopy(rows, 0, dz, at.placeSlacks, rows.length);
    System.arraycopy(unknowns, 0, dz, at.facilitySlacks, unknowns.length);
    for (int s = 0; s < at.facilities; s++) {
      scatter(s, dz);
    }
    for (int v = 0; v < dx.length; v++) {
      dx[v] = aim[v] - theta[v] * dz[v];
    }
    for (int s = 0; s < at.facilities; s++) {
      dx[at.of(s, Variables.WEIGHT)] = unknowns[3 * s + 2];
    }
  }

  private void gather(double[] aim) {
    System.arraycopy(aim, at.placeSlacks, rows, 0, rows.length);
    System.arraycopy(aim, at.facilitySlacks, unknowns, 0, unknowns.length);
    for (int s = 0; s < at.facilities; s++) {
      unknowns[3 * s + 2] /= -theta[at.of(s, Variables.WEIGHT)];
    }
    for (int pair = 0; pair < at.pairs(); pair++) {
      int slack = at.firstVariable[pair];
      double sold = 0;
      double first = 0;
      double second = 0;
      for (int v = slack + 1; v < at.firstVariable[pair + 1]; v++) {
        sold += aim[v];
        first += aim[v] * at.first[v];
        second += aim[v] * at.second[v];
      }
      double all = sold + aim[slack];
      int i = 3 * at.facilityOf[pair];
      pairSums[pair] = all;
      rows[at.placeOf[pair]] += at.share[pair] * (sold - all * means[3 * pair]);
      unknowns[i] += first - all * means[3 * pair + 1];
      unknowns[i + 1] += second - all * means[3 * pair + 2];
      unknowns[i + 2] -= all * inverse[pair];
    }
  }

  private void scatter(int s, double[] dz) {
    double lambda = unknowns[3 * s];
    double mu = unknowns[3 * s + 1];
    double cost = -lambda - mu;
    for (int pair = at.firstPair[s]; pair < at.firstPair[s + 1]; pair++) {
      int slack = at.firstVariable[pair];
      double charge = at.share[pair] * dz[at.placeSlacks + at.placeOf[pair]];
      dz[slack] =
          (pairSums[pair] - unknowns[3 * s + 2]) * inverse[pair]
              - means[3 * pair] * charge
              - means[3 * pair + 1] * lambda
              - means[3 * pair + 2] * mu;
      for (int v = slack + 1; v < at.firstVariable[pair + 1]; v++) {
        dz[v] = dz[slack] + charge + at.first[v] * lambda + at.second[v] * mu;
      }
      cost -= dz[slack];
    }
    for (MasterLp.Use use : at.usesOf(s)) {
      cost += use.amount() * dz[at.limitSlack(use.limit())];
    }
    dz[at.of(s, Variables.WEIGHT)] = cost;
  }
}
