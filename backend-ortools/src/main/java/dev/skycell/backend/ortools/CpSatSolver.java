package dev.skycell.backend.ortools;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.SatParameters;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.Termination;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Solves the knapsack with CP-SAT, whose reasoning is in exact 64-bit integers.
 *
 * <p>CP-SAT refuses a row whose coefficients, all options together, could overflow. Such a problem
 * ends with {@link Termination#LIMIT}.
 */
final class CpSatSolver implements KnapsackSolver {
  private static final int POLL_MILLIS = 10;
  private static final int QUICK_CONFLICTS = 100;

  /** CP-SAT sees neither interrupts nor our cancellation, so a timer passes them on. */
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(
          1,
          task -> {
            Thread thread = new Thread(task, "skycell-ortools-timer");
            thread.setDaemon(true);
            return thread;
          });

  CpSatSolver() {
    timer.setRemoveOnCancelPolicy(true);
    timer.setKeepAliveTime(1, TimeUnit.SECONDS);
    timer.allowCoreThreadTimeOut(true);
  }

  @Override
  public KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    long cutoff = limits.cutoff().orElse(-1);
    Choice nothing = Choice.empty(problem.groupCount());
    if (cutoff >= problem.profitBound()) {
      return KnapsackResult.nothingAbove(problem, cutoff);
    }
    CpSatModel model = new CpSatModel(problem, limits.cutoff());
    if (model.isEmpty()) {
      return cutoff < 0
          ? KnapsackResult.optimal(nothing, 0)
          : KnapsackResult.nothingAbove(problem, cutoff);
    }
    if (limits.deadline().expired()) {
      return KnapsackResult.limit(nothing, 0, problem.profitBound());
    }
    CpSolverResponse response = run(model, limits);
    Choice choice = model.choice(response);
    // The response's own objective is a double.
    long profit = problem.profitOf(choice);
    return switch (response.getStatus()) {
      case OPTIMAL -> KnapsackResult.optimal(choice, profit);
      case INFEASIBLE -> KnapsackResult.nothingAbove(problem, cutoff);
      case FEASIBLE ->
          KnapsackResult.limit(
              choice, profit, Math.max(profit, -response.getInnerObjectiveLowerBound()));
      default -> KnapsackResult.limit(nothing, 0, problem.profitBound());
    };
  }

  private CpSolverResponse run(CpSatModel model, KnapsackLimits limits) {
    Deadline deadline = limits.deadline();
    CpSolver solver = new CpSolver();
    tune(solver.getParameters());
    if (limits.quick()) {
      solver.getParameters().setMaxNumberOfConflicts(QUICK_CONFLICTS);
    }
    Future<?> watch =
        timer.scheduleWithFixedDelay(
            () -> {
              if (deadline.expired()) {
                solver.stopSearch();
              }
            },
            POLL_MILLIS,
            POLL_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      solver.solve(model.model());
      return solver.response();
    } finally {
      watch.cancel(false);
    }
  }

  /**
   * One worker makes the answer repeatable. The full linearisation puts the groups into the LP,
   * without which some small problems stay unproved for seconds; presolve only doubles the time.
   */
  private static void tune(SatParameters.Builder parameters) {
    parameters
        .setNumWorkers(1)
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setLinearizationLevel(2)
        .setCpModelPresolve(false);
  }
}
