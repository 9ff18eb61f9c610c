package dev.skycell.formats.site;

import dev.skycell.scenario.Point;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicMask;

/**
 * The azimuthal equidistant projection of WGS 84 about a point. Distances within 20 km of it are
 * true to 2 parts in a million, at any latitude and across the antimeridian.
 *
 * @param centre the point that becomes (0, 0), with y to its north
 */
public record MapProjection(LatLon centre) {
  /** Returns a point's place on the plane, in metres. */
  public Point toPlane(LatLon point) {
    GeodesicData line =
        Geodesic.WGS84.Inverse(
            centre.lat(),
            centre.lon(),
            point.lat(),
            point.lon(),
            GeodesicMask.DISTANCE | GeodesicMask.AZIMUTH);
    double azimuth = Math.toRadians(line.azi1);
    return new Point(line.s12 * Math.sin(azimuth), line.s12 * Math.cos(azimuth));
  }

  /** Returns the point at a place on the plane, with its longitude from −180 to 180. */
  public LatLon toMap(double x, double y) {
    GeodesicData line =
        Geodesic.WGS84.Direct(
            centre.lat(),
            centre.lon(),
            Math.toDegrees(Math.atan2(x, y)),
            Math.hypot(x, y),
            GeodesicMask.LATITUDE | GeodesicMask.LONGITUDE);
    return new LatLon(line.lat2, line.lon2);
  }
}
