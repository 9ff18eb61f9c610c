package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.engine.WorkerPool;
import dev.skycell.internal.validation.Gap;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.SolverException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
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

  /** Once there are several branches, this many jobs are with the workers at a time. */
  private static final int IN_HAND = 6;

  /** The local search makes a move whenever pricing has bounded this many more nodes. */
  private static final int NODES_FOR_A_MOVE = 800;

  /** After this many fruitless moves for each drone, it moves half as often. */
  private static final double TIRING_PASSES = 10;

  /** A fleet is built afresh on the master of one in this many branches that are split. */
  private static final int SPLITS_FOR_A_REBUILD = 2;

  /** With so few users to a drone, fractions of them mislead the master from the start. */
  private static final int FEW_USERS = 10;

  private record Open(ColumnGeneration bounding, long bound, long serial) {}

  /** A job, the bound of the branch that it holds or else 0, and what merges its result. */
  private record InHand(WorkerPool<Worker>.Task<Runnable> task, long bound) {}

  private final FleetProblem problem;
  private final FleetRequest request;
  private final int drones;
  private final Workers workers;
  private final Deadline deadline;
  private final LocalSearch plans;
  private final StallDetector stall;
  private final ColumnPool pool = new ColumnPool();
  private final Queue<Open> open =
      new PriorityQueue<>(
          Comparator.<Open>comparingLong(each -> -each.bound)
              .thenComparingLong(each -> -each.serial));
  private final Deque<InHand> inHand = new ArrayDeque<>();
  private long serial;
  private long finishes;
  private long unspentNodes;
  private long aimedFrom;

  /** The highest bound of a branch that was closed or given up on. */
  private long left;

  private BranchAndPrice(FleetProblem problem, FleetRequest request, Workers workers) {
    this.problem = problem;
    this.request = request;
    this.workers = workers;
    drones = Math.min(request.drones(), problem.channels());
    deadline = request.deadline();
    stall = new StallDetector();
    plans = new LocalSearch(problem, drones, request.start(), deadline);
    left = problem.objective().ceiling();
    aimedFrom = left;
  }

  public static FleetResult search(FleetProblem problem, FleetRequest request, Workers workers) {
    return new BranchAndPrice(problem, request, workers).run();
  }

  private FleetResult run() {
    plans.offer(
        Greedy.firstFleet(
            problem,
            request,
            workers,
            fleet -> request.listener().progressed(fleet, upperBound())));
    boolean few =
        plans.best().drones().stream().allMatch(drone -> drone.tags().length <= FEW_USERS);
    ColumnGeneration root =
        new ColumnGeneration(problem, FleetBranch.root(problem, drones, few), deadline);
    boundRoot(root);
    if (left > cutoff() && mayGoOn()) {
      left = 0;
      file(root);
      searchTree();
    }
    if (upperBound() > request.floor()) {
      polish(() -> upperBound() > plans.best().profit());
    }
    boolean stalled = upperBound() > cutoff() && !isOver();
    return new FleetResult(plans.best(), report(), stalled);
  }

  /** While there is one branch, its searches run side by side. */
  private void boundRoot(ColumnGeneration root) {
    while (left > cutoff() && !root.isFinished() && mayGoOn()) {
      Aim aim = aim();
      long nodes = workers.nodes();
      workers
          .beside(
              attempts(root, root.rounds()),
              () -> pool.add(root.round(aim, pool.entries(), workers)))
          .forEach(this::merge);
      left = root.bound();
      unspentNodes += workers.nodes() - nodes;
      stall.record(report() - plans.best().profit(), workers.nodes() - nodes);
    }
    if (left > cutoff() && mayGoOn()) {
      workers
          .run(
              List.of(
                  plans.rebuilding(root.suggestion(0)),
                  plans.rebuilding(root.suggestion(stall.rounds()))))
          .forEach(this::merge);
      polish(() -> left > cutoff());
    }
  }

  /** Gives a round at a time to the branches with the highest bounds. */
  private void searchTree() {
    try {
      while (mayGoOn() && takeMore()) {
        Runnable merge = inHand.element().task.join();
        inHand.remove();
        merge.run();
      }
    } finally {
      inHand.forEach(each -> each.task.withdraw());
    }
  }

  /** Hands jobs to the workers, and returns whether any is in hand. */
  private boolean takeMore() {
    Aim aim = aim();
    while (inHand.size() < IN_HAND && !open.isEmpty() && open.element().bound > aim.bound()) {
      Open next = open.remove();
      List<ColumnPool.Entry> known = pool.entries();
      Function<Worker, Runnable> round =
          worker -> {
            long nodes = worker.nodes();
            List<Allocation> found = next.bounding.round(aim, known, worker);
            long work = worker.nodes() - nodes;
            return () -> merge(next.bounding, found, work);
          };
      inHand.add(new InHand(workers.submit(round), next.bound));
      earnedMoves().forEach(this::attempt);
    }
    return !inHand.isEmpty();
  }

  private void attempt(Function<Worker, LocalSearch.Move> job) {
    inHand.add(new InHand(workers.submit(job.andThen(move -> () -> merge(move))), 0));
  }

  private void merge(LocalSearch.Move move) {
    pool.add(move.in());
    plans.merge(move);
  }

  private void merge(ColumnGeneration bounding, List<Allocation> found, long nodes) {
    pool.add(found);
    unspentNodes += nodes;
    if (bounding.isFinished() && ++finishes % SPLITS_FOR_A_REBUILD == 0) {
      attempt(plans.rebuilding(bounding.suggestion(0)));
    }
    file(bounding);
    stall.record(report() - plans.best().profit(), nodes);
  }

  /** Puts a branch back among the open ones, or its parts if more rounds would gain little. */
  private void file(ColumnGeneration bounding) {
    long bound = bounding.bound();
    if (!bounding.isFinished() || bound <= cutoff()) {
      open.add(new Open(bounding, bound, serial++));
      return;
    }
    List<ColumnGeneration> parts = bounding.parts();
    parts.forEach(part -> open.add(new Open(part, bound, serial++)));
    left = Math.max(left, parts.isEmpty() ? bound : 0);
  }

  /** Returns the attempts at a better fleet that run in parallel with a round of pricing. */
  private List<Function<Worker, LocalSearch.Move>> attempts(ColumnGeneration bounding, int round) {
    List<Function<Worker, LocalSearch.Move>> jobs = new ArrayList<>();
    if (round > 0 && (round % 4 == 1 || bounding.planLagsBehind(plans.best().profit()))) {
      jobs.add(plans.rebuilding(bounding.suggestion(round % 2 == 1 ? 0 : stall.rounds())));
    }
    jobs.addAll(round == 0 ? plans.nextMoves(1 + drones / 4) : earnedMoves());
    return jobs;
  }

  private List<Function<Worker, LocalSearch.Move>> earnedMoves() {
    double price = NODES_FOR_A_MOVE * (1 + plans.idlePasses() / TIRING_PASSES);
    int count = (int) Math.min(2 * drones, (double) unspentNodes / price);
    unspentNodes -= count == 0 ? 0 : (long) (count * price);
    return plans.nextMoves(count);
  }

  private void polish(BooleanSupplier worthwhile) {
    while (plans.idlePasses() < IDLE_PASSES && worthwhile.getAsBoolean() && !isOver()) {
      workers.run(plans.nextMoves(Math.max(2, drones))).forEach(this::merge);
      report();
    }
  }

  /** Keeps the aim until every open branch has reached it, and then takes the next. */
  private Aim aim() {
    long bound = open.isEmpty() && inHand.isEmpty() ? left : openBound();
    if (new Aim(plans.best(), cutoff(), aimedFrom).bound() >= bound) {
      aimedFrom = bound;
    }
    return new Aim(plans.best(), cutoff(), aimedFrom);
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
    return Math.max(left, openBound());
  }

  private long openBound() {
    long bound = open.isEmpty() ? 0 : open.element().bound;
    for (InHand each : inHand) {
      bound = Math.max(bound, each.bound);
    }
    return bound;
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
