package dev.skycell.internal.global;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Tower;
import dev.skycell.scenario.Position;

/** Turns promising points of a node into real plans. No bound rests on it. Serves one thread. */
final class Scout {
  private final Airspace airspace;
  private final Allocator allocator;

  Scout(Airspace airspace, Allocator allocator) {
    this.airspace = airspace;
    this.allocator = allocator;
  }

  /**
   * Allocates at a position, if it is allowed, and returns the better of that and the incumbent.
   */
  Incumbent probe(Node node, Position position, Incumbent incumbent) {
    if (!airspace.allows(position)) {
      return incumbent;
    }
    allocator.startFrom(node.multipliers());
    return incumbent.orBetter(
        allocator.above(position, incumbent.profit(), node.towers(), node.shortlist()));
  }

  /**
   * Returns an allowed position of the node, near {@code from}, at which a tower carries {@code
   * rate}; or {@code from} if it finds none. Optima sit on such edges, where no vertex quite falls.
   */
  Position withinReach(Node node, Region prism, Position from, long rate) {
    Position best = from;
    double shortest = Double.POSITIVE_INFINITY;
    for (Tower tower : node.towers()) {
      double reach = tower.reachBelow((double) rate);
      if (tower.distanceTo(from) <= reach) {
        return from;
      }
      for (int v = -1; v < prism.size(); v++) {
        Position anchor = v < 0 ? node.box().nearest(tower.position()) : prism.vertex(v);
        if (tower.distanceTo(anchor) <= reach) {
          Position entry = entry(node.box(), from, anchor, tower.position(), reach);
          double moved = entry.groundDistance(from) + Math.abs(entry.z() - from.z());
          if (moved < shortest && airspace.allows(entry)) {
            shortest = moved;
            best = entry;
          }
        }
      }
    }
    return best;
  }

  /** Returns where the segment from a point outside a ball to one inside it enters the ball. */
  private static Position entry(
      Box box, Position outside, Position inside, Position centre, double radius) {
    double dx = inside.x() - outside.x();
    double dy = inside.y() - outside.y();
    double dz = inside.z() - outside.z();
    double x = outside.x() - centre.x();
    double y = outside.y() - centre.y();
    double z = outside.z() - centre.z();
    double approach = -(x * dx + y * dy + z * dz);
    double excess = x * x + y * y + z * z - radius * radius;
    double root =
        Math.sqrt(Math.max(0, approach * approach - (dx * dx + dy * dy + dz * dz) * excess));
    double t = excess / (approach + root);
    return t >= 0 && t <= 1
        ? box.nearest(outside.x() + t * dx, outside.y() + t * dy, outside.z() + t * dz)
        : inside;
  }
}
