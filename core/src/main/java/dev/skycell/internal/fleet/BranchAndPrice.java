package dev.skycell.internal.fleet;

import dev.skycell.internal.validation.Gap;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.SolverException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * One search for a fleet: best-first branch and price, with a local search beside it.
 *
 * <p>Whenever it stops, every fleet is in an open branch, in the branch in hand, or in one that was
 * left with a bound; the upper bound is the largest of those. All work is counted in rounds and
 * nodes, and merged in order, so only the deadline makes a result depend on the machine.
 */
public final class BranchAndPrice {

  /** The local search stops after this many fruitless moves for each drone. */
  private static final double IDLE_PASSES = 3;

  private record Open(FleetBranch branch, long serial) {}

  private final FleetProblem problem;
  private final FleetRequest request;
  private final int drones;
  private final Workers workers;
  private final Deadline deadline;
  private final LocalSearch plans;
  private final StallDetector stall;
  private final Queue<Open> open =
      new PriorityQueue<>(
          Comparator.<Open>comparingLong(each -> -each.branch.bound())
              .thenComparingLong(Open::serial));
  private long serial;

  /** The highest bound of a branch that was closed or given up on. */
  private long left;

  private long inHand;

  private BranchAndPrice(FleetProblem problem, FleetRequest request, Workers workers) {
    this.problem = problem;
    this.request = request;
    this.workers = workers;
    drones = Math.min(request.drones(), problem.channels());
    deadline = request.deadline();
    stall = new StallDetector(workers.nodes());
    plans = new LocalSearch(problem, drones, request.start(), deadline);
    open.add(new Open(FleetBranch.root(problem, drones), serial++));
  }

  public static FleetResult search(FleetProblem problem, FleetRequest request, Workers workers) {
    return new BranchAndPrice(problem, request, workers).run();
  }

  private FleetResult run() {
    plans.offer(
        Greedy.rough(problem, deadline)
            .extend(
                request.start(),
                drones,
                request.enough(),
                workers,
                fleet -> request.listener().progressed(fleet, upperBound())));
    while (!open.isEmpty() && open.element().branch.bound() > cutoff() && mayGoOn()) {
      process(open.remove().branch);
    }
    if (upperBound() > request.floor()) {
      polish(() -> upperBound() > plans.best().profit());
    }
    boolean stalled = upperBound() > cutoff() && !isOver();
    return new FleetResult(plans.best(), report(), stalled);
  }

  private void process(FleetBranch branch) {
    ColumnGeneration bounding = new ColumnGeneration(problem, branch, workers, deadline);
    inHand = branch.bound();
    for (int round = 0; inHand > cutoff() && !bounding.isFinished() && mayGoOn(); round++) {
      Fleet best = plans.best();
      long cutoff = cutoff();
      workers
          .beside(attempts(bounding, round), () -> bounding.round(best, cutoff))
          .forEach(plans::merge);
      inHand = bounding.bound();
      stall.record(report() - plans.best().profit(), workers.nodes());
    }
    if (inHand > cutoff() && mayGoOn()) {
      workers
          .run(
              List.of(
                  plans.rebuilding(bounding.suggestion(0)),
                  plans.rebuilding(bounding.suggestion(stall.rounds()))))
          .forEach(plans::merge);
      polish(() -> inHand > cutoff());
    }
    List<FleetBranch> parts = inHand > cutoff() && mayGoOn() ? bounding.parts() : List.of();
    parts.forEach(part -> open.add(new Open(part, serial++)));
    left = Math.max(left, parts.isEmpty() ? inHand : 0);
    inHand = 0;
  }

  /** Returns the attempts at a better fleet that run in parallel with a round of pricing. */
  private List<Function<Worker, LocalSearch.Move>> attempts(ColumnGeneration bounding, int round) {
    List<Function<Worker, LocalSearch.Move>> jobs = new ArrayList<>();
    if (round > 0 && (round % 4 == 1 || bounding.planLagsBehind(plans.best().profit()))) {
      jobs.add(plans.rebuilding(bounding.suggestion(round % 2 == 1 ? 0 : stall.rounds())));
    } else if (plans.idlePasses() < IDLE_PASSES || stall.rounds() % 4 == 0) {
      jobs.addAll(plans.nextMoves(1 + drones / 4));
    }
    return jobs;
  }

  private void polish(BooleanSupplier worthwhile) {
    while (plans.idlePasses() < IDLE_PASSES && worthwhile.getAsBoolean() && !isOver()) {
      workers.run(plans.nextMoves(Math.max(2, drones))).forEach(plans::merge);
      report();
    }
  }

  private boolean isOver() {
    return deadline.expired() || plans.best().profit() >= request.enough();
  }

  private boolean mayGoOn() {
    return !isOver() && !stall.hasStalled() && stall.rounds() < request.rounds();
  }

  /** Returns the largest profit that is not worth looking for. */
  private long cutoff() {
    return Math.max(request.floor(), Gap.cutoff(plans.best().profit(), request.gap()));
  }

  private long upperBound() {
    return Math.max(Math.max(left, inHand), open.isEmpty() ? 0 : open.element().branch.bound());
  }

  private long report() {
    if (plans.best().profit() > upperBound()) {
      throw new SolverException(
          "a fleet beats a bound that the solver had proved; check the backend with 'skycell crosscheck'");
    }
    request.listener().progressed(plans.best(), upperBound());
    return upperBound();
  }
}
