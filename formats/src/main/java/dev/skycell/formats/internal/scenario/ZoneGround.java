package dev.skycell.formats.internal.scenario;

import dev.skycell.scenario.Polygon;
import java.util.List;
import java.util.Optional;

/** What is known of the ground under zones, for their limits above the sea. */
record ZoneGround(Optional<HighestGround> terrain, Optional<Double> statedMetres) {

  /** Returns the height above the sea of the highest ground under a zone, if that is known. */
  Optional<Double> under(List<Polygon> zone) {
    return terrain.map(ground -> ground.under(zone)).or(() -> statedMetres);
  }
}
