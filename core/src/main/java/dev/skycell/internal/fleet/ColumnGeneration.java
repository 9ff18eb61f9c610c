package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.knapsack.Deadline;
import java.util.Arrays;
import java.util.List;

/**
 * Lowers one branch's bound by column generation. Each round solves the master and prices its
 * duals. If that stops gaining and no split would help, it starts again with whole {@link Column}s.
 */
final class ColumnGeneration {

  /** The best charges so far have this share in the next, which steadies them. */
  private static final double SMOOTHING = 0.3;

  /** Pricing may overstate the bound by this share of what is left to gain. */
  private static final double SLACK = 0.2;

  /** The master has converged once (bound − its value) / (bound − cutoff) is at most this. */
  private static final double CONVERGED = 0.35;

  /** If that ratio is below this, selling fractions of users makes the master overrate drones. */
  private static final double OVERRATED = -0.1;

  /** A master is given up after this many rounds in a row that gain little. */
  private static final int PATIENCE = 2;

  /** With many users to a drone, whole columns converge too slowly to wait for. */
  private static final int MOST_WHOLE_ROUNDS = 30;

  /** As shares of the bound's distance to the cutoff: a small gain, and the master's tolerance. */
  private static final double LITTLE = 0.02;

  private static final double MASTER_TOLERANCE = 0.05;

  /** If the node limit keeps the bound high, it is raised until nodes times users pass this. */
  private static final long MOST_WORK = 400_000;

  private final FleetProblem problem;
  private final FleetBranch branch;
  private final int drones;
  private final Workers workers;
  private final Pricing pricing;
  private final Deadline deadline;
  private RestrictedMaster master;

  /** The last master that came near the bound, whose fractional fleet is the one to split. */
  private RestrictedMaster guide;

  /** The best bound that pricing has given, and its charges. */
  private long priced = Long.MAX_VALUE;

  private long[] charges;
  private long nodes;
  private int idleRounds;
  private int wholeRounds;
  private boolean finished;

  ColumnGeneration(FleetProblem problem, FleetBranch branch, Workers workers, Deadline deadline) {
    this.problem = problem;
    this.branch = branch;
    this.workers = workers;
    this.deadline = deadline;
    drones = branch.quotas().stream().mapToInt(Quota::drones).sum();
    charges = branch.charges();
    nodes = branch.nodes();
    master = new RestrictedMaster(problem, branch, workers);
    guide = master;
    pricing = new Pricing(problem, workers, deadline);
  }

  /** Returns a bound on the branch's fleets. */
  long bound() {
    return Math.min(branch.bound(), priced / problem.step() * problem.step());
  }

  /** Returns whether more rounds would gain little. */
  boolean isFinished() {
    return finished;
  }

  /** Prices the branch once, given the best fleet and the profit that is not worth looking for. */
  void round(Fleet best, long cutoff) {
    best.drones().forEach(master::add);
    double excess = (double) (bound() - cutoff) + (double) (cutoff - best.profit()) / 2;
    double before = master.value();
    master.solve(
        Math.min(0.01, Math.max(1e-7, MASTER_TOLERANCE * excess / (double) bound())), deadline);
    long[] next = smoothed(master.charges());
    double left =
        master.isWhole() ? excess / 2 : Math.max((double) bound() - master.value(), excess / 2);
    long slack = (long) (SLACK * Math.min(left, 0.1 * (double) bound()) / drones);
    Pricing.Outcome outcome =
        pricing.price(branch.quotas(), next, master.appraise(next), slack, nodes);
    boolean grew = false;
    for (Allocation drone : outcome.drones()) {
      grew |= master.add(drone);
    }
    double gain = Math.max((double) priced - (double) outcome.bound(), master.value() - before);
    // Whole columns are degenerate: many must come before either side moves.
    idleRounds = gain > LITTLE * excess || (grew && master.isWhole()) ? 0 : idleRounds + 1;
    if (idleRounds > 0 && outcome.cutShort() && nodes * charges.length < MOST_WORK) {
      nodes *= 4;
      idleRounds = 0;
    }
    if (outcome.bound() < priced) {
      priced = outcome.bound();
      charges = next;
    }
    double ahead = ((double) priced - master.value()) / (double) Math.max(1, bound() - cutoff);
    if (master.isWhole()) {
      judgeWhole(ahead);
    } else {
      judge(ahead, outcome);
    }
  }

  private long[] smoothed(long[] duals) {
    double share = branch.columns().isEmpty() && priced == Long.MAX_VALUE ? 0 : SMOOTHING;
    long[] blend = new long[duals.length];
    Arrays.setAll(blend, i -> duals[i] + (long) (share * (double) (charges[i] - duals[i])));
    return blend;
  }

  /** Decides how to go on, given (bound − the master's value) / (bound − cutoff). */
  private void judge(double ahead, Pricing.Outcome outcome) {
    if (ahead > CONVERGED && idleRounds < PATIENCE) {
      return;
    }
    boolean overrated = ahead < OVERRATED;
    finished = !overrated && !parts().isEmpty();
    if (!finished && (overrated || idleRounds >= PATIENCE)) {
      master =
          new RestrictedMaster(
              problem,
              new FleetBranch(branch.quotas(), bound(), charges, List.of(), true, nodes),
              workers);
      outcome.drones().forEach(master::add);
      idleRounds = 0;
    }
  }

  private void judgeWhole(double ahead) {
    guide = ahead <= CONVERGED ? master : guide;
    finished =
        (ahead <= CONVERGED && !parts().isEmpty())
            || idleRounds > PATIENCE
            || ++wholeRounds >= MOST_WHOLE_ROUNDS;
  }

  /** Returns the heaviest columns, from which to build a fleet; another seed varies them. */
  List<Column> suggestion(long seed) {
    return FleetRounding.of((master.shares().isEmpty() ? guide : master).shares(), drones, seed);
  }

  /** Returns whether a profit is so far below the master's value that a rebuild is worth trying. */
  boolean planLagsBehind(long profit) {
    return master.value() - (double) profit > 0.3 * ((double) bound() - master.value());
  }

  /** Returns branches that together hold this one's fleets, or none if no split would help. */
  List<FleetBranch> parts() {
    return QuotaBranching.split(branch.quotas(), guide.shares()).stream()
        .map(
            quotas ->
                new FleetBranch(quotas, bound(), charges, guide.columns(), guide.isWhole(), nodes))
        .toList();
  }
}
