package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Builds the polygons that people are counted in. */
final class Outlines {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Outlines() {}

  /**
   * Joins polygons, each a shell and then its holes, whose rings need not be closed.
   *
   * @throws IllegalArgumentException if there is none, or a ring is too short
   */
  static Geometry of(List<List<List<double[]>>> polygons) {
    if (polygons.isEmpty() || polygons.stream().anyMatch(List::isEmpty)) {
      throw new IllegalArgumentException("the polygon is empty; give it corners, or remove it");
    }
    return FACTORY.createMultiPolygon(
        polygons.stream()
            .map(
                rings ->
                    FACTORY.createPolygon(
                        ring(rings.get(0)),
                        rings.stream().skip(1).map(Outlines::ring).toArray(LinearRing[]::new)))
            .toArray(Polygon[]::new));
  }

  /** Returns an outline in longitude and latitude. */
  static Geometry converted(Geometry outline, Crs from) {
    Geometry copy = outline.copy();
    copy.apply(
        (CoordinateFilter)
            corner -> {
              double[] lonLat = from.convert(new double[] {corner.x, corner.y});
              corner.x = lonLat[0];
              corner.y = lonLat[1];
            });
    copy.geometryChanged();
    return copy;
  }

  private static LinearRing ring(List<double[]> corners) {
    if (corners.size() < 3) {
      throw new IllegalArgumentException("a polygon needs at least three points in each ring");
    }
    CoordinateList ring = new CoordinateList();
    corners.forEach(xy -> ring.add(new Coordinate(xy[0], xy[1]), true));
    ring.closeRing();
    return FACTORY.createLinearRing(ring.toCoordinateArray());
  }
}
