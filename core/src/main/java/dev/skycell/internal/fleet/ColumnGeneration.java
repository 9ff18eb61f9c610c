package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.knapsack.Deadline;
import java.util.List;

/**
 * Lowers one branch's bound by column generation. Each round solves the master and prices its
 * duals. If that stops gaining and no split would help, it starts again with whole {@link Column}s.
 */
final class ColumnGeneration {

  /** The best charges so far have this share in the next, which steadies them. */
  private static final double SMOOTHING = 0.3;

  /**
   * Pricing may overstate the bound by this share of the way from the master's value to the aim.
   */
  private static final double SLACK = 0.25;

  /**
   * That way counts as at least this share of the gap, and the slack is at most this of the bound.
   */
  private static final double LEAST_REACH = 0.2;

  private static final double MOST_SLACK = 0.02;

  /** A master whose value is within this share of the gap of the aim is too near to get there. */
  private static final double NEAR = 0.08;

  /** After this many splits in a row without pricing, the master needs new columns. */
  private static final int MOST_UNPRICED = 3;

  /**
   * A master that passes the bound by this share of the gap overrates drones, by selling fractions.
   */
  private static final double OVERRATED = 0.1;

  /** A master is given up after this many rounds in a row that gain little. */
  private static final int PATIENCE = 2;

  /** With many users to a drone, whole columns converge too slowly to wait for. */
  private static final int MOST_WHOLE_ROUNDS = 30;

  /** As shares of the bound's distance to the cutoff: a small gain, and the master's tolerance. */
  private static final double LITTLE = 0.02;

  private static final double MASTER_TOLERANCE = 0.05;

  /** If the node limit keeps the bound high, it is raised until nodes times users pass this. */
  private static final long MOST_WORK = 400_000;

  /** One round adds crowding limits up to this often. */
  private static final int CROWDING_PASSES = 2;

  /** A crowding limit is added if it seems worth this share of the gap. */
  private static final double CROWDING = 0.05;

  private final FleetProblem problem;
  private final FleetBranch branch;
  private final Deadline deadline;
  private RestrictedMaster master;

  /** The last master that came near the bound, whose fractional fleet is the one to split. */
  private RestrictedMaster guide;

  /** The best bound that pricing has given, and its charges. */
  private long priced = Long.MAX_VALUE;

  private Charges charges;
  private long nodes;
  private int rounds;
  private int idleRounds;
  private int wholeRounds;
  private int unpriced;
  private boolean finished;
  private List<FleetBranch> parts = List.of();

  ColumnGeneration(FleetProblem problem, FleetBranch branch, Deadline deadline) {
    this.problem = problem;
    this.branch = branch;
    this.deadline = deadline;
    charges = branch.charges();
    nodes = branch.nodes();
    master = new RestrictedMaster(problem, branch, deadline);
    guide = master;
  }

  /** Returns a bound on the branch's fleets. */
  long bound() {
    return Math.min(branch.bound(), priced / problem.step() * problem.step());
  }

  /** Returns whether more rounds would gain little. */
  boolean isFinished() {
    return finished;
  }

  int rounds() {
    return rounds;
  }

