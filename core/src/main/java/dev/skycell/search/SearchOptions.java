package dev.skycell.search;

import dev.skycell.internal.instance.Prepared;
import dev.skycell.internal.search.Backend;
import dev.skycell.internal.search.ClosedAirspaceException;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.SearchRun;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What steers a search. Immutable: each {@code with} method returns a changed copy. */
public final class SearchOptions {
  private final Steering steering;
  private final Consumer<Progress> listener;
  private final BooleanSupplier cancellation;

  private SearchOptions(
      Steering steering, Consumer<Progress> listener, BooleanSupplier cancellation) {
    this.steering = steering;
    this.listener = listener;
    this.cancellation = cancellation;
  }

  /**
   * Returns the global search with 60 s and all cores. The gap is 0.1% for a fleet or over terrain,
   * and else 0.
   */
  public static SearchOptions defaults() {
    return new SearchOptions(Steering.DEFAULT, progress -> {}, () -> false);
  }

  private SearchOptions with(Steering changed) {
    return new SearchOptions(changed, listener, cancellation);
  }

  /** Sets how the position is chosen. */
  public SearchOptions withSearch(Search value) {
    return with(steering.withMethod(Method.named(value.label())));
  }

  /** Lets the global search stop once {@code (upperBound − profit) / upperBound} is this small. */
  public SearchOptions withGap(double fraction) {
    return with(steering.withGap(fraction));
  }

  /** Sets how long a search may run before it returns the best plan so far. */
  public SearchOptions withTimeLimit(Duration value) {
    return with(steering.withTimeLimit(value));
  }

  /** Sets how many threads the global search may use. A finished search gives the same plan. */
  public SearchOptions withThreads(int value) {
    return with(steering.withThreads(value));
  }

  /** Sets the seed of the random search and of k-means. The default is 1. */
  public SearchOptions withSeed(long value) {
    return with(steering.withSeed(value));
  }

  /** Sets how many grid cells GSS tries at each altitude. The default is 50. */
  public SearchOptions withGridCells(int value) {
    return with(steering.withGridCells(value));
  }

  /** Sets the altitude range at which GSS stops. The default is 1 m. */
  public SearchOptions withToleranceMetres(double value) {
    return with(steering.withToleranceMetres(value));
  }

  /** Sets a listener, which is called often, on the thread that called the planner. */
  public SearchOptions withListener(Consumer<Progress> value) {
    return new SearchOptions(steering, value, cancellation);
  }

  /**
   * Sets a flag that any thread may poll. Once it returns true, the search returns the best plan so
   * far. Interrupting the thread that called the planner does the same.
   */
  public SearchOptions withCancellation(BooleanSupplier value) {
    return new SearchOptions(steering, listener, value);
  }

  /** Returns how the position is chosen. */
  public Search search() {
    return Search.named(steering.method().label());
  }

  /** Returns the gap at which the global search may stop, or 0 if none was set. */
  public double gap() {
    return steering.gap().orElse(0);
  }

  /** Returns how long a search may run. */
  public Duration timeLimit() {
    return steering.timeLimit();
  }

  /** Returns how many threads the global search may use. */
  public int threads() {
    return steering.threads();
  }

  /** Returns the seed of the random search and of k-means. */
  public long seed() {
    return steering.seed();
  }

  /** Returns how many grid cells GSS tries at each altitude. */
  public int gridCells() {
    return steering.gridCells();
  }

  /** Returns the altitude range at which GSS stops. */
  public double toleranceMetres() {
    return steering.toleranceMetres();
  }

  /** Runs the search with a label, under these options. */
  FleetPlan run(Scenario scenario, Goal goal, String search, Backend backend) {
    Watcher watcher =
        new Watcher() {
          @Override
          public void progressed(
              double profit, OptionalDouble upperBound, long steps, Duration elapsed) {
            listener.accept(new Progress(profit, upperBound, steps, elapsed));
          }

          @Override
          public boolean cancels() {
            return cancellation.getAsBoolean();
          }
        };
    try {
      return SearchRun.search(
          new Prepared(scenario),
          goal,
          steering.withMethod(Method.named(search)),
          backend,
          watcher);
    } catch (ClosedAirspaceException e) {
      throw new NoAllowedPositionException(String.valueOf(e.getMessage()));
    }
  }
}
