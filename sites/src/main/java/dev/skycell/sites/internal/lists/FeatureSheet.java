package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.gis.geojson.GeoJsonFile;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** GeoJSON as a table, with a column for each property. */
record FeatureSheet(Place source, GeoJsonFile file, Role role, String remark) implements MapSheet {
  FeatureSheet(TextFile text, Role role, String remark) {
    this(text, new GeoJsonFile(text), role, remark);
  }

  @Override
  public void read(Consumer<Row> visitor) {
    List<String> names = file.propertyNames();
    visitor.accept(MapFeature.header(source, file.inMetres(), names));
    file.forEach(
        feature -> shapes(feature).forEach(shape -> visitor.accept(row(names, feature, shape))));
  }

  /** Returns a feature's points, or else its polygons as one shape, since they share one count. */
  private List<MapFeature> shapes(GeoJsonFile.Feature feature) {
    Json place = feature.place();
    List<Json> points = new ArrayList<>();
    List<Json> polygons = new ArrayList<>();
    for (Json geometry : feature.geometries()) {
      String type = geometry.get("type").text();
      boolean polygon = role == Role.USERS && type.matches("(Multi)?Polygon");
      if (!polygon && !type.equals("Point") && !type.equals("MultiPoint")) {
        throw place.fault(
            (role == Role.USERS ? "expected a Point or a Polygon" : "expected a Point")
                + ", but found a "
                + Text.quote(type)
                + "; keep only "
                + (role == Role.USERS ? "points or polygons" : "points")
                + " in this file");
      }
      Json numbers = geometry.get("coordinates");
      (polygon ? polygons : points)
          .addAll(type.startsWith("Multi") ? numbers.items() : List.of(numbers));
    }
    if (polygons.isEmpty()) {
      return points.stream().map(point -> point(place, point)).toList();
    }
    // A point beside a polygon is only its label.
    List<List<List<double[]>>> rings = polygons.stream().map(this::rings).toList();
    return List.of(MapFeature.polygon(place, place.check(() -> Outlines.of(rings))));
  }

  private MapFeature point(Place place, Json point) {
    double[] xy = file.position(point);
    List<Json> numbers = point.items();
    boolean third = numbers.size() > 2 && numbers.get(2).isNumber();
    return MapFeature.point(
        place, xy[0], xy[1], third ? Double.parseDouble(numbers.get(2).label()) : Double.NaN);
  }

  private List<List<double[]>> rings(Json polygon) {
    return polygon.items().stream()
        .map(ring -> ring.items().stream().map(file::position).toList())
        .toList();
  }

  @Override
  public Optional<Crs> crs() {
    return file.crs();
  }

  private static Row row(List<String> names, GeoJsonFile.Feature feature, MapFeature geometry) {
    List<String> cells = new ArrayList<>();
    BitSet numbers = new BitSet();
    for (String name : names) {
      Json value = feature.properties().get(name);
      numbers.set(cells.size(), value != null && !value.isText());
      cells.add(value == null ? "" : text(value));
    }
    return geometry.row(cells, numbers);
  }

  private static String text(Json value) {
    if (value.isArray()) {
      return value.items().stream().map(FeatureSheet::text).collect(Collectors.joining(";"));
    }
    return value.isNull() ? "" : value.isObject() ? "{...}" : value.label();
  }
}
