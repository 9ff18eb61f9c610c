package dev.skycell.plan;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.math.Vector2D;

/** Cuts a leg into pieces, within each of which it stands in one way to the sides of the zones. */
final class LegCuts {
  private final LineSegment track;
  private final Vector2D run;
  private final NavigableSet<Double> shares = new TreeSet<>(List.of(0.0, 1.0));

  LegCuts(LineSegment track) {
    this.track = track;
    run = Vector2D.create(track.p0, track.p1);
  }

  /** Returns the cuts in order, with the leg's two ends. */
  List<Double> shares() {
    return List.copyOf(shares);
  }

  /** Cuts at a share, if it is on the leg. One that came from a division by zero is not. */
  void add(double share) {
    if (share > 0 && share < 1) {
      shares.add(share);
    }
  }

  /** Cuts wherever the leg comes within some distance of a side, or leaves that distance. */
  void around(LineSegment side, double metres) {
    if (side.distance(track) > metres) {
      return;
    }
    Vector2D normal = direction(side).rotateByQuarterCircle(1);
    add(reaching(side.p0, normal, metres));
    add(reaching(side.p0, normal, -metres));
    for (Coordinate end : List.of(side.p0, side.p1)) {
      double nearest = reaching(end, run, 0);
      double apart = track.pointAlong(nearest).distance(end);
      if (apart <= metres) {
        double half = Math.sqrt((metres - apart) * (metres + apart)) / run.length();
        add(nearest - half);
        add(nearest + half);
      }
    }
  }

  /**
   * Cuts at the ends of every gap that is narrower than a width. Between two sides, a gap is
   * narrowest on a line from a corner of one, square to the other.
   */
  void atGaps(List<LineSegment> sides, double width) {
    STRtree index = new STRtree();
    sides.forEach(side -> index.insert(new Envelope(side.p0, side.p1), side));
    for (LineSegment side : sides) {
      around(side, width);
      for (Coordinate corner : List.of(side.p0, side.p1)) {
        if (track.distance(corner) <= width) {
          Envelope near = new Envelope(corner);
          near.expandBy(width);
          index.query(near, other -> add(reaching(corner, direction((LineSegment) other), 0)));
        }
      }
    }
  }

  private static Vector2D direction(LineSegment side) {
    return Vector2D.create(side.p0, side.p1).normalize();
  }

  /** Returns the share at which the leg is some metres from a point, measured in one direction. */
  private double reaching(Coordinate point, Vector2D direction, double metres) {
    return (metres + Vector2D.create(track.p0, point).dot(direction)) / run.dot(direction);
  }
}
