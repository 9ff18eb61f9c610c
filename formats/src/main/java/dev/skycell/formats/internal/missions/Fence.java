package dev.skycell.formats.internal.missions;

import dev.skycell.formats.site.MapProjection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * The ground that a drone is to stay over. Each ring runs clockwise.
 *
 * @param inclusion the ring to stay inside
 * @param exclusions the rings within it to stay out of
 * @param ceilings the zones with ceilings that it does not keep out, the lowest first
 */
record Fence(List<Spot> inclusion, List<List<Spot>> exclusions, List<Hazard> ceilings) {
  /**
   * Returns a fence round a route's track, if one is found. A fence has no heights, so it has to
   * let in a zone that the route flies under. It keeps out every other one, unless that takes too
   * many corners: then it lets in those with ceilings.
   */
  static Optional<Fence> around(
      Geometry track, double driftMetres, List<Hazard> hazards, MapProjection map) {
    double latitude = map.toMap(track.getCoordinate().x, track.getCoordinate().y).lat();
    Corridor corridor = new Corridor(track, driftMetres, latitude);
    List<Geometry> closed = new ArrayList<>();
    List<Geometry> beside = new ArrayList<>();
    for (Hazard hazard : hazards) {
      if (hazard.ceiling().isEmpty()) {
        closed.add(hazard.ground());
      } else if (!corridor.passesOver(hazard.ground())) {
        beside.add(hazard.ground());
      }
    }
    return corridor
        .avoiding(Stream.concat(closed.stream(), beside.stream()).toList())
        .or(() -> beside.isEmpty() ? Optional.empty() : corridor.avoiding(closed))
        .map(polygon -> of(polygon, hazards, map));
  }

  private static Fence of(Polygon polygon, List<Hazard> hazards, MapProjection map) {
    PreparedGeometry inside = PreparedGeometryFactory.prepare(polygon);
    return new Fence(
        spots(polygon.getExteriorRing(), map),
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(hole -> spots(polygon.getInteriorRingN(hole), map))
            .toList(),
        hazards.stream()
            .filter(hazard -> hazard.ceiling().isPresent() && inside.intersects(hazard.ground()))
            .sorted(Comparator.comparingDouble(hazard -> hazard.ceiling().orElseThrow()))
            .toList());
  }

  private static List<Spot> spots(LinearRing ring, MapProjection map) {
    LinearRing clockwise = Orientation.isCCW(ring.getCoordinates()) ? ring.reverse() : ring;
    return Stream.of(clockwise.getCoordinates())
        .skip(1)
        .map(corner -> Spot.of(map, corner.x, corner.y))
        .distinct()
        .toList();
  }

  boolean crossesAntimeridian() {
    return inclusion.stream().anyMatch(spot -> Math.abs(spot.lon() - inclusion.get(0).lon()) > 180);
  }
}
