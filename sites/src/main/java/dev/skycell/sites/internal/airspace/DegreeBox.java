package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import java.util.List;

/** A range of longitude and latitude. One over 180° wide stands for every longitude. */
public record DegreeBox(double west, double east, double south, double north) {
  /** A degree of latitude, or of longitude on the equator, is at least this long. */
  private static final double DEGREE_METRES = 110_500;

  static final DegreeBox EMPTY =
      new DegreeBox(Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE);

  static DegreeBox of(List<double[]> corners) {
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
    return new DegreeBox(west, east, south, north);
  }

  /** Returns a box that holds everything within a distance of a point. */
  public static DegreeBox around(LatLon centre, double metres) {
    double high = metres / DEGREE_METRES;
    double polewards = Math.min(90, Math.abs(centre.lat()) + high);
    double wide = Math.min(180, high / Math.cos(Math.toRadians(polewards)));
    return new DegreeBox(
        centre.lon() - wide, centre.lon() + wide, centre.lat() - high, centre.lat() + high);
  }

  DegreeBox with(DegreeBox other) {
    return new DegreeBox(
        Math.min(west, other.west),
        Math.max(east, other.east),
        Math.min(south, other.south),
        Math.max(north, other.north));
  }

  DegreeBox grown(double degrees) {
    return new DegreeBox(west - degrees, east + degrees, south - degrees, north + degrees);
  }

  /** Returns the box with latitude and longitude exchanged. */
  public DegreeBox swapped() {
    return new DegreeBox(south, north, west, east);
  }

  public List<double[]> corners() {
    return List.of(
        new double[] {west, south},
        new double[] {east, south},
        new double[] {east, north},
        new double[] {west, north});
  }

  /** Returns whether what this holds may reach another box. A ring round a pole may reach any. */
  public boolean mayMeet(DegreeBox other) {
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
