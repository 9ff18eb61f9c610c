package dev.skycell.internal.links;

import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * A scenario's backhaul links.
 *
 * @param all by falling band, and in the scenario's order within one band
 * @param distinct the same without those that equal an earlier one
 */
record Stations(List<BackhaulLink> all, List<BackhaulLink> distinct) {

  /** Makes the links. Stations of one bandwidth share a {@link Band}. */
  static Stations of(
      Scenario scenario, LinkBudget budget, BiFunction<Station, Band, BackhaulLink> linking) {
    Map<Double, Band> bands = new HashMap<>();
    List<BackhaulLink> all = new ArrayList<>();
    for (Station station : scenario.stations()) {
      Band band =
          bands.computeIfAbsent(
              station.bandwidthMhz(), mhz -> new Band(budget, scenario.tiersMbps(), station));
      all.add(linking.apply(station, band));
    }
    all.sort(Comparator.comparingDouble(link -> -link.station().bandwidthMhz()));
    Set<List<Double>> seen = new HashSet<>();
    return new Stations(
        List.copyOf(all), all.stream().filter(link -> seen.add(figures(link.station()))).toList());
  }

  private static List<Double> figures(Station station) {
    Position at = station.position();
    return List.of(at.x(), at.y(), at.z(), station.bandwidthMhz(), station.powerDbm());
  }
}
