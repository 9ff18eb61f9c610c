package dev.skycell.internal.engine;

import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.internal.validation.Finite;

/**
 * The Lagrangian bound of a node at fixed multipliers, and what it rules out.
 *
 * <p>The Lagrangian is then convex in position, since the weights are affine, the rate limit is
 * convex and any toll is concave. So it is largest at a vertex, and nowhere above the chords
 * between vertices.
 */
final class LagrangianBound {
  private static final int BISECTIONS = 10;

  /**
   * The options that a plan could use and still reach a target.
   *
   * @param shortlist all of them
   * @param options for each group, one bit for each by its place in the group
   * @param served for each group, whether picking nothing is ruled out
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
  record Survivors(Shortlist shortlist, int[] options, boolean[] served) {}

  private final AffineWeights weights;
  private final OptionTable table;
  private final BackhaulBound backhaul;
  private final Polytope region;
  private final double lambda;
  private final double mu;
  private final int vertices;

  /** For each vertex: its offset from the mean vertex. */
  private final double[] xs;

  private final double[] ys;
  private final double[] zs;

  /** The furthest that any vertex is from the mean along each axis. */
  private final double[] reach = new double[3];

  /** For each vertex: a concave function that is nowhere above the toll. */
  private final double[] tolls;

  /** For each option: its reduced profit at the mean vertex. */
  private final double[] reduced;

  /** For each vertex: the Lagrangian without its term for the rate limit, margin included. */
  private final double[] values;

  /** For each vertex: that value with the best blend of rate limits. */
  private final double[] bounds;

  private final double bound;

