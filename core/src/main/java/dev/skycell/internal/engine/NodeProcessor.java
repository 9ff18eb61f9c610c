package dev.skycell.internal.engine;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.links.Tiers;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Position;

/**
 * Bounds a node, looks for plans in it, and closes or splits it. The outcome depends on its
 * arguments alone. One instance serves one thread.
 */
final class NodeProcessor {
  /**
   * A node this far above the cutoff is split in four at once, as its halves would seldom close.
   */
  private static final double FAR_ABOVE = 0.04;

  private final NodeRelaxation relaxation;
  private final PrimalHeuristic heuristic;
  private final Branching branching;
  private final VertexKnapsacks knapsacks;

  NodeProcessor(Airspace airspace, KnapsackSolver solver) {
    relaxation = new NodeRelaxation(airspace);
    heuristic = new PrimalHeuristic(airspace, solver);
    branching = new Branching(airspace);
    knapsacks = new VertexKnapsacks(new Presolver(solver), heuristic, branching);
  }

  NodeOutcome process(
      Problem problem, Node open, Incumbent start, NodeEffort effort, SearchLimits limits) {
    Deadline deadline = limits.deadline();
    NodeBound bound =
        relaxation.bound(
            problem,
            open,
            start.cutoff(),
            limits.cheapNodes(),
            (node, estimate) ->
                VertexKnapsacks.isTiny(node)
                    // Among a few users, a fraction of one is most of what keeps a node open.
                    || (double) (node.bound() - start.cutoff()) < estimate.grain()
                    || effort.triesKnapsacks(
                        excess(node, start), estimate.shortfall() / (double) node.bound()));
    if (bound == null) {
      return NodeOutcome.closed(start);
    }
    Node node = bound.node();
    NodeBound.Estimate estimate = bound.estimate();
    double shortfall = estimate.shortfall() / (double) node.bound();
    Tiers tiers = problem.links().tiers();
    Incumbent incumbent = start;
    if ((effort.exploring() || node.isLarge()) && shortfall < excess(node, start)) {
      long rate = tiers.boundTotalWithin(estimate.rate());
      Position spot = heuristic.carrying(rate, node, bound.backhaul().prism(), estimate.spot());
      incumbent = heuristic.probe(problem, node, spot, incumbent, deadline);
    }
    if (node.bound() <= incumbent.cutoff()) {
      return NodeOutcome.closed(incumbent);
    }
    double excess = excess(node, incumbent);
    // The knapsacks assume the top rate everywhere. If only a corner carries it, split by rate.
    long sure = bound.backhaul().sureRate();
    long steps = (node.rates().max() - sure) / tiers.step();
    double worth =
        node.multipliers().lambda() * (double) (steps * tiers.step()) / (double) node.bound();
    boolean nearlyClosed = shortfall < excess && excess < 2 * effort.threshold();
    if (worth > 0 && (steps == 1 || (nearlyClosed && worth > excess))) {
      long middle = sure + (steps / 2 + 1) * tiers.step();
      return NodeOutcome.split(incumbent, branching.atRate(node, middle, tiers));
    }
    AffineKnapsack core = bound.core();
    if (core != null && (!limits.cheapNodes() || core.isSmall() || VertexKnapsacks.isTiny(node))) {
      return knapsacks
          .settle(problem, bound, core, incumbent, limits)
          .afterTrial(excess, core.isSmall());
    }
    return NodeOutcome.split(
        incumbent,
        excess > FAR_ABOVE
            ? branching.splitTwice(problem.links(), node)
            : branching.split(problem.links(), node));
  }

  /** Returns how far a node's bound is above the cutoff, as a share of the bound. */
  private static double excess(Node node, Incumbent incumbent) {
    return (double) (node.bound() - incumbent.cutoff()) / (double) node.bound();
  }
}
