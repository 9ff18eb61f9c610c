package dev.skycell.planning.internal;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.verification.SlopeBreaches;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * Warns where a drone that holds its height above the sea could drift through a limit. With bases
 * that is a violation, which the verifier reports.
 */
final class SlopeDrift {
  /** No raster is good to less than this. */
  private static final double NOTABLE_METRES = 0.5;

  /** A drift that only touches a zone is not over it, though a map has rounded the position. */
  private static final double SLACK_METRES = 0.003;

  private SlopeDrift() {}

  static Optional<String> warning(Scenario scenario, List<Position> drones) {
    if (scenario.flights().isPresent()) {
      return Optional.empty();
    }
    List<String> breaches =
        SlopeBreaches.of(scenario, drones, SLACK_METRES, NOTABLE_METRES).stream()
            .map(breach -> words(scenario, breach))
            .toList();
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the ground slopes, so a drone that drifts sideways at one height above the sea can end "
                + String.join(", or ", breaches)
                + "; fly it following the terrain, or allow for that in "
                + Setting.ALTITUDE.mention());
  }

  private static String words(Scenario scenario, SlopeBreaches.Breach breach) {
    String words = Text.decimals(breach.metres(), 1) + " m " + breach.limit();
    if (breach.zone().isEmpty()) {
      return words;
    }
    Optional<String> name = scenario.noFly().get(breach.zone().getAsInt()).name();
    return words
        + name.map(Text::quote).orElse("a zone")
        + " (unless that is a limit above the sea)";
  }
}
