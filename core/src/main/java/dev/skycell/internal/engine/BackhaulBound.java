package dev.skycell.internal.engine;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.space.Polytope;
import dev.skycell.internal.validation.Finite;
import dev.skycell.scenario.Point;
import java.util.ArrayList;
import java.util.List;

/**
 * What the backhaul allows in a node: the stations that matter, the region within their reach, and
 * two limits on the total rate. Immutable.
 *
 * <p>Every total is a multiple of the tiers' step, so the first limit is the highest multiple
 * within any station's capacity. The second is convex in position, as the largest of the stations'
 * convex limits.
 */
final class BackhaulBound {
  private final List<BackhaulLink> stations = new ArrayList<>();
  private final Polytope prism;
  private final Polytope region;
  private final double[] capacities;
  private final double[] peaks;
  private final long topRate;
  private final long sureRate;

  /**
   * Bounds a node, whose allowed footprint is not empty.
   *
   * @param slopMetres more than the rounding error of any vertex
   */
  BackhaulBound(Tiers tiers, Node node, List<Point> footprint, double slopMetres) {
    List<BackhaulLink> all = node.stations();
    long minRate = node.rates().min();
    BackhaulLink.Range[] ranges = new BackhaulLink.Range[all.size()];
    double[] least = new double[ranges.length];
    double[] most = new double[ranges.length];
    for (int j = 0; j < ranges.length; j++) {
      ranges[j] = all.get(j).over(node.box());
      least[j] = ranges[j].least();
      most[j] = ranges[j].most();
    }
    int[] kept = BackhaulLink.undominated(all, least, most);
    int count = 0;
    for (int j : kept) {
      if (most[j] >= (double) minRate) {
        kept[count++] = j;
      }
    }
    prism = Polytope.prism(node.box(), footprint);
    region =
        count == 1 && ranges[kept[0]].low() < (double) minRate
            ? prism.clip(ranges[kept[0]].shortOf(minRate, prism, slopMetres))
            : prism;
    capacities = new double[region.size()];
    peaks = new double[count];
    double top = 0;
    double sure = 0;
    for (int k = 0; k < count; k++) {
      int j = kept[k];
      double[] limits = ranges[j].limits(region, slopMetres);
      double peak = 0;
      for (int v = 0; v < capacities.length; v++) {
        capacities[v] = Math.max(capacities[v], Finite.require("a rate limit", limits[v]));
        peak = Math.max(peak, limits[v]);
      }
      peaks[k] = Math.min(peak, most[j]);
      top = Math.max(top, peaks[k]);
      sure = Math.max(sure, ranges[j].low());
      stations.add(all.get(j));
    }
    topRate = Math.min(node.rates().max(), tiers.boundTotalWithin(top));
    sureRate = Math.max(minRate, tiers.boundTotalWithin(sure));
  }

  boolean isEmpty() {
    return stations.isEmpty() || region.size() == 0;
  }

  /** Returns a band that bounds all the stations': the widest, with the narrowest's reach. */
  Band band() {
    return stations.get(0).band().bounding(stations.get(stations.size() - 1).band());
  }

  /** Returns the stations that can carry {@code rate} somewhere in the region. */
  List<BackhaulLink> stationsReaching(double rate) {
    List<BackhaulLink> reaching = new ArrayList<>(stations.size());
    for (int j = 0; j < peaks.length; j++) {
      if (peaks[j] >= rate) {
        reaching.add(stations.get(j));
      }
    }
    return reaching;
  }

  /** Returns the region before the stations' reach is taken into account. */
  Polytope prism() {
    return prism;
  }

  Polytope region() {
    return region;
  }

  /** Returns the constant limit on the total rate. */
  long topRate() {
    return topRate;
  }

  /** Estimates the total rate that is carried throughout the region. It only guides splits. */
  long sureRate() {
    return sureRate;
  }

  /** Returns the convex limit on the total rate, at a vertex. */
  double capacity(int vertex) {
    return capacities[vertex];
  }
}
