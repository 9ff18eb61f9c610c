package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.table.ColumnMap;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.internal.zones.Box;
import dev.skycell.formats.internal.zones.Outline;
import dev.skycell.formats.internal.zones.PublishedZone;
import dev.skycell.formats.internal.zones.ZoneFile;
import dev.skycell.formats.internal.zones.ZoneProperties;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Reads one list of no-fly zones, inline or from a file, onto a scenario's plane. Used once. */
final class ZoneReader {
  /** A file's zones are kept this far round the area, since a refusal tries a wider one. */
  private static final double KEPT_METRES = 5000;

  private static final int MAX_KEYS = 100_000;

  private record Near(PublishedZone zone, List<Polygon> polygons) {}

  private final Frame frame;
  private final Area area;
  private final Consumer<String> notes;
  private final List<NoFlyZone> zones = new ArrayList<>();
  private final Optional<MapZones> onMap;
  private final Set<String> keys = new LinkedHashSet<>();
  private final List<Near> near = new ArrayList<>();
  private long far;
  private boolean anyLowerLimit;

  private ZoneReader(Frame frame, Area area, OptionalDouble keptMetres, Consumer<String> notes) {
    this.frame = frame;
    this.area = area;
    this.notes = notes;
    onMap = frame.map().map(map -> new MapZones(map, area, keptMetres, notes));
  }

  /** Prepares for the zones that a scenario spells out. */
  static ZoneReader ofScenario(Frame frame, Area area, Consumer<String> notes) {
    return new ZoneReader(frame, area, OptionalDouble.empty(), notes);
  }

  /** Prepares for a file, which may cover a country. */
  static ZoneReader ofFile(Frame frame, Area area, double driftMetres, Consumer<String> notes) {
    return new ZoneReader(frame, area, OptionalDouble.of(KEPT_METRES + driftMetres), notes);
  }

  List<NoFlyZone> inline(Json list, List<Json> items, ZoneGround ground) {
    ZoneWarnings warnings = new ZoneWarnings(ground);
    for (Json zone : items) {
      zone.only(List.of("polygon", "holes", "ceiling", "name"));
      List<Json> rings = new ArrayList<>(List.of(zone.get("polygon")));
      zone.find("holes").ifPresent(holes -> rings.addAll(holes.items()));
      OptionalDouble ceiling =
          zone.findNotNull("ceiling").stream().mapToDouble(Json::number).findFirst();
      Optional<String> name =
          zone.findNotNull("name").map(Json::label).flatMap(ZoneProperties::tidy);
      List<List<double[]>> corners =
          rings.stream().map(ring -> ring.items().stream().map(ZoneReader::pair).toList()).toList();
      List<Polygon> polygons = zone.check(() -> onPlane(zone, corners, true));
      for (Polygon polygon : polygons) {
        zones.add(zone.check(() -> new NoFlyZone(polygon, ceiling, name)));
      }
      ceiling.ifPresent(
          metres -> warnings.unstated(metres, polygons, name.map(Text::quote).orElse("a zone")));
    }
    warnings.report(list, notes);
    onMap.ifPresent(map -> map.finish(list));
    return zones;
  }

  private static double[] pair(Json point) {
    List<Double> numbers = point.numbers();
    if (numbers.size() != 2) {
      throw point.fault("a corner needs two numbers: [x, y], or on a map [lon, lat]");
    }
    return new double[] {numbers.get(0), numbers.get(1)};
  }

