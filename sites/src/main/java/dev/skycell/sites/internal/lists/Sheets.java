package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.gis.gdal.Ogr;
import dev.skycell.sites.internal.gis.kml.KmlFile;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import dev.skycell.sites.internal.text.ZippedEntry;
import java.io.IOException;
import java.nio.charset.Charset;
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
      InputFile file, Role role, Optional<Charset> codePage, Consumer<Notice> notices) {
    Optional<Ogr> gis = Ogr.of(file);
    if (gis.isPresent()) {
      return role == Role.USERS
          ? peopleLayers(gis.get(), notices)
          : layers(gis.get(), Ogr.Shape.POINTS, role, notices);
    }
    if (KmlFile.isKml(file)) {
      return List.of(new PlacemarkSheet(file, role, notices));
    }
    try {
      String magic = file.start(4);
      if (ZippedEntry.isZip(magic)) {
        return new Workbook(file).sheets();
      }
      if (magic.equals("\320\317\21\340")) {
        throw file.fault(
            "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
      }
      TextFile text = TextFile.of(file, codePage, notices);
      String opening = text.opening(1 << 14);
      if (WaypointSheet.isGpx(opening)) {
        return List.of(new WaypointSheet(text, notices));
      }
      if (OverpassSheet.isOverpass(opening)) {
        return List.of(new OverpassSheet(text, notices));
      }
      if (opening.startsWith("<") && opening.contains("<osm ")) {
        throw file.fault(
            "this is OpenStreetMap's XML; start the Overpass query with [out:json]; or export it as GeoJSON");
      }
      if (opening.matches("(?is)<(\\?xml|!doctype|html).*")) {
        throw file.fault(
            "this is a web page, or XML that is not KML or GPX; download or export the list as CSV, GeoJSON or KML");
      }
      boolean json = opening.startsWith("{") || OutputFile.extension(file.path()).endsWith("json");
      return json
          ? List.of(new FeatureSheet(text, role, ""))
          : DelimitedSheet.candidates(text, opening);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
