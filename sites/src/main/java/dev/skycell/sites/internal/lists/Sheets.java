package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.gis.gdal.Ogr;
import dev.skycell.sites.internal.gis.kml.KmlFile;
import dev.skycell.sites.internal.text.InputFiles;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells a list's format by its contents. */
final class Sheets {
  private Sheets() {}

  private static List<Sheet> layers(Ogr gis, Ogr.Shape shape, Role role, Consumer<Notice> notices) {
    return gis.layers(shape, notices).stream()
        .<Sheet>map(
            layer -> new FeatureSheet(layer.geoJson(), role, "layer " + Text.quote(layer.name())))
        .toList();
  }

  /** A fault in a project's polygons need not stop its points from being read. */
  private static List<Sheet> peopleLayers(Ogr gis, Consumer<Notice> notices) {
    try {
      return layers(gis, Ogr.Shape.POINTS_OR_POLYGONS, Role.USERS, notices);
    } catch (InputException fault) {
      try {
        return layers(gis, Ogr.Shape.POINTS, Role.USERS, notices);
      } catch (InputException noPoints) {
        throw fault;
      }
    }
  }

  /** Returns the ways in which a file could be read as rows. */
  static List<Sheet> of(
      Path file, Role role, Optional<Charset> codePage, Consumer<Notice> notices) {
    Optional<Ogr> gis = Ogr.of(file);
    if (gis.isPresent()) {
      return role == Role.USERS
          ? peopleLayers(gis.get(), notices)
          : layers(gis.get(), Ogr.Shape.POINTS, role, notices);
    }
    if (KmlFile.isKml(file)) {
      return List.of(new PlacemarkSheet(file, role, notices));
    }
    try (InputStream in = InputFiles.open(file)) {
      String magic = new String(InputFiles.peek(in, 4), StandardCharsets.ISO_8859_1);
      if (magic.equals("PK\3\4")) {
        return new Workbook(file).sheets();
      }
      if (magic.equals("\320\317\21\340")) {
        throw new InputException(
            file.toString(),
            "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
      }
      TextFile text = TextFile.of(file, codePage, notices);
      char[] start = new char[1 << 14];
      try (Reader reader = text.open()) {
        String opening = new String(start, 0, Math.max(0, reader.read(start))).stripLeading();
        if (WaypointSheet.isGpx(opening)) {
          return List.of(new WaypointSheet(text, notices));
        }
        if (OverpassSheet.isOverpass(opening)) {
          return List.of(new OverpassSheet(text, notices));
        }
        if (opening.startsWith("<") && opening.contains("<osm ")) {
          throw new InputException(
              file.toString(),
              "this is OpenStreetMap's XML; start the Overpass query with [out:json]; or export it as GeoJSON");
        }
        if (opening.matches("(?is)<(\\?xml|!doctype|html).*")) {
          throw new InputException(
              file.toString(),
              "this is a web page, or XML that is not KML or GPX; download or export the list as CSV, GeoJSON or KML");
        }
        boolean json = opening.startsWith("{") || OutputFile.extension(file).endsWith("json");
        return json
            ? List.of(new FeatureSheet(text, role, ""))
            : DelimitedSheet.candidates(text, opening);
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}
