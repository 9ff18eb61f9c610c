package dev.skycell.internal.airspace;

import dev.skycell.scenario.Point;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A closed line, which may cross itself, and how often it winds round a point. Safe for several
 * threads.
 *
 * <p>A run of consecutive sides winds round a point outside its bounding box just as the straight
 * line between its ends does. So a count descends only into runs whose boxes hold the point: O(log
 * n), however ragged the ring is elsewhere.
 */
final class Ring {
  private static final int SHORTEST_RUN = 8;

  private final Coordinate[] corners;

  /** The runs' envelopes, as a binary heap from index 1. */
  private final Envelope[] runs;

  /** Takes corners that end on the first. */
  Ring(Coordinate... corners) {
    this.corners = corners;
    runs = new Envelope[2 + 4 * (corners.length / SHORTEST_RUN)];
    enclose(1, 0, corners.length - 1);
  }

  static Ring of(List<Point> points) {
    Coordinate[] corners = new Coordinate[points.size() + 1];
    for (int i = 0; i < corners.length; i++) {
      Point point = points.get(i % points.size());
      corners[i] = new Coordinate(point.x(), point.y());
    }
    return new Ring(corners);
  }

  private Envelope enclose(int run, int first, int last) {
    Envelope envelope = new Envelope();
    if (last - first <= SHORTEST_RUN) {
      for (int i = first; i <= last; i++) {
        envelope.expandToInclude(corners[i]);
      }
    } else {
      int middle = (first + last) / 2;
      envelope.expandToInclude(enclose(2 * run, first, middle));
      envelope.expandToInclude(enclose(2 * run + 1, middle, last));
    }
    runs[run] = envelope;
    return envelope;
  }

  Envelope envelope() {
    return runs[1];
  }

  /** Returns the parts of the sides that are in a window, as those of a zone with a ceiling. */
  List<Edge> edges(Envelope window, double ceiling) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i < corners.length; i++) {
      Edge edge = Edge.clipped(corners[i - 1], corners[i], window, ceiling);
      if (edge != null) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /**
   * Returns how often the ring winds round a point, either way. A point on a side counts as lying
   * to one side of it.
   */
  int turnsRound(Coordinate point) {
    return Math.abs(crossings(point, 1, 0, corners.length - 1));
  }

  private int crossings(Coordinate point, int run, int first, int last) {
    if (!runs[run].contains(point)) {
      return crossing(point, corners[first], corners[last]);
    }
    if (last - first > SHORTEST_RUN) {
      int middle = (first + last) / 2;
      return crossings(point, 2 * run, first, middle) + crossings(point, 2 * run + 1, middle, last);
    }
    int sum = 0;
    for (int i = first; i < last; i++) {
      sum += crossing(point, corners[i], corners[i + 1]);
    }
    return sum;
  }

  /** Returns 1 if a side passes east of a point going north, −1 going south, and otherwise 0. */
  private static int crossing(Coordinate point, Coordinate start, Coordinate end) {
    int north = (end.y > point.y ? 1 : 0) - (start.y > point.y ? 1 : 0);
    return north != 0 && Orientation.index(start, end, point) == north ? north : 0;
  }
}
