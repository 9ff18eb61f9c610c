package dev.skycell.internal.global;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Market;
import dev.skycell.internal.allocation.Screen;
import dev.skycell.internal.allocation.Shortlist;
import dev.skycell.internal.allocation.Tower;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Point;
import java.util.List;

/**
 * Bounds a node, and closes or splits it. The verdict depends on the node and the incumbent alone,
 * never on what was examined before. One instance serves one thread.
 */
final class Examiner {
  // These three steer the search and affect only its speed.

  /** The multipliers are good enough when little of the way to the cutoff can still be gained. */
  private static final double PATIENCE = 0.05;

  /** The model that picks the multipliers is low by about this fraction of the profit. */
  private static final double MODEL_ERROR = 0.001;

  /** The Lagrangian is seldom further above a knapsack's optimum than this fraction of it. */
  private static final double INTEGRALITY_GAP = 0.001;

  private final Market market;
  private final Airspace airspace;
  private final Deadline deadline;
  private final double slopMetres;
  private final Lagrangian lagrangian = new Lagrangian();
  private final WeightBounds weights;
  private final BestSpot bestSpot;
  private final VertexPrices prices;

  private final Branching branching;
  private final VertexKnapsacks knapsacks;

  Examiner(Market market, Airspace airspace, KnapsackSolver solver, Deadline deadline) {
    this.market = market;
    this.airspace = airspace;
    this.deadline = deadline;
    slopMetres = 4 * airspace.toleranceMetres();
    weights = new WeightBounds(market, new LossBound(market.link(), slopMetres));
    bestSpot = new BestSpot(weights);
    prices = new VertexPrices(weights);
    Scout scout = new Scout(airspace, new Allocator(market, solver, deadline));
    branching = new Branching(market, airspace);
    knapsacks =
        new VertexKnapsacks(
            market, weights, prices, new Screen(solver, deadline), scout, branching);
  }

  Verdict examine(Node node, Incumbent incumbent) {
    if (deadline.expired()) {
      return new Verdict(incumbent, List.of(node), 0);
    }

    List<Point> footprint = airspace.hull(node.box().ground(), node.box().heights().min());
    if (footprint.isEmpty()) {
      return Verdict.closed(incumbent);
    }
    BackhaulBound backhaul = new BackhaulBound(market, node, footprint, slopMetres);
    if (backhaul.isEmpty() || backhaul.topRate() < node.minRate()) {
      return Verdict.closed(incumbent);
    }
    double target = (double) incumbent.cutoff() + 1;
    Shortlist shortlist = market.thin(node.shortlist(), node.box().ground(), backhaul.topRate());
    weights.fill(node.box(), backhaul.region(), shortlist, backhaul.band(), backhaul.topRate());
    bestSpot.reset(backhaul);
    double modelled =
        lagrangian.minimise(
            weights.table(), bestSpot, node.multipliers(), target * (1 - MODEL_ERROR), PATIENCE);
    Multipliers multipliers = lagrangian.multipliers();
    double bound = prices.bound(backhaul, multipliers);
    List<Tower> towers = backhaul.towersReaching(prices.rateNeeded(target));
    if (bound < target || towers.isEmpty()) {
      return Verdict.closed(incumbent);
    }
    Node narrowed =
        new Node(
            node.box(),
            towers,
            node.minRate(),
            backhaul.topRate(),
            prices.survivors(target),
            multipliers,
            Math.min(node.bound(), (long) bound),
            node.strikes());
    return pursue(narrowed, backhaul, modelled, incumbent);
  }

  /**
   * Works against whatever most keeps a node open: loose weights, the staircase, or integrality.
   */
  private Verdict pursue(Node node, BackhaulBound backhaul, double modelled, Incumbent incumbent) {
    double excess = (double) (node.bound() - incumbent.cutoff());
    double shortfall = weights.worthOfShortfall(node.multipliers().mu(), modelled, backhaul.band());
    // Then even exact weights would leave the Lagrangian above the cutoff, so halving cannot close
    // it.
    boolean sharp = shortfall < excess;
    long unsureSteps = (node.maxRate() - backhaul.sureRate()) / market.rateStep();
    double stairLoss = node.multipliers().lambda() * (double) (unsureSteps * market.rateStep());
    boolean nearlyClosed = sharp && excess < INTEGRALITY_GAP * (double) node.bound();
    if (stairLoss > 0 && (unsureSteps == 1 || (nearlyClosed && stairLoss > excess))) {
      long middle = backhaul.sureRate() + (unsureSteps / 2 + 1) * market.rateStep();
      return new Verdict(incumbent, branching.atRate(node, middle), 0);
    }
    return sharp || VertexKnapsacks.isTiny(node)
        ? knapsacks.examine(node, backhaul, incumbent)
        : new Verdict(incumbent, branching.split(node), 0);
  }
}
