package dev.skycell.search;

import dev.skycell.internal.validation.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way to place a fleet. */
public enum FleetSearch {
  /** All drones together, with a bound. */
  GLOBAL,
  /** One drone after another, each at the best position for the users who are left. */
  GREEDY,
  /** Over the centres of k-means clusters of the users, each at its best altitude. */
  KMEANS;

  /** Returns the name used in files and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the search with this label.
   *
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static FleetSearch named(String label) {
    return Require.named(
        "search",
        label,
        Arrays.stream(values()).map(FleetSearch::label).toList(),
        List.of(values()));
  }
}
