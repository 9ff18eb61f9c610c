package dev.skycell.sites.internal.gis.geojson;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A GeoJSON file, read feature by feature so that its size does not matter. */
public final class GeoJsonFile {
  /**
   * A feature, or a geometry that stands alone.
   *
   * @param place where it is, to blame
   * @param geometries its geometry, or all the members of a collection; there is at least one
   */
  public record Feature(Json place, List<Json> geometries, Map<String, Json> properties) {}

  private final TextFile file;
  private final Set<String> propertyNames = new LinkedHashSet<>();
  private final Optional<Crs> crs;
  private final FeatureCrs featureCrs = new FeatureCrs();
  private long features;
  private long beyondDegrees;

  /** Surveys a file, whose {@code crs} may come after its features. */
  public GeoJsonFile(TextFile file) {
    this.file = file;
    crs = featureCrs.of(forEach(this::survey)).map(Crs::of);
  }

  /** Returns the coordinate system that the file names. */
  public Optional<Crs> crs() {
    return crs;
  }

  private void survey(Feature feature) {
    propertyNames.addAll(feature.properties().keySet());
    for (Json geometry : feature.geometries()) {
      Json first = geometry.get("coordinates");
      while (!first.items().isEmpty() && first.items().get(0).isArray()) {
        first = first.items().get(0);
      }
      double[] xy = first.position();
      features++;
      beyondDegrees += Math.max(Math.abs(xy[0]), Math.abs(xy[1])) > 360 ? 1 : 0;
    }
  }

  /** Returns the names of all features' properties. */
  public List<String> propertyNames() {
    return List.copyOf(propertyNames);
  }

  /** Returns whether the file names no crs and most of its coordinates cannot be degrees. */
  public boolean inMetres() {
    return crs.isEmpty() && 2 * beyondDegrees >= Math.max(1, features);
  }

  /**
   * Returns a position as (longitude, latitude) or (x, y). A third number is above sea level, so
   * unused.
   */
  public double[] position(Json position) {
    double[] xy = position.position();
    return crs.map(system -> position.check(() -> system.convert(xy))).orElse(xy);
  }

  /** Visits each feature, and returns the rest of the document. */
  public Json forEach(Consumer<Feature> visitor) {
    Json root = JsonReader.stream(file, feature -> visitFeature(feature, visitor));
    if (!root.isObject() || root.find("type").isEmpty()) {
      throw root.fault(
          "this is not GeoJSON, which is an object with a 'type' such as FeatureCollection");
    }
    switch (root.get("type").text()) {
      case "FeatureCollection" -> root.get("features").items();
      case "Feature" -> visitFeature(root, visitor);
      default -> visitGeometry(root, root, Map.of(), visitor);
    }
    return root;
  }

  private void visitFeature(Json feature, Consumer<Feature> visitor) {
    Map<String, Json> properties =
        new LinkedHashMap<>(feature.findNotNull("properties").map(Json::members).orElse(Map.of()));
    if (properties.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
      feature.findNotNull("id").ifPresent(id -> properties.put("id", id));
    }
    Json geometry =
        feature
            .findNotNull("geometry")
            .orElseThrow(
                () -> feature.fault("the feature has no geometry; give it one or remove it"));
    featureCrs.note(feature, geometry);
    visitGeometry(feature, geometry, properties, visitor);
  }

  private static void visitGeometry(
      Json place, Json geometry, Map<String, Json> properties, Consumer<Feature> visitor) {
    List<Json> members = members(geometry);
    if (!members.isEmpty()) {
      visitor.accept(new Feature(place, members, properties));
    }
  }

  private static List<Json> members(Json geometry) {
    return geometry.get("type").text().equals("GeometryCollection")
        ? geometry.get("geometries").items().stream()
            .flatMap(each -> members(each).stream())
            .toList()
        : List.of(geometry);
  }
}
