package dev.skycell.internal.airspace;

import dev.skycell.internal.airspace.Obstacles.Obstacle;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * Fills <i>slivers</i>, the narrow gaps between obstacles. Ground is in one if a perpendicular from
 * an exposed edge (one with open ground beside it) crosses it and meets another edge within the
 * width. So a gap is filled flush with its mouth, and a corner of 90° or more keeps its tip.
 */
final class Slivers {
  /** How many trapezoids on each side of one are checked for covering its ends. */
  private static final int NEIGHBOURS = 48;

  /** An edge this far inside an obstacle has no bearing on any border. */
  private static final int BURIED_EPSILONS = 4;

  private final Obstacles obstacles;
  private final double width;
  private final double epsilon;

  Slivers(Obstacles obstacles, double widthMetres, double epsilon) {
    this.obstacles = obstacles;
    this.width = widthMetres;
    this.epsilon = epsilon;
  }

  /** Returns trapezoids that fill the slivers between an exposed edge and those that face it. */
  List<Trapezoid> beside(Edge exposed) {
    List<Trapezoid> slivers = new ArrayList<>();
    for (Edge other : obstacles.edgesNear(exposed.envelope(width))) {
      // A gap exists only at the altitudes at which both of its sides do.
      double ceiling = Math.max(exposed.floor(), other.floor());
      if (ceiling >= exposed.top()) {
        continue;
      }
      Span facing =
          other.crossing(0, exposed, exposed.from(), exposed.to(), epsilon, width - epsilon);
      if (facing.isEmpty()) {
        continue;
      }
      Coordinate a = other.point(facing.from(), 0);
      Coordinate b = other.point(facing.to(), 0);
      Trapezoid sliver = Trapezoid.between(exposed, a, b, ceiling);
      if (sliver.to() - sliver.from() > epsilon) {
        slivers.add(sliver);
      }
    }
    return Trapezoid.outermost(slivers, epsilon / 4);
  }

  /**
   * Turns trapezoids, in the order of their edges, into obstacles. Along a ragged gap each end
   * would cross hundreds of others, so the parts that lie inside its neighbours are removed first.
   */
  List<Obstacle> fill(List<Trapezoid> slivers) {
    List<Obstacle> filled = new ArrayList<>();
    for (int i = 0; i < slivers.size(); i++) {
      Trapezoid sliver = slivers.get(i);
      List<Edge> ends = new ArrayList<>(sliver.ends());
      for (Trapezoid other :
          slivers.subList(Math.max(0, i - NEIGHBOURS), Math.min(slivers.size(), i + NEIGHBOURS))) {
        if (other.ceiling() <= sliver.ceiling()) {
          bury(ends, other);
        }
      }
      filled.add(new Obstacle(sliver.shape(), sliver.ceiling(), ends));
    }
    return filled;
  }

  private void bury(List<Edge> edges, Trapezoid cover) {
    for (int i = edges.size() - 1; i >= 0; i--) {
      Edge edge = edges.get(i);
      Span buried = cover.buries(edge, BURIED_EPSILONS * epsilon);
      if (!buried.isEmpty()) {
        edges.remove(i);
        if (edge.from() < buried.from()) {
          edges.add(edge.part(edge.from(), buried.from(), edge.top()));
        }
        if (buried.to() < edge.to()) {
          edges.add(edge.part(buried.to(), edge.to(), edge.top()));
        }
      }
    }
  }
}
