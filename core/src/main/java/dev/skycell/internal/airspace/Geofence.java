package dev.skycell.internal.airspace;

import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A polygon that the UAV must stay in or on. A point is inside if the shell winds round it once and
 * no hole does, so whatever an invalid polygon leaves in doubt is outside. It is not a zone, so a
 * narrow gap between it and a zone stays open. Safe for several threads.
 */
final class Geofence {
  /** A ring, and how often it must wind round the UAV: once for the shell, never for a hole. */
  private record Limit(Ring ring, int turns, SpatialIndex<Edge> edges) {
    static Limit of(List<Point> points, int turns, Envelope window) {
      Ring ring = Ring.of(points);
      return new Limit(
          ring, turns, SpatialIndex.ofEdges(ring.edges(window, Double.NEGATIVE_INFINITY)));
    }

    boolean admits(Coordinate point) {
      return ring.turnsRound(point) == turns;
    }
  }

  private final List<Limit> limits = new ArrayList<>();
  private final double tolerance;

  Geofence(Polygon polygon, Envelope window, double toleranceMetres) {
    limits.add(Limit.of(polygon.shell(), 1, window));
    for (List<Point> hole : polygon.holes()) {
      limits.add(Limit.of(hole, 0, window));
    }
    tolerance = toleranceMetres;
  }

  /** Returns the stretches of each ring that the other rings admit. */
  List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    for (Limit own : limits) {
      List<Limit> others = new ArrayList<>(limits);
      others.remove(own);
      edges.addAll(admitted(own.edges().all(), others));
    }
    return edges;
  }

  boolean holds(Coordinate point) {
    Envelope around = new Envelope(point);
    around.expandBy(tolerance);
    for (Limit limit : limits) {
      if (!limit.admits(point)
          && limit.edges().near(around).stream()
              .noneMatch(edge -> edge.distanceTo(point) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the stretches of an edge that are inside the fence or on it. */
  List<Edge> inside(Edge edge) {
    return admitted(List.of(edge), limits);
  }

  private List<Edge> admitted(List<Edge> edges, List<Limit> by) {
    List<Edge> left = edges;
    for (Limit limit : by) {
      left = left.stream().flatMap(edge -> admitted(edge, limit).stream()).toList();
    }
    return left;
  }

  private List<Edge> admitted(Edge edge, Limit limit) {
    Cuts cuts = new Cuts(edge, 0, limit.edges().near(edge.envelope(tolerance)), tolerance / 4);
    List<Edge> inside = new ArrayList<>();
    for (int k = 0; k < cuts.pieces(); k++) {
      if (cuts.from(k) < cuts.to(k)
          && (cuts.lowestCeiling(k) < Double.POSITIVE_INFINITY
              || limit.admits(edge.point(cuts.middle(k), 0)))) {
        inside.add(edge.part(cuts.from(k), cuts.to(k), edge.top()));
      }
    }
    return inside;
  }
}
