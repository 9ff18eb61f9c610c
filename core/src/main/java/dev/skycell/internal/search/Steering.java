package dev.skycell.internal.search;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import java.time.Duration;
import java.util.OptionalDouble;

/**
 * How a search is run, and when it ends.
 *
 * @param gap where the global search may stop. By default that is 0.1% for a fleet, over terrain or
 *     with a channel model, and else 0
 * @param seed for the random search and k-means
 * @param gridCells how many cells GSS tries at each altitude
 * @param toleranceMetres the altitude range at which GSS stops
 */
public record Steering(
    Method method,
    OptionalDouble gap,
    Duration timeLimit,
    int threads,
    long seed,
    int gridCells,
    double toleranceMetres) {
  /** The default gap for a fleet or over terrain, where closing the last of it takes too long. */
  public static final double USUAL_GAP = 0.001;

  /** The global search, for 60 s on all cores. */
  public static final Steering DEFAULT =
      new Steering(
          Method.GLOBAL,
          OptionalDouble.empty(),
          Duration.ofSeconds((long) Setting.TIME_LIMIT.usualNumber()),
          Runtime.getRuntime().availableProcessors(),
          (long) Setting.SEED.usualNumber(),
          (int) Setting.GRID.usualNumber(),
          Setting.TOLERANCE.usualNumber());

  /** Checks the values. */
  public Steering {
    gap.ifPresent(Setting.GAP::check);
    if (timeLimit.isNegative()) {
      throw new IllegalArgumentException("the time limit must not be negative");
    }
    Setting.THREADS.check(threads);
    Setting.GRID.check(gridCells);
    Require.positive("tolerance", toleranceMetres);
  }

  public Steering withMethod(Method value) {
    return new Steering(value, gap, timeLimit, threads, seed, gridCells, toleranceMetres);
  }

  public Steering withGap(double value) {
    return new Steering(
        method, OptionalDouble.of(value), timeLimit, threads, seed, gridCells, toleranceMetres);
  }

  public Steering withTimeLimit(Duration value) {
    return new Steering(method, gap, value, threads, seed, gridCells, toleranceMetres);
  }

  public Steering withThreads(int value) {
    return new Steering(method, gap, timeLimit, value, seed, gridCells, toleranceMetres);
  }

  public Steering withSeed(long value) {
    return new Steering(method, gap, timeLimit, threads, value, gridCells, toleranceMetres);
  }

  public Steering withGridCells(int value) {
    return new Steering(method, gap, timeLimit, threads, seed, value, toleranceMetres);
  }

  public Steering withToleranceMetres(double value) {
    return new Steering(method, gap, timeLimit, threads, seed, gridCells, value);
  }

  /** Returns the default gap of a search for one drone. */
  static double gapForOneDrone(Scenario scenario) {
    return scenario.terrain().isPresent() || scenario.radio().model().isPresent() ? USUAL_GAP : 0;
  }
}
