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
final class FeatureSheet implements MapSheet {
  private final Place source;
  private final GeoJsonFile file;
  private final Role role;
  private final String remark;
  private final List<String> names;

  FeatureSheet(TextFile text, Role role, String remark) {
    this.role = role;
    this.remark = remark;
    source = text;
    file = new GeoJsonFile(text);
    names = file.propertyNames();
  }

  @Override
  public void read(Consumer<Row> visitor) {
    visitor.accept(MapFeature.header(source, file.inMetres(), names));
    // The members of a geometry collection come one by one, and share one count.
    List<GeoJsonFile.Feature> members = new ArrayList<>();
    file.forEach(
        member -> {
          if (!members.isEmpty() && !members.get(0).place().equals(member.place())) {
            visit(members, visitor);
            members.clear();
          }
          members.add(member);
        });
    if (!members.isEmpty()) {
      visit(members, visitor);
    }
  }

  private void visit(List<GeoJsonFile.Feature> members, Consumer<Row> visitor) {
    List<Json> points = new ArrayList<>();
    List<Json> polygons = new ArrayList<>();
    for (GeoJsonFile.Feature member : members) {
      boolean polygon = role == Role.USERS && member.type().matches("(Multi)?Polygon");
      if (!polygon && !member.type().equals("Point") && !member.type().equals("MultiPoint")) {
        throw member
            .place()
            .fault(
                (role == Role.USERS ? "expected a Point or a Polygon" : "expected a Point")
                    + ", but found a "
                    + Text.quote(member.type())
                    + "; keep only "
                    + (role == Role.USERS ? "points or polygons" : "points")
                    + " in this file");
      }
      (polygon ? polygons : points)
          .addAll(
              member.type().startsWith("Multi")
                  ? member.coordinates().items()
                  : List.of(member.coordinates()));
    }
    GeoJsonFile.Feature feature = members.get(0);
    Json place = feature.place();
    if (polygons.isEmpty()) {
      points.forEach(point -> visitor.accept(row(feature, point(place, point))));
    } else {
      // A point beside a polygon is only its label.
      List<List<List<double[]>>> rings = polygons.stream().map(this::rings).toList();
      visitor.accept(
          row(feature, MapFeature.polygon(place, place.check(() -> Outlines.of(rings)))));
    }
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
  public String remark() {
    return remark;
  }

  @Override
  public Optional<Crs> crs() {
    return file.crs();
  }

  private Row row(GeoJsonFile.Feature feature, MapFeature geometry) {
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
