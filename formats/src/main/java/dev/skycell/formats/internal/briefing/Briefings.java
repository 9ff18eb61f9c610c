package dev.skycell.formats.internal.briefing;

import dev.skycell.formats.internal.markup.Template;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.plan.FleetPlan;
import dev.skycell.sites.internal.text.Text;
import java.util.List;
import java.util.Map;

/**
 * The parts that a plan with flights adds to its report, as markup. All are empty without flights.
 */
public record Briefings(String style, String overview, String pages) {
  /**
   * Briefs each drone, if they all have a route. The overview has the rotation, and leads to the
   * pages.
   */
  public static Briefings of(PlanView view) {
    List<FleetPlan.Drone> drones = view.plan().drones();
    if (drones.isEmpty() || drones.stream().anyMatch(drone -> drone.flight().isEmpty())) {
      return new Briefings("", "", "");
    }
    Surroundings surroundings = new Surroundings(view.scenario());
    PilotWarnings warnings = new PilotWarnings(view);
    StringBuilder links = new StringBuilder();
    StringBuilder pages = new StringBuilder();
    for (int d = 0; d < drones.size(); d++) {
      links.append(
          "<a href=\"#briefing-"
              + (d + 1)
              + "\">"
              + Text.markup(view.isFleet() ? drones.get(d).id() : "Go to the briefing")
              + "</a> ");
      pages.append(new Briefing(view, d).html(surroundings, warnings.of(d)));
    }
    return new Briefings(
        Template.resource(Briefings.class, "briefing.css"),
        Cells.fill("contents.html", Map.of("links", links.toString()))
            + view.plan()
                .rotation()
                .filter(rotation -> !rotation.sorties().isEmpty())
                .map(rotation -> RotationChart.of(view, rotation))
                .orElse(""),
        pages.toString());
  }
}
