package dev.skycell.internal.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Turns a shortest path into one that a pilot would fly: with few corners, and a little further
 * from whatever it bends round. It stays under 1% longer. One instance is used once.
 */
final class Waypoints {

  /** Fewer corners may make it this much longer, and more room the second much. */
  private static final double FOR_FEWER = 1.005;

  private static final double FOR_ROOM = 1.008;

  /** The room that is tried for first, and how often that is then quartered. */
  private static final double ROOM_METRES = 2;

  private static final int TRIES = 5;

  /** On a map, a leg that is straight in degrees bows by about its length squared over this. */
  private static final double BOWING_METRES = 2e7;

  private final Passage passage;
  private final double shortest;
  private List<Coordinate> corners;

  private Waypoints(ShortestPath.Found path, Passage passage) {
    this.passage = passage;
    shortest = path.metres();
    corners = new ArrayList<>(path.corners());
  }

  static List<Coordinate> along(ShortestPath.Found path, Passage passage) {
    Waypoints waypoints = new Waypoints(path, passage);
    waypoints.dropNeedless();
    // The cheapest merges go first, so that one dear one cannot use up what many cheap ones need.
    for (double share = 1e-4; share < 2; share *= 3) {
      waypoints.merge(share * (FOR_FEWER - 1) * path.metres());
    }
    waypoints.dropNeedless();
    waypoints.giveRoom();
    return waypoints.corners;
  }

  private static double length(List<Coordinate> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
        .sum();
  }

  private void dropNeedless() {
    for (int i = corners.size() - 2; i > 0; i--) {
      if (passage.holds(corners.get(i - 1), corners.get(i + 1))) {
        corners.remove(i);
      }
    }
  }

  /**
   * Replaces two corners by the one where their outer legs meet, if that adds at most some metres.
   */
  private void merge(double mostMetres) {
    double left = FOR_FEWER * shortest - length(corners);
    for (int i = corners.size() - 3; i > 0; i--) {
      Coordinate first = corners.get(i);
      Coordinate second = corners.get(i + 1);
      Coordinate before = corners.get(i - 1);
      Coordinate after = corners.get(i + 2);
      Coordinate meeting = Intersection.intersection(before, first, second, after);
      if (meeting != null) {
        double more =
            before.distance(meeting)
                + meeting.distance(after)
                - length(corners.subList(i - 1, i + 3));
        if (more <= Math.min(mostMetres, left)
            && passage.holds(before, meeting)
            && passage.holds(meeting, after)) {
          corners.remove(i + 1);
          corners.set(i, meeting);
          left -= more;
        }
      }
    }
  }

  private void giveRoom() {
    double metres = Math.max(ROOM_METRES, shortest * shortest / BOWING_METRES);
    for (int tried = 0; tried < TRIES; tried++, metres /= 4) {
      List<Coordinate> wider = widened(metres);
      if (length(wider) <= FOR_ROOM * shortest) {
        corners = wider;
        return;
      }
    }
  }

  /**
   * Moves each corner outwards by some metres, or by less where that would bring it up against
   * something else.
   */
  private List<Coordinate> widened(double metres) {
    List<Coordinate> wider = new ArrayList<>(corners);
    for (int i = 1; i < wider.size() - 1; i++) {
      Coordinate at = corners.get(i);
      Vector2D outwards =
          new Vector2D(corners.get(i - 1), at)
              .normalize()
              .add(new Vector2D(corners.get(i + 1), at).normalize())
              .normalize();
      for (int tried = 0; tried < TRIES; tried++) {
        Vector2D move = outwards.multiply(metres / Math.pow(4, tried));
        if (fits(wider, i, move.multiply(2).translate(at)) && fits(wider, i, move.translate(at))) {
          wider.set(i, move.translate(at));
          break;
        }
      }
    }
    return wider;
  }

  private boolean fits(List<Coordinate> line, int index, Coordinate corner) {
    return passage.holds(line.get(index - 1), corner) && passage.holds(corner, line.get(index + 1));
  }
}
