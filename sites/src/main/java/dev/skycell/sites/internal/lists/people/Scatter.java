package dev.skycell.sites.internal.lists.people;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;

/** Chooses points that are spread evenly inside a polygon, and are the same every time. */
public final class Scatter {
  /** A polygon has a point for each square of about this side, since links differ little in one. */
  static final int SPACING_METRES = 100;

  private static final double METRES_PER_DEGREE = 111_320;
  private static final int MOST_MISSES = 200_000;

  /** The plastic number, whose inverse powers step evenly over a square: Roberts's R2 sequence. */
  private static final double PLASTIC = 1.324_717_957_244_746;

  private Scatter() {}

  /** Returns the width and the depth of a box in metres. */
  static Coordinate sizeInMetres(Envelope box, boolean inDegrees) {
    return inDegrees
        ? new Coordinate(
            box.getWidth() * METRES_PER_DEGREE * Math.cos(Math.toRadians(box.centre().y)),
            box.getHeight() * METRES_PER_DEGREE)
        : new Coordinate(box.getWidth(), box.getHeight());
  }

  /** Returns the area of a polygon on the ground, roughly. */
  public static double squareMetres(Geometry outline, boolean inDegrees) {
    Envelope box = outline.getEnvelopeInternal();
    Coordinate size = sizeInMetres(box, inDegrees);
    return outline.getArea() / box.getArea() * size.x * size.y;
  }

  /** Returns where the people of a valid polygon or multipolygon stand, in equal groups. */
  static List<Coordinate> points(Geometry outline, boolean inDegrees, int people) {
    Envelope box = outline.getEnvelopeInternal();
    Coordinate size = sizeInMetres(box, inDegrees);
    double area = outline.getArea();
    double squares = squareMetres(outline, inDegrees) / (SPACING_METRES * SPACING_METRES);
    // A strip has little area, and still needs points all along it.
    double lengths = Math.max(size.x, size.y) / SPACING_METRES;
    int most = (int) Math.max(1, Math.min(people, Math.round(Math.max(squares, lengths))));
    // Groups of nearly one size weigh no side of the polygon more than another.
    double group = Math.ceil((double) people / most);
    int wanted = (int) Math.round(people / group);
    List<Coordinate> points = new ArrayList<>();
    double covered = 0;
    for (int i = 0; i < outline.getNumGeometries(); i++) {
      Geometry part = outline.getGeometryN(i);
      covered += part.getArea();
      points.addAll(inside(part, (int) Math.round(wanted * covered / area) - points.size()));
    }
    return points;
  }

  private static List<Coordinate> inside(Geometry polygon, int count) {
    List<Coordinate> points = new ArrayList<>();
    if (count > 1) {
      Envelope box = polygon.getEnvelopeInternal();
      IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(polygon);
      for (int step = 1, misses = 0; points.size() < count && misses < MOST_MISSES; step++) {
        Coordinate point =
            new Coordinate(
                box.getMinX() + box.getWidth() * ((0.5 + step / PLASTIC) % 1),
                box.getMinY() + box.getHeight() * ((0.5 + step / (PLASTIC * PLASTIC)) % 1));
        if (locator.locate(point) == Location.INTERIOR) {
          points.add(point);
          misses = 0;
        } else {
          misses++;
        }
      }
    }
    while (points.size() < count) {
      points.add(middle(polygon));
    }
    return points;
  }

  private static Coordinate middle(Geometry polygon) {
    Point centroid = polygon.getCentroid();
    return (polygon.contains(centroid) ? centroid : polygon.getInteriorPoint()).getCoordinate();
  }
}
