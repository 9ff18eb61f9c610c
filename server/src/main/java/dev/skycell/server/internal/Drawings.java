package dev.skycell.server.internal;

import dev.skycell.formats.internal.report.Drawing;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Request;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.project.Project;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Draws the sites and plans of one project.
 *
 * @param off the ids of its stations that are switched off
 */
record Drawings(Set<String> off) {
  Drawings(Project project) {
    this(Set.copyOf(project.all(Setting.WITHOUT_STATION)));
  }

  Map<String, Object> of(Site site) {
    return Drawing.of(site, switchedOff(site));
  }

  Map<String, Object> of(Request request, FleetPlan plan) {
    return Drawing.of(request.site(), plan, request.goal().isFleet(), switchedOff(request.site()));
  }

  Map<String, Object> of(PlanView view) {
    return Drawing.of(view, switchedOff(view.site()));
  }

  /** A site keeps only the mast of such a station, and a map needs no more. */
  private List<Station> switchedOff(Site site) {
    return site.scenario().masts().stream()
        .filter(mast -> off.contains(mast.id()))
        .map(
            mast ->
                new Station(
                    mast.id(),
                    mast.top(),
                    Setting.BANDWIDTH.usualNumber(),
                    Station.DEFAULT_POWER_DBM))
        .toList();
  }
}
