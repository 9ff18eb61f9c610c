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
   * A geometry with its properties. A geometry collection gives one for each member.
   *
   * @param place the feature, to blame
   * @param type the geometry's type
   * @param coordinates the geometry's coordinates
   * @param properties the feature's properties
   */
  public record Feature(Json place, String type, Json coordinates, Map<String, Json> properties) {}

  private final TextFile file;
  private final Set<String> propertyNames = new LinkedHashSet<>();
  private final Optional<Crs> crs;
  private final FeatureCrs featureCrs = new FeatureCrs();
  private long features;
  private long beyondDegrees;

  /** Surveys a file, whose {@code crs} may come after its features. */
  public GeoJsonFile(TextFile file) {
    this.file = file;
    crs = featureCrs.of(read(this::survey)).map(Crs::of);
  }

  /** Returns the coordinate system that the file names. */
  public Optional<Crs> crs() {
    return crs;
  }

  private void survey(Feature feature) {
    propertyNames.addAll(feature.properties().keySet());
    Json first = feature.coordinates();
    while (!first.items().isEmpty() && first.items().get(0).isArray()) {
      first = first.items().get(0);
    }
    double[] xy = pair(first);
    features++;
    beyondDegrees += Math.max(Math.abs(xy[0]), Math.abs(xy[1])) > 360 ? 1 : 0;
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
    double[] xy = pair(position);
    return crs.map(system -> position.check(() -> system.convert(xy))).orElse(xy);
  }

  private static double[] pair(Json position) {
    List<Json> numbers = position.items();
    if (numbers.size() < 2) {
      throw position.fault("a position needs two numbers, [longitude, latitude]");
    }
    return new double[] {numbers.get(0).number(), numbers.get(1).number()};
  }

  public void forEach(Consumer<Feature> visitor) {
    read(visitor);
  }

  private Json read(Consumer<Feature> visitor) {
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
    String type = geometry.get("type").text();
    if (type.equals("GeometryCollection")) {
      geometry
          .get("geometries")
          .items()
          .forEach(member -> visitGeometry(place, member, properties, visitor));
    } else {
      visitor.accept(new Feature(place, type, geometry.get("coordinates"), properties));
    }
  }
}
