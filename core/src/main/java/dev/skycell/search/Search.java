package dev.skycell.search;

import dev.skycell.internal.validation.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A way to choose the UAV's position. */
public enum Search {
  /** Branch and bound over all positions, with a proof. */
  GLOBAL,
  /** The paper's heuristic: golden-section search over altitude, and a grid at each altitude. */
  GSS,
  /** The best of 50 random positions. */
  RANDOM,
  /** The best of four altitudes above the users' centroid, weighted by mean willingness. */
  CENTROID;

  /** Returns the name used in files and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the search with this label.
   *
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static Search named(String label) {
    return Require.named(
        "search", label, Arrays.stream(values()).map(Search::label).toList(), List.of(values()));
  }
}
