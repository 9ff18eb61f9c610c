package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import java.util.Optional;

/**
 * What a scenario file and the overrides say of a fleet.
 *
 * @param wanted whether the site is read for a fleet
 * @param drones the most drones, if a number is given
 * @param channels those of a station that gives none
 * @param separationMetres the least distance between two drones
 */
record FleetSettings(
    boolean wanted, Optional<Integer> drones, int channels, double separationMetres) {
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
            .or(() -> member(root, "separationMetres").map(json -> separation(json, json.number())))
            .orElse(Scenario.DEFAULT_SEPARATION_METRES));
  }

  /** Returns how many stations could be in use at once. */
  int mostStations() {
    return wanted ? drones.orElse(Scenario.MAX_DRONES) : 1;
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
