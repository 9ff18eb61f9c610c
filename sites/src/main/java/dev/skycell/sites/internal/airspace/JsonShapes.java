package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Draws the geometries of one zone in GeoJSON or its kin. */
final class JsonShapes {
  private final Json place;
  private final Map<String, Json> properties;
  private final Optional<ProjectedOutline> crs;
  private final boolean onMap;
  private final ZoneNotes notices;
  private final List<List<List<double[]>>> polygons = new ArrayList<>();
  private final List<Outline> circles = new ArrayList<>();

  JsonShapes(
      Json place,
      Map<String, Json> properties,
      Optional<ProjectedOutline> crs,
      boolean onMap,
      ZoneNotes notices) {
    this.place = place;
    this.properties = properties;
    this.crs = crs;
    this.onMap = onMap;
    this.notices = notices;
  }

  /** Adds a geometry that is not a collection. */
  void add(Json geometry) {
    String type = geometry.get("type").text();
    Optional<Json> extent = geometry.findNotNull("extent").filter(Json::isObject);
    String shape = extent.map(json -> PropertyText.word(json, "subType")).orElse("");
    if (extent.isPresent() && !(type.equals("Point") && shape.matches("(?i)|circle"))) {
      throw extent
          .get()
          .fault(
              "the only 'extent' that is understood is a Circle round a Point; draw this zone as a polygon");
    }
    switch (type) {
      case "Polygon" -> polygon(geometry.get("coordinates"));
      case "MultiPolygon" -> geometry.get("coordinates").items().forEach(this::polygon);
      case "Circle" ->
          circle(
              geometry.find("center").orElseGet(() -> geometry.get("coordinates")),
              statedRadius(geometry));
      case "Point" ->
          circle(
              geometry.get("coordinates"),
              extent.isPresent() ? statedRadius(extent.get()) : radius(geometry));
      case "MultiPoint" -> {
        double metres = radius(geometry);
        geometry.get("coordinates").positions().forEach(centre -> circle(geometry, centre, metres));
      }
      default -> throw notAnArea(type, "buffer it or remove it");
    }
  }

  private InputException notAnArea(String type, String fix) {
    return place.fault(
        "a zone must be a Polygon, a MultiPolygon or a circle, but this is a "
            + Text.quote(type)
            + "; "
            + fix);
  }

  private void polygon(Json rings) {
    polygons.add(rings.items().stream().map(Json::positions).toList());
  }

  /** ED-269 and ED-318 give a radius in metres. Other files may put a unit beside it. */
  private double statedRadius(Json circle) {
    Map<String, String> beside = members(circle);
    return circle.get("radius").isNumber()
            && beside.keySet().stream().noneMatch(key -> key.matches("(?i).*(units?|uom)"))
        ? circle.get("radius").number()
        : new Radius(beside, place, notices).ofCircle().orElse(0);
  }

  /** Map editors save a circle as a point, with its radius in the feature or beside its centre. */
  private double radius(Json geometry) {
    Map<String, String> all = members(place);
    all.putAll(PropertyText.of(properties));
    all.putAll(members(geometry));
    OptionalDouble metres = new Radius(all, place, notices).ofCircle();
    return metres.orElseThrow(
        () ->
            notAnArea(
                geometry.get("type").text(),
                "give it a 'radius' in metres, buffer it or remove it"));
  }

  /** Returns an object's plain members, and those of its own {@code properties}. */
  private static Map<String, String> members(Json object) {
    Map<String, Json> members = new LinkedHashMap<>(object.members());
    object.findNotNull("properties").ifPresent(inner -> members.putAll(inner.members()));
    members.remove("coordinates");
    return PropertyText.of(members);
  }

  private void circle(Json centre, double metres) {
    circle(centre, centre.position(), metres);
  }

  private void circle(Json blamed, double[] written, double metres) {
    // Numbers that could be degrees are taken for them, so that a mix of units is noticed.
    if (!onMap && crs.isEmpty() && (Math.abs(written[0]) > 180 || Math.abs(written[1]) > 90)) {
      circles.add(blamed.check(() -> Arc.circleInMetres(written, metres)));
      return;
    }
    circles.add(
        blamed.check(
            () -> {
              double[] lonLat = lonLat(written);
              return Arc.circle(new LatLon(lonLat[1], lonLat[0]), metres);
            }));
  }

  private double[] lonLat(double[] written) {
    return crs.map(system -> system.crs().convert(written)).orElse(written);
  }

  private Outline outline(List<List<double[]>> rings) {
    return crs.isPresent() ? crs.get().of(rings) : Outline.of(Outline.Kind.PLAIN, rings);
  }

  boolean isEmpty() {
    return polygons.isEmpty() && circles.isEmpty();
  }

  Drawing drawing() {
    return place.check(
        () -> {
          Drawing drawn =
              Drawing.of(
                  polygons,
                  List.of(),
                  this::outline,
                  () -> notices.warn(place, Drawing.FROM_WALLS));
          List<Outline> outlines = new ArrayList<>(drawn.outlines());
          outlines.addAll(circles);
          return new Drawing(
              outlines,
              drawn.openLines().stream()
                  .map(line -> line.stream().map(this::lonLat).toList())
                  .toList(),
              drawn.flat());
        });
  }
}
