package dev.skycell.search;

import dev.skycell.internal.validation.Require;
import dev.skycell.knapsack.Deadline;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What steers a search. Immutable: each {@code with} method returns a changed copy. */
public final class SearchOptions {
  private Search search = Search.GLOBAL;
  private OptionalDouble gap = OptionalDouble.empty();
  private Duration timeLimit = Duration.ofSeconds(60);
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private int gridCells = 50;
  private double toleranceMetres = 1;
  private Consumer<Progress> listener = progress -> {};
  private BooleanSupplier cancellation = () -> false;

  private SearchOptions() {}

  /**
   * Returns the global search with 60 s and all cores. The gap is 0.1% for a fleet or over terrain,
   * and else 0.
   */
  public static SearchOptions defaults() {
    return new SearchOptions();
  }

  private SearchOptions copy() {
    SearchOptions copy = new SearchOptions();
    copy.search = search;
    copy.gap = gap;
    copy.timeLimit = timeLimit;
    copy.threads = threads;
    copy.seed = seed;
    copy.gridCells = gridCells;
    copy.toleranceMetres = toleranceMetres;
    copy.listener = listener;
    copy.cancellation = cancellation;
    return copy;
  }

  /** Sets how the position is chosen. */
  public SearchOptions withSearch(Search value) {
    SearchOptions copy = copy();
    copy.search = value;
    return copy;
  }

  /** Lets the global search stop once {@code (upperBound − profit) / upperBound} is this small. */
  public SearchOptions withGap(double fraction) {
    SearchOptions copy = copy();
    copy.gap = OptionalDouble.of(Require.between("gap", fraction, 0, 1));
    return copy;
  }

  /** Sets how long a search may run before it returns the best plan so far. */
  public SearchOptions withTimeLimit(Duration value) {
    if (value.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    SearchOptions copy = copy();
    copy.timeLimit = value;
    return copy;
  }

  /** Sets how many threads the global search may use. A finished search gives the same plan. */
  public SearchOptions withThreads(int value) {
    Require.between("threads", value, 1, 4096);
    SearchOptions copy = copy();
    copy.threads = value;
    return copy;
  }

  /** Sets the seed of the random search and of k-means. The default is 1. */
  public SearchOptions withSeed(long value) {
    SearchOptions copy = copy();
    copy.seed = value;
    return copy;
  }

  /** Sets how many grid cells GSS tries at each altitude. The default is 50. */
  public SearchOptions withGridCells(int value) {
    Require.between("grid", value, 1, 1_000_000);
    SearchOptions copy = copy();
    copy.gridCells = value;
    return copy;
  }

  /** Sets the altitude range at which GSS stops. The default is 1 m. */
  public SearchOptions withToleranceMetres(double value) {
    SearchOptions copy = copy();
    copy.toleranceMetres = Require.positive("tolerance", value);
    return copy;
  }

  /** Sets a listener, which is called often, on the thread that called the planner. */
  public SearchOptions withListener(Consumer<Progress> value) {
    SearchOptions copy = copy();
    copy.listener = value;
    return copy;
  }

  /**
   * Sets a flag that any thread may poll. Once it returns true, the search returns the best plan so
   * far. Interrupting the thread that called the planner does the same.
   */
  public SearchOptions withCancellation(BooleanSupplier value) {
    SearchOptions copy = copy();
    copy.cancellation = value;
    return copy;
  }

  /** Returns how the position is chosen. */
  public Search search() {
    return search;
  }

  /** Returns the gap at which the global search may stop, or 0 if none was set. */
  public double gap() {
    return gapOr(0);
  }

  double gapOr(double usual) {
    return gap.orElse(usual);
  }

  /** Returns how long a search may run. */
  public Duration timeLimit() {
    return timeLimit;
  }

  /** Returns how many threads the global search may use. */
  public int threads() {
    return threads;
  }

  /** Returns the seed of the random search and of k-means. */
  public long seed() {
    return seed;
  }

  /** Returns how many grid cells GSS tries at each altitude. */
  public int gridCells() {
    return gridCells;
  }

  /** Returns the altitude range at which GSS stops. */
  public double toleranceMetres() {
    return toleranceMetres;
  }

  Consumer<Progress> listener() {
    return listener;
  }

  /** Starts the clock for a search on the calling thread. */
  Deadline deadline() {
    return Deadline.after(timeLimit)
        .orWhen(cancellation)
        .orWhen(Thread.currentThread()::isInterrupted);
  }
}
