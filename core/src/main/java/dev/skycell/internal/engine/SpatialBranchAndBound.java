package dev.skycell.internal.engine;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.knapsack.SolverException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One best-first spatial branch and bound (Land and Doig, 1960; Horst and Tuy, 1996), over
 * positions, stations and total rates.
 *
 * <p>Whenever it stops, every plan is in an open node, was abandoned with a bound, or earns at most
 * the cutoff; the upper bound is the largest of those. The number of nodes has no polynomial bound,
 * since the knapsack alone is NP-hard, and is typically in the hundreds.
 *
 * <p>Several nodes are <i>in hand</i> (given to workers) at once. Their outcomes are merged in the
 * order that they were taken, and each merge takes the next, so thread timing changes nothing.
 */
final class SpatialBranchAndBound {
  /** More nodes in hand keep more threads busy, but each is pruned against an older incumbent. */
  private static final int MIN_IN_HAND = 4;

  private static final int FIRST_IN_HAND = 12;
  private static final int MAX_IN_HAND = 128;
  private static final int NODES_FOR_ONE_MORE = 60;

  private record InHand(Node node, WorkerPool<NodeProcessor>.Task<NodeOutcome> task) {}

  private final Problem problem;
  private final SearchRequest request;
  private final WorkerPool<NodeProcessor> workers;
  private final Frontier frontier = new Frontier();
  private final Deque<InHand> inHand = new ArrayDeque<>();
  private final SearchLimits limits;
  private final @Nullable Allocation start;
  private volatile boolean over;
  private Incumbent incumbent;
  private NodeEffort effort = NodeEffort.FIRST;
  private long upperBound;
  private long abandoned;
  private long nodes;

  SpatialBranchAndBound(Problem problem, SearchRequest request, WorkerPool<NodeProcessor> workers) {
    this.problem = problem;
    this.request = request;
    this.workers = workers;
    limits = request.limits().orWhen(() -> over);
    start =
        request
            .start()
            .map(plan -> plan.under(problem.objective()).less(problem.toll()))
            .orElse(null);
    incumbent = new Incumbent(start, limits.gap(), request.cutoff());
    upperBound = Math.max(request.cutoff(), problem.objective().ceiling());
  }

  SearchResult run() {
    Node root = Node.root(problem, request.region(), request.stations());
    int first = root.isLarge() ? MIN_IN_HAND : FIRST_IN_HAND;
    frontier.add(root);
    try {
      long nextReport = 0;
      while (!limits.deadline().expired() && takeMore(first)) {
        merge(inHand.element().task().join());
        inHand.remove();
        if (++nodes > nextReport) {
          nextReport = nodes + inHand.size();
          report();
        }
      }
    } finally {
      over = true;
      inHand.forEach(each -> each.task().withdraw());
    }
    Allocation best = incumbent.profit() > request.cutoff() ? incumbent.plan() : start;
    return new SearchResult(Optional.ofNullable(best), report(), nodes);
  }

  /** Hands nodes to the workers, and returns whether any is in hand. */
  private boolean takeMore(int first) {
    long room =
        Math.min(
            limits.nodes() - nodes,
            frontier.isDepthFirst()
                ? MIN_IN_HAND
                : Math.min(MAX_IN_HAND, first + nodes / NODES_FOR_ONE_MORE));
    Incumbent seen = incumbent;
    while (inHand.size() < room) {
      Node node = frontier.take(seen.cutoff());
      if (node == null) {
        break;
      }
      NodeEffort chosen = effort.forNode(nodes + inHand.size());
      inHand.add(
          new InHand(
              node, workers.submit(worker -> worker.process(problem, node, seen, chosen, limits))));
    }
    return !inHand.isEmpty();
  }

  private void merge(NodeOutcome outcome) {
    Incumbent theirs = outcome.incumbent();
    // Keep even a plan below the caller's cutoff: with the gap added, it may have closed nodes.
    incumbent = incumbent.orBetter(theirs.plan()).withFloor(theirs.floor());
    outcome.children().forEach(frontier::add);
    abandoned = Math.max(abandoned, outcome.abandoned());
    effort = effort.after(outcome.trial());
  }

  /** Returns the upper bound. What was ruled out earns at most the cutoff, which only rises. */
  private long report() {
    long open = Math.max(abandoned, frontier.bound());
    for (InHand each : inHand) {
      open = Math.max(open, each.node().bound());
    }
    upperBound = Math.min(upperBound, Math.max(open, incumbent.cutoff()));
    if (incumbent.profit() > upperBound && problem.links().isBounded()) {
      throw new SolverException(
          "a plan beats a bound that the solver had proved; cross-check the backend against another, and test any channel model's least loss");
    }
    request.listener().progressed(incumbent.plan(), upperBound, nodes);
    return upperBound;
  }
}
