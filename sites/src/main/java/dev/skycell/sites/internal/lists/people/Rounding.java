package dev.skycell.sites.internal.lists.people;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Rounds counts to whole people and keeps their total. What one place gains or loses is carried to
 * the next along a Hilbert curve, which visits neighbours in turn, so any stretch of that curve is
 * right to within one person. A count becomes one of the two whole numbers beside it.
 */
final class Rounding {
  private static final int LEVEL = 15;

  /** Rounding each count by itself will do if it is never further out than this along the curve. */
  private static final double TOLERATED_PEOPLE = 2;

  private Rounding() {}

  static int[] wholePeople(double[] counts, List<Coordinate> positions) {
    int[] nearest = Arrays.stream(counts).mapToInt(count -> (int) Math.round(count)).toArray();
    if (Arrays.stream(counts).allMatch(count -> count % 1 == 0)) {
      return nearest;
    }
    int[] carried = new int[counts.length];
    double fractions = 0;
    long given = 0;
    double drift = 0;
    double worstDrift = 0;
    for (int i : alongCurve(positions)) {
      fractions += counts[i] % 1;
      int extra = (int) (Math.round(fractions) - given);
      given += extra;
      carried[i] = (int) counts[i] + extra;
      drift += nearest[i] - counts[i];
      worstDrift = Math.max(worstDrift, Math.abs(drift));
    }
    boolean sameTotal = Arrays.stream(nearest).sum() == Arrays.stream(carried).sum();
    return sameTotal && worstDrift < TOLERATED_PEOPLE ? nearest : carried;
  }

  private static int[] alongCurve(List<Coordinate> positions) {
    Envelope box = new Envelope();
    positions.forEach(box::expandToInclude);
    double step = Math.max(box.maxExtent(), 1e-9) / HilbertCode.maxOrdinate(LEVEL);
    long[] codeThenIndex = new long[positions.size()];
    Arrays.setAll(
        codeThenIndex,
        i -> {
          int column = (int) ((positions.get(i).x - box.getMinX()) / step);
          int row = (int) ((positions.get(i).y - box.getMinY()) / step);
          return (long) HilbertCode.encode(LEVEL, column, row) << Integer.SIZE | i;
        });
    return Arrays.stream(codeThenIndex).sorted().mapToInt(key -> (int) key).toArray();
  }
}