  LagrangianBound(
      AffineWeights weights, BackhaulBound backhaul, double[] tolls, Multipliers multipliers) {
    this.tolls = tolls;
    this.weights = weights;
    this.backhaul = backhaul;
    table = weights.table();
    region = backhaul.region();
    lambda = multipliers.lambda();
    mu = multipliers.mu();
    vertices = region.size();
    xs = offsets(0);
    ys = offsets(1);
    zs = offsets(2);
    values = new double[vertices];
    bounds = new double[vertices];
    reduced = new double[table.optionCount()];
    for (int i = 0; i < reduced.length; i++) {
      reduced[i] = table.reducedProfit(i, lambda, mu);
    }
    sumGroups();
    // Any blend of the two rate limits is a limit too. The bound is convex in the share, so bisect.
    double low = 0;
    double high = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double share = (low + high) / 2;
      if (backhaul.capacity(blend(share)) > (double) backhaul.topRate()) {
        high = share;
      } else {
        low = share;
      }
    }
    bound = bounds[blend(high == 1 ? 1 : low)];
  }

  private double[] offsets(int axis) {
    double[] offsets = new double[vertices];
    for (int v = 0; v < vertices; v++) {
      offsets[v] = region.fromMean(v, axis);
      reach[axis] = Math.max(reach[axis], Math.abs(offsets[v]));
    }
    return offsets;
  }

  /** Most groups keep one best option throughout, so their sum is affine and needs no vertices. */
  private void sumGroups() {
    double steady = 0;
    double steadyX = 0;
    double steadyY = 0;
    double steadyZ = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      double best = 0;
      double bestTilt = 0;
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        if (reduced[i] > best) {
          best = reduced[i];
          bestTilt = mu * weights.slope(i);
        }
      }
      double copies = table.copies(g);
      if (isSteady(g, best, bestTilt)) {
        steady += copies * best;
        steadyX += copies * bestTilt * weights.gradient(g, 0);
        steadyY += copies * bestTilt * weights.gradient(g, 1);
        steadyZ += copies * bestTilt * weights.gradient(g, 2);
      } else {
        for (int v = 0; v < vertices; v++) {
          values[v] += copies * bestAt(g, mu * weights.rise(g, xs[v], ys[v], zs[v]));
        }
      }
    }
    double band = mu * (double) backhaul.band().boundCapacity();
    for (int v = 0; v < vertices; v++) {
      values[v] += band + steady - steadyX * xs[v] - steadyY * ys[v] - steadyZ * zs[v];
      double size =
          values[v]
              + steady
              + Math.abs(tolls[v])
              + lambda * Math.max((double) backhaul.topRate(), backhaul.capacity(v));
      values[v] = Finite.require("a bound", values[v] - tolls[v] + 4 * table.roundingMargin(size));
    }
  }

  private boolean isSteady(int group, double best, double bestTilt) {
    double swing =
        Math.abs(weights.gradient(group, 0)) * reach[0]
            + Math.abs(weights.gradient(group, 1)) * reach[1]
            + Math.abs(weights.gradient(group, 2)) * reach[2];
    if (best < bestTilt * swing) {
      return false;
    }
    for (int i = table.start(group); i < table.start(group + 1); i++) {
      if (best - reduced[i] < Math.abs(bestTilt - mu * weights.slope(i)) * swing) {
        return false;
      }
    }
    return true;
  }

  /** Returns a group's best reduced profit where μ times its loss has risen by {@code charge}. */
  private double bestAt(int group, double charge) {
    double best = 0;
    for (int i = table.start(group); i < table.start(group + 1); i++) {
      double here = reducedAt(i, charge);
      best = here > best ? here : best;
    }
    return best;
  }

  private double reducedAt(int option, double charge) {
    return reduced[option] - weights.slope(option) * charge;
  }

  /** Fills the bounds with this share of the convex rate limit, and returns the highest vertex. */
  private int blend(double share) {
    int highest = 0;
    for (int v = 0; v < vertices; v++) {
      bounds[v] =
          values[v]
              + lambda * (share * backhaul.capacity(v) + (1 - share) * (double) backhaul.topRate());
      highest = bounds[v] > bounds[highest] ? v : highest;
    }
    return highest;
  }

  /** Returns a bound on every plan of the node. */
  double value() {
    return bound;
  }

  /** Returns the Lagrangian at each vertex, if the top rate were carried there for no toll. */
  double[] atTopRate() {
    double[] result = new double[vertices];
    for (int v = 0; v < vertices; v++) {
      result[v] = values[v] + tolls[v] + lambda * (double) backhaul.topRate();
    }
    return result;
  }

  /** Returns a total rate below which no plan of the node earns {@code target}. */
  double rateNeeded(double target) {
    double most = 0;
    for (double value : values) {
      most = Math.max(most, value);
    }
    return most >= target ? 0 : (target - most) / lambda * (1 - 1e-12);
  }

  /** Returns a box that holds every position at which the bound reaches {@code target}. */
  Box boxReaching(double target, double slopMetres) {
    return region.boxWhereAtLeast(bounds, target, slopMetres);
  }

  /**
   * Returns the options that a plan earning {@code target} could use. With one option forced the
   * Lagrangian is still convex, so the option must keep it at the target at some vertex.
   */
  Survivors survivors(double target) {
    int[] high = new int[vertices];
    int count = 0;
    for (int v = 0; v < vertices; v++) {
      if (bounds[v] >= target) {
        high[count++] = v;
      }
    }
    Shortlist.Builder shortlist = new Shortlist.Builder(table.groupCount());
    int[] options = new int[table.groupCount()];
    boolean[] served = new boolean[options.length];
    for (int g = 0; g < table.groupCount(); g++) {
      int start = table.start(g);
      int size = table.start(g + 1) - start;
      int kept = 0;
      boolean mustBuy = true;
      for (int k = 0; k < count && (mustBuy || kept != (1 << size) - 1); k++) {
        int v = high[k];
        double charge = mu * weights.rise(g, xs[v], ys[v], zs[v]);
        double floor = bestAt(g, charge) - (bounds[v] - target);
        mustBuy &= floor > 0;
        for (int i = 0; i < size; i++) {
          kept |= reducedAt(start + i, charge) >= floor ? 1 << i : 0;
        }
      }
      int tierBits = 0;
      for (int bits = kept; bits != 0; bits &= bits - 1) {
        tierBits |= 1 << Shortlist.tierOf(table.tag(start + Integer.numberOfTrailingZeros(bits)));
      }
      shortlist.add(Shortlist.placeOf(table.tag(start)), tierBits);
      options[g] = kept;
      served[g] = mustBuy;
    }
    return new Survivors(shortlist.build(), options, served);
  }
}
