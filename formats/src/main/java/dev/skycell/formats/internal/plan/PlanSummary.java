package dev.skycell.formats.internal.plan;

import dev.skycell.core.cli.PlanFindings;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.plan.FleetPlan;
import java.util.LinkedHashMap;
import java.util.Map;

/** One drone's plan in words, for the console and for the top of the report. */
public final class PlanSummary {
  private final PlanView view;
  private final PlanFindings findings;
  private final PlanWords words;

  public PlanSummary(PlanView view, PlanFindings findings) {
    this.view = view;
    this.findings = findings;
    words = new PlanWords(view);
  }

  /** Returns each line's text by its label, in order. */
  public Map<String, String> lines() {
    FleetPlan.Drone drone = view.plan().drones().get(0);
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(view.goal().label, words.result(proof()));
    lines.put("Hover at", words.position(drone.uav(), findings.extraDigits()));
    words.drift().ifPresent(drift -> lines.put("Drift", drift));
    if (!findings.upAgainst().isEmpty()) {
      lines.put("Up against", String.join("; ", findings.upAgainst()));
    }
    lines.put(
        "Station",
        drone.backhaul().station()
            + ", "
            + Text.decimals(view.station(drone).position().groundDistance(drone.uav()), 0)
            + " m away along the ground");
    lines.put("Serve", words.served());
    lines.put("Backhaul", PlanWords.backhaul(drone));
    lines.put("Bandwidth", PlanWords.bandwidth(drone));
    TerrainWords.losses(view).ifPresent(losses -> lines.put("Terrain", losses));
    lines.put(
        drone.assignments().isEmpty() ? "Why" : "Limited by", words.limit(findings.bottleneck()));
    lines.put("Assumes", words.assumptions());
    lines.put("Search", words.search());
    return lines;
  }

  /** Returns what is said beside those lines, by label. */
  public Map<String, String> remarks() {
    return words.remarks();
  }

  String proof() {
    return words.proof("position");
  }
}
