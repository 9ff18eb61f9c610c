package dev.skycell.sites.internal.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Ties each setting to its part of a {@link Scenario}, for reading and for writing. */
public final class ScenarioSettings {
  private ScenarioSettings() {}

  /** Gives a scenario each setting that it holds as one value: as given, or else by default. */
  public static Scenario.Builder apply(Given given, Scenario.Builder scenario) {
    scenario
        .altitude(altitude(given))
        .radio(RadioSettings.read(given))
        .driftMetres(
            given
                .placeOf(Setting.DRIFT)
                .check(() -> Require.drift(given.numberOrUsual(Setting.DRIFT))))
        .mastClearanceMetres(given.numberOrUsual(Setting.MAST_CLEARANCE));
    given.number(Setting.SLIVER).ifPresent(scenario::sliverMetres);
    given.number(Setting.SEPARATION).ifPresent(scenario::separationMetres);
    given.number(Setting.DRONES).ifPresent(drones -> scenario.drones(drones.intValue()));
    given.number(Setting.FREQUENCIES).ifPresent(count -> scenario.frequencies(count.intValue()));
    ownBackhaul(given).ifPresent(scenario::ownBackhaul);
    return scenario;
  }

  private static Optional<OwnBackhaul> ownBackhaul(Given given) {
    given.member("ownBackhaul").ifPresent(json -> json.only(Given.keys("ownBackhaul")));
    Optional<Double> mbps = given.number(Setting.OWN_BACKHAUL);
    Optional<Double> drones = given.number(Setting.OWN_BACKHAUL_DRONES);
    if (mbps.isEmpty() && (drones.isPresent() || given.member("ownBackhaul").isPresent())) {
      throw given
          .member("ownBackhaul")
          .map(Place.class::cast)
          .orElse(Place.of(Setting.OWN_BACKHAUL_DRONES))
          .fault(
              "the own backhaul has no rate; give it as \"mbps\", or with "
                  + Setting.OWN_BACKHAUL.mention("MBPS"));
    }
    return mbps.map(
        rate -> new OwnBackhaul(rate, drones.stream().mapToInt(Double::intValue).findFirst()));
  }

  /**
   * Returns the values that a scenario's file must state: the radio's, and any other that is not
   * the default.
   */
  static Map<Setting, Object> toState(Scenario scenario) {
    Map<Setting, Object> values = RadioSettings.toState(scenario.radio());
    values.put(Setting.SLIVER, scenario.sliverMetres());
    values.put(Setting.DRIFT, scenario.driftMetres());
    scenario.drones().ifPresent(drones -> values.put(Setting.DRONES, drones));
    values.put(Setting.SEPARATION, scenario.separationMetres());
    values.put(Setting.MAST_CLEARANCE, scenario.mastClearanceMetres());
    scenario.frequencies().ifPresent(count -> values.put(Setting.FREQUENCIES, count));
    scenario
        .ownBackhaul()
        .ifPresent(
            own -> {
              values.put(Setting.OWN_BACKHAUL, own.mbps());
              own.drones().ifPresent(drones -> values.put(Setting.OWN_BACKHAUL_DRONES, drones));
            });
    scenario.flights().map(FlightSettings::toState).ifPresent(values::putAll);
    values.remove(Setting.SLIVER, Scenario.MIN_SLIVER_METRES);
    values.remove(Setting.DRIFT, Setting.DRIFT.usualNumber());
    values.remove(Setting.SEPARATION, Scenario.defaultSeparationMetres(scenario.driftMetres()));
    values.remove(Setting.MAST_CLEARANCE, Setting.MAST_CLEARANCE.usualNumber());
    return values;
  }

  static AltitudeRange altitude(Given given) {
    AltitudeRange usual =
        RadioSettings.preset(given).equals(Radio.DEFAULT) && !FlightSettings.hasBases(given)
            ? AltitudeRange.DEFAULT
            : AltitudeRange.LOW;
    return given
        .overrides()
        .altitude()
        .or(() -> given.stated(Setting.ALTITUDE).map(json -> altitude(json, usual)))
        .orElse(usual);
  }

  private static AltitudeRange altitude(Json json, AltitudeRange usual) {
    json.only(List.of("min", "max"));
    return json.check(
        () -> new AltitudeRange(json.number("min", usual.min()), json.number("max", usual.max())));
  }

  static List<Double> tiers(Given given) {
    return given
        .overrides()
        .tiersMbps()
        .map(rates -> tiers(Place.of(Setting.TIERS), rates))
        .orElseGet(
            () -> tiers(given.required(Setting.TIERS), given.required(Setting.TIERS).numbers()));
  }

  private static List<Double> tiers(Place place, List<Double> tiersMbps) {
    return place.check(() -> Require.tiers(tiersMbps, Scenario.MAX_TIERS));
  }

  static Optional<List<Double>> prices(Given given, int tiers) {
    return given
        .overrides()
        .prices()
        .map(prices -> prices(Place.of(Setting.PRICES), prices, tiers))
        .or(() -> given.stated(Setting.PRICES).map(json -> prices(json, json.numbers(), tiers)));
  }

  static List<Double> prices(Place place, List<Double> prices, int tiers) {
    if (prices.size() != tiers) {
      throw place.fault(
          "there are "
              + Text.count(prices.size(), "price")
              + " for "
              + Text.count(tiers, "tier")
              + "; give one for each tier");
    }
    for (double price : prices) {
      place.check(() -> Require.notNegative("a price", price));
    }
    return prices;
  }
}
