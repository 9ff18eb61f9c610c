package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What is given of a fleet, as far as reading the stations needs it.
 *
 * @param wanted whether the site is read for a fleet
 * @param drones the most drones, if a number is given
 */
record FleetSettings(boolean wanted, Optional<Integer> drones) {
  static FleetSettings of(Given given) {
    Optional<Integer> drones = given.number(Setting.DRONES).map(Double::intValue);
    return new FleetSettings(drones.isPresent() || given.overrides().isForFleet(), drones);
  }

  /** Returns how many stations could be in use at once. */
  int mostStations() {
    return wanted ? drones.orElse(Scenario.MAX_DRONES) : 1;
  }

  /** Returns a warning for each way in which a scenario's fleet is probably not what was meant. */
  List<Notice> warnings(Scenario scenario) {
    List<Notice> warnings = new ArrayList<>();
    long allChannels = scenario.channels();
    if (drones.orElse(1) > allChannels) {
      warnings.add(
          Notice.warning(
              "each drone takes a channel, and the stations "
                  + (scenario.ownBackhaul().isPresent() ? "and the own backhaul " : "")
                  + "have "
                  + Text.count(allChannels, "channel")
                  + ", so at most "
                  + allChannels
                  + " of the "
                  + drones.orElseThrow()
                  + " drones can fly; add stations, or raise "
                  + Setting.CHANNELS.mention()
                  + " or a station's \"channels\""));
    }
    // Each may drift towards the other both along the ground and in height.
    double meeting = 2 * Math.sqrt(2) * scenario.driftMetres();
    if (mostStations() > 1 && scenario.separationMetres() < meeting) {
      warnings.add(
          Notice.warning(
              "drones that are "
                  + Text.digits(scenario.separationMetres(), 6)
                  + " m apart can drift into each other and meet, since the drift is "
                  + Text.digits(scenario.driftMetres(), 6)
                  + " m; give a "
                  + Setting.SEPARATION.mention()
                  + " of at least "
                  + Text.digits(Math.ceil(meeting), 6)
                  + " m, or none, which keeps them "
                  + Text.digits(Scenario.defaultSeparationMetres(scenario.driftMetres()), 6)
                  + " m apart"));
    }
    return warnings;
  }
}
