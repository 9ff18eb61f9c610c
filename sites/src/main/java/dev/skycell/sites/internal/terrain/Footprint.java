package dev.skycell.sites.internal.terrain;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The convex hull of some points of a site, which holds every link between them. */
public final class Footprint {
  /** A straight side bends on a raster, by millimetres over a piece this long. */
  private static final double PIECE_METRES = 500;

  private static final int MOST_PIECES = 64;

  private final Geometry hull;

  private Footprint(Stream<Coordinate> points) {
    hull = new ConvexHull(points.toArray(Coordinate[]::new), new GeometryFactory()).getConvexHull();
  }

  /** Returns the footprint of an area and some positions. */
  public static Footprint of(Area area, List<Position> positions) {
    return new Footprint(
        Stream.concat(
            Stream.of(
                new Coordinate(area.xMin(), area.yMin()),
                new Coordinate(area.xMax(), area.yMin()),
                new Coordinate(area.xMax(), area.yMax()),
                new Coordinate(area.xMin(), area.yMax())),
            positions.stream().map(position -> new Coordinate(position.x(), position.y()))));
  }

  /** Returns the footprint with one more position. */
  public Footprint with(Position position) {
    return new Footprint(
        Stream.concat(
            Stream.of(hull.getCoordinates()),
            Stream.of(new Coordinate(position.x(), position.y()))));
  }

  /** Returns the footprint with one more rectangle. */
  Footprint with(Area area) {
    return new Footprint(
        Stream.of(hull, of(area, List.of()).hull)
            .flatMap(each -> Stream.of(each.getCoordinates())));
  }

  public boolean holds(Position position) {
    return hull.intersects(
        hull.getFactory().createPoint(new Coordinate(position.x(), position.y())));
  }

  Envelope box() {
    return hull.getEnvelopeInternal();
  }

  /** Returns points all round its edge, at most a step apart unless a side needs too many. */
  List<Coordinate> outline(double stepMetres, int mostPerSide) {
    Coordinate[] corners = hull.getCoordinates();
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < corners.length; i++) {
      Coordinate from = corners[i];
      Coordinate to = corners[(i + 1) % corners.length];
      int pieces = (int) Math.min(mostPerSide, 1 + from.distance(to) / stepMetres);
      for (int k = 0; k < pieces; k++) {
        points.add(
            new Coordinate(
                from.x + (to.x - from.x) * k / pieces, from.y + (to.y - from.y) * k / pieces));
      }
    }
    return points;
  }

  /** Returns its shape in a raster's coordinates. */
  Geometry on(Placement placement) {
    if (placement.isPlane()) {
      return hull;
    }
    Stream<Coordinate> edge = outline(PIECE_METRES, MOST_PIECES).stream();
    return new Footprint(edge.map(point -> placement.locate(point.x, point.y))).hull;
  }
}
