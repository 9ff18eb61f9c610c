package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import java.util.List;
import java.util.Optional;

/** Checks that the parts of a scenario agree. */
final class ScenarioChecks {

  private ScenarioChecks() {}

  static void backhaul(List<Station> stations, Optional<OwnBackhaul> own) {
    if (stations.isEmpty() && own.isEmpty()) {
      throw new IllegalArgumentException(
          "stations is empty; add at least one for the backhaul, or give an ownBackhaul");
    }
    List<String> ids = stations.stream().map(Station::id).toList();
    Require.distinctIds("stations", ids);
    if (own.isPresent() && ids.contains(OwnBackhaul.ID)) {
      throw new IllegalArgumentException(
          "stations["
              + ids.indexOf(OwnBackhaul.ID)
              + "] has the id 'own', which plans use for the own backhaul; rename it");
    }
  }

  /** A base that is out of range of the area is never used, so it may be anywhere. */
  static void covered(Terrain terrain, Area area, Flights flights) {
    for (Base base : flights.basesNear(area)) {
      if (!terrain.covers(base.point().x(), base.point().y())) {
        throw new IllegalArgumentException(
            "base '" + base.id() + "' is beyond the terrain; give terrain that covers it");
      }
    }
  }

  static void frequencies(int count, Radio radio) {
    Setting.FREQUENCIES.check(count);
    if (radio.power() != PowerModel.SHARED || radio.limits().accessMhz().isEmpty()) {
      throw new IllegalArgumentException(
          "frequencies needs shared power and accessMhz, so that all drones' bands are equal");
    }
  }

  static void covered(Terrain terrain, Area area, List<Station> stations, Crowd users) {
    String fix = "; give terrain that covers it";
    if (!terrain.coversAll(area)) {
      throw new IllegalArgumentException("area reaches beyond the terrain" + fix);
    }
    for (Station station : stations) {
      if (!terrain.covers(station.position().x(), station.position().y())) {
        throw new IllegalArgumentException(
            "station '" + station.id() + "' is beyond the terrain" + fix);
      }
    }
    for (Crowd.Row row : users.rows()) {
      User user = row.user();
      if (!terrain.covers(user.position().x(), user.position().y())) {
        throw new IllegalArgumentException("user '" + user.id() + "' is beyond the terrain" + fix);
      }
    }
  }

  static void prices(Crowd users, List<Double> tiersMbps) {
    int i = 0;
    for (Crowd.Row row : users.rows()) {
      int prices = row.user().willingness().size();
      if (prices != tiersMbps.size()) {
        throw new IllegalArgumentException(
            "users["
                + i
                + "].willingness has "
                + prices
                + " prices for "
                + tiersMbps.size()
                + " tiers; give one for each tier");
      }
      i += row.count();
    }
  }
}
