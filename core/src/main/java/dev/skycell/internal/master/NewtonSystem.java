package dev.skycell.internal.master;

/**
 * Finds a Newton step that keeps a {@link MasterLp} and its dual feasible, and gives {@code Δx +
 * θ·Δz} a wanted value, where {@code θ = x / z}.
 *
 * <p>Each pair's row is eliminated first, and then each place's. That leaves three unknowns for
 * each facility (the changes in its two multipliers and in its weight) and one for each limit, in a
 * dense quasi-definite matrix. Within a pair, an option's column is {@code c = (1, first, second)}
 * and the slack's is 0; the elimination leaves their mean and covariance, weighted by θ.
 */
final class NewtonSystem {

  private final Variables at;
  private final double[] theta;

  /** For each pair: 1 / Σθ. */
  private final double[] inverse;

  /** For each pair: the mean of c. */
  private final double[] means;

  /** For each pair: the coefficients, in its place's row, of its facility's three unknowns. */
  private final double[] couplings;

  private final double[] placePivots;
  private final double[] placeSums;
  private final double[] pairSums;
  private final QuasiDefinite matrix;
  private final double[] unknowns;

  NewtonSystem(Variables at) {
    this.at = at;
    theta = new double[at.count];
    inverse = new double[at.pairs()];
    means = new double[3 * at.pairs()];
    couplings = new double[3 * at.pairs()];
    pairSums = new double[at.pairs()];
    placePivots = new double[at.lp.counts().length];
    placeSums = new double[at.lp.counts().length];
    unknowns = new double[at.count - at.dense];
    matrix = new QuasiDefinite(unknowns.length);
  }

  void factor(double[] x, double[] z) {
    for (int v = 0; v < theta.length; v++) {
      theta[v] = x[v] / z[v];
    }
    matrix.clear();
    System.arraycopy(theta, at.placeSlacks, placePivots, 0, placePivots.length);
    for (int i = 0; i < unknowns.length; i++) {
      boolean weight = i < 3 * at.facilities && i % 3 == Variables.WEIGHT;
      matrix.row(i)[i] = weight ? -1 / theta[at.dense + i] : theta[at.dense + i];
    }
    for (int s = 0; s < at.facilities; s++) {
      matrix.row(3 * s + 2)[3 * s] = 1;
      matrix.row(3 * s + 2)[3 * s + 1] = 1;
      for (int limit : at.limitsOf(s)) {
        matrix.row(3 * at.facilities + limit)[3 * s + 2] = -1;
      }
    }
    for (int pair = 0; pair < at.pairs(); pair++) {
      eliminatePair(pair);
    }
    for (int place = 0; place < placePivots.length; place++) {
      eliminatePlace(place);
    }
    matrix.factor();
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
    placePivots[at.placeOf[pair]] += share * share * theta[slack] * sold;
    couplings[3 * pair] = share * theta[slack] * first;
    couplings[3 * pair + 1] = share * theta[slack] * second;
    couplings[3 * pair + 2] = -share * sold;
    int i = 3 * at.facilityOf[pair];
    double[] top = matrix.row(i);
    double[] middle = matrix.row(i + 1);
    double[] bottom = matrix.row(i + 2);
    for (int v = slack; v < end; v++) {
      double a = at.first[v] - first;
      double b = at.second[v] - second;
      top[i] += theta[v] * a * a;
      middle[i] += theta[v] * a * b;
      middle[i + 1] += theta[v] * b * b;
    }
    bottom[i] -= first;
    bottom[i + 1] -= second;
    bottom[i + 2] -= inverse[pair];
  }

  /** It also writes just above the diagonal, where the matrix never reads. */
  private void eliminatePlace(int place) {
    int[] pairs = at.pairsOf[place];
    for (int p = 0; p < pairs.length; p++) {
      int i = 3 * at.facilityOf[pairs[p]];
      double[] top = matrix.row(i);
      double[] middle = matrix.row(i + 1);
      double[] bottom = matrix.row(i + 2);
      double a = couplings[3 * pairs[p]] / placePivots[place];
      double b = couplings[3 * pairs[p] + 1] / placePivots[place];
      double c = couplings[3 * pairs[p] + 2] / placePivots[place];
      for (int q = 0; q <= p; q++) {
        int j = 3 * at.facilityOf[pairs[q]];
        for (int k = 0; k < 3; k++) {
          double other = couplings[3 * pairs[q] + k];
          top[j + k] -= a * other;
          middle[j + k] -= b * other;
          bottom[j + k] -= c * other;
        }
      }
    }
  }

  /** Fills a step for which {@code dx + θ·dz} is {@code aim}. */
  void solve(double[] aim, double[] dx, double[] dz) {
    gather(aim);
    matrix.solve(unknowns);
    for (int place = 0; place < placeSums.length; place++) {
      double sum = placeSums[place];
      for (int pair : at.pairsOf[place]) {
        for (int k = 0; k < 3; k++) {
          sum -= couplings[3 * pair + k] * unknowns[3 * at.facilityOf[pair] + k];
        }
      }
      dz[at.placeSlacks + place] = sum / placePivots[place];
    }
    System.arraycopy(unknowns, 0, dz, at.dense, unknowns.length);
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
    System.arraycopy(aim, at.placeSlacks, placeSums, 0, placeSums.length);
    System.arraycopy(aim, at.dense, unknowns, 0, unknowns.length);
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
      placeSums[at.placeOf[pair]] += at.share[pair] * (sold - all * means[3 * pair]);
      unknowns[i] += first - all * means[3 * pair + 1];
      unknowns[i + 1] += second - all * means[3 * pair + 2];
      unknowns[i + 2] -= all * inverse[pair];
    }
    for (int pair = 0; pair < at.pairs(); pair++) {
      double share = placeSums[at.placeOf[pair]] / placePivots[at.placeOf[pair]];
      for (int k = 0; k < 3; k++) {
        unknowns[3 * at.facilityOf[pair] + k] -= couplings[3 * pair + k] * share;
      }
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
    for (int limit : at.limitsOf(s)) {
      cost += dz[at.limitSlack(limit)];
    }
    dz[at.of(s, Variables.WEIGHT)] = cost;
  }
}
