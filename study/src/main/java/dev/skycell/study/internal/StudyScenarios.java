package dev.skycell.study.internal;

import dev.skycell.formats.site.Notice;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Factor;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Draws a scenario as a study does, so that any row can be recreated. */
public final class StudyScenarios {
  private StudyScenarios() {}

  /**
   * Draws the scenario of a seed.
   *
   * @param flags the values given for each {@link Factor}; the last counts, and with none the
   *     paper's
   */
  public static Scenario generate(
      Function<String, List<String>> flags, Notice.Wording wording, long seed) {
    Combination combination = Combination.paper();
    for (Factor factor : Factor.ofGenerator()) {
      Place place = Place.of(wording.of(factor.label(), Optional.empty()));
      for (String value : flags.apply(factor.label())) {
        if (factor.equals(Factor.CEILING) && !flags.apply(Factor.ALTITUDE.label()).isEmpty()) {
          throw place.fault(Factor.TWO_CEILINGS);
        }
        combination = combination.with(factor, place.check(() -> factor.canonical(value)));
        place.check(combination::withoutCrowd);
      }
    }
    return combination.scenario(seed);
  }
}
