package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A ring as a file gives it, in degrees. An edge that spans over 180° of longitude can be read two
 * ways: as written, which is RFC 7946's rule, or the short way round the Earth. The short way
 * counts only in a ring with an edge whose ends are both near the antimeridian and not on it.
 *
 * @param unrolled with every long edge the short way, and closed over a pole if it goes round one
 * @param readsTwoWays whether the short way counts, and so there are two readings
 * @param inDoubt whether there are two, and the short way is not plainly the one meant
 */
record WrittenRing(
    DegreeRing asWritten, DegreeRing unrolled, boolean readsTwoWays, boolean inDoubt) {
  /** The longest hop across the antimeridian that is taken for granted. */
  private static final double HOP_DEGREES = 30;

  /** A ring that spans more latitude than this may be a mask over the world. */
  private static final double TALL_DEGREES = 90;

  /** A ring right round the Earth plainly means a cap only if it keeps beyond this latitude. */
  private static final double POLAR_DEGREES = 60;

  /** Takes corners of which at least three differ. */
  static WrittenRing of(List<LatLon> written) {
    List<double[]> corners = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      LatLon corner = written.get(i);
      LatLon next = written.get((i + 1) % written.size());
      if (corner.lon() != next.lon() || corner.lat() != next.lat()) {
        corners.add(new double[] {corner.lon(), corner.lat()});
      }
    }
    List<double[]> unrolled = new ArrayList<>();
    double shift = 0;
    double longestHop = -1;
    boolean hops = false;
    for (int i = 0; i < corners.size(); i++) {
      double[] from = corners.get(i);
      double[] to = at(corners, i + 1);
      unrolled.add(new double[] {from[0] + shift, from[1]});
      double span = to[0] - from[0];
      if (Math.abs(span) > 180 && !isRimOfTheMap(corners, i)) {
        hops |= isHop(from[0], to[0]);
        shift -= 360 * Math.rint(span / 360);
        longestHop = Math.max(longestHop, Math.abs(Math.IEEEremainder(span, 360)));
      }
    }
    DoubleSummaryStatistics lat =
        corners.stream().mapToDouble(corner -> corner[1]).summaryStatistics();
    boolean roundAPole = shift != 0;
    if (roundAPole) {
      double[] first = corners.get(0);
      double pole = Math.copySign(90, lat.getMin() + lat.getMax());
      unrolled.add(new double[] {first[0] + shift, first[1]});
      unrolled.add(new double[] {first[0] + shift, pole});
      unrolled.add(new double[] {first[0], pole});
    }
    boolean inDoubt =
        hops
            && (longestHop > HOP_DEGREES
                || lat.getMax() - lat.getMin() > TALL_DEGREES
                || (roundAPole && lat.getMin() < POLAR_DEGREES && lat.getMax() > -POLAR_DEGREES));
    return new WrittenRing(new DegreeRing(corners), new DegreeRing(unrolled), hops, inDoubt);
  }

  /**
   * Returns whether a long edge steps over the seam of its longitudes, which for those that run to
   * 360° is the prime meridian. An edge from one side of the seam to the other has no length.
   */
  private static boolean isHop(double from, double to) {
    double seam = Math.max(from, to) > 180 ? 360 : 180;
    double before = seam - Math.max(from, to);
    double after = Math.min(from, to) - (seam - 360);
    return Math.max(before, after) <= HOP_DEGREES && (before == 0) == (after == 0);
  }

  private static double[] at(List<double[]> corners, int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }

  /**
   * Returns whether an edge goes right round the Earth, between two that run back along its own
   * meridian, as the top of a box from −180° to 180° does.
   */
  private static boolean isRimOfTheMap(List<double[]> corners, int edge) {
    double[] before = at(corners, edge - 1);
    double[] from = at(corners, edge);
    double[] to = at(corners, edge + 1);
    double[] after = at(corners, edge + 2);
    return Math.abs(to[0] - from[0]) == 360
        && before[0] == from[0]
        && after[0] == to[0]
        && (before[1] > from[1]) == (after[1] > to[1]);
  }

  /** Returns the ring with its long edges the short way, where that reading counts. */
  DegreeRing shortWay() {
    return readsTwoWays ? unrolled : asWritten;
  }
}
