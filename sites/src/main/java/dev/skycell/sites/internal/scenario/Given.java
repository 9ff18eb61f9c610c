package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Domain;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The settings that were given: in the overrides or, failing that, in the scenario file. */
public record Given(Overrides overrides, Optional<Json> scenario) {

  /**
   * Returns the keys that a scenario file may have at its top or, given one of those, within it.
   */
  static List<String> keys(String... within) {
    return Setting.ofSite().stream()
        .map(Setting::keys)
        .filter(
            keys ->
                keys.size() > within.length
                    && keys.subList(0, within.length).equals(List.of(within)))
        .map(keys -> keys.get(within.length))
        .distinct()
        .toList();
  }

  /** Returns what the scenario file has under a key of its own. */
  Optional<Json> member(String key) {
    return scenario.flatMap(json -> json.find(key));
  }

  /** Returns what the scenario file says of a setting, even if that is overridden. */
  Optional<Json> stated(Setting setting) {
    Optional<Json> json = scenario.filter(root -> !setting.keys().isEmpty());
    for (String key : setting.keys()) {
      json = json.filter(Json::isObject).flatMap(outer -> outer.find(key));
    }
    return json;
  }

  /** Returns the same for a setting that has no override and no default. */
  Json required(Setting setting) {
    return scenario
        .orElseThrow(() -> Place.of(setting).fault("this is missing; give it, or a scenario file"))
        .get(setting.keys().get(0));
  }

  /** Returns which of the users, the stations and the tiers are needed, and absent or empty. */
  public List<Setting> missing() {
    return Stream.of(Setting.USERS, Setting.STATIONS, Setting.TIERS)
        .filter(setting -> !hasSome(setting))
        .filter(setting -> setting != Setting.STATIONS || !has(Setting.OWN_BACKHAUL))
        .toList();
  }

  /** Returns whether a setting was given, as more than an empty list. */
  boolean hasSome(Setting setting) {
    return overrides.has(setting.label())
        || stated(setting).filter(json -> !json.isArray() || !json.items().isEmpty()).isPresent();
  }

  /** Returns whether a setting was given at all. */
  boolean has(Setting setting) {
    return overrides.has(setting.label()) || stated(setting).isPresent();
  }

  /** Returns where a setting was given, to blame for it. */
  Place placeOf(Setting setting) {
    return overrides.has(setting.label())
        ? Place.of(setting)
        : stated(setting).map(Place.class::cast).orElse(Place.of(setting));
  }

  /** Returns a number that is in its setting's range, if it was given. */
  Optional<Double> number(Setting setting) {
    boolean whole = setting.domain().kind() == Domain.Kind.WHOLE;
    return overrides
        .number(setting.label())
        .or(() -> stated(setting).map(json -> whole ? (double) json.whole() : json.number()))
        .map(value -> placeOf(setting).check(() -> setting.check(value)));
  }

  /** Returns the same, or else the setting's default. */
  double numberOrUsual(Setting setting) {
    return number(setting).orElseGet(setting::usualNumber);
  }

  /** Returns what a setting that is one word stands for, if it was given. */
  <T> Optional<T> word(Setting setting, Function<String, T> meaning) {
    return overrides
        .word(setting.label())
        .or(() -> stated(setting).map(Json::text))
        .map(text -> placeOf(setting).check(() -> meaning.apply(text.strip())));
  }
}
