package dev.skycell.sites.internal.airspace;

import static dev.skycell.sites.internal.airspace.PropertyText.word;

import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Reads zones from GeoJSON and its kin: ED-318, ED-269, and the FAA's and OpenAIP's exports. */
final class JsonZones {
  /** The keys under which GeoJSON, ED-269 and OpenAIP's service list their zones. */
  private static final Set<String> LISTS = Set.of("features", "UASZoneList", "items");

  private static final Set<String> LAYER_MEMBERS =
      Set.of("lower", "lowerReference", "upper", "upperReference", "uom");

  private final boolean onMap;
  private final Consumer<PublishedZone> visitor;
  private final ZoneNotes notices;
  private final Map<String, ProjectedOutline> systems = new HashMap<>();
  private final IntFunction<Optional<String>> datumDoubt;
  private int zonesRead;

  /**
   * Prepares for one file.
   *
   * @param datumDoubt why the zone with a number, from 0, may be far from where it is drawn
   */
  JsonZones(
      boolean onMap,
      IntFunction<Optional<String>> datumDoubt,
      Consumer<PublishedZone> visitor,
      ZoneNotes notices) {
    this.onMap = onMap;
    this.datumDoubt = datumDoubt;
    this.visitor = visitor;
    this.notices = notices;
  }

  void read(TextFile file) {
    // The crs may come after the features.
    Optional<ProjectedOutline> crs =
        JsonReader.member(file, "crs").filter(json -> !json.isNull()).map(this::system);
    Json root = JsonReader.streamShapes(file, LISTS, zone -> zone(zone, crs));
    if (root.isArray()) {
      return;
    }
    // JSON-FG puts only its 'place' in this system, but other files use it for their geometries.
    root.findNotNull("coordRefSys")
        .filter(name -> !name.isText() || !name.text().matches(".*(CRS84h?|4326)]?"))
        .ifPresent(
            name ->
                notices.warn(
                    name,
                    "'coordRefSys' is not read, so each 'geometry' is taken to be in WGS 84; check that it is"));
    if (LISTS.stream().anyMatch(key -> root.find(key).isPresent())) {
      LISTS.forEach(key -> root.find(key).ifPresent(Json::items));
    } else if (root.find("geometry").isPresent()) {
      zone(root, crs);
    } else if (root.find("coordinates").or(() -> root.find("geometries")).isPresent()) {
      geometry(root, root, Map.of(), Optional.empty(), crs);
    } else {
      throw root.fault(
          "this is not GeoJSON or ED-269, which list their zones under 'features'; check that the download succeeded");
    }
    if (isOnePage(root) || root.find("properties").filter(this::isOnePage).isPresent()) {
      notices.warn(
          file,
          "the server sent only some of the zones, so others may be missing; download a smaller region, or give every page");
    }
  }

  /** Looks for the marks of Esri's servers, OpenAIP's, and those of WFS and OGC API Features. */
  private boolean isOnePage(Json json) {
    return json.isObject()
        && (word(json, "exceededTransferLimit").equals("true")
            || json.findNotNull("nextPage").isPresent()
            || Stream.of("numberMatched", "totalFeatures")
                .flatMap(key -> json.find(key).stream())
                .anyMatch(total -> total.isNumber() && total.number() > zonesRead));
  }

  private ProjectedOutline system(Json crs) {
    String name =
        crs.findNotNull("properties").map(p -> word(p, "name") + word(p, "code")).orElse("");
    return systems.computeIfAbsent(name, key -> new ProjectedOutline(Crs.of(crs)));
  }

