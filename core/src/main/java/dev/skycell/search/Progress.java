package dev.skycell.search;

import dev.skycell.internal.validation.Gap;
import java.time.Duration;
import java.util.OptionalDouble;

/**
 * How far a search has come.
 *
 * @param profit the best profit so far
 * @param upperBound no position earns more; empty for a heuristic
 * @param steps the boxes that the global search has bounded, or the positions a heuristic has tried
 * @param elapsed the time since the search began
 */
public record Progress(double profit, OptionalDouble upperBound, long steps, Duration elapsed) {

  /** Returns the gap that a plan with this profit and bound would report. */
  public OptionalDouble gap() {
    return Gap.of(profit, upperBound);
  }
}
