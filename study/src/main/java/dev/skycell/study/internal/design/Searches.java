package dev.skycell.study.internal.design;

import dev.skycell.internal.validation.Require;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.Search;
import java.util.List;
import java.util.stream.Stream;

/** The labels of the searches that each kind of study can run. */
final class Searches {
  static final List<String> ONE_DRONE = Stream.of(Search.values()).map(Search::label).toList();
  static final List<String> FLEET =
      Stream.of(FleetSearch.values()).map(FleetSearch::label).toList();

  private Searches() {}

  /** Fails unless a search suits a study of fleets, or one of single drones. */
  static void require(String label, boolean fleet) {
    List<String> suitable = fleet ? FLEET : ONE_DRONE;
    if (!suitable.contains(label) && (fleet ? ONE_DRONE : FLEET).contains(label)) {
      throw new IllegalArgumentException(
          "search '"
              + label
              + (fleet
                  ? "' places a single drone; leave out drones"
                  : "' places a fleet; set drones")
              + ", or use one of "
              + String.join(", ", suitable));
    }
    Require.named("search", label, suitable, suitable);
  }
}
