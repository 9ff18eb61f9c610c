package dev.skycell.internal.search;

import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** Follows a search, and can end it early. */
public interface Watcher {
  /** Hears nothing, and never cancels. */
  Watcher NONE = new Watcher() {};

  /** Returns one that hears nothing, and cancels at a deadline. */
  static Watcher until(Deadline deadline) {
    return new Watcher() {
      @Override
      public boolean cancels() {
        return deadline.expired();
      }
    };
  }

  /**
   * Hears how far the search has come. It is called often, on the thread that started the search.
   *
   * @param upperBound nothing earns more; empty for a heuristic
   * @param steps the boxes that the global search has bounded, or the positions that a heuristic
   *     has tried
   */
  default void progressed(double profit, OptionalDouble upperBound, long steps, Duration elapsed) {}

  /**
   * Is handed each plan that is better than the last. A plan is only written out if it is asked
   * for.
   */
  default void improved(Supplier<FleetPlan> plan) {}

  /** Returns whether the search should end, with its best plan so far. Any thread may ask. */
  default boolean cancels() {
    return false;
  }
}
