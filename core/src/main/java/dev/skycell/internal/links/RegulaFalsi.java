package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.function.ToDoubleFunction;

/** Finds, by false position, where along a segment a station starts to carry some rate. */
final class RegulaFalsi {

  private static final int STEPS = 24;

  private RegulaFalsi() {}

  /**
   * Returns a point just on the feasible side of a shortfall's root. Halving the value at the
   * infeasible end speeds up convergence (the Illinois method).
   *
   * @param excessOutside the shortfall at one end, which is positive
   * @param spareInside minus the shortfall at the other
   * @param enough a point with less to spare than this ends the search
   */
  static Position along(
      Box box,
      Position outside,
      double excessOutside,
      Position inside,
      double spareInside,
      double enough,
      ToDoubleFunction<Position> shortfall) {
    Position entry = inside;
    double out = 0;
    double in = 1;
    double excess = excessOutside;
    double spare = spareInside;
    for (int i = 0; i < STEPS && spare > enough; i++) {
      double t = out + (in - out) * excess / (excess + spare);
      Position at =
          box.nearest(
              outside.x() + t * (inside.x() - outside.x()),
              outside.y() + t * (inside.y() - outside.y()),
              outside.z() + t * (inside.z() - outside.z()));
      double over = shortfall.applyAsDouble(at);
      if (over > 0) {
        out = t;
        excess = over;
      } else {
        in = t;
        spare = -over;
        excess /= i > 0 ? 2 : 1;
        entry = at;
      }
    }
    return entry;
  }
}
