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
public record Combination(Map<Factor, String> values) {
  /** Copies the values. */
  public Combination {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
  }

  /** Returns the paper's settings, with 100 users and three tiers. */
  public static Combination paper() {
    Map<Factor, String> values = new EnumMap<>(Factor.class);
    for (Factor setting : Factor.common()) {
      values.put(setting, setting.paperValues().get(0));
    }
    return new Combination(values).with(Factor.USERS, "100").with(Factor.TIERS, "1,2,4");
  }

  public Combination with(Factor setting, String canonicalValue) {
    Map<Factor, String> changed = new EnumMap<>(values);
    changed.put(setting, canonicalValue);
    return new Combination(changed);
  }

  public String get(Factor setting) {
    return Objects.requireNonNull(values.get(setting));
  }

  /** Returns whether a fleet is to be planned. */
  public boolean hasFleet() {
    return values.containsKey(Factor.DRONES);
  }

  /** Fails if a value is out of range, without drawing any users. */
  void check() {
    generator();
    with(Factor.USERS, "0").with(Factor.STATIONS, "1").with(Factor.PARENTS, "1").scenario(0);
  }

  /** Draws the scenario of a seed. */
  public Scenario scenario(long seed) {
    Scenario drawn = generator().generate(seed);
    double ceiling =
        Require.between("ceiling", number(Factor.CEILING), AltitudeRange.DEFAULT.min(), 100_000);
    int channels = values.containsKey(Factor.CHANNELS) ? (int) number(Factor.CHANNELS) : 1;
    Scenario.Builder scenario = drawn.toBuilder();
    if (hasFleet()) {
      scenario.drones((int) number(Factor.DRONES));
    }
    if (values.containsKey(Factor.SEPARATION)) {
      scenario.separationMetres(number(Factor.SEPARATION));
    }
    return scenario
        .altitude(new AltitudeRange(AltitudeRange.DEFAULT.min(), ceiling))
        .radio(
            Radio.DEFAULT
                .withEnvironment(Environment.named(get(Factor.ENVIRONMENT)))
                .withUavPowerDbm(number(Factor.POWER))
                .withPower(PowerModel.named(get(Factor.POWER_MODEL))))
        .stations(
            drawn.stations().stream()
                .map(
                    s ->
                        new Station(
                            s.id(), s.position(), number(Factor.BANDWIDTH), s.powerDbm(), channels))
                .toList())
        .build();
  }

  private ScenarioGenerator generator() {
    List<Double> parents = Factor.PARENTS.numbers(get(Factor.PARENTS), ":", 2);
    List<Double> share = Factor.CLUSTERED.numbers(get(Factor.CLUSTERED), ":", 2);
    Clustering clustering =
        new Clustering(
            parents.get(0).intValue(),
            parents.get(parents.size() - 1).intValue(),
            share.get(0),
            share.get(share.size() - 1),
            number(Factor.SPREAD));
    List<Double> tiers = Factor.TIERS.numbers(get(Factor.TIERS), ",", Integer.MAX_VALUE);
    return new ScenarioGenerator(
        (int) number(Factor.USERS),
        tiers,
        (int) number(Factor.STATIONS),
        number(Factor.SIDE),
        clustering);
  }

  private double number(Factor setting) {
    return Double.parseDouble(get(setting));
  }
}
