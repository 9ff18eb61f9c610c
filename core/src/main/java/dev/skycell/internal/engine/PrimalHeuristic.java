package dev.skycell.internal.engine;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Presolver;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.internal.space.Polytope;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Position;

/** Turns promising points of a node into real plans. No bound rests on it. Serves one thread. */
final class PrimalHeuristic {
  private final Airspace airspace;
  private final Allocator quick;
  private final Allocator thorough;

  PrimalHeuristic(Airspace airspace, KnapsackSolver solver) {
    this.airspace = airspace;
    quick = new Allocator(solver, Presolver.Goal.GOOD);
    thorough = new Allocator(solver, Presolver.Goal.PLAN);
  }

  /** Looks for a good plan at a position, and returns the better of that and the incumbent. */
  Incumbent probe(Problem problem, Node node, Position at, Incumbent incumbent, Deadline deadline) {
    return allocate(quick, problem, node, at, incumbent, deadline);
  }

  /** Does the same exhaustively: if the position has a better plan, it finds one. */
  Incumbent insist(
      Problem problem, Node node, Position at, Incumbent incumbent, Deadline deadline) {
    return allocate(thorough, problem, node, at, incumbent, deadline);
  }

  private Incumbent allocate(
      Allocator allocator,
      Problem problem,
      Node node,
      Position wanted,
      Incumbent incumbent,
      Deadline deadline) {
    Exclusion exclusion = problem.exclusion();
    Position at = node.box().nearest(airspace.settled(exclusion.pushedOut(wanted)));
    if (!airspace.allows(at) || exclusion.excludes(at)) {
      return incumbent;
    }
    allocator.startFrom(node.multipliers());
    long toBeat = Math.max(0, incumbent.profit()) + problem.toll().at(at);
    Allocation found =
        allocator.above(problem, at, toBeat, node.stations(), node.shortlist(), deadline);
    return found == null ? incumbent : incumbent.orBetter(found.less(problem.toll()));
  }

  /**
   * Returns an allowed position of a region, near {@code from}, at which one of a node's stations
   * carries a rate; or {@code from} if it finds none.
   */
  Position carrying(long rate, Node node, Polytope region, Position from) {
    Position best = from;
    double shortest = Double.POSITIVE_INFINITY;
    for (BackhaulLink station : node.stations()) {
      if ((double) rate > station.ceiling()) {
        continue;
      }
      for (Position entry : station.carrying(rate, from, region)) {
        double moved = entry.groundDistance(from) + Math.abs(entry.z() - from.z());
        if (moved < shortest && airspace.allows(entry)) {
          shortest = moved;
          best = entry;
        }
      }
    }
    return best;
  }
}
