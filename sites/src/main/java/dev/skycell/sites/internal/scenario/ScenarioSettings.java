package dev.skycell.sites.internal.scenario;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Ties each setting to its part of a {@link Scenario}, for reading and for writing. */
public final class ScenarioSettings {
  private static final List<String> LOS_KEYS =
      List.of("losExcessDb", "muLos", "muLoS", "muLosDb", "losDb");
  private static final List<String> NLOS_KEYS =
      List.of("nlosExcessDb", "muNlos", "muNLoS", "muNlosDb", "nlosDb");

  private ScenarioSettings() {}

  /** Gives a scenario each setting that it holds as one value: as given, or else by default. */
  public static Scenario.Builder apply(Given given, Scenario.Builder scenario) {
    scenario
        .altitude(altitude(given))
        .radio(radio(given))
        .driftMetres(
            given
                .placeOf(Setting.DRIFT)
                .check(() -> Require.drift(given.numberOrUsual(Setting.DRIFT))))
        .mastClearanceMetres(given.numberOrUsual(Setting.MAST_CLEARANCE));
    given.number(Setting.SLIVER).ifPresent(scenario::sliverMetres);
    given.number(Setting.SEPARATION).ifPresent(scenario::separationMetres);
    given.number(Setting.DRONES).ifPresent(drones -> scenario.drones(drones.intValue()));
    return scenario;
  }

  private static Radio radio(Given given) {
    given.member("radio").ifPresent(json -> json.only(Given.keys("radio")));
    Overrides overrides = given.overrides();
    return new Radio(
        overrides
            .environment()
            .or(() -> given.stated(Setting.ENVIRONMENT).map(ScenarioSettings::environment))
            .orElse(Radio.DEFAULT.environment()),
        given.numberOrUsual(Setting.EXPONENT),
        given.numberOrUsual(Setting.CARRIER),
        given.numberOrUsual(Setting.UAV_POWER),
        given.numberOrUsual(Setting.NOISE_FIGURE),
        given.numberOrUsual(Setting.NOISE_DENSITY),
        given.numberOrUsual(Setting.MARGIN),
        overrides
            .power()
            .or(
                () ->
                    given
                        .stated(Setting.POWER_MODEL)
                        .map(json -> json.check(() -> PowerModel.named(json.text()))))
            .orElse(Radio.DEFAULT.power()));
  }

  /**
   * Returns the values that a scenario's file must state: all the radio's, and any other that is
   * not the default.
   */
  static Map<Setting, Object> toState(Scenario scenario) {
    Radio radio = scenario.radio();
    Map<Setting, Object> values = new LinkedHashMap<>();
    values.put(Setting.ENVIRONMENT, written(radio.environment()));
    values.put(Setting.EXPONENT, radio.pathLossExponent());
    values.put(Setting.CARRIER, radio.carrierGhz());
    values.put(Setting.UAV_POWER, radio.uavPowerDbm());
    values.put(Setting.NOISE_FIGURE, radio.noiseFigureDb());
    values.put(Setting.NOISE_DENSITY, radio.noiseDensityDbmPerHz());
    values.put(Setting.MARGIN, radio.marginDb());
    values.put(Setting.POWER_MODEL, radio.power().label());
    values.put(Setting.SLIVER, scenario.sliverMetres());
    values.put(Setting.DRIFT, scenario.driftMetres());
    scenario.drones().ifPresent(drones -> values.put(Setting.DRONES, drones));
    values.put(Setting.SEPARATION, scenario.separationMetres());
    values.put(Setting.MAST_CLEARANCE, scenario.mastClearanceMetres());
    values.remove(Setting.SLIVER, Scenario.MIN_SLIVER_METRES);
    values.remove(Setting.SEPARATION, Scenario.defaultSeparationMetres(scenario.driftMetres()));
    values
        .entrySet()
        .removeIf(
            value ->
                value.getKey().keys().size() == 1
                    && value.getKey() != Setting.SEPARATION
                    && value
                        .getKey()
                        .usual()
                        .map(Double::valueOf)
                        .equals(Optional.of(value.getValue())));
    return values;
  }

  private static Object written(Environment e) {
    return e.name().isPresent()
        ? e.name().get()
        : object(
            "alpha",
            e.alpha(),
            "beta",
            e.beta(),
            "losExcessDb",
            e.losExcessDb(),
            "nlosExcessDb",
            e.nlosExcessDb());
  }

  private static Environment environment(Json json) {
    if (!json.isObject()) {
      return json.check(() -> Environment.named(json.text()));
    }
    json.only(
        Stream.of(List.of("alpha", "beta"), LOS_KEYS, NLOS_KEYS).flatMap(List::stream).toList());
    return json.check(
        () ->
            new Environment(
                json.get("alpha").number(),
                json.get("beta").number(),
                oneOf(json, LOS_KEYS),
                oneOf(json, NLOS_KEYS)));
  }

  private static double oneOf(Json json, List<String> spellings) {
    List<String> given = spellings.stream().filter(json.members()::containsKey).toList();
    if (given.size() > 1) {
      throw json.fault("the keys " + given + " mean the same; keep one");
    }
    return json.get(given.isEmpty() ? spellings.get(0) : given.get(0)).number();
  }

  static AltitudeRange altitude(Given given) {
    return given
        .overrides()
        .altitude()
        .or(() -> given.stated(Setting.ALTITUDE).map(ScenarioSettings::altitude))
        .orElse(AltitudeRange.DEFAULT);
  }

  private static AltitudeRange altitude(Json json) {
    json.only(List.of("min", "max"));
    return json.check(
        () ->
            new AltitudeRange(
                json.number("min", AltitudeRange.DEFAULT.min()),
                json.number("max", AltitudeRange.DEFAULT.max())));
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
