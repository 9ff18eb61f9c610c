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
import java.util.function.DoubleFunction;

/**
 * A scenario's backhaul links.
 *
 * @param all by falling band; within one band, the own backhaul and then the scenario's order
 * @param distinct the same without those that equal an earlier one
 */
record Stations(List<BackhaulLink> all, List<BackhaulLink> distinct) {

  /** Makes the links. Those that give drones one bandwidth share a {@link Band}. */
  static Stations of(
      Scenario scenario, LinkBudget budget, BiFunction<Station, Band, BackhaulLink> linking) {
    Map<Double, Band> bands = new HashMap<>();
    DoubleFunction<Band> bandBeside =
        backhaulMhz ->
            bands.computeIfAbsent(
                budget.limits().accessMhz().orElse(backhaulMhz),
                mhz -> new Band(budget, scenario.tiersMbps(), mhz));
    List<BackhaulLink> all = new ArrayList<>();
    scenario
        .ownBackhaul()
        .ifPresent(
            own ->
                all.add(new FixedBackhaul(own, bandBeside.apply(Station.DEFAULT_BANDWIDTH_MHZ))));
    Set<List<Double>> seen = new HashSet<>();
    Set<BackhaulLink> repeats = new HashSet<>();
    for (Station station : scenario.stations()) {
      BackhaulLink link = linking.apply(station, bandBeside.apply(station.bandwidthMhz()));
      all.add(link);
      if (!seen.add(figures(station))) {
        repeats.add(link);
      }
    }
    all.sort(Comparator.comparingDouble(link -> -link.band().hz()));
    return new Stations(
        List.copyOf(all), all.stream().filter(link -> !repeats.contains(link)).toList());
  }

  private static List<Double> figures(Station station) {
    Position at = station.position();
    return List.of(
        at.x(),
        at.y(),
        at.z(),
        station.bandwidthMhz(),
        station.powerDbm(),
        station.capacityMbps().orElse(-1));
  }

  /** Returns a loss beyond which no tier fits any band. */
  double hopelessLoss() {
    return all.get(0).band().bounding(all.get(all.size() - 1).band()).hopelessLoss();
  }
}