  /**
   * Solves the master, and prices the branch once unless it plainly must be split. Returns the
   * drones found.
   */
  List<Allocation> round(Aim aim, List<ColumnPool.Entry> pool, Crew crew) {
    rounds++;
    aim.best().drones().forEach(master::add);
    double gap = aim.gap();
    double before = master.value();
    double tolerance = Math.min(0.01, Math.max(1e-7, MASTER_TOLERANCE * gap / (double) bound()));
    master.solve(tolerance, pool, crew);
    for (int pass = 0; pass < CROWDING_PASSES && master.addCrowding(CROWDING * gap, crew); pass++) {
      master.solve(tolerance, pool, crew);
    }
    // Profits are whole steps, so a bound up to a step too high is rounded down to the aim.
    double reach = (double) ((aim.bound() / problem.step() + 1) * problem.step()) - master.value();
    if (reach < NEAR * gap
        && (rounds > 1 || unpriced < MOST_UNPRICED)
        && !branch.columns().isEmpty()
        && finish()) {
      unpriced++;
      return List.of();
    }
    unpriced = 0;
    boolean first = branch.columns().isEmpty() && priced == Long.MAX_VALUE;
    Charges next = master.charges().toward(charges, first ? 0 : SMOOTHING);
    double slack =
        Math.min(SLACK * Math.max(reach, LEAST_REACH * gap), MOST_SLACK * (double) bound());
    Pricing.Outcome outcome =
        new Pricing(problem, branch, next, deadline)
            .price(
                master.appraise(next, crew),
                (long) (slack / branch.quotas().drones()),
                nodes,
                crew);
    boolean grew = false;
    for (Allocation drone : outcome.drones()) {
      grew |= master.add(drone);
    }

    double gain = Math.max((double) priced - (double) outcome.bound(), master.value() - before);
    // Whole columns are degenerate: many must come before either side moves.
    idleRounds = gain > LITTLE * gap || (grew && master.isWhole()) ? 0 : idleRounds + 1;
    if (idleRounds > 0 && outcome.cutShort() && nodes * next.users().length < MOST_WORK) {
      nodes *= 4;
      idleRounds = 0;
    }
    if (outcome.bound() < priced) {
      priced = outcome.bound();
      charges = next;
    }
    if (bound() > aim.bound()) {
      judge(reach < NEAR * gap, (master.value() - (double) priced) / gap, outcome);
    } else {
      idleRounds = 0;
    }
    return outcome.drones();
  }

  /**
   * Decides how to go on, with the aim not yet reached.
   *
   * @param converged whether the master is worth too much for any charges to reach it
   * @param overrating by what share of the gap the master is worth more than the bound
   */
  private void judge(boolean converged, double overrating, Pricing.Outcome outcome) {
    if (master.isWhole()) {
      guide = converged ? master : guide;
      if (!(converged && finish())
          && (idleRounds > PATIENCE || ++wholeRounds >= MOST_WHOLE_ROUNDS)) {
        finish();
        finished = true;
      }
    } else if (converged || idleRounds >= PATIENCE) {
      boolean overrated = overrating > OVERRATED;
      if (overrated || (!finish() && idleRounds >= PATIENCE)) {
        master = new RestrictedMaster(problem, resumed(List.of(), true), deadline);
        outcome.drones().forEach(master::add);
        idleRounds = 0;
      }
    }
  }

  /** Finishes if there is a split that would help, and says whether there is. */
  private boolean finish() {
    parts =
        FleetBranching.split(resumed(guide.columns(), guide.isWhole()), problem, guide, deadline);
    finished = !parts.isEmpty();
    return finished;
  }

  private FleetBranch resumed(List<Column> columns, boolean whole) {
    return new FleetBranch(
        branch.quotas(), branch.pairings(), bound(), charges, columns, whole, nodes);
  }

  /** Returns the heaviest columns, from which to build a fleet; another seed varies them. */
  List<Column> suggestion(long seed) {
    return FleetRounding.of(
        (master.shares().isEmpty() ? guide : master).shares(), branch.quotas().drones(), seed);
  }

  /** Returns whether a profit is so far below the master's value that a rebuild is worth trying. */
  boolean planLagsBehind(long profit) {
    return master.value() - (double) profit > 0.3 * ((double) bound() - master.value());
  }

  /** Returns branches that together hold this one's fleets, or none if no split would help. */
  List<ColumnGeneration> parts() {
    List<ColumnGeneration> next =
        parts.stream().map(part -> new ColumnGeneration(problem, part, deadline)).toList();
    next.forEach(each -> each.unpriced = unpriced);
    return next;
  }
}