  private void zone(Json zone, Optional<ProjectedOutline> fileCrs) {
    if (zone.find("attributes").isPresent() && zone.find("type").isEmpty()) {
      throw zone.fault("this is Esri's JSON; download the layer as GeoJSON (f=geojson)");
    }
    Json geometry =
        zone.findNotNull("geometry")
            .filter(json -> !json.isArray() || !json.items().isEmpty())
            .orElseThrow(() -> zone.fault("the feature has no geometry; give it one or remove it"));
    if (zone.findNotNull("place")
        .filter(json -> json.isObject() && json.find("type").isPresent())
        .isPresent()) {
      notices.warn(
          zone, "JSON-FG's 'place' is not read; check that the 'geometry' holds the whole zone");
    }
    Map<String, Json> properties =
        new LinkedHashMap<>(zone.findNotNull("properties").orElse(zone).members());
    properties.remove("geometry");
    zone.findNotNull("id").ifPresent(id -> properties.putIfAbsent("id", id));
    Optional<ProjectedOutline> crs = zone.findNotNull("crs").map(this::system).or(() -> fileCrs);
    if (geometry.isArray()) {
      for (Json volume : geometry.items()) {
        Limit lower = lower(volume, "Limit", "VerticalReference", word(volume, "uomDimensions"));
        geometry(volume, volume.get("horizontalProjection"), properties, Optional.of(lower), crs);
      }
    } else {
      // ED-318 puts a layer in its geometry, but one beside it can mean nothing else.
      Optional<Limit> lower =
          zone.findNotNull("layer")
              .filter(layer -> layer.isObject() && layer.find("lower").isPresent())
              .map(JsonZones::layer);
      geometry(zone, geometry, properties, lower, crs);
    }
    zonesRead++;
  }

  /** Reads an ED-318 layer, which is in metres unless it names a unit. */
  private static Limit layer(Json layer) {
    if (layer.findNotNull("uom").isPresent()) {
      return lower(layer, "", "Reference", word(layer, "uom"));
    }
    Limit limit = lower(layer, "", "Reference", "m");
    return layer.members().keySet().stream()
        .filter(key -> !LAYER_MEMBERS.contains(key) && limit.metres() > 0)
        .findFirst()
        .map(
            key ->
                Limit.inDoubt(
                    "the layer has no 'uom', and "
                        + Text.quote(key)
                        + " is not understood; give its unit as 'uom'"))
        .orElse(limit);
  }

  /** Reads an ED-269 volume's or an ED-318 layer's limits, given the endings of their keys. */
  private static Limit lower(Json layer, String value, String datum, String unit) {
    if (layer.findNotNull("lower" + value).isEmpty()) {
      return Limit.SURFACE;
    }
    List<Limit> limits =
        Stream.of("lower", "upper")
            .map(end -> List.of(word(layer, end + value), unit, word(layer, end + datum)))
            .map(words -> Limit.parse(String.join(" ", words)))
            .toList();
    return limits.get(0).under(limits.get(1));
  }

  private void geometry(
      Json place,
      Json geometry,
      Map<String, Json> properties,
      Optional<Limit> outerLower,
      Optional<ProjectedOutline> outerCrs) {
    Optional<Limit> lower =
        geometry.findNotNull("layer").map(JsonZones::layer).or(() -> outerLower);
    Optional<ProjectedOutline> crs =
        geometry.findNotNull("crs").map(this::system).or(() -> outerCrs);
    JsonShapes shapes = new JsonShapes(place, properties, crs, onMap, notices);
    gather(geometry, shapes, member -> geometry(place, member, properties, lower, crs));
    if (shapes.isEmpty()) {
      if (geometry.find("geometries").filter(members -> !members.items().isEmpty()).isEmpty()) {
        notices.warn(
            place,
            "a zone's geometry is empty, so it closes nothing; draw it, or download the file again");
      }
      return;
    }
    visitor.accept(
        new PublishedZone(
            place,
            shapes.drawing(),
            properties.keySet(),
            () -> PropertyText.of(properties),
            lower,
            crs.flatMap(system -> system.crs().datumDoubt())
                .or(() -> datumDoubt.apply(zonesRead))));
  }

  /**
   * Draws a collection's members together, since they may be the faces of one solid.
   *
   * @param apart takes each member that has heights or a coordinate system of its own
   */
  private static void gather(Json geometry, JsonShapes shapes, Consumer<Json> apart) {
    if (!geometry.get("type").text().equals("GeometryCollection")) {
      shapes.add(geometry);
      return;
    }
    for (Json member : geometry.get("geometries").items()) {
      if (member.findNotNull("layer").or(() -> member.findNotNull("crs")).isPresent()) {
        apart.accept(member);
      } else {
        gather(member, shapes, apart);
      }
    }
  }
}
