package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.gis.gdal.Ogr;
import dev.skycell.sites.internal.gis.kml.KmlFile;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;

/** Tells a file of zones' format by its content, and reads it zone by zone. */
public final class ZoneFile {
  private static final int HEAD = 1 << 16;
  private static final Pattern OPENAIR = Pattern.compile("(?im)\\A\\*|^[ \\t]{0,20}AC[ \\t]");

  private ZoneFile() {}

  /**
   * Hands over each zone of a file.
   *
   * @param codePage what to use if the file is not Unicode
   * @param near the ground near the site, unless the scenario is in metres and on no map
   * @param notices is told of the file as a whole
   * @param zoneNotes is told of its zones, also while the visitor draws them
   */
  public static void read(
      InputFile file,
      Optional<Charset> codePage,
      Optional<DegreeBox> near,
      Consumer<PublishedZone> visitor,
      Consumer<Notice> notices,
      ZoneNotes zoneNotes) {
    boolean onMap = near.isPresent();
    Predicate<Envelope> isNear = part -> !onMap || DegreeBox.of(part).mayMeet(near.get());
    try {
      Optional<Ogr> gis = Ogr.of(file);
      if (gis.isPresent()) {
        for (Ogr.Layer layer : gis.get().zones(Radius::isNamedBy, isNear, notices)) {
          new JsonZones(onMap, layer.datumDoubt(), visitor, zoneNotes).read(layer.geoJson());
        }
      } else if (KmlFile.isKml(file)) {
        new KmlZones(visitor, zoneNotes).read(file);
      } else {
        readText(TextFile.of(file, codePage, notices), onMap, visitor, zoneNotes);
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static void readText(
      TextFile file, boolean onMap, Consumer<PublishedZone> visitor, ZoneNotes notices)
      throws IOException {
    String head = file.opening(HEAD);
    if (head.isEmpty() || "{[`/".indexOf(head.charAt(0)) >= 0) {
      new JsonZones(onMap, zone -> Optional.empty(), visitor, notices).read(file);
    } else if (head.startsWith("<")) {
      throw unknown(file, "it is a web page, or XML other than KML");
    } else if (OPENAIR.matcher(head).find()) {
      int[] count = {0};
      OpenAirZones.read(file, visitor.andThen(zone -> count[0]++), notices);
      if (count[0] == 0) {
        throw unknown(file, "it has no zone");
      }
    } else {
      throw unknown(file, "its format is not known");
    }
  }

  private static InputException unknown(Place file, String problem) {
    return file.fault(problem + "; give zones as GeoJSON, ED-269, ED-318, OpenAir, KML or KMZ");
  }
}
