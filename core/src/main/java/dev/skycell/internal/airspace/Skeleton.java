package dev.skycell.internal.airspace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/**
 * Lines that divide the ground round a base just as the walls and the range do, with no circle to
 * approximate. They are the walls' axes, a link between any two walls that overlap, and a link
 * outwards from any that reaches past the range.
 *
 * <p>Every line lies in closed ground, so no route crosses one, and all that a base reaches is in
 * its own face of them. Walls are convex, so any ring of them that shuts a place in has a ring of
 * lines inside it, and the face holds no other open ground.
 */
final class Skeleton {

  /**
   * The lines are rounded to a grid of this many steps to a metre, to make their crossings exact.
   */
  private static final double STEPS_PER_METRE = 1e6;

  /** More than that rounding moves any line. */
  static final double SLACK_METRES = 2e-6;

  /** Walls that are nearer than this are joined end to end. */
  private static final double JOINED_METRES = 1e-5;

  static final GeometryFactory GEOMETRY = new GeometryFactory();

  private final Barriers barriers;
  private final Coordinate base;
  private final double range;
  private final List<LineString> lines = new ArrayList<>();

  private Skeleton(Barriers barriers, Coordinate base, double range) {
    this.barriers = barriers;
    this.base = base;
    this.range = range;
  }

  /** Returns the face round a base in open ground, or nothing if no wall is in range. */
  static Optional<Geometry> faceOf(Barriers barriers, Coordinate base, double range) {
    Envelope disc = new Envelope(base);
    disc.expandBy(range);
    List<Barriers.Wall> walls =
        barriers.near(disc).stream().filter(wall -> wall.gapTo(base) < range).toList();
    return walls.isEmpty() ? Optional.empty() : new Skeleton(barriers, base, range).face(walls);
  }

  private Optional<Geometry> face(List<Barriers.Wall> walls) {
    Set<Barriers.Wall> done = new HashSet<>();
    for (Barriers.Wall wall : walls) {
      add(wall.from(), wall.to());
      linkOutwards(wall.from(), wall.radius());
      linkOutwards(wall.to(), wall.radius());
      List<Barriers.Wall> near = barriers.near(wall.envelope());
      near.stream().filter(done::contains).forEach(earlier -> link(wall, earlier, near));
      done.add(wall);
    }
    Envelope frame = new Envelope(base);
    frame.expandBy(range + 1);
    lines.add((LineString) GEOMETRY.toGeometry(frame).getBoundary());
    Polygonizer faces = new Polygonizer();
    faces.setCheckRingsValid(false);
    faces.add(
        UnaryUnionNG.union(GEOMETRY.buildGeometry(lines), new PrecisionModel(STEPS_PER_METRE)));
    Geometry all = faces.getGeometry();
    Geometry point = GEOMETRY.createPoint(base);
    Envelope around = new Envelope(base);
    around.expandBy(SLACK_METRES);
    List<Geometry> touching =
        IntStream.range(0, all.getNumGeometries())
            .mapToObj(all::getGeometryN)
            .filter(
                face ->
                    face.getEnvelopeInternal().intersects(around)
                        && face.isWithinDistance(point, SLACK_METRES))
            .toList();
    // A base on a zone's edge also touches the face that is the zone.
    List<Geometry> open =
        touching.stream().filter(face -> touching.size() == 1 || !isZone(face)).toList();
    return open.isEmpty() ? Optional.empty() : Optional.of(GEOMETRY.buildGeometry(open));
  }

  private boolean isZone(Geometry face) {
    Envelope beside = new Envelope(base);
    beside.expandBy(Math.min(1, range / 2));
    Coordinate inside =
        OverlayNGRobust.overlay(face, GEOMETRY.toGeometry(beside), OverlayNG.INTERSECTION)
            .getInteriorPoint()
            .getCoordinate();
    return inside != null && !barriers.isOutsideZones(inside);
  }

  private void add(Coordinate from, Coordinate to) {
    if (!from.equals2D(to)) {
      lines.add(GEOMETRY.createLineString(new Coordinate[] {from, to}));
    }
  }

  /** The link ends beyond the frame, whose corners are √2 times as far out as its sides. */
  private void linkOutwards(Coordinate end, double radius) {
    double distance = end.distance(base);
    double beyond = 1.5 * (range + 1);
    if (distance + radius > range + barriers.slackMetres() && distance > 0 && distance < beyond) {
      add(end, new LineSegment(base, end).pointAlong(beyond / distance));
    }
  }

  /**
   * Links two walls where they overlap most. That is left out if a third wall covers the spot more
   * deeply, since the links to that one close the same gap. Leaving one out is always safe for a
   * bound.
   */
  private void link(Barriers.Wall first, Barriers.Wall second, List<Barriers.Wall> near) {
    Coordinate[] ends =
        new LineSegment(first.from(), first.to())
            .closestPoints(new LineSegment(second.from(), second.to()));
    double length = ends[0].distance(ends[1]);
    double depth = (first.radius() + second.radius() - length) / 2;
    if (depth <= barriers.slackMetres()) {
      return;
    }
    if (length > JOINED_METRES) {
      double share = Math.min(1, Math.max(0, (first.radius() - depth) / length));
      Coordinate middle = new LineSegment(ends[0], ends[1]).pointAlong(share);
      double deepest = Math.min(first.gapTo(middle), second.gapTo(middle));
      if (near.stream().anyMatch(third -> third.gapTo(middle) < deepest - JOINED_METRES)) {
        return;
      }
    }
    // A link that ended on a wall's axis could be left a hair short of it, so it goes a little
    // past.
    if (length > 0) {
      LineSegment link = new LineSegment(ends[0], ends[1]);
      add(
          link.pointAlong(-overshoot(first) / length),
          link.pointAlong(1 + overshoot(second) / length));
    }
  }

  private static double overshoot(Barriers.Wall wall) {
    return Math.min(JOINED_METRES, wall.radius() / 2);
  }
}
