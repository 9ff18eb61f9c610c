package dev.skycell.study.internal;

import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.util.List;
import java.util.function.Function;

/** Draws a scenario as a study does, so that any row can be recreated. */
public final class StudyScenarios {
  private StudyScenarios() {}

  /**
   * Draws the scenario of a seed.
   *
   * @param flags the values given for each key of {@link SettingHelp}; the last counts, and with
   *     none the paper's
   */
  public static Scenario generate(Function<String, List<String>> flags, long seed) {
    Combination combination = Combination.paper();
    for (Factor setting : Factor.values()) {
      for (String value : flags.apply(setting.label())) {
        combination =
            combination.with(
                setting, Place.of("--" + setting.label()).check(() -> setting.canonical(value)));
      }
    }
    return combination.scenario(seed);
  }
}
