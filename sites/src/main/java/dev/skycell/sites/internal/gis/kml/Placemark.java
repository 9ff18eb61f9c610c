package dev.skycell.sites.internal.gis.kml;

import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.Map;

/**
 * One placemark. Each position is (longitude, latitude, altitude), with 0 for a missing altitude.
 *
 * @param place its file and line, to blame
 * @param name its name, or empty text
 * @param data its extended data, in order
 * @param points its points
 * @param lines its line strings, and rings that are not part of a polygon
 * @param polygons its polygons, each a shell and then its holes
 * @param flatOnTheMap whether every edge is straight in degrees. OGC KML 2.2 (6.3) says so only of
 *     a polygon that is clamped to the ground; any other edge takes the shortest way over the Earth
 */
public record Placemark(
    Place place,
    String name,
    Map<String, String> data,
    List<Point> points,
    List<List<double[]>> lines,
    List<List<List<double[]>>> polygons,
    boolean flatOnTheMap) {
  public record Point(double lon, double lat, double altitude, AltitudeMode mode) {}
}
