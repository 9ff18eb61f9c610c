package dev.skycell.internal.airspace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Closes <i>specks</i>: scraps of open ground, too small to hover in, that are left where filled
 * slivers meet. A speck is closed whole or not at all, so that the ground that stays open keeps all
 * of its borders. Safe for several threads.
 */
final class Specks {
  private static final int PROBE_DIRECTIONS = 7;

  /** Borders that meet at a corner each stop about epsilon short of it. */
  private static final int CORNER_EPSILONS = 16;

  /** An exposed edge, and the altitude up to which the ground beside it is larger than a speck. */
  private static final class Rim {
    final Edge edge;
    double openUpTo;

    Rim(Edge edge, double openUpTo) {
      this.edge = edge;
      this.openUpTo = openUpTo;
    }

    boolean bordersSpeck() {
      return openUpTo < edge.top();
    }
  }

  private final double width;
  private final SpatialIndex<Rim> rims;
  private final SpatialIndex<Rim> speckRims;

  /** Takes the exposed edges of obstacles whose slivers are filled. */
  Specks(List<Edge> exposed, Obstacles obstacles, double widthMetres, double epsilon) {
    width = widthMetres;
    rims = index(exposed.stream().map(edge -> new Rim(edge, wideUpTo(edge, obstacles))).toList());
    spreadOpenness(CORNER_EPSILONS * epsilon);
    speckRims = index(rims.all().stream().filter(Rim::bordersSpeck).toList());
  }

  private static SpatialIndex<Rim> index(List<Rim> rims) {
    return new SpatialIndex<>(rims, rim -> rim.edge.envelope(0));
  }

  /**
   * Returns up to what altitude an edge is over width / 2 long, or has open ground that far off.
   */
  private double wideUpTo(Edge edge, Obstacles obstacles) {
    if (edge.to() - edge.from() > width / 2) {
      return edge.top();
    }
    double middle = (edge.from() + edge.to()) / 2;
    double top = edge.floor();
    for (int k = 0; k < PROBE_DIRECTIONS && top < edge.top(); k++) {
      double angle = Math.PI * (k + 0.5) / PROBE_DIRECTIONS;
      Coordinate probe =
          edge.point(middle + Math.cos(angle) * width / 2, Math.sin(angle) * width / 2);
      top = Math.max(top, Math.min(edge.top(), obstacles.clearUpTo(probe)));
    }
    return top;
  }

  /** Rims that meet border the same ground, so where one finds it wide, it is for all of them. */
  private void spreadOpenness(double reach) {
    Deque<Rim> waiting = new ArrayDeque<>(rims.all());
    while (!waiting.isEmpty()) {
      Rim rim = waiting.pop();
      if (!rim.bordersSpeck()) {
        continue;
      }
      List<Rim> met =
          rims.near(rim.edge.envelope(reach)).stream()
              .filter(other -> meet(rim.edge, other.edge, reach))
              .toList();
      for (Rim other : met) {
        double shared = Math.min(rim.edge.top(), other.openUpTo);
        if (shared > Math.max(rim.openUpTo, other.edge.floor())) {
          rim.openUpTo = shared;
          waiting.addAll(met);
        }
      }
    }
  }

  private static boolean meet(Edge a, Edge b, double reach) {
    return !a.crossing(0, b, b.from() - reach, b.to() + reach, -reach, reach).isEmpty();
  }

  /** Returns the exposed edges, each up to the altitude at which it borders more than a speck. */
  List<Edge> borders() {
    List<Edge> borders = new ArrayList<>();
    for (Rim rim : rims.all()) {
      if (rim.openUpTo > rim.edge.floor()) {
        borders.add(rim.edge.part(rim.edge.from(), rim.edge.to(), rim.openUpTo));
      }
    }
    return borders;
  }

  /** Returns whether a point outside the obstacles is in a speck, judging by its nearest rim. */
  boolean hold(Coordinate point, double z) {
    Envelope around = new Envelope(point);
    around.expandBy(width);
    return !speckRims.near(around).isEmpty()
        && rims.near(around).stream()
            .filter(rim -> rim.edge.bordersAt(z) && rim.edge.distanceTo(point) <= width)
            .min(Comparator.comparingDouble(rim -> rim.edge.distanceTo(point)))
            .filter(rim -> z > rim.openUpTo)
            .isPresent();
  }
}
