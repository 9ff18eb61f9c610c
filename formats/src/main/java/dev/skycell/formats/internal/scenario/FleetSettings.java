package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a scenario file and the overrides say of a fleet.
 *
 * @param wanted whether the site is read for a fleet
 * @param drones the most drones, if a number is given
 * @param channels those of a station that gives none
 * @param separationMetres the least distance between two drones, if one is given
 */
record FleetSettings(
    boolean wanted, Optional<Integer> drones, int channels, Optional<Double> separationMetres) {
  private static final double MAX_SEPARATION_METRES = 100_000;

  static FleetSettings of(Optional<Json> root, Overrides overrides) {
    Optional<Integer> drones =
        overrides
            .drones()
            .map(given -> count("--drones", given))
            .or(() -> member(root, "drones").map(json -> json.integer(1, Scenario.MAX_DRONES)));
    return new FleetSettings(
        drones.isPresent() || overrides.isForFleet(),
        drones,
        overrides.channels().map(given -> count("--channels", given)).orElse(1),
        overrides
            .separationMetres()
            .map(metres -> separation(Place.of("--separation"), metres))
            .or(
                () ->
                    member(root, "separationMetres").map(json -> separation(json, json.number()))));
  }

  /** Returns how many stations could be in use at once. */
  int mostStations() {
    return wanted ? drones.orElse(Scenario.MAX_DRONES) : 1;
  }

  /** Returns a warning for each way in which a scenario's fleet is probably not what was meant. */
  List<String> warnings(Scenario scenario) {
    List<String> warnings = new ArrayList<>();
    long allChannels = scenario.stations().stream().mapToLong(Station::channels).sum();
    if (drones.orElse(1) > allChannels) {
      warnings.add(
          "warning: each drone takes a channel, and the stations have "
              + Text.count(allChannels, "channel")
              + ", so at most "
              + allChannels
              + " of the "
              + drones.orElseThrow()
              + " drones can fly; add stations, or raise --channels or a station's \"channels\"");
    }
    // Each may drift towards the other both along the ground and in height.
    double meeting = 2 * Math.sqrt(2) * scenario.driftMetres();
    if (mostStations() > 1 && scenario.separationMetres() < meeting) {
      warnings.add(
          "warning: drones that are "
              + Text.digits(scenario.separationMetres(), 6)
              + " m apart can drift into each other and meet, since the drift is "
              + Text.digits(scenario.driftMetres(), 6)
              + " m; give a --separation of at least "
              + Text.digits(Math.ceil(meeting), 6)
              + " m, or none, which keeps them "
              + Text.digits(Scenario.defaultSeparationMetres(scenario.driftMetres()), 6)
              + " m apart");
    }
    return warnings;
  }

  private static Optional<Json> member(Optional<Json> root, String key) {
    return root.flatMap(json -> json.find(key));
  }

  private static int count(String flag, int value) {
    return Place.of(flag)
        .check(() -> (int) Require.between("the number", value, 1, Scenario.MAX_DRONES));
  }

  private static double separation(Place place, double metres) {
    return place.check(() -> Require.between("separationMetres", metres, 0, MAX_SEPARATION_METRES));
  }
}
