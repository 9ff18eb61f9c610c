package dev.skycell.study.internal.design;

import dev.skycell.internal.validation.Require;
import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One value of every setting: all that a scenario depends on but its seed. The settings of a fleet
 * may be absent.
 *
 * @param values each setting's canonical value
 */
public record Combination(Map<Setting, String> values) {
  /** Copies the values. */
  public Combination {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
  }

  /** Returns the paper's settings, with 100 users and three tiers. */
  public static Combination paper() {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.common()) {
      values.put(setting, setting.paperValues().get(0));
    }
    return new Combination(values).with(Setting.USERS, "100").with(Setting.TIERS, "1,2,4");
  }

  public Combination with(Setting setting, String canonicalValue) {
    Map<Setting, String> changed = new EnumMap<>(values);
    changed.put(setting, canonicalValue);
    return new Combination(changed);
  }

  public String get(Setting setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  /** Returns whether a fleet is to be planned. */
  public boolean hasFleet() {
    return values.containsKey(Setting.DRONES);
  }

  /** Fails if a value is out of range, without drawing any users. */
  void check() {
    generator();
    with(Setting.USERS, "0").with(Setting.STATIONS, "1").with(Setting.PARENTS, "1").scenario(0);
  }

  /** Draws the scenario of a seed. */
  public Scenario scenario(long seed) {
    Scenario drawn = generator().generate(seed);
    double ceiling =
        Require.between("ceiling", number(Setting.CEILING), AltitudeRange.DEFAULT.min(), 100_000);
    int channels = values.containsKey(Setting.CHANNELS) ? (int) number(Setting.CHANNELS) : 1;
    Scenario.Builder scenario = drawn.toBuilder();
    if (hasFleet()) {
      scenario.drones((int) number(Setting.DRONES));
    }
    if (values.containsKey(Setting.SEPARATION)) {
      scenario.separationMetres(number(Setting.SEPARATION));
    }
    return scenario
        .altitude(new AltitudeRange(AltitudeRange.DEFAULT.min(), ceiling))
        .radio(
            Radio.DEFAULT
                .withEnvironment(Environment.named(get(Setting.ENVIRONMENT)))
                .withUavPowerDbm(number(Setting.POWER))
                .withPower(PowerModel.named(get(Setting.POWER_MODEL))))
        .stations(
            drawn.stations().stream()
                .map(
                    s ->
                        new Station(
                            s.id(),
                            s.position(),
                            number(Setting.BANDWIDTH),
                            s.powerDbm(),
                            channels))
                .toList())
        .build();
  }

  private ScenarioGenerator generator() {
    List<Double> parents = Setting.PARENTS.numbers(get(Setting.PARENTS), ":", 2);
    List<Double> share = Setting.CLUSTERED.numbers(get(Setting.CLUSTERED), ":", 2);
    Clustering clustering =
        new Clustering(
            parents.get(0).intValue(),
            parents.get(parents.size() - 1).intValue(),
            share.get(0),
            share.get(share.size() - 1),
            number(Setting.SPREAD));
    List<Double> tiers = Setting.TIERS.numbers(get(Setting.TIERS), ",", Integer.MAX_VALUE);
    return new ScenarioGenerator(
        (int) number(Setting.USERS),
        tiers,
        (int) number(Setting.STATIONS),
        number(Setting.SIDE),
        clustering);
  }

  private double number(Setting setting) {
    return Double.parseDouble(get(setting));
  }
}
