package dev.skycell.internal.fleet;

import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.RandomGenerator;

/**
 * One run of k-means over the ground: the seeding of Arthur and Vassilvitskii (2007), and then
 * Lloyd's steps. Commons Math has it too, but takes no weights and cannot be stopped.
 */
final class Clusters {
  private static final int MOST_STEPS = 100;

  private final List<Position> points;
  private final int[] weights;
  private final double[] xs;
  private final double[] ys;

  /** For each point: its nearest centre, and the square of the distance to it. */
  private final int[] nearest;

  private final double[] squares;

  /** Clusters points whose weights are above 0. There must be that many different ones. */
  Clusters(
      List<Position> points, int[] weights, int count, RandomGenerator random, Deadline deadline) {
    this.points = points;
    this.weights = weights;
    xs = new double[count];
    ys = new double[count];
    nearest = new int[weights.length];
    squares = new double[weights.length];
    Arrays.fill(squares, 1);
    for (int c = 0; c < count; c++) {
      double sum = scatter();
      Position seed =
          points.get(reaching(c == 0 ? random.nextInt((int) sum) : random.nextDouble() * sum));
      xs[c] = seed.x();
      ys[c] = seed.y();
      for (int p = 0; p < weights.length; p++) {
        double square = square(points.get(p), c);
        if (c == 0 || square < squares[p]) {
          squares[p] = square;
          nearest[p] = c;
        }
      }
    }
    for (int step = 0; step < MOST_STEPS; step++) {
      moveCentres();
      if (deadline.expired() || !reassign()) {
        break;
      }
    }
  }

  /** Returns the first point at which the running sum of the scatter passes a value. */
  private int reaching(double value) {
    double sum = 0;
    int last = 0;
    for (int p = 0; p < weights.length && sum <= value; p++) {
      sum += weights[p] * squares[p];
      last = squares[p] > 0 ? p : last;
    }
    return last;
  }

  private double square(Position point, int centre) {
    double dx = point.x() - xs[centre];
    double dy = point.y() - ys[centre];
    return dx * dx + dy * dy;
  }

  /** A centre that has lost all its points stays where it is. */
  private void moveCentres() {
    double[] sums = new double[3 * xs.length];
    for (int p = 0; p < weights.length; p++) {
      sums[3 * nearest[p]] += weights[p];
      sums[3 * nearest[p] + 1] += weights[p] * points.get(p).x();
      sums[3 * nearest[p] + 2] += weights[p] * points.get(p).y();
    }
    for (int c = 0; c < xs.length; c++) {
      if (sums[3 * c] > 0) {
        xs[c] = sums[3 * c + 1] / sums[3 * c];
        ys[c] = sums[3 * c + 2] / sums[3 * c];
      }
    }
  }

  private boolean reassign() {
    boolean changed = false;
    for (int p = 0; p < weights.length; p++) {
      Position point = points.get(p);
      int before = nearest[p];
      squares[p] = Double.POSITIVE_INFINITY;
      for (int c = 0; c < xs.length; c++) {
        double square = square(point, c);
        if (square < squares[p]) {
          squares[p] = square;
          nearest[p] = c;
        }
      }
      changed |= nearest[p] != before;
    }
    return changed;
  }

  /** Returns the weighted sum of the squared distances to the centres. */
  double scatter() {
    double sum = 0;
    for (int p = 0; p < weights.length; p++) {
      sum += weights[p] * squares[p];
    }
    return sum;
  }

  int clusterOf(int point) {
    return nearest[point];
  }

  Point centre(int cluster) {
    return new Point(xs[cluster], ys[cluster]);
  }
}
