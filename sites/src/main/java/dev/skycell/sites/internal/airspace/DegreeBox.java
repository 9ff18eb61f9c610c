package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.LatLon;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A range of longitude and latitude. One over 180° wide stands for every longitude. */
public record DegreeBox(double west, double east, double south, double north) {
  /** A degree of latitude, or of longitude on the equator, is at least this long. */
  private static final double DEGREE_METRES = 110_500;

  static DegreeBox of(Envelope box) {
    return new DegreeBox(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
  }

  static DegreeBox of(List<double[]> corners) {
    return Outline.boxOf(List.of(corners));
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
