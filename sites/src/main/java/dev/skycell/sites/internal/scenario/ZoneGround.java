package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Polygon;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is known of the ground under zones, for their limits above the sea.
 *
 * @param terrain the ground itself
 * @param guessed whether voids in it were filled
 * @param statedMetres the elevation that stands in without it
 * @param topMetres the greatest altitude, above which no ceiling matters
 */
record ZoneGround(
    Optional<HighestGround> terrain,
    boolean guessed,
    Optional<Double> statedMetres,
    double topMetres) {

  /** Returns the height above the sea of the highest ground under a zone, if that is known. */
  Optional<Double> under(List<Polygon> zone) {
    return terrain.map(ground -> ground.under(zone)).or(() -> statedMetres);
  }

  /** Returns that of the lowest, or nothing without terrain or for a zone that misses the area. */
  OptionalDouble lowestUnder(List<Polygon> zone) {
    return terrain.map(ground -> ground.lowestUnder(zone)).orElse(OptionalDouble.empty());
  }
}
