package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.DegreeBox;
import dev.skycell.sites.internal.airspace.Geodesics;
import dev.skycell.sites.internal.airspace.Limit;
import dev.skycell.sites.internal.airspace.Outline;
import dev.skycell.sites.internal.airspace.PublishedZone;
import dev.skycell.sites.internal.airspace.ZoneFile;
import dev.skycell.sites.internal.airspace.ZoneNames;
import dev.skycell.sites.internal.airspace.ZoneNotes;
import dev.skycell.sites.internal.airspace.ZoneProperties;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.lists.ColumnMap;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads one list of no-fly zones, inline or from a file, onto a scenario's plane. Used once. */
final class ZoneReader {
  /** A file's zones are kept this far round the area, since a refusal tries a wider one. */
  private static final double KEPT_METRES = 5000;

  private static final int MAX_KEYS = 100_000;

  /** A zone near the area. It is several features if each is one of its walls. */
  private record Near(List<PublishedZone> features, List<Polygon> polygons) {}

  private final Frame frame;
  private final Area area;
  private final Consumer<Notice> notices;
  private final List<NoFlyZone> zones = new ArrayList<>();
  private final Optional<MapZones> onMap;
  private final Set<String> keys = new LinkedHashSet<>();
  private final List<Near> near = new ArrayList<>();
  private final ZoneNotes zoneNotes = new ZoneNotes();
  private final LooseWalls looseWalls = new LooseWalls();
  private long far;
  private boolean anyLowerLimit;

  private ZoneReader(Frame frame, Area area, OptionalDouble keptMetres, Consumer<Notice> notices) {
    this.frame = frame;
    this.area = area;
    this.notices = notices;
    onMap = frame.map().map(map -> new MapZones(map, area, keptMetres, notices));
  }

  /** Prepares for the zones that a scenario spells out. */
  static ZoneReader ofScenario(Frame frame, Area area, Consumer<Notice> notices) {
    return new ZoneReader(frame, area, OptionalDouble.empty(), notices);
  }

  /** Prepares for a file, which may cover a country. */
  static ZoneReader ofFile(Frame frame, Area area, double driftMetres, Consumer<Notice> notices) {
    return new ZoneReader(frame, area, OptionalDouble.of(KEPT_METRES + driftMetres), notices);
  }

  List<NoFlyZone> inline(Json list, List<Json> items, ZoneGround ground) {
    ZoneCeilings ceilings = new ZoneCeilings(ground);
    for (Json zone : items) {
      zone.only(List.of("polygon", "holes", "ceiling", "name"));
      List<Json> rings = new ArrayList<>(List.of(zone.get("polygon")));
      zone.find("holes").ifPresent(holes -> rings.addAll(holes.items()));
      OptionalDouble ceiling =
          zone.findNotNull("ceiling").stream().mapToDouble(Json::number).findFirst();
      Optional<String> name = zone.findNotNull("name").map(Json::label).flatMap(ZoneNames::tidy);
      List<List<double[]>> corners =
          rings.stream().map(ring -> ring.items().stream().map(ZoneReader::pair).toList()).toList();
      List<Polygon> polygons = zone.check(() -> onPlane(zone, corners, true));
      for (Polygon polygon : polygons) {
        zones.add(zone.check(() -> new NoFlyZone(polygon, ceiling, name)));
      }
      ceiling.ifPresent(
          metres -> ceilings.unstated(metres, polygons, name.map(Text::quote).orElse("a zone")));
    }
    ceilings.report(list, notices);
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
      InputFile file, Optional<Charset> codePage, ColumnMap columns, ZoneGround ground) {
    ZoneFile.read(file, codePage, onMap.map(MapZones::kept), this::see, notices, zoneNotes);
    joinLooseWalls(file);
    ZoneNames names = new ZoneNames(List.copyOf(keys));
    ZoneProperties properties = new ZoneProperties(List.copyOf(keys), columns);
    ZoneCeilings ceilings = new ZoneCeilings(ground);
    List<String> free = new ArrayList<>();
    List<String> flat = new ArrayList<>();
    for (Near each : near) {
      PublishedZone first = each.features().get(0);
      Optional<String> name = names.of(first.properties().get());
      String label =
          name.map(Text::quote).orElseGet(() -> first.place().describe().replace(file + ", ", ""));
      if (each.polygons().isEmpty()) {
        flat.add(label);
      } else if (each.features().stream()
          .allMatch(zone -> properties.restrictsNothing(zone.properties().get()))) {
        free.add(label);
      } else {
        List<Polygon> polygons = ZoneMargins.around(first, each.polygons(), zoneNotes);
        OptionalDouble ceiling = ceilings.of(limits(each, properties), polygons, label);
        polygons.forEach(polygon -> zones.add(new NoFlyZone(polygon, ceiling, name)));
      }
    }
    notices.accept(
        Notice.note(
            Text.count(near.size() - free.size() - flat.size(), "no-fly zone")
                + " from "
                + file
                + ": "
                + (anyLowerLimit
                    ? "each applies from its lower limit up"
                    : properties
                        .describe()
                        .orElse("no ceiling property, so closed at every height"))
                + (far == 0
                    ? ""
                    : "; left out " + Text.count(far, "zone") + " over 5 km from the area")));
    leftOut(file::note, free, ", which the file says restrict nothing");
    leftOut(
        file::warning,
        flat,
        ": a point or a straight line closes no ground; draw a polygon if a zone is meant");
    zoneNotes.report(notices);
    ceilings.report(file, notices);
    onMap.ifPresent(map -> map.finish(file));
    return zones;
  }

