package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.PublishedZone;
import dev.skycell.sites.internal.airspace.Walls;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private record Wall(List<double[]> line, PublishedZone feature) {}

  /** The faces of one solid share its properties. */
  private final Map<Map<String, String>, List<Wall>> byProperties = new LinkedHashMap<>();

  /** Takes any zone, near or far, since a distant wall may be part of a ring round the site. */
  void see(PublishedZone zone) {
    for (List<double[]> line : zone.drawing().openLines()) {
      byProperties
          .computeIfAbsent(zone.properties().get(), key -> new ArrayList<>())
          .add(new Wall(line, zone));
    }
  }

  /**
   * Returns the enclosures near the site. Walls that make no ring with those of the same properties
   * are joined with each other into one enclosure, since there is no telling whose is whose.
   *
   * @param onPlane draws a ring on the scenario's plane, or gives nothing if it is far away
   */
  List<Enclosure> enclosures(Function<List<double[]>, List<Polygon>> onPlane) {
    List<Enclosure> enclosures = new ArrayList<>();
    List<Wall> rest = new ArrayList<>();
    for (List<Wall> alike : byProperties.values()) {
      if (lines(alike).areOpen()) {
        rest.addAll(alike);
      } else {
        enclosure(alike, onPlane).ifPresent(enclosures::add);
      }
    }
    if (!rest.isEmpty()) {
      enclosure(rest, onPlane).ifPresent(enclosures::add);
    }
    return enclosures;
  }

  private static Walls lines(List<Wall> walls) {
    return new Walls(walls.stream().map(Wall::line).toList());
  }

  private static Optional<Enclosure> enclosure(
      List<Wall> walls, Function<List<double[]>, List<Polygon>> onPlane) {
    Walls lines = lines(walls);
    Enclosure all = new Enclosure(new ArrayList<>(), new ArrayList<>());
    for (List<double[]> ring : lines.rings()) {
      List<Polygon> polygons = onPlane.apply(ring);
      List<Integer> along = polygons.isEmpty() ? List.of() : lines.along(ring);
      List<PublishedZone> features = along.stream().map(wall -> walls.get(wall).feature()).toList();
      // What one feature encloses by itself is closed already.
      if (features.stream().map(PublishedZone::place).distinct().count() > 1) {
        all.polygons().addAll(polygons);
        all.walls().addAll(features);
      }
    }
    return all.polygons().isEmpty() ? Optional.empty() : Optional.of(all);
  }
}
