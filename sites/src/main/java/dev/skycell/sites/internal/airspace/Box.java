package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import java.util.List;

/** A range of longitude and latitude. One over 180° wide stands for every longitude. */
public record Box(double west, double east, double south, double north) {
  /** A degree of latitude, or of longitude on the equator, is at least this long. */
  private static final double DEGREE_METRES = 110_500;

  static final Box EMPTY =
      new Box(Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE);

  static Box of(List<double[]> corners) {
    double west = EMPTY.west;
    double east = EMPTY.east;
    double south = EMPTY.south;
    double north = EMPTY.north;
    for (double[] corner : corners) {
      west = Math.min(west, corner[0]);
      east = Math.max(east, corner[0]);
      south = Math.min(south, corner[1]);
      north = Math.max(north, corner[1]);
    }
    return new Box(west, east, south, north);
  }

  /** Returns a box that holds everything within a distance of a point. */
  public static Box around(LatLon centre, double metres) {
    double high = metres / DEGREE_METRES;
    double polewards = Math.min(90, Math.abs(centre.lat()) + high);
    double wide = Math.min(180, high / Math.cos(Math.toRadians(polewards)));
    return new Box(
        centre.lon() - wide, centre.lon() + wide, centre.lat() - high, centre.lat() + high);
  }

  Box with(Box other) {
    return new Box(
        Math.min(west, other.west),
        Math.max(east, other.east),
        Math.min(south, other.south),
        Math.max(north, other.north));
  }

  Box grown(double degrees) {
    return new Box(west - degrees, east + degrees, south - degrees, north + degrees);
  }

  /** Returns the box with latitude and longitude exchanged. */
  public Box swapped() {
    return new Box(south, north, west, east);
  }

  public List<double[]> corners() {
    return List.of(
        new double[] {west, south},
        new double[] {east, south},
        new double[] {east, north},
        new double[] {west, north});
  }

  /** Returns whether what this holds may reach another box. A ring round a pole may reach any. */
  public boolean mayMeet(Box other) {
    if (east - west > 180) {
      return true;
    }
    if (south > other.north || north < other.south) {
      return false;
    }
    double apart = (west + east - other.west - other.east) / 2;
    return 2 * Math.abs(apart - 360 * Math.rint(apart / 360))
        <= east - west + other.east - other.west;
  }
}
