package dev.skycell.internal.fleet;

import dev.skycell.internal.links.BackhaulLink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Picks a column for each drone from a fractional fleet. */
final class FleetRounding {

  private FleetRounding() {}

  /**
   * Picks the heaviest placement that has a channel, subtracts a weight of 1 in all from the
   * placements nearest to it, and repeats. A whole column has its own users, so picking one leaves
   * the others' weights alone.
   *
   * @param seed 0 for the plain order; any other disturbs the weights
   */
  static List<Column> of(List<RestrictedMaster.Share> shares, int drones, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] weights = shares.stream().mapToDouble(RestrictedMaster.Share::weight).toArray();
    Map<BackhaulLink, Integer> taken = new HashMap<>();
    List<Column> picks = new ArrayList<>();
    while (picks.size() < drones) {
      int pick = -1;
      double most = -1;
      for (int s = 0; s < weights.length; s++) {
        DronePlacement placement = shares.get(s).placement();
        double score = weights[s] * (seed == 0 ? 1 : random.nextDouble());
        if (score > most
            && taken.getOrDefault(placement.station(), 0) < placement.station().channels()) {
          pick = s;
          most = score;
        }
      }
      if (pick < 0) {
        break;
      }
      DronePlacement placement = shares.get(pick).placement();
      picks.add(shares.get(pick).column());
      taken.merge(placement.station(), 1, Integer::sum);
      if (shares.get(pick).column().drone().isPresent()) {
        weights[pick] *= 0.01;
      } else {
        drain(shares, weights, placement);
      }
    }
    return picks;
  }

  private static void drain(
      List<RestrictedMaster.Share> shares, double[] weights, DronePlacement pick) {
    Comparator<Integer> nearestFirst =
        Comparator.comparingDouble(
            s -> shares.get(s).placement().position().groundDistance(pick.position()));
    double left = 1;
    for (int s : IntStream.range(0, weights.length).boxed().sorted(nearestFirst).toList()) {
      // A little stays, so that the order among the drained is kept.
      double part = Math.min(left, 0.99 * weights[s]);
      weights[s] -= part;
      left -= part;
    }
  }
}
