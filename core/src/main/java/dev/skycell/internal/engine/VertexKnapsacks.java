package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Knapsack;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.allocation.Selection;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Polytope;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.function.IntToLongFunction;

/**
 * Settles a node with exact knapsacks, where only the integrality gap keeps it open.
 *
 * <p>The weights are affine, so a selection that fits anywhere in the region fits at a vertex. If
 * no vertex has a selection above the cutoff, the node is closed. It takes at most one knapsack for
 * each vertex and for each better plan that it finds. One instance serves one thread.
 */
final class VertexKnapsacks {
  /** In a box this small, a selection that only rounding keeps from fitting is given up on. */
  private static final double TINY_METRES = 0.01;

  /** A box this small is never halved. */
  private static final double SMALLEST_METRES = 1e-6;

  /** After the backend hits a limit, a node is split up to this often: smaller boxes are easier. */
  private static final int MAX_BACKEND_LIMITS = 3;

  private final Presolver presolver;
  private final PrimalHeuristic heuristic;
  private final Branching branching;
  private final OptionTable table = new OptionTable(256);

  VertexKnapsacks(Presolver presolver, PrimalHeuristic heuristic, Branching branching) {
    this.presolver = presolver;
    this.heuristic = heuristic;
    this.branching = branching;
  }

  /** Returns whether a node is too small to be worth splitting before the backend has seen it. */
  static boolean isTiny(Node node) {
    return node.box().longestSide() <= TINY_METRES;
  }

  NodeOutcome settle(
      Problem problem, NodeBound bound, AffineKnapsack core, Incumbent start, SearchLimits limits) {
    Deadline deadline = limits.deadline();
    boolean quick = limits.cheapNodes() && !isTiny(bound.node());
    Node node = bound.node();
    Polytope region = bound.backhaul().region();
    Tiers tiers = problem.links().tiers();
    int[] order = byFallingValue(bound.atTopRate());
    Incumbent incumbent = start;
    long abandoned = 0;
    for (int rank = 0; rank < order.length; ) {
      int v = order[rank];
      long cutoff = incumbent.cutoff();
      // A selection may fit at one vertex and be flown at another, so only the least toll is sure.
      long toBeat = cutoff + bound.leastToll();
      if (node.bound() <= cutoff || bound.atTopRate()[v] < (double) (toBeat + 1)) {
        break;
      }
      Selection witness =
          isCovered(core, order, rank)
              ? Selection.none(toBeat)
              : solveAt(bound, core, v, toBeat, quick, deadline);
      Position position = region.vertex(v);
      if (witness.found()) {
        long rate = total(witness, tiers::planRate);
        position = heuristic.carrying(rate, node, bound.backhaul().prism(), position);
        if (isTiny(node) || fitsBand(problem, witness, bound.backhaul().band(), position)) {
          incumbent =
              quick
                  ? heuristic.probe(problem, node, position, incumbent, deadline)
                  : heuristic.insist(problem, node, position, incumbent, deadline);
        }
      }
      long left = Math.min(node.bound(), witness.upperBound() - bound.leastToll());
      if (left > incumbent.cutoff()) {
        if (incumbent.cutoff() > cutoff && (isTiny(node) || core.isSmall())) {
          continue; // The cutoff has risen, so the vertex is asked again.
        }
        List<Node> children =
            quick && witness.hitLimit()
                ? branching.split(problem.links(), node)
                : refine(problem, bound, witness, region.vertex(v), position);
        if (!children.isEmpty()) {
          return NodeOutcome.split(incumbent, children);
        }
        abandoned = Math.max(abandoned, left);
        incumbent = witness.hitLimit() ? incumbent.withFloor(abandoned) : incumbent;
      }
      rank++;
    }
    return NodeOutcome.abandoning(incumbent, abandoned);
  }

  private static int[] byFallingValue(double[] values) {
    int[] order = new int[values.length];
    for (int v = 0; v < order.length; v++) {
      int at = v;
      for (; at > 0 && values[order[at - 1]] < values[v]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = v;
    }
    return order;
  }

  /** Returns whether whatever fits at a vertex fits at one that has been settled. */
  private static boolean isCovered(AffineKnapsack core, int[] order, int rank) {
    for (int earlier = 0; earlier < rank; earlier++) {
      if (core.isDominated(order[rank], order[earlier])) {
        return true;
      }
    }
    return false;
  }

  private Selection solveAt(
      NodeBound bound,
      AffineKnapsack core,
      int vertex,
      long cutoff,
      boolean quick,
      Deadline deadline) {
    long rateLeft = bound.node().rates().max() - core.fixedRate();
    long bandLeft = bound.backhaul().band().boundCapacity() - core.fixedWeight(vertex);
    if (rateLeft < 0 || bandLeft < 0) {
      return Selection.none(cutoff);
    }
    core.fill(table, vertex, bandLeft);
    long missing = Math.max(Presolver.NO_CUTOFF, cutoff - core.fixedProfit());
    // A tiny node may be abandoned with its bound, so solve it to optimality to keep that tight.
    Presolver.Goal goal =
        isTiny(bound.node())
            ? Presolver.Goal.BEST
            : quick ? Presolver.Goal.ANY_QUICKLY : Presolver.Goal.ANY;
    return core.complete(
        presolver.solve(
            new Knapsack(table, rateLeft, bandLeft),
            missing,
            bound.node().multipliers(),
            goal,
            deadline));
  }

  /** Returns a split that may rule out a selection that fits only the relaxation, or none. */
  private List<Node> refine(
      Problem problem, NodeBound bound, Selection witness, Position vertex, Position position) {
    Node node = bound.node();
    Links links = problem.links();
    double side = node.box().longestSide();
    if (witness.hitLimit()) {
      return node.backendLimits() < MAX_BACKEND_LIMITS && side > SMALLEST_METRES
          ? branching.split(links, node.afterBackendLimit())
          : List.of();
    }
    long rate = total(witness, links.tiers()::boundRate);
    if (rate > bound.backhaul().sureRate()
        && (isTiny(node) || fitsBand(problem, witness, bound.backhaul().band(), vertex))) {
      return branching.atRate(node, rate, links.tiers());
    }
    if (node.stations().size() > 1 && (isTiny(node) || node.rates().min() > 0)) {
      return branching.byStations(node, node.stations().size() / 2);
    }
    // If it fits at a real point under a bound's rounding, no split can ever rule it out.
    BackhaulLink station = node.stations().get(0);
    boolean hopeless =
        side <= SMALLEST_METRES
            || (isTiny(node)
                && fitsBand(problem, witness, station.band(), position)
                && (double) rate <= station.capacityAbove(position));
    return hopeless ? List.of() : branching.split(links, node);
  }

  private static boolean fitsBand(Problem problem, Selection selection, Band band, Position at) {
    double used =
        Shortlist.sum(
            selection.tags(),
            tag ->
                Math.floor(
                    band.need(
                        Shortlist.tierOf(tag), problem.links().loss(Shortlist.placeOf(tag), at))));
    return used <= (double) band.boundCapacity();
  }

  private static long total(Selection selection, IntToLongFunction rateOfTier) {
    long total = 0;
    for (int tag : selection.tags()) {
      total += rateOfTier.applyAsLong(Shortlist.tierOf(tag));
    }
    return total;
  }
}
