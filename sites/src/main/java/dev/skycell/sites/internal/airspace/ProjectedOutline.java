package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.gis.crs.Crs;
import java.util.ArrayList;
import java.util.List;

/** Converts a polygon whose edges are straight in its own coordinate system, and so not in ours. */
record ProjectedOutline(Crs crs) {
  /** About a millimetre. */
  private static final double SAG_DEGREES = 1e-8;

  private static final int MAX_SPLITS = 14;

  /** The sides of a box this small, in the system's units, bend little away from the poles. */
  private static final double SMALL = 100_000;

  private static final double POLAR_DEGREES = 80;
  private static final double BEND_SHARE = 0.05;

  Outline of(List<List<double[]>> rings) {
    DegreeBox own = Outline.boxOf(rings);
    boolean small = own.east() - own.west() + own.north() - own.south() < SMALL;
    DegreeBox box = DegreeBox.of(own.corners().stream().map(crs::convert).toList());
    if (!small || Math.max(-box.south(), box.north()) > POLAR_DEGREES) {
      return Outline.of(Outline.Kind.MAPPED, convert(rings));
    }
    double size = Math.max(box.east() - box.west(), box.north() - box.south());
    return new Outline(
        Outline.Kind.MAPPED, box.grown(BEND_SHARE * size), () -> List.of(convert(rings)));
  }

  private List<List<double[]>> convert(List<List<double[]>> rings) {
    List<List<double[]>> converted = new ArrayList<>();
    for (List<double[]> ring : rings) {
      List<double[]> corners = ring.stream().map(crs::convert).toList();
      List<double[]> bent = new ArrayList<>();
      for (int i = 0; i < ring.size(); i++) {
        int next = (i + 1) % ring.size();
        bent.add(corners.get(i));
        split(ring.get(i), corners.get(i), ring.get(next), corners.get(next), 0, bent);
      }
      converted.add(bent);
    }
    return converted;
  }

  private void split(
      double[] from, double[] start, double[] to, double[] end, int depth, List<double[]> ring) {
    double[] middle = {(from[0] + to[0]) / 2, (from[1] + to[1]) / 2};
    double[] halfway = crs.convert(middle);
    // The mean of longitudes on either side of the antimeridian is half a turn out.
    double east = halfway[0] - (start[0] + end[0]) / 2;
    double sag =
        Math.abs(east - 180 * Math.rint(east / 180))
            + Math.abs(halfway[1] - (start[1] + end[1]) / 2);
    if (sag > SAG_DEGREES && depth < MAX_SPLITS) {
      split(from, start, middle, halfway, depth + 1, ring);
      ring.add(halfway);
      split(middle, halfway, to, end, depth + 1, ring);
    }
  }
}