  /** Returns the limits of all of a zone's features, or none if any is closed at every height. */
  private List<Limit> limits(Near zone, ZoneProperties properties) {
    List<Limit> all = new ArrayList<>();
    for (PublishedZone feature : zone.features()) {
      Map<String, String> values = feature.properties().get();
      properties.doubtOfChosen(values).ifPresent(doubt -> zoneNotes.warn(feature.place(), doubt));
      List<Limit> own = properties.limits(values, feature.lower());
      if (own.isEmpty()) {
        return own;
      }
      all.addAll(own);
    }
    return all;
  }

  private void joinLooseWalls(Place file) {
    Set<PublishedZone> joined = Collections.newSetFromMap(new IdentityHashMap<>());
    for (LooseWalls.Enclosure enclosure :
        looseWalls.enclosures(ring -> file.check(() -> enclosedBy(file, ring)))) {
      near.add(new Near(enclosure.walls(), enclosure.polygons()));
      joined.addAll(enclosure.walls());
      zoneNotes.warn(
          enclosure.walls().get(0).place(),
          "separate features are the walls of one zone, so the ground that they enclose is closed");
    }
    near.removeIf(zone -> zone.polygons().isEmpty() && joined.contains(zone.features().get(0)));
  }

  /** The walls' formats may differ on what an edge is, so on a map both readings are closed. */
  private List<Polygon> enclosedBy(Place file, List<double[]> ring) {
    List<List<double[]>> shell = List.of(ring);
    return (onMap.isPresent() ? Geodesics.readings(shell) : List.of(shell))
        .stream().flatMap(rings -> onPlane(file, rings, false).stream()).toList();
  }

  private void leftOut(Function<String, Notice> notice, List<String> labels, String after) {
    if (!labels.isEmpty()) {
      notices.accept(notice.apply("left out " + ZoneCeilings.some(labels) + after));
    }
  }

  private void see(PublishedZone zone) {
    Place place = zone.place();
    keys.addAll(zone.keys());
    if (keys.size() > MAX_KEYS) {
      throw place.fault("the file has over 100,000 different properties; export only those needed");
    }
    anyLowerLimit |= zone.lower().isPresent();
    looseWalls.see(zone);
    List<Polygon> polygons = new ArrayList<>();
    boolean flat = false;
    for (Outline outline : zone.drawing().outlines()) {
      DegreeBox box = outline.box();
      if (outline.kind() != Outline.Kind.PLAIN) {
        frame.requireUnits(place, true);
      } else if (Math.max(Math.abs(box.west()), Math.abs(box.south())) > 360) {
        frame.requireUnits(place, false);
      }
      if (onMap.isPresent() && place.check(() -> onMap.get().passesOver(place, outline))) {
        continue;
      }
      List<List<List<double[]>>> drawn = place.check(outline.polygons());
      flat |= zone.drawing().flat();
      boolean asWritten = outline.kind() != Outline.Kind.CURVED;
      drawn.forEach(rings -> polygons.addAll(place.check(() -> onPlane(place, rings, asWritten))));
    }
    if (polygons.isEmpty() && !flat) {
      far++;
      ZoneMargins.checkLeftOut(zone, KEPT_METRES, zoneNotes);
    } else {
      near.add(new Near(List.of(zone), polygons));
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
