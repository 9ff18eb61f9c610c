package dev.skycell.formats.internal.plan;

import static dev.skycell.formats.internal.json.JsonWriter.object;

import dev.skycell.core.cli.PlanAnalysis;
import dev.skycell.formats.internal.scenario.ScenarioWriter;
import dev.skycell.formats.internal.text.OutputFile;
import dev.skycell.internal.sensitivity.Sensitivity;
import dev.skycell.plan.FleetPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One drone's report: a heat map, and what altitude, bandwidth and drift would change. */
final class PlanReport {
  private PlanReport() {}

  static OutputFile.Contents of(PlanView view, PlanAnalysis analysis, Optional<BaseMap> baseMap) {
    PlanSummary summary = new PlanSummary(view, analysis.findings());
    Map<String, String> facts = summary.lines();
    facts.remove(view.goal().label);
    ReportPage.Headline headline = ReportPage.Headline.ofProfit(view, summary.proof());
    if (view.plan().drones().isEmpty()) {
      return new ReportPage(Optional.empty(), headline, facts, object("complete", true))
          .contents(view, Optional.empty(), baseMap);
    }
    return new ReportPage(Optional.of("drone"), headline, facts, data(view, analysis.sensitivity()))
        .contents(view, Optional.of(analysis.unserved()), baseMap);
  }

  private static Map<String, Object> data(PlanView view, Sensitivity sensitivity) {
    FleetPlan.Drone drone = view.plan().drones().get(0);
    Sensitivity.HeatMap heat = sensitivity.heatMap();
    return object(
        "backhaul", List.of(drone.backhaul().usedMbps(), drone.backhaul().capacityMbps()),
        "access", List.of(drone.access().usedHz() / 1e6, drone.access().bandwidthHz() / 1e6),
        "heat",
            object(
                "area",
                ScenarioWriter.area(view.scenario().area()),
                "columns",
                heat.columns(),
                "rows",
                heat.rows(),
                "profits",
                heat.profits()),
        "altitudes",
            sensitivity.altitudes().stream()
                .map(
                    level ->
                        object(
                            "z", level.z(), "profit", level.profit(), "bound", level.upperBound()))
                .toList(),
        "extraMhz", sensitivity.gainOfOneMoreMhz(),
        "drifts",
            sensitivity.drifts().stream()
                .map(
                    drift ->
                        object(
                            "metres",
                            drift.metres(),
                            "worst",
                            drift.worstProfit(),
                            "mean",
                            drift.meanProfit()))
                .toList(),
        "complete", sensitivity.complete());
  }
}
