package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.zones.PublishedZone;
import dev.skycell.formats.internal.zones.Walls;
import dev.skycell.scenario.Polygon;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Joins the walls of a solid whose every face is a feature of its own, as a GIS leaves it after
 * splitting multipolygons. Alone, each is a line that closes little or nothing.
 */
final class LooseWalls {
  /**
   * Ground that several features enclose together.
   *
   * @param polygons the ground, on the scenario's plane
   * @param walls the features along it
   */
  record Enclosure(List<Polygon> polygons, List<PublishedZone> walls) {}

  private final List<List<double[]>> lines = new ArrayList<>();
  private final List<PublishedZone> owners = new ArrayList<>();

  /** Takes any zone, near or far, since a distant wall may be part of a ring round the site. */
  void see(PublishedZone zone) {
    for (List<double[]> line : zone.drawing().openLines()) {
      if (line.size() > 1) {
        lines.add(line);
        owners.add(zone);
      }
    }
  }

  /**
   * Returns the enclosures near the site.
   *
   * @param onPlane draws a ring on the scenario's plane, or gives nothing if it is far away
   */
  List<Enclosure> enclosures(Function<List<double[]>, List<Polygon>> onPlane) {
    if (lines.isEmpty()) {
      return List.of();
    }
    Walls walls = new Walls(lines);
    List<Enclosure> enclosures = new ArrayList<>();
    for (List<double[]> ring : walls.rings()) {
      List<Polygon> polygons = onPlane.apply(ring);
      List<Integer> along = polygons.isEmpty() ? List.of() : walls.along(ring);
      List<PublishedZone> features = along.stream().map(owners::get).toList();
      // What one feature encloses by itself is closed already.
      if (features.stream().anyMatch(feature -> !feature.place().equals(features.get(0).place()))) {
        enclosures.add(new Enclosure(polygons, features));
      }
    }
    return enclosures;
  }
}
