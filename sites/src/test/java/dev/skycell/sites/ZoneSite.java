package dev.skycell.sites;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.airspace.Airspace;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A site about 47° N, 9° E, whose area reaches over 3 km each way, to read zones onto. */
record ZoneSite(Folder folder) {
  static final String RING = "[[8.98,46.98],[9.02,46.98],[9.02,47.02],[8.98,47.02],[8.98,46.98]]";
  static final String SQUARE = "'type': 'Polygon', 'coordinates': [" + RING + "]";
  static final String KML_SQUARE =
      "<Polygon><outerBoundaryIs><LinearRing><coordinates>8.98,46.98,0 9.02,46.98,0\n"
          + " 9.02, 47.02 8.98,47.02,0</coordinates></LinearRing></outerBoundaryIs></Polygon>";

  static ZoneSite in(Path path) {
    return new ZoneSite(new Folder(path));
  }

  Path scenario(String moreKeys) {
    return folder.json(
        "site.json",
        """
        {%s 'tiersMbps': [1], 'prices': [1], 'users': [{'lon': 9, 'lat': 47}],
         'area': {'west': 8.95, 'east': 9.05, 'south': 46.97, 'north': 47.03},
         'stations': [{'lon': 9.002, 'lat': 47.002}]}
        """
            .formatted(moreKeys));
  }

  /** Reads a file onto ground that is 400 m above the sea. */
  Site read(Path zones) {
    return Sites.read(scenario("'groundElevationMetres': 400,"), Overrides.none().withNoFly(zones));
  }

  Site json(String text) {
    return read(folder.json("zones.json", text));
  }

  Site text(String text) {
    return read(folder.write("zones.txt", text));
  }

  static String feature(String properties, String geometry) {
    return "{'type': 'Feature', 'properties': {%s}, 'geometry': {%s}}"
        .formatted(properties, geometry);
  }

  static String collection(List<String> features) {
    return "{'type': 'FeatureCollection', 'features': " + features + "}";
  }

  static byte[] zip(Map<String, String> textByName) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> entry : textByName.entrySet()) {
        ZipEntry dated = new ZipEntry(entry.getKey());
        dated.setTime(1_000_000_000_000L);
        zip.putNextEntry(dated);
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns whether the UAV may be 100 m above a point. */
  static Predicate<LatLon> open(Site site) {
    Airspace airspace = new Airspace(site.scenario());
    return at -> {
      Point point = site.map().orElseThrow().toPlane(at);
      return airspace.allows(new Position(point.x(), point.y(), 100));
    };
  }

  /** Returns each zone's ceiling to the millimetre, or 0 if it is closed at every height. */
  static List<Double> ceilings(Site site) {
    return site.scenario().noFly().stream()
        .map(zone -> Math.rint(zone.ceiling().orElse(0) * 1000) / 1000)
        .toList();
  }

  static List<String> names(Site site) {
    return site.scenario().noFly().stream().map(zone -> zone.name().orElse("")).distinct().toList();
  }

  static String warnings(Site site) {
    return site.notes().stream()
        .filter(note -> note.startsWith("warning"))
        .collect(Collectors.joining("\n"));
  }
}
