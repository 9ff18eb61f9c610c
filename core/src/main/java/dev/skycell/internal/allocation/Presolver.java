package dev.skycell.internal.allocation;

import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import java.util.OptionalLong;

/**
 * Reduces a knapsack before the {@link KnapsackSolver} sees it. The Lagrangian or a short
 * enumeration often shows that nothing beats the cutoff. If not, the backend gets the <i>core</i>:
 * the options still in doubt. Every number in a table must be whole. One instance serves one
 * thread.
 */
public final class Presolver {
  /** Stands for "any profit matters". */
  public static final long NO_CUTOFF = -1;

  /** Which choice above the cutoff is wanted. */
  public enum Goal {
    /** Any, or a proof that there is none. */
    ANY,
    /** The same, but a choice must come from the backend. */
    PLAN,
    /** The same as ANY, but the backend may give up after a little work. */
    ANY_QUICKLY,
    /** A good one among the few cheapest changes to the Lagrangian's choice. It may miss one. */
    GOOD,
    /** The best, or a proof that there is none. */
    BEST;

    private boolean takesAny() {
      return this == ANY || this == ANY_QUICKLY;
    }
  }

  private static final double ROUGH_PATIENCE = 0.05;

  /** A small core is only as good as the multipliers that choose it. */
  private static final double FINE_PATIENCE = 0.001;

  /** Reduced costs below this share of the bound do not rank the options. */
  private static final double TIE = 1e-7;

  private static final int FEW_CHANGES = 32;
  private static final int IMPROVEMENTS = 12;

  private final KnapsackSolver solver;
  private final Lagrangian lagrangian = new Lagrangian();
  private final CoreEnumeration enumeration = new CoreEnumeration();

  public Presolver(KnapsackSolver solver) {
    this.solver = solver;
  }

  /** Looks for a choice that earns more than a cutoff. */
  public Selection solve(
      Knapsack knapsack, long cutoff, Multipliers start, Goal goal, Deadline deadline) {
    OptionTable table = knapsack.table();
    double target = (double) (cutoff + 1);
    double capacity2 = (double) knapsack.capacity2();
    Capacities capacities = Capacities.fixed((double) knapsack.capacity1(), capacity2);
    double patience = goal == Goal.GOOD || goal == Goal.PLAN ? FINE_PATIENCE : ROUGH_PATIENCE;
    double least = lagrangian.minimise(table, capacities, start, target, patience);
    if (least < target) {
      return Selection.none(cutoff);
    }
    double bound = least;
    Selection quick =
        goal == Goal.BEST
            ? Selection.none((long) bound)
            : enumeration.above(knapsack, cutoff, multipliers(), bound);
    if (!settles(quick, cutoff, goal)
        && goal != Goal.BEST
        && multipliers().mu() * capacity2 + enumeration.reducedCost(FEW_CHANGES) < TIE * bound) {
      double aim = goal.takesAny() ? target : Math.floor(least);
      bound = lagrangian.leastWeight(table, knapsack.capacity1(), knapsack.capacity2(), aim);
      quick =
          bound < target
              ? Selection.none(cutoff)
              : enumeration.above(knapsack, cutoff, multipliers(), bound);
    }
    Selection found =
        settles(quick, cutoff, goal)
            ? quick
            : onGrowingCores(knapsack, cutoff, quick, bound, goal, deadline);
    if (goal == Goal.GOOD && found.hitLimit()) {
      found = improved(knapsack, found.profit() > quick.profit() ? found : quick, bound);
    }
    long upperBound = Math.min(found.upperBound(), (long) least);
    return new Selection(
        found.tags(),
        found.profit(),
        upperBound,
        found.hitLimit() && upperBound > Math.max(found.profit(), cutoff));
  }

  /** Makes up for a backend that gave up, with whatever the enumeration can add to a choice. */
  private Selection improved(Knapsack knapsack, Selection start, double bound) {
    Selection best = start;
    for (int step = 0;
        step < IMPROVEMENTS && best.found() && (double) best.profit() + 1 <= bound;
        step++) {
      Selection better = enumeration.above(knapsack, best.profit(), multipliers(), bound);
      if (!better.found()) {
        break;
      }
      best = better;
    }
    return new Selection(best.tags(), best.profit(), (long) bound, true);
  }

  private static boolean settles(Selection quick, long cutoff, Goal goal) {
    return quick.upperBound() <= cutoff || (goal.takesAny() && quick.found());
  }

  /** Tries small cores first: they are far cheaper, and usually hold a choice if there is one. */
  private Selection onGrowingCores(
      Knapsack knapsack, long cutoff, Selection quick, double bound, Goal goal, Deadline deadline) {
    KnapsackLimits limits =
        new KnapsackLimits(
            deadline, OptionalLong.empty(), goal == Goal.GOOD || goal == Goal.ANY_QUICKLY);
    // The backend must match the choice in hand, so every plan is one that it has found.
    long toBeat = Math.max(cutoff, quick.profit() - 1);
    double budget = bound - (double) (toBeat + 1);
    ReducedCostFixing whole = new ReducedCostFixing(knapsack, multipliers(), budget);
    int tried = 0;
    for (double part = enumeration.reducedCost(FEW_CHANGES);
        goal != Goal.BEST && part < budget;
        part = Math.max(2 * part, budget / 256)) {
      ReducedCostFixing core = new ReducedCostFixing(knapsack, multipliers(), part);
      if (goal != Goal.GOOD && 2 * core.freeOptions() > whole.freeOptions()) {
        break;
      }
      if (core.freeOptions() >= 2 * tried) {
        tried = core.freeOptions();
        Selection good = onCore(core, cutoff, limits);
        if (goal == Goal.GOOD || good.found()) {
          return new Selection(good.tags(), good.profit(), (long) bound, good.hitLimit());
        }
      }
    }
    Selection best = onCore(whole, toBeat, limits);
    if (best.upperBound() < quick.profit()) {
      throw new SolverException(
          "a choice beats a bound that the solver had proved; check the backend with 'skycell crosscheck'");
    }
    return best;
  }

  private Selection onCore(ReducedCostFixing fixing, long cutoff, KnapsackLimits limits) {
    if (!fixing.fits()) {
      return Selection.none(cutoff);
    }
    KnapsackProblem core = fixing.core();
    KnapsackResult result =
        solver.solve(
            core, cutoff >= fixing.profit() ? limits.withCutoff(cutoff - fixing.profit()) : limits);
    long profit = fixing.profit() + result.profit();
    long upperBound =
        Math.max(cutoff, fixing.profit() + Math.min(result.upperBound(), core.profitBound()));
    boolean hitLimit = upperBound > Math.max(profit, cutoff);
    return profit > cutoff
        ? new Selection(fixing.tags(result.choice()), profit, upperBound, hitLimit)
        : new Selection(new int[0], -1, upperBound, hitLimit);
  }

  /** Returns the multipliers of the last call, a good start for a similar one. */
  public Multipliers multipliers() {
    return lagrangian.multipliers();
  }
}
