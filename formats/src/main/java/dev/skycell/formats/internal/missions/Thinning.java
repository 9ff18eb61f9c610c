package dev.skycell.formats.internal.missions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.locationtech.jts.algorithm.Intersection;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.quadtree.Quadtree;

/**
 * Takes corners out of a polygon, the least missed first, as Visvalingam and Whyatt do. Each step
 * gives up or takes in one triangle, if its caller allows that. JTS's own simplifiers move a border
 * by a tolerance, but a fence may have centimetres to spare in one place and many metres elsewhere.
 */
final class Thinning {
  /** A step that changes less than this is taken even if there are few enough corners. */
  private static final double TRIVIAL_SQUARE_METRES = 0.01;

  /** A corner of a ring that has the polygon's inside on its left. */
  private static final class Corner {
    final Coordinate at;
    Corner previous = this;
    Corner next = this;
    boolean gone;

    Corner(Coordinate at) {
      this.at = at;
    }

    void join(Corner following) {
      next = following;
      following.previous = this;
    }
  }

  /**
   * Replaces the corners between the two ends of a stretch.
   *
   * @param replacement no corner in place of one, or one in place of two
   * @param grows whether the triangle is taken in, and not given up
   */
  private record Step(
      List<Corner> stretch, List<Coordinate> replacement, Triangle triangle, boolean grows) {}

  private final Predicate<Geometry> mayGiveUp;
  private final Predicate<Geometry> mayTakeIn;
  private final double longestSide;
  private final Quadtree index = new Quadtree();
  private final PriorityQueue<Step> steps =
      new PriorityQueue<>(Comparator.comparingDouble(step -> step.triangle().area()));
  private int corners;

  private Thinning(
      Predicate<Geometry> mayGiveUp, Predicate<Geometry> mayTakeIn, double longestSide) {
    this.mayGiveUp = mayGiveUp;
    this.mayTakeIn = mayTakeIn;
    this.longestSide = longestSide;
  }

  /**
   * Returns a polygon with at most some corners, those of its holes included, or with more if no
   * further step is allowed.
   *
   * @param longestSide no step makes a side longer than this
   */
  static Polygon of(
      Polygon polygon,
      int mostCorners,
      double longestSide,
      Predicate<Geometry> mayGiveUp,
      Predicate<Geometry> mayTakeIn) {
    Thinning thinning = new Thinning(mayGiveUp, mayTakeIn, longestSide);
    List<Corner> starts = new ArrayList<>(List.of(thinning.add(polygon.getExteriorRing(), true)));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      starts.add(thinning.add(polygon.getInteriorRingN(i), false));
    }
    thinning.thinTo(mostCorners);
    return Shapes.FACTORY.createPolygon(
        ringOf(starts.get(0)),
        starts.stream().skip(1).map(Thinning::ringOf).toArray(LinearRing[]::new));
  }

  private Corner add(LinearRing ring, boolean anticlockwise) {
    boolean isRightWay = Orientation.isCCW(ring.getCoordinates()) == anticlockwise;
    Coordinate[] points = (isRightWay ? ring : ring.reverse()).getCoordinates();
    List<Corner> all = new ArrayList<>();
    for (int i = 1; i < points.length; i++) {
      all.add(newCorner(points[i]));
    }
    for (int i = 0; i < all.size(); i++) {
      all.get(i).join(all.get((i + 1) % all.size()));
    }
    all.forEach(this::offerSteps);
    return all.get(0);
  }

  private Corner newCorner(Coordinate at) {
    Corner corner = new Corner(at);
    index.insert(new Envelope(at), corner);
    corners++;
    return corner;
  }

  /** Offers to cut off corner b, and to run the sides before b and after c on until they meet. */
  private void offerSteps(Corner b) {
    Corner a = b.previous;
    Corner c = b.next;
    Corner d = c.next;
    int turn = Orientation.index(a.at, b.at, c.at);
    if (a.at.distance(c.at) <= longestSide) {
      steps.add(new Step(List.of(a, b, c), List.of(), new Triangle(a.at, b.at, c.at), turn < 0));
    }
    Coordinate meeting = Intersection.intersection(a.at, b.at, c.at, d.at);
    if (meeting != null
        && turn == Orientation.index(b.at, c.at, d.at)
        && turn == Orientation.index(b.at, meeting, c.at)
        && Math.max(a.at.distance(meeting), d.at.distance(meeting)) <= longestSide) {
      steps.add(
          new Step(
              List.of(a, b, c, d), List.of(meeting), new Triangle(b.at, meeting, c.at), turn > 0));
    }
  }

  private void thinTo(int mostCorners) {
    while (!steps.isEmpty()) {
      Step step = steps.remove();
      if (corners <= mostCorners && step.triangle().area() > TRIVIAL_SQUARE_METRES) {
        return;
      }
      if (isCurrent(step.stretch()) && isAllowed(step)) {
        take(step);
      }
    }
  }

  /** Returns whether no other step has changed a stretch, and its ring is more than a triangle. */
  private static boolean isCurrent(List<Corner> stretch) {
    Corner first = stretch.get(0);
    return stretch.stream().noneMatch(corner -> corner.gone) && !first.next.next.next.equals(first);
  }

  private boolean isAllowed(Step step) {
    Triangle triangle = step.triangle();
    Geometry ground =
        Shapes.FACTORY.createPolygon(Shapes.ring(List.of(triangle.p0, triangle.p1, triangle.p2)));
    // The new sides can cross another only if one of its ends is in the triangle.
    Envelope around = ground.getEnvelopeInternal();
    for (Object item : index.query(around)) {
      if (item instanceof Corner other
          && around.contains(other.at)
          && !step.stretch().contains(other)
          && Triangle.intersects(triangle.p0, triangle.p1, triangle.p2, other.at)) {
        return false;
      }
    }
    return (step.grows() ? mayTakeIn : mayGiveUp).test(ground);
  }

  private void take(Step step) {
    List<Corner> stretch = step.stretch();
    for (Corner corner : stretch.subList(1, stretch.size() - 1)) {
      corner.gone = true;
      index.remove(new Envelope(corner.at), corner);
      corners--;
    }
    Corner first = stretch.get(0);
    Corner last = stretch.get(stretch.size() - 1);
    first.join(last);
    for (Coordinate at : step.replacement()) {
      Corner corner = newCorner(at);
      first.join(corner);
      corner.join(last);
      offerSteps(corner);
    }
    List.of(first.previous, first, last).forEach(this::offerSteps);
  }

  /** A corner that is gone still leads on to one of its ring that is not. */
  private static LinearRing ringOf(Corner member) {
    Corner start = member;
    while (start.gone) {
      start = start.next;
    }
    List<Coordinate> points = new ArrayList<>(List.of(start.at));
    for (Corner corner = start.next; !corner.equals(start); corner = corner.next) {
      points.add(corner.at);
    }
    return Shapes.ring(points);
  }
}
