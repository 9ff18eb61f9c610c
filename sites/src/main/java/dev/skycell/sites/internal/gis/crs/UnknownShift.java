package dev.skycell.sites.internal.gis.crs;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * What is known of a datum that has no known shift to WGS 84. PROJ and Proj4J both take its
 * latitudes and longitudes as they are, which PROJ calls a ballpark transformation.
 */
public final class UnknownShift {
  /** Of the 247 old datums whose shift PROJ 9.1 does know, 243 are within this of WGS 84. */
  public static final double METRES = 1000;

  private static final double WGS84_RADIUS_METRES = 6_378_137;

  /**
   * Greece, Israel, Kuwait and Vietnam, whose national grids have a modern ellipsoid and yet lie 20
   * to 330 m from WGS 84.
   */
  private static final List<Envelope> OFF_CENTRE =
      List.of(
          new Envelope(19.5, 28.3, 34.8, 41.8),
          new Envelope(34.1, 35.9, 29.4, 33.4),
          new Envelope(46.5, 48.5, 28.5, 30.1),
          new Envelope(102.1, 109.6, 8.3, 23.4));

  private UnknownShift() {}

  /**
   * Returns whether an ellipsoid is that of WGS 84 or GRS 80. Datums on those were surveyed from
   * satellites, and nearly all are within a few metres of each other, so they need no shift.
   */
  public static boolean isModern(double equatorialRadiusMetres) {
    return Math.abs(equatorialRadiusMetres - WGS84_RADIUS_METRES) <= 1;
  }

  /** Returns whether a datum's name leaves it open, even on a modern ellipsoid, where it lies. */
  public static boolean isUnnamed(String datum) {
    String words = datum.replace('_', ' ').toLowerCase(Locale.ROOT);
    return Stream.of("unknown", "unnamed", "not specified", "ig05 intermediate")
        .anyMatch(words::contains);
  }

  /** Returns whether an unnamed datum on a modern ellipsoid may be far from WGS 84 at a point. */
  public static boolean mattersAt(double lon, double lat) {
    return OFF_CENTRE.stream().anyMatch(region -> region.contains(lon, lat));
  }

  /**
   * Words the doubt.
   *
   * @param cause why there is no shift, as a clause
   */
  public static String doubt(String cause) {
    return cause
        + ", so no datum shift is applied and positions may be up to 1 km off; ask the publisher for WGS 84, since converting the file yourself would only hide the error";
  }
}
