package dev.skycell.backend.ojalgo;

import dev.skycell.backend.ojalgo.Formulation.Duals;
import dev.skycell.backend.ojalgo.Subproblem.Option;
import dev.skycell.knapsack.Deadline;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Searches for "profit ≥ best + 1" until nothing is left: a depth-first branch and bound on
 * ojAlgo's simplex method, in which only a {@link DualBound} or exact arithmetic ever closes a
 * node.
 */
final class Proof {
  private record Node(Subproblem problem, Duals duals, long bound) {}

  private final Deadline deadline;
  private final Deque<Node> open = new ArrayDeque<>();
  private Subproblem incumbent;

  /** The profit to beat: the incumbent's, or the cutoff if that is higher. */
  private long best;

  Proof(Subproblem whole, long cutoff, Deadline deadline) {
    this.deadline = deadline;
    incumbent = whole;
    best = Math.max(0, cutoff);
    open.push(new Node(whole, new Duals(0, 0), whole.profitBound()));
  }

  /** Takes the options taken in a subproblem as the incumbent, if they fit and earn more. */
  void offer(Subproblem candidate) {
    if (candidate.fits() && candidate.profit() > incumbent.profit()) {
      incumbent = candidate;
      best = Math.max(best, candidate.profit());
    }
  }

  /** Examines the root, and returns what its relaxation leaves open, if anything. */
  @Nullable Subproblem examineRoot() {
    return deadline.expired() ? null : examine(open.pop());
  }

  /** Examines the rest, and returns false if the deadline or a number of nodes passed first. */
  boolean complete(long nodes) {
    for (long done = 0; done < nodes && !open.isEmpty() && !deadline.expired(); done++) {
      examine(open.pop());
    }
    return upperBound() == best;
  }

  /** Returns what is left of a node after fixing, which its children share between them. */
  private @Nullable Subproblem examine(Node node) {
    Subproblem problem = narrow(node.problem(), node.duals());
    if (problem == null) {
      return null;
    }
    Formulation relaxation = new Formulation(problem, deadline);
    Duals duals = relaxation.solveRelaxation().orElse(node.duals());
    offer(problem.taking(relaxation.wholeOptions()));
    long bound = Math.min(node.bound(), new DualBound(problem, duals).profitBound());
    Subproblem rest = narrow(problem, duals);
    if (rest == null) {
      return null;
    }
    Option pivot = relaxation.mostDoubtful();
    if (rest.groups().stream().noneMatch(group -> group.contains(pivot))) {
      open.push(new Node(rest, duals, bound));
      return rest;
    }
    open.push(new Node(rest.keeping(option -> !option.equals(pivot)), duals, bound));
    open.push(new Node(rest.taking(List.of(pivot)), duals, bound));
    return rest;
  }

  /** Returns the part of a subproblem that could beat the best, or null if there is none. */
  private @Nullable Subproblem narrow(Subproblem problem, Duals duals) {
    offer(problem);
    if (!problem.fits()) {
      return null;
    }
    DualBound bound = new DualBound(problem, duals);
    if (bound.profitBound() <= best) {
      return null;
    }
    Subproblem rest = bound.fixed(best);
    offer(rest);
    return rest.fits() && !rest.groups().isEmpty() ? rest : null;
  }

  Subproblem incumbent() {
    return incumbent;
  }

  long upperBound() {
    return Math.max(best, open.stream().mapToLong(Node::bound).max().orElse(0));
  }
}
