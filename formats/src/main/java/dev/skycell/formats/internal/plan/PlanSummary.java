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
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(view.goal().label, words.result(proof()));
    if (view.plan().drones().isEmpty()) {
      lines.put("Serve", words.served());
      lines.put("Why", words.limit(findings.bottleneck()));
    } else {
      describe(view.plan().drones().get(0), lines);
    }
    lines.putAll(words.premises());
    lines.put("Search", words.search());
    return lines;
  }

  private void describe(FleetPlan.Drone drone, Map<String, String> lines) {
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
  }

  String proof() {
    return words.proof("position");
  }
}
