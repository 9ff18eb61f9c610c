package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import dev.skycell.sites.internal.airspace.DegreeBox;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.math.MathUtil;

/**
 * A ring whose edges are straight in degrees. Its longitudes run on past ±180°, so each edge goes
 * the way that its numbers say, and the ring repeats every 360°.
 *
 * @param corners (longitude, latitude) pairs
 */
record DegreeRing(List<double[]> corners) {

  /** Over 5,000 km. */
  private static final double REACH_DEGREES = 46;

  /** Nearer the equator than this, the latitudes within reach come near a point's antipode. */
  private static final double TROPICAL_DEGREES = 30;

  private static final double TROPICAL_REACH_DEGREES = 90;

  private double[] next(int corner) {
    return corners.get((corner + 1) % corners.size());
  }

  /** Returns whether the ring winds round a point. */
  boolean surrounds(double lon, double lat) {
    long turns = 0;
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = next(i);
      long first = (long) Math.ceil((Math.min(a[0], b[0]) - lon) / 360);
      long beyond = (long) Math.ceil((Math.max(a[0], b[0]) - lon) / 360);
      for (long lap = first; lap < beyond; lap++) {
        if (a[1] + (b[1] - a[1]) * (lon + 360.0 * lap - a[0]) / (b[0] - a[0]) > lat) {
          turns += a[0] < b[0] ? 1 : -1;
        }
      }
    }
    return turns != 0;
  }

  /** Returns whether the ring surrounds a point or, erring towards yes, passes near it. */
  boolean comesWithin(double metres, LatLon point) {
    DegreeBox near = DegreeBox.around(point, metres);
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = next(i);
      if (Math.min(a[1], b[1]) <= near.north() && Math.max(a[1], b[1]) >= near.south()) {
        double from = lonNearest(a, b, near.south());
        double to = a[1] == b[1] ? b[0] : lonNearest(a, b, near.north());
        double apart = Math.abs(Math.IEEEremainder((from + to) / 2 - point.lon(), 360));
        if (apart <= near.east() - point.lon() + Math.abs(to - from) / 2) {
          return true;
        }
      }
    }
    return surrounds(point.lon(), point.lat());
  }

  /** Returns the longitude at which an edge is nearest a parallel. */
  private static double lonNearest(double[] a, double[] b, double lat) {
    double share = a[1] == b[1] ? 0 : MathUtil.clamp((lat - a[1]) / (b[1] - a[1]), 0, 1);
    return a[0] + share * (b[0] - a[0]);
  }

  /**
   * Returns a ring that is the same within 5,000 km of a point, and keeps away from its antipode,
   * round which a projection would turn it inside out. What lies beyond is pressed onto the rim of
   * a window, which changes no winding number within.
   */
  DegreeRing clippedAround(LatLon point) {
    double south = point.lat() - REACH_DEGREES;
    double north = point.lat() + REACH_DEGREES;
    List<double[]> band = new ArrayList<>();
    for (double[] corner : cutAt(1, south).cutAt(1, north).corners) {
      band.add(new double[] {corner[0], MathUtil.clamp(corner[1], south, north)});
    }
    DegreeRing ring = new DegreeRing(band);
    return Math.abs(point.lat()) < TROPICAL_DEGREES ? ring.nearMeridian(point.lon(), south) : ring;
  }

  /** Leads each stretch that leaves the window's longitudes round by its southern rim. */
  private DegreeRing nearMeridian(double lon, double south) {
    double reach = TROPICAL_REACH_DEGREES;
    DegreeRing cut = cutAt(0, lon - reach).cutAt(0, lon + reach);
    List<double[]> near = new ArrayList<>();
    for (int i = 0; i < cut.corners.size(); i++) {
      double[] a = cut.corners.get(i);
      double[] b = cut.next(i);
      double from = Math.IEEEremainder(a[0] - lon, 360);
      double to = Math.IEEEremainder(b[0] - lon, 360);
      near.add(new double[] {lon + MathUtil.clamp(from, -reach, reach), a[1]});
      if (Math.abs((to - from) - (b[0] - a[0])) > 180) {
        near.add(new double[] {lon + Math.copySign(reach, from), south});
        near.add(new double[] {lon + Math.copySign(reach, to), south});
      }
    }
    return new DegreeRing(near);
  }

  /** Adds a corner wherever an edge crosses a meridian (axis 0) or a parallel (axis 1). */
  private DegreeRing cutAt(int axis, double degrees) {
    List<double[]> cut = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      double[] a = corners.get(i);
      double[] b = next(i);
      cut.add(a);
      double way = Math.signum(b[axis] - a[axis]);
      for (double lap = Math.floor(way * (a[axis] - degrees) / 360) + 1;
          way != 0 && 360 * lap < way * (b[axis] - degrees);
          lap++) {
        double share = (degrees + way * 360 * lap - a[axis]) / (b[axis] - a[axis]);
        cut.add(new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])});
      }
    }
    return new DegreeRing(cut);
  }
}
