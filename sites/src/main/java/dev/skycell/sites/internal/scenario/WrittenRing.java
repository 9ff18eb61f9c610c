package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.LatLon;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * A ring as a file gives it, in degrees. An edge that spans over 180° of longitude can be read two
 * ways: as written, which is RFC 7946's rule, or the short way round the Earth. The short way
 * counts only in a ring with an edge whose ends are both near the antimeridian and not on it.
 */
final class WrittenRing {
  /** The longest hop across the antimeridian that is taken for granted. */
  private static final double HOP_DEGREES = 30;

  /** A ring that spans more latitude than this may be a mask over the world. */
  private static final double TALL_DEGREES = 90;

  /** A ring right round the Earth plainly means a cap only if it keeps beyond this latitude. */
  private static final double POLAR_DEGREES = 60;

  private final List<double[]> corners = new ArrayList<>();
  private final DegreeRing shortWay;
  private final DegreeRing unrolledRing;
  private final boolean twoWays;
  private final boolean inDoubt;

  /** Takes corners of which at least three differ. */
  WrittenRing(List<LatLon> written) {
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
      unrolled.add(new double[] {at(i)[0] + shift, at(i)[1]});
      double span = at(i + 1)[0] - at(i)[0];
      if (Math.abs(span) > 180 && !isRimOfTheMap(i)) {
        hops |= isHop(at(i)[0], at(i + 1)[0]);
        shift -= 360 * Math.rint(span / 360);
        longestHop = Math.max(longestHop, Math.abs(Math.IEEEremainder(span, 360)));
      }
    }
    DoubleSummaryStatistics lat =
        corners.stream().mapToDouble(corner -> corner[1]).summaryStatistics();
    boolean roundAPole = shift != 0;
    if (roundAPole) {
      double pole = Math.copySign(90, lat.getMin() + lat.getMax());
      unrolled.add(new double[] {at(0)[0] + shift, at(0)[1]});
      unrolled.add(new double[] {at(0)[0] + shift, pole});
      unrolled.add(new double[] {at(0)[0], pole});
    }
    unrolledRing = new DegreeRing(unrolled);
    shortWay = hops ? unrolledRing : new DegreeRing(corners);
    twoWays = hops;
    inDoubt =
        twoWays
            && (longestHop > HOP_DEGREES
                || lat.getMax() - lat.getMin() > TALL_DEGREES
                || (roundAPole && lat.getMin() < POLAR_DEGREES && lat.getMax() > -POLAR_DEGREES));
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

  private double[] at(int index) {
    return corners.get(Math.floorMod(index, corners.size()));
  }

  /**
   * Returns whether an edge goes right round the Earth, between two that run back along its own
   * meridian, as the top of a box from −180° to 180° does.
   */
  private boolean isRimOfTheMap(int edge) {
    double[] before = at(edge - 1);
    double[] from = at(edge);
    double[] to = at(edge + 1);
    double[] after = at(edge + 2);
    return Math.abs(to[0] - from[0]) == 360
        && before[0] == from[0]
        && after[0] == to[0]
        && (before[1] > from[1]) == (after[1] > to[1]);
  }

  DegreeRing asWritten() {
    return new DegreeRing(corners);
  }

  /**
   * Returns the ring with its long edges the short way, closed over a pole if it goes round one.
   */
  DegreeRing shortWay() {
    return shortWay;
  }

  /**
   * Returns the ring with every long edge the short way, even where that reading does not count.
   */
  DegreeRing unrolled() {
    return unrolledRing;
  }

  /** Returns whether the two readings differ. */
  boolean readsTwoWays() {
    return twoWays;
  }

  /** Returns whether they differ, and the short way is not plainly the one meant. */
  boolean inDoubt() {
    return inDoubt;
  }
}
