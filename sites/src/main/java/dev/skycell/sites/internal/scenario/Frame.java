package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.util.FastMath;

/**
 * The plane that a scenario's points go on.
 *
 * @param map the projection, if they are in degrees
 * @param decidedBy the entry that the others must agree with
 */
record Frame(Optional<MapProjection> map, Place decidedBy) {
  private static final double EARTH_RADIUS_METRES = 6_371_000;

  /**
   * Returns the frame of entries, which on a map is centred on their median, so strays do not move
   * it.
   */
  static Frame of(List<Entry> entries) {
    Entry first = entries.get(0);
    if (!first.inDegrees()) {
      return new Frame(Optional.empty(), first.place());
    }
    // Directions from the Earth's centre have no seam at the antimeridian or the poles.
    List<double[]> directions =
        entries.stream().filter(Entry::inDegrees).map(entry -> direction(entry.latLon())).toList();
    double[] median = new double[3];
    Arrays.setAll(median, axis -> CoordinateChecks.median(directions, d -> d[axis]));
    double lat = Math.toDegrees(Math.atan2(median[2], Math.hypot(median[0], median[1])));
    double lon = Math.toDegrees(Math.atan2(median[1], median[0]));
    // Rounded, so that the last digits of a file do not change the plane.
    return new Frame(
        Optional.of(
            new MapProjection(new LatLon(Math.rint(lat * 1e4) / 1e4, Math.rint(lon * 1e4) / 1e4))),
        first.place());
  }

  private static double[] direction(LatLon point) {
    double lat = Math.toRadians(point.lat());
    double lon = Math.toRadians(point.lon());
    return new double[] {
      Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)
    };
  }

  void requireUnits(Place place, boolean inDegrees) {
    if (inDegrees != map.isPresent()) {
      throw place.fault(
          "metres are mixed with degrees: this is in "
              + (inDegrees ? "degrees" : "metres")
              + ", but "
              + decidedBy.describe()
              + " is in "
              + (inDegrees ? "metres" : "degrees")
              + "; use one kind throughout (for eastings and northings, add "
              + Setting.CRS.mention("EPSG:CODE")
              + "; if X and Y hold degrees, add "
              + Setting.COLUMN.mention("lon=X")
              + " "
              + Setting.COLUMN.mention("lat=Y")
              + ")");
    }
  }

  Point point(double east, double north) {
    return map.isPresent() ? map.get().toPlane(new LatLon(north, east)) : new Point(east, north);
  }

  Position position(Entry entry) {
    requireUnits(entry.place(), entry.inDegrees());
    return entry.check(
        () -> {
          Point point = point(entry.east(), entry.north());
          return new Position(point.x(), point.y(), entry.z());
        });
  }

  /**
   * Returns an entry's ground distance from a position, which on a map must be the origin, to
   * within 1% and without projecting it.
   */
  double roughDistance(Entry entry, Position from) {
    requireUnits(entry.place(), entry.inDegrees());
    if (map.isEmpty()) {
      return position(entry).groundDistance(from);
    }
    LatLon a = map.get().centre();
    LatLon b = entry.latLon();
    double north = Math.sin(Math.toRadians(b.lat() - a.lat()) / 2);
    double east = Math.sin(Math.toRadians(b.lon() - a.lon()) / 2);
    double haversine =
        north * north
            + Math.cos(Math.toRadians(a.lat())) * Math.cos(Math.toRadians(b.lat())) * east * east;
    return 2 * EARTH_RADIUS_METRES * FastMath.asin(Math.min(1, Math.sqrt(haversine)));
  }
}