  List<NoFlyZone> file(
      Path path, Optional<Charset> codePage, ColumnMap columns, ZoneGround ground) {
    ZoneFile.read(path, codePage, this::see, notes);
    ZoneProperties properties = new ZoneProperties(List.copyOf(keys), columns);
    ZoneCeilings ceilings = new ZoneCeilings(ground);
    List<String> free = new ArrayList<>();
    List<String> flat = new ArrayList<>();
    for (Near each : near) {
      Map<String, String> values = each.zone().properties().get();
      Optional<String> name = properties.name(values);
      String label =
          name.map(Text::quote)
              .orElseGet(() -> each.zone().place().describe().replace(path + ", ", ""));
      if (each.polygons().isEmpty()) {
        flat.add(label);
      } else if (properties.restrictsNothing(values)) {
        free.add(label);
      } else {
        OptionalDouble ceiling =
            ceilings.of(properties.limits(values, each.zone().lower()), each.polygons(), label);
        each.polygons().forEach(polygon -> zones.add(new NoFlyZone(polygon, ceiling, name)));
      }
    }
    notes.accept(
        Text.count(near.size() - free.size() - flat.size(), "no-fly zone")
            + " from "
            + path
            + ": "
            + (anyLowerLimit
                ? "each applies from its lower limit up"
                : properties.describe().orElse("no ceiling property, so closed at every height"))
            + (far == 0
                ? ""
                : "; left out " + Text.count(far, "zone") + " over 5 km from the area"));
    leftOut(path + ": left out ", free, ", which the file says restrict nothing");
    leftOut(
        "warning: " + path + ": left out ",
        flat,
        ": a point or a straight line closes no ground; draw a polygon if a zone is meant");
    ceilings.report(Place.of(path), notes);
    onMap.ifPresent(map -> map.finish(Place.of(path)));
    return zones;
  }

  private void leftOut(String before, List<String> labels, String after) {
    if (!labels.isEmpty()) {
      notes.accept(before + ZoneCeilings.some(labels) + after);
    }
  }

  private void see(PublishedZone zone) {
    Place place = zone.place();
    keys.addAll(zone.keys());
    if (keys.size() > MAX_KEYS) {
      throw place.fault("the file has over 100,000 different properties; export only those needed");
    }
    anyLowerLimit |= zone.lower().isPresent();
    List<Polygon> polygons = new ArrayList<>();
    boolean flat = false;
    for (Outline outline : zone.outlines()) {
      Box box = outline.box();
      if (outline.kind() != Outline.Kind.PLAIN) {
        frame.requireUnits(place, true);
      } else if (Math.max(Math.abs(box.west()), Math.abs(box.south())) > 360) {
        frame.requireUnits(place, false);
      }
      if (onMap.isPresent() && place.check(() -> onMap.get().passesOver(place, outline))) {
        continue;
      }
      List<List<List<double[]>>> drawn = place.check(outline.polygons());
      flat |= drawn.isEmpty();
      boolean asWritten = outline.kind() != Outline.Kind.CURVED;
      drawn.forEach(rings -> polygons.addAll(place.check(() -> onPlane(place, rings, asWritten))));
    }
    if (polygons.isEmpty() && !flat) {
      far++;
    } else {
      near.add(new Near(zone, polygons));
    }
  }

  private List<Polygon> onPlane(Place place, List<List<double[]>> rings, boolean asWritten) {
    if (rings.isEmpty() || !rings.stream().allMatch(Outline::isRing)) {
      throw place.fault("a polygon needs at least three different points in each ring");
    }
    return onMap.isPresent()
        ? onMap.get().project(place, rings, asWritten)
        : List.of(inMetres(place, rings));
  }

  private Polygon inMetres(Place place, List<List<double[]>> corners) {
    List<List<Point>> rings =
        corners.stream()
            .map(ring -> ring.stream().map(corner -> new Point(corner[0], corner[1])).toList())
            .toList();
    requireMetres(place, rings.get(0));
    return new Polygon(rings.get(0), rings.subList(1, rings.size()));
  }

  private void requireMetres(Place place, List<Point> shell) {
    Point first = shell.get(0);
    boolean tiny =
        shell.stream()
            .allMatch(point -> Math.hypot(point.x() - first.x(), point.y() - first.y()) < 0.5);
    if (tiny
        && Math.abs(first.x()) <= 180
        && Math.abs(first.y()) <= 90
        && area.width() + area.depth() > 10) {
      frame.requireUnits(place, true);
    }
  }
}
