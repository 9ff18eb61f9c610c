package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.Outline;
import dev.skycell.sites.internal.airspace.PublishedZone;
import dev.skycell.sites.internal.airspace.Radius;
import dev.skycell.sites.internal.airspace.ValidShape;
import dev.skycell.sites.internal.airspace.ZoneNotes;
import dev.skycell.sites.internal.gis.crs.UnknownShift;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Locale;

/** Widens a zone that may reach beyond the shape that its file draws. */
final class ZoneMargins {
  private ZoneMargins() {}

  /** Warns if a polygon that was left out for being so far away has a buffer that is wider. */
  static void checkLeftOut(PublishedZone zone, double metresAway, ZoneNotes notices) {
    // A circle's buffer is part of its radius.
    if (zone.keys().stream().anyMatch(key -> key.toLowerCase(Locale.ROOT).contains("buffer"))
        && zone.drawing().outlines().stream().anyMatch(part -> part.kind() != Outline.Kind.CURVED)
        && new Radius(zone.properties().get(), zone.place(), new ZoneNotes()).bufferMetres()
            > metresAway) {
      notices.warn(
          zone.place(),
          "a zone is left out as too far away, but its 'buffer' may reach the area; if the shape does not include the buffer, draw it in your GIS");
    }
  }

  /** Returns a zone's polygons, with any margin that it needs, and warns of that margin. */
  static List<Polygon> around(PublishedZone zone, List<Polygon> drawn, ZoneNotes notices) {
    double margin = 0;
    double buffer = new Radius(zone.properties().get(), zone.place(), notices).bufferMetres();
    // A GIS often records the buffer that it has already drawn.
    if (buffer > 0
        && !drawn.stream().allMatch(polygon -> ValidShape.looksBuffered(polygon, buffer))) {
      margin += buffer;
      notices.warn(
          zone.place(),
          "the zone has a 'buffer' that its sharp corners do not show, so it is widened by "
              + Text.decimals(buffer, 1)
              + " m; if the shape includes the buffer, remove that property");
    }
    if (zone.datumDoubt().isPresent()) {
      margin += UnknownShift.METRES;
      notices.warn(zone.place(), "the zone is widened by 1 km, because " + zone.datumDoubt().get());
    }
    return margin > 0 ? ValidShape.widened(drawn, margin) : drawn;
  }
}
