package dev.skycell.internal.engine;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Point;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a node by Lagrangian relaxation, with weights that are affine in position. It takes time
 * in proportion to the node's options. One instance serves one thread, and its answer owes nothing
 * to earlier calls.
 */
final class NodeRelaxation {
  // These affect only speed.

  /** The multipliers are good enough when little of the way to the target can still be gained. */
  private static final double PATIENCE = 0.05;

  /** The model that picks the multipliers is low by about this fraction of the profit. */
  private static final double MODEL_ERROR = 0.002;

  /** A bound this far above the target rules out too few options to be worth checking for them. */
  private static final double FAR_ABOVE = 0.01;

  /** Among this many users, some are so distant that even such a loose bound rules them out. */
  private static final int MANY_USERS = 400;

  /** In a smaller box every user gets the full loss bound, so that the node can close. */
  private static final double QUICK_BOUND_METRES = 5;

  private final Airspace airspace;
  private final double slopMetres;
  private final Lagrangian lagrangian = new Lagrangian();
  private final AffineWeights weights = new AffineWeights();

  NodeRelaxation(Airspace airspace) {
    this.airspace = airspace;
    slopMetres = 4 * airspace.toleranceMetres();
  }

  /**
   * Returns what is left of a node, or null if none of its plans earns more than a cutoff.
   *
   * @param eager whether to rule out options of a long shortlist even where few are likely to go
   * @param wantsCore says whether to build the knapsack of the narrowed node
   */
  @Nullable NodeBound bound(
      Problem problem,
      Node node,
      long cutoff,
      boolean eager,
      BiPredicate<Node, NodeBound.Estimate> wantsCore) {
    Box box = node.box();
    List<Point> footprint = airspace.hull(box.ground(), box.heights().min());
    if (footprint.isEmpty()
        || problem.exclusion().excludesAll(box)
        || airspace.seemsClosed(box, footprint)) {
      return null;
    }
    BackhaulBound backhaul =
        new BackhaulBound(problem.links().tiers(), node, footprint, slopMetres);
    if (backhaul.isEmpty() || backhaul.topRate() < node.rates().min()) {
      return null;
    }
    double target = (double) cutoff + 1;
    Shortlist shortlist = problem.thin(node.shortlist(), box.ground(), backhaul.topRate());
    boolean crowded = shortlist.size() >= MANY_USERS;
    boolean costly = problem.links().isCostly();
    boolean quickBounds = costly && crowded && box.longestSide() > QUICK_BOUND_METRES;
    weights.fill(
        problem,
        shortlist,
        backhaul,
        slopMetres,
        quickBounds ? node.multipliers() : Multipliers.NONE);
    double[] tolls = problem.toll().below(backhaul.region(), slopMetres);
    double leastToll = tolls[0];
    for (double toll : tolls) {
      leastToll = Math.min(leastToll, toll);
    }
    BestSpot spot = new BestSpot(weights, backhaul, tolls);
    double modelled =
        lagrangian.minimise(
            weights.table(),
            spot,
            node.multipliers(),
            (target + leastToll) * (1 - MODEL_ERROR),
            PATIENCE);
    Multipliers multipliers = lagrangian.multipliers();
    LagrangianBound bound = new LagrangianBound(weights, backhaul, tolls, multipliers);
    if (bound.value() < target) {
      return null;
    }
    List<BackhaulLink> stations = backhaul.stationsReaching(bound.rateNeeded(target));
    if (stations.isEmpty()) {
      return null;
    }
    LagrangianBound.Survivors survivors =
        bound.value() > target * (1 + FAR_ABOVE) && !(costly || (eager && crowded))
            ? null
            : bound.survivors(target);
    Node narrowed =
        node.withBox(bound.boxReaching(target, slopMetres))
            .withStations(stations)
            .withRates(node.rates().min(), backhaul.topRate())
            .boundedBy(
                bound.value(), multipliers, survivors == null ? shortlist : survivors.shortlist());
    double shortfall = weights.worthOfShortfall(multipliers.mu(), modelled, backhaul.band());
    NodeBound.Estimate estimate =
        new NodeBound.Estimate(spot.position(), spot.first(), shortfall, weights.grain());
    AffineKnapsack core =
        wantsCore.test(narrowed, estimate)
            ? new AffineKnapsack(
                weights, survivors == null ? bound.survivors(target) : survivors, backhaul.region())
            : null;
    return new NodeBound(
        narrowed, backhaul, core, bound.atTopRate(), (long) Math.max(0, leastToll), estimate);
  }
}
