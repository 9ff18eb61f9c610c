package dev.skycell.internal.fleet;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A limit that the separation {@code s} puts on the drones near any one point. A drone at a
 * distance {@code d} from it takes the <em>share</em> {@code max(0, 1 − 2·d²/s²)}, and a fleet's
 * shares add up to at most 1.
 *
 * <p>Take the {@code n} drones whose shares are above 0. Their {@code d²} add up to the least if
 * the point is their mean, and then to {@code 1/n} of the squared distances of all their pairs,
 * which is at least {@code (n − 1)·s²/2}. So their shares add up to at most {@code n − (n − 1)}.
 *
 * @param x east of the point
 * @param y north
 * @param aboveSea its height
 */
record Crowding(Separation separation, double x, double y, double aboveSea) {
  /** More than the relative error of a share. */
  private static final double MARGIN = 1e-9;

  private static final int SHIFTS = 5;

  double shareAt(Position at) {
    return Math.max(0, share(at.x() - x, at.y() - y, separation.aboveSea(at) - aboveSea));
  }

  private double share(double east, double north, double up) {
    double metres = separation.metres();
    return 1 - MARGIN - 2 * (east * east + north * north + up * up) / (metres * metres);
  }

  /**
   * Adds, at a region's vertices, a price times a concave function that is nowhere above the share.
   * That is the share's own formula, with the distance overstated by what is unknown of the ground;
   * or 0, if the region is mostly too far away.
   */
  void addBelow(Polytope region, double slopMetres, double price, double[] sums) {
    Position centre = region.box().centre();
    double east = centre.x() - x;
    double north = centre.y() - y;
    if (share(east, north, 0) < 0) {
      return;
    }
    Ground.Patch patch = separation.ground().under(region.box().ground());
    double[] shares = new double[sums.length];
    double total = 0;
    for (int v = 0; v < shares.length; v++) {
      double ground =
          patch.height() + patch.slopeX() * region.dx(v) + patch.slopeY() * region.dy(v);
      double slop = slopMetres * (1 + Math.abs(patch.slopeX()) + Math.abs(patch.slopeY()));
      shares[v] =
          share(
              Math.abs(east + region.dx(v)) + slop,
              Math.abs(north + region.dy(v)) + slop,
              Math.abs(ground + centre.z() + region.dz(v) - aboveSea) + patch.error() + slop);
      total += shares[v];
    }
    for (int v = 0; v < shares.length && total > 0; v++) {
      // A toll is rounded down to a whole number, which takes less than 1 off it.
      sums[v] += price * (shares[v] - MARGIN) - 1;
    }
  }

  /** Returns the sum of a fractional fleet's shares. */
  double load(List<RestrictedMaster.Share> fleet) {
    double load = 0;
    for (RestrictedMaster.Share share : fleet) {
      load += share.weight() * shareAt(share.placement().position());
    }
    return load;
  }

  /** Returns limits, none near another, that a fractional fleet passes by more than a factor. */
  static List<Crowding> brokenBy(
      List<RestrictedMaster.Share> fleet, Separation separation, double factor) {
    List<Crowding> peaks = new ArrayList<>();
    for (int s = 0; s < fleet.size() && separation.metres() > 0; s++) {
      Position at = fleet.get(s).placement().position();
      Crowding peak = new Crowding(separation, at.x(), at.y(), separation.aboveSea(at));
      for (int shift = 0; shift < SHIFTS; shift++) {
        // The first shift looks further, so that two drones that are nearly apart are seen
        // together.
        peak = peak.amid(fleet, shift == 0 ? -1 : 0);
      }
      if (peak.load(fleet) > factor) {
        peaks.add(peak);
      }
    }
    peaks.sort(Comparator.comparingDouble(peak -> -peak.load(fleet)));
    List<Crowding> broken = new ArrayList<>();
    for (Crowding peak : peaks) {
      if (broken.stream()
          .allMatch(
              other ->
                  other.share(peak.x - other.x, peak.y - other.y, peak.aboveSea - other.aboveSea)
                      < 0.8)) {
        broken.add(peak);
      }
    }
    return broken;
  }

  /** Moves to the mean of the drones whose share would be above some least. */
  private Crowding amid(List<RestrictedMaster.Share> fleet, double least) {
    double[] sums = new double[4];
    for (RestrictedMaster.Share share : fleet) {
      Position at = share.placement().position();
      double up = separation.aboveSea(at) - aboveSea;
      if (share(at.x() - x, at.y() - y, up) > least) {
        sums[0] += share.weight() * (at.x() - x);
        sums[1] += share.weight() * (at.y() - y);
        sums[2] += share.weight() * up;
        sums[3] += share.weight();
      }
    }
    return sums[3] == 0
        ? this
        : new Crowding(
            separation, x + sums[0] / sums[3], y + sums[1] / sums[3], aboveSea + sums[2] / sums[3]);
  }
}
