package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.sites.internal.airspace.DegreeBox;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A scenario's {@code area}. On a map it is a box of latitude and longitude, whose sides are curved
 * on the plane, so it becomes a geofence and the rectangle round that.
 *
 * @param area the rectangle
 * @param geofence the box, if on a map and not a single point
 */
record AreaSetting(Area area, Optional<Polygon> geofence) {
  static final List<String> PLANE_KEYS = List.of("xMin", "xMax", "yMin", "yMax");
  static final List<String> MAP_KEYS = List.of("west", "east", "south", "north");
  private static final double FURTHEST_METRES = 300_000;

  static AreaSetting read(Json json, Frame frame) {
    boolean inDegrees = !Collections.disjoint(json.members().keySet(), MAP_KEYS);
    List<String> keys = inDegrees ? MAP_KEYS : PLANE_KEYS;
    json.only(keys);
    frame.requireUnits(json, inDegrees);
    double[] sides = keys.stream().mapToDouble(key -> json.get(key).number()).toArray();
    return of(json, frame, sides);
  }

  /** Takes the west, east, south and north, in the frame's own units. */
  static AreaSetting of(Place place, Frame frame, double[] sides) {
    return place.check(
        () ->
            frame.map().isPresent()
                ? onMap(frame.map().orElseThrow(), sides[0], sides[1], sides[2], sides[3])
                : new AreaSetting(
                    new Area(sides[0], sides[1], sides[2], sides[3]), Optional.empty()));
  }

  private static AreaSetting onMap(
      MapProjection map, double west, double east, double south, double north) {
    Require.ordered("south", south, "north", north);
    // West may be above east only where the box crosses the antimeridian.
    Require.ordered("west", west, "east", west - east > 180 ? east + 360 : east);
    List<double[]> corners = new DegreeBox(west, east, south, north).corners();
    for (double[] corner : corners) {
      Point point = map.toPlane(new LatLon(corner[1], corner[0]));
      if (Math.hypot(point.x(), point.y()) > FURTHEST_METRES) {
        throw new IllegalArgumentException(
            "the area reaches "
                + CoordinateChecks.kilometres(Math.hypot(point.x(), point.y()))
                + " from the users, and the limit is 300 km; are latitude and longitude swapped?");
      }
    }
    // The box takes the short way round, so it may cross the antimeridian.
    corners.get(1)[0] = east - 360 * Math.rint((east - west) / 360);
    corners.get(2)[0] = corners.get(1)[0];
    List<Point> ring = new MapShapes(map, Optional.empty()).ring(new DegreeRing(corners));
    DoubleSummaryStatistics x = ring.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = ring.stream().mapToDouble(Point::y).summaryStatistics();
    Area area = new Area(x.getMin(), x.getMax(), y.getMin(), y.getMax());
    return new AreaSetting(
        area, west == east && south == north ? Optional.empty() : Optional.of(new Polygon(ring)));
  }
}
