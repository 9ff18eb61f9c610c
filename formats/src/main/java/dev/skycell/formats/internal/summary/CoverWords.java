package dev.skycell.formats.internal.summary;

import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what is proved of a cover, and what stands in the way of one that falls short. */
record CoverWords(
    Scenario scenario, FleetPlan.Cover cover, int served, boolean stalled, boolean mayInterfere) {
  /** Returns the share, and the users that it takes. */
  String share() {
    return Text.digits(100 * cover.share(), 10)
        + "% takes "
        + Text.grouped(cover.users())
        + " of "
        + Text.count(scenario.users().size(), "user");
  }

  /** Returns a word or two for a badge. */
  String verdict() {
    return cover.shortfall().isPresent() ? "not reached" : isLeast() ? "proved least" : "reached";
  }

  boolean isLeast() {
    return cover.shortfall().isEmpty() && cover.isProved(served);
  }

  String proof() {
    if (cover.shortfall().isEmpty()) {
      return isLeast()
          ? "proved least: no fewer serve this share"
          : "at least " + cover.atLeast() + " must fly, so fewer may do";
    }
    int atMost = cover.shortfall().get().atMost();
    if (atMost >= cover.users()) {
      return "the share is not reached, but it is not proved impossible: this plan serves "
          + served
          + ", and the bound is "
          + atMost;
    }
    return "the share cannot be reached: proved that no fleet serves more than "
        + (atMost == served
            ? "this plan's " + served
            : atMost + ", and this plan serves " + served);
  }

  /** Says what stands in the way, and what to change, if the share is not reached. */
  Optional<String> obstacles() {
    return cover
        .shortfall()
        .map(
            shortfall ->
                Stream.concat(obstacles(shortfall).stream(), area().stream())
                    .collect(Collectors.joining("; ")));
  }

  /** Every proof is for the area alone, and a drone may need to be near a station outside it. */
  private Optional<String> area() {
    long outside =
        scenario.stations().stream()
            .filter(station -> scenario.area().distanceTo(station.position()) > 0)
            .count();
    return outside == 0
        ? Optional.empty()
        : Optional.of(
            "perhaps the area, which leaves out "
                + Text.count(outside, "station")
                + " (widen it with "
                + Setting.AREA.mention()
                + ")");
  }

  private List<String> obstacles(FleetPlan.Shortfall shortfall) {
    List<String> found = new ArrayList<>();
    if (shortfall.outOfReach() > 0) {
      found.add(
          "no allowed position reaches "
              + Text.count(shortfall.outOfReach(), "user")
              + " (widen the area or the altitudes, or lower the slowest tier or the share)");
    }
    int inReach = scenario.users().size() - shortfall.outOfReach();
    boolean allFly = cover.drones() == shortfall.mostDrones();
    if (inReach < cover.users() && (served == inReach || !allFly)) {
      return found;
    }
    if (mayInterfere && shortfall.atMost() >= cover.users()) {
      found.add(
          "interference between the drones on "
              + "each frequency (raise "
              + Setting.FREQUENCIES.mention()
              + ")");
      return found;
    }
    if (!allFly && shortfall.atMost() >= cover.users()) {
      found.add(
          "the search placed only "
              + cover.drones()
              + " of the "
              + Text.count(shortfall.mostDrones(), "drone")
              + " that could fly (lower "
              + Setting.SEPARATION.mention()
              + " or widen "
              + Setting.AREA.mention()
              + (stalled ? ")" : ", or give the global search more time)"));
      return found;
    }
    boolean channels = shortfall.channels() == shortfall.mostDrones();
    boolean limit = allFly && scenario.drones().orElse(0) == shortfall.mostDrones();
    if (channels || !allFly) {
      found.add(
          "too few channels: the stations "
              + (scenario.ownBackhaul().isPresent() ? "and the own backhaul " : "")
              + "have "
              + shortfall.channels()
              + (allFly ? "" : ", and the plan has a use for " + cover.drones())
              + " (raise "
              + Setting.CHANNELS.mention()
              + " or a station's \"channels\", or add stations)");
    }
    if (limit) {
      found.add(
          "the limit of "
              + Text.count(shortfall.mostDrones(), "drone")
              + " (raise "
              + Setting.DRONES.mention()
              + ")");
    } else if (!channels && allFly) {
      found.add(
          "Skycell's limit of "
              + Text.count(shortfall.mostDrones(), "drone")
              + " (split the site)");
    }
    return found;
  }
}
