package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * OpenStreetMap's elements, in the JSON of the Overpass API, as a table with a column for each tag.
 * A way or a relation stands at the middle of its bounds, as Overpass's own {@code center} does.
 */
final class OverpassSheet implements MapSheet {
  private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");

  /** A country's towers have hundreds of tags that only translate a name or cite a source. */
  private static final Pattern ASIDE = Pattern.compile("name|(\\w*name|source|note|addr):.*");

  private final TextFile file;
  private final Set<String> tags = new LinkedHashSet<>();

  /** The elements that others are made of, as in "node/7". Without tags they are only corners. */
  private final Set<String> parts = new HashSet<>();

  private final Map<String, Json> partsFound = new HashMap<>();

  static boolean isOverpass(String opening) {
    return opening.startsWith("{")
        && ELEMENTS.matcher(opening).find()
        && !opening.contains("\"coordinates\"");
  }

  OverpassSheet(TextFile file, Consumer<Notice> notices) {
    this.file = file;
    forEach(this::survey)
        .findNotNull("remark")
        .ifPresent(
            remark ->
                notices.accept(
                    Notice.warning(
                        file.describe()
                            + " may be incomplete, since Overpass remarks "
                            + Text.quote(remark.label())
                            + "; run the query again")));
    if (!parts.isEmpty()) {
      forEach(
          element -> {
            if (parts.contains(reference(element, "id"))) {
              partsFound.put(reference(element, "id"), element);
            }
          });
    }
  }

  private Json forEach(Consumer<Json> visitor) {
    return JsonReader.streamShapes(
        file,
        Set.of("elements"),
        element -> {
          if (!element.get("type").text().equals("count")) {
            visitor.accept(element);
          }
        });
  }

  private void survey(Json element) {
    tags(element).keySet().stream().filter(ASIDE.asMatchPredicate().negate()).forEach(tags::add);
    MapSheet.requireFew(tags, element);
    parts.addAll(parts(element));
  }

  private static Map<String, Json> tags(Json element) {
    return element.findNotNull("tags").map(Json::members).orElse(Map.of());
  }

  private static List<Json> list(Json element, String key) {
    return element.findNotNull(key).map(Json::items).orElse(List.of());
  }

  private static List<String> parts(Json element) {
    return Stream.concat(
            list(element, "nodes").stream().map(id -> "node/" + id.label()),
            list(element, "members").stream().map(member -> reference(member, "ref")))
        .toList();
  }

  private static String reference(Json element, String key) {
    return element.get("type").text() + "/" + element.get(key).label();
  }

  @Override
  public void read(Consumer<Row> visitor) {
    visitor.accept(
        MapFeature.header(file, false, Stream.concat(Stream.of("name"), tags.stream()).toList()));
    // A query can list an element twice, the second time as a bare part of another.
    Set<String> seen = new HashSet<>();
    forEach(
        element -> {
          String reference = reference(element, "id");
          Map<String, Json> own = tags(element);
          if ((!own.isEmpty() || !parts.contains(reference)) && seen.add(reference)) {
            List<String> cells = new ArrayList<>();
            cells.add(Optional.ofNullable(own.get("name")).map(Json::label).orElse(reference));
            tags.forEach(
                tag -> cells.add(Optional.ofNullable(own.get(tag)).map(Json::label).orElse("")));
            visitor.accept(feature(element).row(cells));
          }
        });
  }

  private MapFeature feature(Json element) {
    Envelope bounds = new Envelope();
    if (!include(element, bounds, new HashSet<>())) {
      throw element.fault(
          "this "
              + Text.printable(element.get("type").text())
              + " has no position; end the Overpass query with: out center;");
    }
    Coordinate centre = bounds.centre();
    return MapFeature.point(element, centre.x, centre.y, Double.NaN);
  }

  /** Widens bounds to hold an element, and returns whether the file says where all of it is. */
  private boolean include(Json element, Envelope bounds, Set<String> visited) {
    Json point = element.findNotNull("center").orElse(element);
    Optional<Json> box = element.findNotNull("bounds");
    if (point.find("lat").isPresent()) {
      bounds.expandToInclude(point.get("lon").number(), point.get("lat").number());
      return true;
    }
    if (box.isPresent()) {
      for (String end : List.of("min", "max")) {
        bounds.expandToInclude(
            box.get().get(end + "lon").number(), box.get().get(end + "lat").number());
      }
      return true;
    }
    List<Json> corners = list(element, "geometry");
    if (!corners.isEmpty()) {
      return corners.stream().allMatch(at -> at.isObject() && include(at, bounds, visited));
    }
    for (String reference : parts(element)) {
      Json part = partsFound.get(reference);
      if (part == null || (visited.add(reference) && !include(part, bounds, visited))) {
        return false;
      }
    }
    return !bounds.isNull();
  }
}
