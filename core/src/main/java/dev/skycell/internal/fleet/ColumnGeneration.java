package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.knapsack.Deadline;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lowers one branch's bound, round by round. Charges come from the master until it has converged,
 * and then from subgradient steps if splitting would not do better.
 */
final class ColumnGeneration {

  /** The best charges so far have this share in the next (Wentges, 1997). */
  private static final double SMOOTHING = 0.3;

  /** Pricing may overstate the bound by this share of what is left to gain. */
  private static final double SLACK = 0.2;

  /** The master has converged when pricing could gain only this share of the way to the cutoff. */
  private static final double CONVERGED = 0.35;

  /** So many rounds in a row that gain little end the master, or the subgradient steps. */
  private static final int MASTER_PATIENCE = 2;

  private static final int PATIENCE = 8;

  /** Shares of the way to the cutoff: a gain that is little, and the master's own duality gap. */
  private static final double LITTLE = 0.02;

  private static final double MASTER_TOLERANCE = 0.05;
  private static final long NODES = 4000;

  private final FleetProblem problem;
  private final Branch branch;
  private final int drones;
  private final RestrictedMaster master;
  private final Pricing pricing;
  private final Deadline deadline;
  private @Nullable Subgradient subgradient;
  private Pricing.@Nullable Outcome bestOutcome;
  private long[] bestCharges;
  private long[] nextCharges;
  private List<Allocation> chosen = List.of();
  private int idleRounds;
  private boolean finished;

  ColumnGeneration(FleetProblem problem, Branch branch, Workers workers, Deadline deadline) {
    this.problem = problem;
    this.branch = branch;
    this.deadline = deadline;
    drones = branch.quotas().stream().mapToInt(Quota::drones).sum();
    bestCharges = branch.charges();
    nextCharges = bestCharges;
    master =
        new RestrictedMaster(problem, branch.quotas(), branch.placements(), bestCharges, workers);
    pricing = new Pricing(problem, workers, deadline);
  }

  /** Returns a bound on the branch's fleets. */
  long bound() {
    return bestOutcome == null
        ? branch.bound()
        : Math.min(branch.bound(), bestOutcome.bound() / problem.step() * problem.step());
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
    if (subgradient == null) {
      master.solve(
          Math.min(0.01, Math.max(1e-7, MASTER_TOLERANCE * excess / (double) bound())), deadline);
      nextCharges = smoothed(master.charges());
    }
    double left = Math.max((double) bound() - master.value(), 0.5 * excess);
    long slack = (long) (SLACK * Math.min(left, 0.1 * (double) bound()) / drones);
    Pricing.Outcome outcome =
        pricing.price(branch.quotas(), nextCharges, master.appraise(nextCharges), slack, NODES);
    outcome.found().forEach(master::add);
    chosen = outcome.chosen();
    long gain = bestOutcome == null ? Long.MAX_VALUE : bestOutcome.bound() - outcome.bound();
    idleRounds =
        Math.max((double) gain, master.value() - before) > LITTLE * excess ? 0 : idleRounds + 1;
    if (gain > 0) {
      bestOutcome = outcome;
      bestCharges = nextCharges;
    }
    if (subgradient != null) {
      nextCharges =
          subgradient.step(nextCharges, outcome, outcome.bound() - best.profit(), gain > 0);
      finished = idleRounds >= PATIENCE;
    } else {
      judgeMaster(best, cutoff);
    }
  }

  private long[] smoothed(long[] charges) {
    double share = branch.placements().isEmpty() && bestOutcome == null ? 0 : SMOOTHING;
    long[] blend = new long[charges.length];
    Arrays.setAll(blend, i -> charges[i] + (long) (share * (double) (bestCharges[i] - charges[i])));
    return blend;
  }

  private void judgeMaster(Fleet best, long cutoff) {
    Pricing.Outcome outcome = Objects.requireNonNull(bestOutcome);
    double way = (double) (bound() - cutoff);
    double ahead = (double) outcome.bound() - master.value();
    if (ahead > CONVERGED * way && idleRounds < MASTER_PATIENCE) {
      return;
    }
    // The master overrates its own placements where knapsacks are far from whole.
    boolean overrated = ahead < -CONVERGED * way;
    finished = !overrated && !parts().isEmpty();
    if (!finished && (overrated || idleRounds >= MASTER_PATIENCE)) {
      subgradient = new Subgradient(problem.objective());
      nextCharges = subgradient.step(bestCharges, outcome, outcome.bound() - best.profit(), true);
      idleRounds = 0;
    }
  }

  /** Returns placements from which a good fleet might be built; another seed varies them. */
  List<Placement> suggestion(long seed) {
    return subgradient == null
        ? Rounding.of(master.shares(), drones, seed)
        : chosen.stream()
            .map(drone -> new Placement(problem.links(), drone.station(), drone.position()))
            .toList();
  }

  /**
   * Returns whether the fractional fleet is far above a profit, for its distance from the bound.
   */
  boolean blamesPlan(long profit) {
    return master.value() - (double) profit > 0.3 * ((double) bound() - master.value());
  }

  /** Returns branches that together hold this one's fleets, or none if no split would help. */
  List<Branch> parts() {
    return QuotaBranching.split(branch.quotas(), master.shares()).stream()
        .map(quotas -> new Branch(quotas, bound(), bestCharges, master.placements()))
        .toList();
  }
}
