package dev.skycell.internal.airspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/**
 * The ground between an edge and a stretch that faces it, measured along and to the left of that
 * edge.
 *
 * @param base the edge
 * @param from where it starts along the edge
 * @param to where it ends, further on
 * @param first its depth at the start
 * @param last its depth at the end
 * @param ceiling the highest altitude at which it is open
 */
record Trapezoid(Edge base, double from, double to, double first, double last, double ceiling) {
  /** Those that may hide others come first. */
  private static final Comparator<Trapezoid> LOW_AND_DEEP =
      Comparator.comparingDouble(Trapezoid::ceiling)
          .thenComparingDouble(trapezoid -> -trapezoid.first - trapezoid.last);

  static Trapezoid between(Edge base, Coordinate a, Coordinate b, double ceiling) {
    boolean forwards = base.along(a.x, a.y) <= base.along(b.x, b.y);
    Coordinate start = forwards ? a : b;
    Coordinate end = forwards ? b : a;
    return new Trapezoid(
        base,
        base.along(start.x, start.y),
        base.along(end.x, end.y),
        Math.max(0, base.left(start.x, start.y)),
        Math.max(0, base.left(end.x, end.y)),
        ceiling);
  }

  /**
   * Drops those of one edge's trapezoids that the others cover at every altitude, ignoring cracks
   * up to a given width. Across a ragged gap an edge faces many others, and few of them matter.
   */
  static List<Trapezoid> outermost(List<Trapezoid> all, double crack) {
    List<Trapezoid> kept = new ArrayList<>();
    for (Trapezoid trapezoid : all.stream().sorted(LOW_AND_DEEP).toList()) {
      if (!trapezoid.hiddenBy(kept, crack)) {
        kept.add(trapezoid);
      }
    }
    return kept;
  }

  private boolean hiddenBy(List<Trapezoid> others, double crack) {
    List<Span> hidden = new ArrayList<>();
    for (Trapezoid other : others) {
      double start = Math.max(from, other.from);
      double end = Math.min(to, other.to);
      if (start < end) {
        double spareAtStart = other.depth(start) - depth(start);
        double spareAtEnd = other.depth(end) - depth(end);
        Span share = new Span(0, 1);
        share.keep(spareAtStart, spareAtEnd - spareAtStart, 0, Double.POSITIVE_INFINITY);
        if (!share.isEmpty()) {
          hidden.add(
              new Span(start + share.from() * (end - start), start + share.to() * (end - start)));
        }
      }
    }
    hidden.sort(Comparator.comparingDouble(Span::from));
    double reached = from;
    for (Span span : hidden) {
      if (span.from() <= reached + crack) {
        reached = Math.max(reached, span.to());
      }
    }
    return to <= reached + crack;
  }

  private double depth(double along) {
    return first + (last - first) * ((along - from) / (to - from));
  }

  /** Returns where an edge is inside by more than a margin. */
  Span buries(Edge edge, double margin) {
    Span span =
        edge.crossing(0, base, from + margin, to - margin, margin, Double.POSITIVE_INFINITY);
    double slope = (last - first) / (to - from);
    double alongRate = base.ux() * edge.ux() + base.uy() * edge.uy();
    double leftRate = base.ux() * edge.uy() - base.uy() * edge.ux();
    span.keep(
        depth(base.along(edge.x(), edge.y())) - base.left(edge.x(), edge.y()),
        slope * alongRate - leftRate,
        margin * (1 + Math.abs(slope)),
        Double.POSITIVE_INFINITY);
    return span;
  }

  ZoneShape shape() {
    Coordinate foot = base.point(from, 0);
    return new ZoneShape(
        new Ring(foot, base.point(to, 0), base.point(to, last), base.point(from, first), foot),
        List.of());
  }

  /** Returns the ends, facing outwards. The other two sides lie along edges that exist already. */
  List<Edge> ends() {
    return List.of(end(from, first), end(to, last).reversed());
  }

  private Edge end(double along, double depth) {
    Coordinate foot = base.point(along, 0);
    return new Edge(
        foot.x, foot.y, -base.uy(), base.ux(), 0, depth, ceiling, Double.POSITIVE_INFINITY);
  }
}
