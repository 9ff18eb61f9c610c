package dev.skycell.formats.site;

import dev.skycell.internal.validation.Require;

/**
 * A point on WGS 84.
 *
 * @param lat degrees north
 * @param lon degrees east
 */
public record LatLon(double lat, double lon) {
  /** Checks the ranges, and names the likely slip. Longitude may run from −180 to 360. */
  public LatLon {
    if (Math.abs(lat) > 360 || Math.abs(lon) > 360) {
      throw new IllegalArgumentException(
          "latitude "
              + Require.text(lat)
              + " and longitude "
              + Require.text(lon)
              + " are not degrees; if they are metres, call them x and y, and do not mix metres with degrees");
    }
    if (Math.abs(lat) > 90 && Math.abs(lon) <= 90) {
      throw new IllegalArgumentException(
          "latitude "
              + Require.text(lat)
              + " is beyond 90 degrees; latitude and longitude look swapped");
    }
    Require.between("latitude", lat, -90, 90);
    Require.between("longitude", lon, -180, 360);
  }
}
