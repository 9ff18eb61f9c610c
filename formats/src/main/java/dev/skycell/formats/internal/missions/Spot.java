package dev.skycell.formats.internal.missions;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;

/**
 * A place as an autopilot stores it: in whole ten-millionths of a degree, which moves it by less
 * than a centimetre.
 */
record Spot(double lat, double lon) {
  static Spot of(MapProjection map, double x, double y) {
    LatLon exact = map.toMap(x, y);
    return new Spot(Math.round(exact.lat() * 1e7) / 1e7, Math.round(exact.lon() * 1e7) / 1e7);
  }
}
