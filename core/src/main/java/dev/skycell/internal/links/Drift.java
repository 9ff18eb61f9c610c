package dev.skycell.internal.links;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds where a drifting UAV has the most loss to a user, within the cylinder that it may drift in.
 *
 * <p>If line of sight is the better case, loss rises with ground distance, so the worst place is on
 * the far side: at its top, at its bottom, or at an angle between them where the loss has a local
 * maximum. Otherwise loss rises with height, and the same holds across the cylinder's top.
 */
final class Drift {
  private static final int STEPS = 4500;

  private final LinkBudget budget;
  private final double metres;

  /** The tangents, in rising order, of the angles at which the loss on that side or top turns. */
  private final double[] turns;

  /** Whether that loss rises with the angle, before each turn and after the last. */
  private final boolean[] rising;

  Drift(LinkBudget budget, double metres) {
    this.budget = budget;
    this.metres = metres;
    List<Double> found = new ArrayList<>();
    // A step is a tenth of the steepest S-curve's scale, so no turn that matters is passed.
    double step = Math.PI / 2 / STEPS;
    for (int i = 0; i < STEPS; i++) {
      double low = Math.max(1e-12, i * step);
      double high = Math.min(Math.PI / 2 - 1e-12, (i + 1) * step);
      if (rises(low) != rises(high)) {
        found.add(Math.tan(turnBetween(low, high)));
      }
    }
    turns = found.stream().mapToDouble(tangent -> tangent).toArray();
    rising = new boolean[turns.length + 1];
    for (int i = 0; i < rising.length; i++) {
      rising[i] = rises(1e-12) == (i % 2 == 0);
    }
  }

  private boolean rises(double radians) {
    double tangent = Math.tan(radians);
    double odds = budget.blockedOdds(1, tangent);
    double pull = budget.gain() * budget.betaPerRad() * odds / (1 + odds) / (1 + odds);
    return budget.exponent() * (budget.gain() >= 0 ? tangent : -1 / tangent) > pull;
  }

  private double turnBetween(double from, double to) {
    double low = from;
    double high = to;
    for (int i = 0; i < 40; i++) {
      double middle = (low + high) / 2;
      low = rises(middle) == rises(from) ? middle : low;
      high = low == middle ? high : middle;
    }
    return low;
  }

  /** Returns the ground distance of the worst place, given the planned distance and height. */
  double worstGround(double r, double h) {
    if (budget.gain() >= 0) {
      return r + metres;
    }
    double lid = h + metres;
    double near = Math.max(0, r - metres);
    double worst = budget.loss(near, lid) > budget.loss(r + metres, lid) ? near : r + metres;
    for (double tangent : turns) {
      double at = Math.min(r + metres, Math.max(near, lid / tangent));
      worst = budget.loss(at, lid) > budget.loss(worst, lid) ? at : worst;
    }
    return worst;
  }

  /** Returns the worst place's height above or below the user. */
  double worstHeight(double r, double h) {
    double high = h + metres;
    if (budget.gain() < 0) {
      return high;
    }
    double low = Math.max(0, h - metres);
    double far = r + metres;
    int next = 0;
    while (next < turns.length && turns[next] * far <= low) {
      next++;
    }
    // Within a metre the distance does not count, so the turns say nothing there.
    if ((next == turns.length || turns[next] * far >= high) && far >= 1) {
      return rising[next] ? high : low;
    }
    double worst = budget.loss(far, low) > budget.loss(far, high) ? low : high;
    for (int i = next; i < turns.length && turns[i] * far < high; i++) {
      if (rising[i] && budget.loss(far, turns[i] * far) > budget.loss(far, worst)) {
        worst = turns[i] * far;
      }
    }
    return worst;
  }

  /** Returns the worst loss in the cylinder. */
  double loss(double r, double h) {
    return budget.loss(worstGround(r, h), worstHeight(r, h));
  }
}
