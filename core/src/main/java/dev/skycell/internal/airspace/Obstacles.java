package dev.skycell.internal.airspace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Polygons that are closed above their ceilings, and which stretches of an edge have open ground
 * beside them. Safe for several threads.
 *
 * <p>To tell whether the ground beside an edge is open, a parallel line is tested, a tiny distance
 * <i>epsilon</i> (about a nanometre) away. Any edge within 0.75 epsilon blocks that line. Epsilon
 * is far above any rounding error, so edges that coincide or nearly do, as those of touching zones
 * do, are no special case. One pass serves all altitudes, where a polygon overlay would need one
 * for each ceiling.
 */
final class Obstacles {
  /**
   * A zone, or a sliver between zones.
   *
   * @param shape its ground
   * @param ceiling the highest allowed altitude there, or minus infinity
   * @param edges its sides near the area, less any that lie along or inside other obstacles
   */
  record Obstacle(ZoneShape shape, double ceiling, List<Edge> edges) {}

  private static final double BLOCKED_EPSILONS = 0.75;

  private final SpatialIndex<Obstacle> obstacles;
  private final SpatialIndex<Edge> edges;
  private final double epsilon;

  Obstacles(List<Obstacle> all, double epsilon) {
    this.epsilon = epsilon;
    obstacles = new SpatialIndex<>(all, obstacle -> obstacle.shape().envelope());
    List<Edge> sides = new ArrayList<>();
    all.forEach(obstacle -> sides.addAll(obstacle.edges()));
    edges = SpatialIndex.ofEdges(sides);
  }

  List<Obstacle> near(Envelope window) {
    return obstacles.near(window);
  }

  List<Edge> edgesNear(Envelope window) {
    return edges.near(window);
  }

  /** Returns the highest altitude at which a point is clear of every obstacle and their edges. */
  double clearUpTo(Coordinate point) {
    double ceiling = Double.POSITIVE_INFINITY;
    for (Obstacle obstacle : obstacles.near(new Envelope(point))) {
      if (obstacle.ceiling() < ceiling && obstacle.shape().covers(point)) {
        ceiling = obstacle.ceiling();
      }
    }
    Envelope around = new Envelope(point);
    around.expandBy(epsilon);
    for (Edge edge : edges.near(around)) {
      if (edge.floor() < ceiling && edge.distanceTo(point) <= epsilon) {
        ceiling = edge.floor();
      }
    }
    return ceiling;
  }

  /** Returns the parts of an edge with open ground on their left, and up to what altitude. */
  List<Edge> exposed(Edge edge) {
    return open(edge, epsilon);
  }

  /** Returns the parts of a line that no obstacle covers, and up to what altitude. */
  List<Edge> clear(Edge line) {
    return open(line, 0);
  }

  private List<Edge> open(Edge edge, double offset) {
    Envelope around = edge.envelope(4 * epsilon);
    Cuts cuts = new Cuts(edge, offset, edges.near(around), BLOCKED_EPSILONS * epsilon);
    List<Obstacle> nearby = obstacles.near(around);
    List<Edge> open = new ArrayList<>();
    Edge last = null;
    for (int k = 0; k < cuts.pieces(); k++) {
      // A piece this short is no way through. The narrow end of a filled wedge leaves a quarter of
      // epsilon unblocked, give or take rounding.
      if (cuts.to(k) - cuts.from(k) < epsilon / 2) {
        continue;
      }
      double top = Math.min(edge.top(), cuts.lowestCeiling(k));
      Coordinate probe = edge.point(cuts.middle(k), offset);
      for (int i = 0; i < nearby.size() && top > edge.floor(); i++) {
        Obstacle obstacle = nearby.get(i);
        if (obstacle.ceiling() < top && obstacle.shape().covers(probe)) {
          top = obstacle.ceiling();
          // What covers one piece is likely to cover the next.
          Collections.swap(nearby, 0, i);
        }
      }
      if (top <= edge.floor()) {
        last = null;
      } else if (last != null && last.top() == top) {
        last = edge.part(last.from(), cuts.to(k), top);
        open.set(open.size() - 1, last);
      } else {
        last = edge.part(cuts.from(k), cuts.to(k), top);
        open.add(last);
      }
    }
    return open;
  }
}
