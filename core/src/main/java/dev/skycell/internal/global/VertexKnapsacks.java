package dev.skycell.internal.global;

import dev.skycell.internal.allocation.Band;
import dev.skycell.internal.allocation.Market;
import dev.skycell.internal.allocation.Screen;
import dev.skycell.internal.allocation.Selection;
import dev.skycell.internal.allocation.Shortlist;
import dev.skycell.internal.allocation.Tower;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Settles a node with the exact solver, where the Lagrangian's own gap is what keeps it open.
 *
 * <p>The weights are affine, so a selection that fits anywhere in the region fits at a vertex. If
 * no vertex has a selection above the cutoff, the node is closed. One instance serves one thread.
 */
final class VertexKnapsacks {
  /** In a box this small, a selection that only rounding keeps from fitting is given up on. */
  private static final double SLIVER_METRES = 0.01;

  /** A box this small is never halved. */
  private static final double SMALLEST_METRES = 1e-6;

  /** Smaller boxes give easier knapsacks, so a solver's limit is forgiven this often. */
  private static final int MAX_STRIKES = 3;

  private final Market market;
  private final WeightBounds weights;
  private final VertexPrices prices;
  private final Screen screen;
  private final Scout scout;
  private final Branching branching;
  private final OptionTable table = new OptionTable(256);

  VertexKnapsacks(
      Market market,
      WeightBounds weights,
      VertexPrices prices,
      Screen screen,
      Scout scout,
      Branching branching) {
    this.market = market;
    this.weights = weights;
    this.prices = prices;
    this.screen = screen;
    this.scout = scout;
    this.branching = branching;
  }

  /**
   * Returns whether a node is too small to be worth splitting before the exact solver has seen it.
   */
  static boolean isTiny(Node node) {
    return node.box().longestSide() <= SLIVER_METRES;
  }

  /** Examines the node that the weights and prices were last computed for. */
  Verdict examine(Node node, BackhaulBound backhaul, Incumbent start) {
    Region region = backhaul.region();
    double top = (double) node.maxRate();
    Integer[] order = new Integer[region.size()];
    Arrays.setAll(order, v -> v);
    Arrays.sort(order, Comparator.comparingDouble(v -> -prices.valueAt(v, top)));
    Incumbent incumbent = start;
    long abandoned = 0;
    for (int v : order) {
      if (Math.min((double) node.bound(), prices.valueAt(v, top)) < incumbent.cutoff() + 1) {
        break;
      }
      fill(region, v, backhaul.band());
      Selection witness =
          screen.solve(
              table,
              node.maxRate(),
              backhaul.band().boundCapacity(),
              incumbent.cutoff(),
              node.multipliers());
      Position position = region.vertex(v);
      if (witness.found()) {
        position =
            scout.withinReach(node, backhaul.prism(), position, total(witness, market::planRate));
        incumbent = scout.probe(node, position, incumbent);
      }
      if (witness.upperBound() > incumbent.cutoff()) {
        List<Node> children = refine(node, backhaul, witness, region.vertex(v), position);
        if (!children.isEmpty()) {
          return new Verdict(incumbent, children, 0);
        }
        abandoned = Math.max(abandoned, Math.min(node.bound(), witness.upperBound()));
        incumbent = witness.proved() ? incumbent : incumbent.conceding(abandoned);
      }
    }
    return new Verdict(incumbent, List.of(), abandoned);
  }

  /** Returns a split that works against a selection that no real plan matched, or none. */
  private List<Node> refine(
      Node node, BackhaulBound backhaul, Selection witness, Position vertex, Position position) {
    double side = node.box().longestSide();
    if (!witness.proved()) {
      return node.strikes() < MAX_STRIKES && side > SMALLEST_METRES
          ? branching.split(node.withStrike())
          : List.of();
    }
    long rate = total(witness, market::boundRate);
    if (rate > backhaul.sureRate()
        && (isTiny(node) || fitsBand(witness, backhaul.band(), vertex))) {
      return branching.atRate(node, rate);
    }
    if (node.towers().size() > 1 && (isTiny(node) || node.minRate() > 0)) {
      return branching.byTowers(node, node.towers().size() / 2);
    }
    boolean hopeless =
        side <= SMALLEST_METRES
            || (isTiny(node) && fitsBarRounding(witness, rate, node.towers().get(0), position));
    return hopeless ? List.of() : branching.split(node);
  }

  /**
   * Returns whether a selection fits at a point when rounded as for a bound, so no split parts it.
   */
  private boolean fitsBarRounding(Selection selection, long rate, Tower tower, Position position) {
    return fitsBand(selection, tower.band(), position)
        && rate <= tower.capacityAbove(tower.distanceTo(position));
  }

  private boolean fitsBand(Selection selection, Band band, Position position) {
    double used = 0;
    for (int tag : selection.tags()) {
      used +=
          Math.floor(
              band.need(Shortlist.tierOf(tag), market.loss(Shortlist.userOf(tag), position)));
    }
    return used <= band.boundCapacity();
  }

  private static long total(Selection selection, IntToLongFunction rateOfTier) {
    long total = 0;
    for (int tag : selection.tags()) {
      total += rateOfTier.applyAsLong(Shortlist.tierOf(tag));
    }
    return total;
  }

  private void fill(Region region, int vertex, Band band) {
    OptionTable mean = weights.table();
    double x = region.fromMean(vertex, 0);
    double y = region.fromMean(vertex, 1);
    double z = region.fromMean(vertex, 2);
    table.clear();
    for (int g = 0; g < mean.groupCount(); g++) {
      double rise = weights.rise(g, x, y, z);
      for (int i = mean.start(g); i < mean.start(g + 1); i++) {
        double weight = Math.floor(mean.second(i) + weights.slope(i) * rise);
        if (weight <= band.boundCapacity()) {
          table.add(mean.tag(i), mean.profit(i), mean.first(i), weight);
        }
      }
      table.endGroup();
    }
  }
}
