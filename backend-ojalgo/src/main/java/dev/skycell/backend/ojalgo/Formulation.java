package dev.skycell.backend.ojalgo;

import dev.skycell.backend.ojalgo.Subproblem.Option;
import dev.skycell.knapsack.Deadline;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.optimisation.integer.NodeKey;
import org.ojalgo.type.context.NumberContext;

/**
 * A {@link Subproblem} as an ojAlgo model, its rows and objective scaled so that no entry is above
 * 1.
 */
final class Formulation {
  /**
   * What a unit of each resource is worth in the linear relaxation.
   *
   * @param first finite and not negative
   * @param second finite and not negative
   */
  record Duals(double first, double second) {}

  private static final Executor LATER =
      CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);

  private final Deadline deadline;
  private final List<Option> options = new ArrayList<>();
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Expression first = model.addExpression("first");
  private final Expression second = model.addExpression("second");
  private final double profitScale;
  private final double firstScale;
  private final double secondScale;
  private Optimisation.@Nullable Result result;

  Formulation(Subproblem problem, Deadline deadline) {
    this.deadline = deadline;
    problem.groups().forEach(options::addAll);
    profitScale = largest(Option::profit);
    firstScale = largest(Option::first);
    secondScale = largest(Option::second);
    // Each option weighs at most 1, so more room than that changes nothing.
    first.upper(Math.min(options.size(), problem.firstRoom() / firstScale));
    second.upper(Math.min(options.size(), problem.secondRoom() / secondScale));
    for (List<Option> group : problem.groups()) {
      Expression atMostOne = group.size() > 1 ? model.addExpression().upper(1) : null;
      for (Option option : group) {
        Variable variable =
            model.addVariable().lower(0).upper(1).weight(option.profit() / profitScale);
        first.set(variable, option.first() / firstScale);
        second.set(variable, option.second() / secondScale);
        if (atMostOne != null) {
          atMostOne.set(variable, 1);
        }
      }
    }
    long millis = deadline.remaining().map(Duration::toMillis).orElse(Long.MAX_VALUE / 2) + 1;
    model.options.sparse = true;
    model.options.linear().primal();
    model.options.time_abort = millis;
    model.options.time_suffice = millis;
  }

  /** ojAlgo knows only of time limits, so a cancellation reaches it as a limit that has run out. */
  private Optimisation.Result maximise() {
    AtomicBoolean done = new AtomicBoolean();
    watch(done);
    try {
      return model.maximise();
    } finally {
      done.set(true);
    }
  }

  private void watch(AtomicBoolean done) {
    LATER.execute(
        () -> {
          if (deadline.expired()) {
            model.options.time_abort = 0;
          } else if (!done.get()) {
            watch(done);
          }
        });
  }

  private double largest(ToLongFunction<Option> column) {
    return (double) Math.max(1, options.stream().mapToLong(column).max().orElse(1));
  }

  /** Runs ojAlgo's branch and bound for at most about this many nodes. */
  @SuppressWarnings("unchecked") // ojAlgo's generic varargs are not marked safe.
  void solveInteger(int nodes) {
    model.getVariables().forEach(Variable::integer);
    model.options.iterations_abort = nodes;
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withPriorityDefinitions(NodeKey.MAX_OBJECTIVE)
            .withGapTolerance(NumberContext.of(12, 14))
            .withGMICutConfiguration(null)
            .withModelStrategyFactory(
                (mip, strategy) -> new QuietBranching(mip, strategy, deadline)));
    result = maximise();
  }

  /** Solves the linear relaxation, and returns its duals if it has any. */
  Optional<Duals> solveRelaxation() {
    result = maximise();
    if (!result.getState().isOptimal()) {
      return Optional.empty();
    }
    double firstDual = 0;
    double secondDual = 0;
    for (var dual : result.getDualValues()) {
      String row = dual.getKey().getKey().getName();
      firstDual = row.equals(first.getName()) ? Math.abs(dual.doubleValue()) : firstDual;
      secondDual = row.equals(second.getName()) ? Math.abs(dual.doubleValue()) : secondDual;
    }
    return Double.isFinite(firstDual + secondDual)
        ? Optional.of(
            new Duals(firstDual * profitScale / firstScale, secondDual * profitScale / secondScale))
        : Optional.empty();
  }

  private double value(int variable) {
    return result != null && result.getState().isFeasible() ? result.doubleValue(variable) : 0;
  }

  /**
   * Returns the options that the last solution sets to 1, at most one a group. They may not fit.
   */
  List<Option> wholeOptions() {
    List<Option> whole = new ArrayList<>();
    for (int i = 0; i < options.size(); i++) {
      if (value(i) > 1 - 1e-6
          && (whole.isEmpty() || whole.get(whole.size() - 1).group() != options.get(i).group())) {
        whole.add(options.get(i));
      }
    }
    return whole;
  }

  /**
   * Returns the option to branch on: the most fractional by profit, or else the most profitable.
   */
  Option mostDoubtful() {
    int best = 0;
    double most = -1;
    for (int i = 0; i < options.size(); i++) {
      double doubt = (Math.min(value(i), 1 - value(i)) + 1e-9) * (double) options.get(i).profit();
      if (doubt > most) {
        most = doubt;
        best = i;
      }
    }
    return options.get(best);
  }
}
