package dev.skycell.study.internal.design;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.scenario.Given;
import dev.skycell.sites.internal.scenario.ScenarioSettings;
import dev.skycell.sites.internal.text.Place;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * One value of each of a study's factors: all that a scenario depends on but its seed.
 *
 * @param values each factor's canonical value
 */
public record Combination(Map<Factor, String> values) {
  /** Copies the values. */
  public Combination {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** Returns the paper's settings, with 100 users and three tiers. */
  public static Combination paper() {
    Map<Factor, String> values = new LinkedHashMap<>();
    Factor.PAPER.forEach(factor -> values.put(factor, factor.defaults().get(0)));
    return new Combination(values).with(Factor.USERS, "100").with(Factor.TIERS, "1,2,4");
  }

  /** Returns the paper's settings, less those that a preset decides if one is to be named. */
  static Combination paperUnder(boolean preset) {
    Map<Factor, String> values = new LinkedHashMap<>(paper().values);
    if (preset) {
      Factor.OF_PRESET.forEach(values::remove);
    }
    return new Combination(values);
  }

  /**
   * Reads the flags of {@code generate}, which recreates any row of a study.
   *
   * @param flags the values given for each {@link Factor}; the last counts, and with none the
   *     paper's
   */
  public static Combination read(Function<String, List<String>> flags, Notice.Wording wording) {
    Function<Factor, Place> places =
        factor -> Place.of(wording.of(factor.label(), Optional.empty()));
    Combination combination = paperUnder(!flags.apply(Factor.RADIO.label()).isEmpty());
    for (Factor factor : Factor.TIED) {
      for (String value : flags.apply(factor.label())) {
        combination =
            combination.with(factor, places.apply(factor).check(() -> factor.canonical(value)));
      }
    }
    combination.withoutCrowd();
    for (Factor factor : Factor.ofGenerator()) {
      Place place = places.apply(factor);
      for (String value :
          Factor.TIED.contains(factor) ? List.<String>of() : flags.apply(factor.label())) {
        if (factor.equals(Factor.CEILING) && !flags.apply(Factor.ALTITUDE.label()).isEmpty()) {
          throw place.fault(Factor.TWO_CEILINGS);
        }
        combination = combination.with(factor, place.check(() -> factor.canonical(value)));
        place.check(combination::withoutCrowd);
      }
    }
    return combination;
  }

  public Combination with(Factor factor, String canonicalValue) {
    Map<Factor, String> changed = new LinkedHashMap<>(values);
    changed.put(factor, canonicalValue);
    return new Combination(changed);
  }

  public String get(Factor factor) {
    return Objects.requireNonNull(values.get(factor));
  }

  /** Returns whether a fleet is to be planned. */
  public boolean hasFleet() {
    return values.containsKey(Factor.DRONES);
  }

  /** Returns whether its crowd is drawn at random, and not read from the user's files. */
  public boolean isGenerated() {
    return values.containsKey(Factor.USERS);
  }

  /** Returns the scenario with no users and one station, which is quick and checks every value. */
  public Scenario withoutCrowd() {
    generator();
    return with(Factor.USERS, "0").with(Factor.STATIONS, "1").with(Factor.PARENTS, "1").scenario(0);
  }

  /**
   * Returns the settings of the search, or else of the site, as {@code solve} would be given them.
   */
  public Map<Setting, String> typed(boolean ofSearch) {
    Map<Setting, String> typed = new EnumMap<>(Setting.class);
    values.forEach(
        (factor, value) ->
            factor
                .setting()
                .filter(each -> factor.steers() == ofSearch)
                .ifPresent(each -> typed.put(each, value)));
    return typed;
  }

  Overrides overrides() {
    Overrides overrides = Overrides.none();
    if (values.containsKey(Factor.CEILING)) {
      double lowest = AltitudeRange.DEFAULT.min();
      double highest = Require.between("ceiling", number(Factor.CEILING), lowest, 100_000);
      overrides = overrides.withAltitude(new AltitudeRange(lowest, highest));
    }
    for (Map.Entry<Setting, String> setting : typed(false).entrySet()) {
      overrides = overrides.with(setting.getKey().label(), setting.getValue());
    }
    return overrides;
  }

  /** Draws the scenario of a seed. */
  public Scenario scenario(long seed) {
    Scenario drawn = generator().generate(seed);
    Overrides overrides = overrides();
    double bandMhz = number(Factor.BANDWIDTH);
    int channels = overrides.channels().orElse(1);
    return ScenarioSettings.apply(new Given(overrides, Optional.empty()), drawn.toBuilder())
        .stations(
            drawn.stations().stream()
                .limit((long) number(Factor.STATIONS))
                .map(s -> new Station(s.id(), s.position(), bandMhz, s.powerDbm(), channels))
                .toList())
        .build();
  }

  private ScenarioGenerator generator() {
    List<Double> parents = Factor.PARENTS.numbers(get(Factor.PARENTS));
    List<Double> share = Factor.CLUSTERED.numbers(get(Factor.CLUSTERED));
    int stations = (int) number(Factor.STATIONS);
    // The generator needs a station, which is then dropped.
    boolean towerless = stations == 0 && values.containsKey(Factor.OWN_BACKHAUL);
    return new ScenarioGenerator(
        (int) number(Factor.USERS),
        Factor.TIERS.numbers(get(Factor.TIERS)),
        towerless ? 1 : stations,
        number(Factor.SIDE),
        new Clustering(
            parents.get(0).intValue(),
            parents.get(parents.size() - 1).intValue(),
            share.get(0),
            share.get(share.size() - 1),
            number(Factor.SPREAD)));
  }

  private double number(Factor factor) {
    return Double.parseDouble(get(factor));
  }
}
