package dev.skycell.internal.engine;

import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Position;
import java.util.Arrays;

/**
 * Helps to choose a node's multipliers, by moving the UAV to where the Lagrangian is highest.
 *
 * <p>Near a station there is more backhaul, and near the users each needs less of the band. Profit
 * peaks along a ridge between the two, so multipliers that suit the middle of a box give a loose
 * bound at its sides. Those that suit its best spot give the tightest. This is a first-order model,
 * and no bound rests on it.
 */
final class BestSpot implements Capacities {
  private static final int STRIDE = 5;

  private final AffineWeights weights;
  private final Polytope region;
  private final double[] pull = new double[3];

  /** For each spot: its offset from the mean vertex, and the rate and the toll there. */
  private double[] spots = new double[STRIDE * 32];

  private int count;

  private final double band;
  private int best;
  private double rate;
  private double room;

  /** Lists the vertices, and the points between them at which the two rate limits meet. */
  BestSpot(AffineWeights weights, BackhaulBound backhaul, double[] tolls) {
    this.weights = weights;
    region = backhaul.region();
    double top = (double) backhaul.topRate();
    for (int a = 0; a < region.size(); a++) {
      double x = region.fromMean(a, 0);
      double y = region.fromMean(a, 1);
      double z = region.fromMean(a, 2);
      add(x, y, z, Math.min(top, backhaul.capacity(a)), tolls[a]);
      for (int b = 0; b < region.size() && backhaul.capacity(a) > top; b++) {
        if (backhaul.capacity(b) < top) {
          double t = (backhaul.capacity(a) - top) / (backhaul.capacity(a) - backhaul.capacity(b));
          add(
              x + t * (region.dx(b) - region.dx(a)),
              y + t * (region.dy(b) - region.dy(a)),
              z + t * (region.dz(b) - region.dz(a)),
              top,
              tolls[a] + t * (tolls[b] - tolls[a]));
        }
      }
    }
    band = (double) backhaul.band().boundCapacity();
    rate = top;
    room = band;
  }

  private void add(double x, double y, double z, double rateThere, double toll) {
    if (STRIDE * count == spots.length) {
      spots = Arrays.copyOf(spots, 2 * spots.length);
    }
    spots[STRIDE * count] = x;
    spots[STRIDE * count + 1] = y;
    spots[STRIDE * count + 2] = z;
    spots[STRIDE * count + 3] = rateThere;
    spots[STRIDE * count++ + 4] = toll;
  }

  @Override
  public void respond(double lambda, double mu) {
    weights.gradientOfPicks(pull);
    double most = Double.NEGATIVE_INFINITY;
    double mostNet = Double.NEGATIVE_INFINITY;
    for (int at = 0; at < STRIDE * count; at += STRIDE) {
      double extraNeed = pull[0] * spots[at] + pull[1] * spots[at + 1] + pull[2] * spots[at + 2];
      double value = lambda * spots[at + 3] - mu * extraNeed;
      if (value > most) {
        most = value;
        rate = spots[at + 3];
        room = band - extraNeed;
      }
      if (value - spots[at + 4] > mostNet) {
        mostNet = value - spots[at + 4];
        best = at;
      }
    }
  }

  /** Returns the spot that the last multipliers valued most, net of its toll. */
  Position position() {
    return region.nearMean(spots[best], spots[best + 1], spots[best + 2]);
  }

  @Override
  public double first() {
    return rate;
  }

  @Override
  public double second() {
    return room;
  }
}
