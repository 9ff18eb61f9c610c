package dev.skycell.formats.internal.report;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.summary.Measure;
import dev.skycell.formats.internal.summary.PlanSummary;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.internal.summary.PlanWords;
import dev.skycell.internal.analysis.Analysis;
import dev.skycell.internal.analysis.ExtraFrequency;
import dev.skycell.internal.analysis.FleetCurve;
import dev.skycell.internal.analysis.Sensitivity;
import dev.skycell.plan.FleetPlan;
import dev.skycell.sites.internal.scenario.ScenarioWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a plan's report holds. One drone's has a heat map, and what altitude, bandwidth and drift
 * would change. A fleet's has a table of its drones, and what other numbers of them achieve.
 */
public final class Report {
  private Report() {}

  /** Analyses the plan, and returns the page. It leaves out what the result has no analysis for. */
  public static OutputFile.Contents of(PlanView view, Optional<BaseMap> baseMap) {
    PlanSummary summary = new PlanSummary(view, view.result().findings());
    Optional<Analysis> analysis = view.result().analysis();

    Map<String, Object> data =
        Drawing.forReport(view, analysis.map(Analysis::unserved).orElse(Map.of()));
    data.put("profit", view.achieved());
    data.put("goal", view.measure().label);
    data.put("priced", view.measure() == Measure.PROFIT);
    data.put(
        "tiles",
        baseMap.map(map -> object("template", map.template(), "attribution", map.attribution())));
    if (view.isFleet()) {
      data.putAll(fleetData(view.plan(), summary, analysis.flatMap(Analysis::curve)));
      Optional<ExtraFrequency> extra = analysis.flatMap(Analysis::extraFrequency);
      data.put("extraFrequency", extra.map(ExtraFrequency::profit));
      extra.filter(each -> !each.complete()).ifPresent(each -> data.put("complete", false));
      return ReportPage.of(view, summary, Optional.of("fleet"), data, baseMap);
    }
    Optional<Sensitivity> charts = analysis.flatMap(Analysis::sensitivity);
    data.putAll(charts.map(each -> droneData(view, each)).orElse(Map.of("complete", true)));
    return ReportPage.of(view, summary, charts.map(each -> "drone"), data, baseMap);
  }

  private static Map<String, Object> fleetData(
      FleetPlan plan, PlanSummary summary, Optional<FleetCurve> curve) {
    return object(
        "details",
            IntStream.range(0, plan.drones().size())
                .mapToObj(d -> details(plan, summary, d))
                .toList(),
        "needed", plan.cover().map(FleetPlan.Cover::users),
        "sizes", curve.map(FleetCurve::sizes).orElse(List.of()).stream().map(Report::size).toList(),
        "complete", curve.map(FleetCurve::complete).orElse(true));
  }

  private static Map<String, Object> details(FleetPlan plan, PlanSummary summary, int index) {
    FleetPlan.Drone drone = plan.drones().get(index);
    return object(
        "position",
        summary.position(index),
        "users",
        drone.assignments().size(),
        "profit",
        drone.profit(),
        "backhaul",
        PlanWords.backhaul(drone),
        "bandwidth",
        PlanWords.bandwidth(drone),
        "spare",
        drone.spareDb(),
        "limit",
        summary.limit(index));
  }

  private static Map<String, Object> size(FleetCurve.Size size) {
    return object(
        "drones", size.drones(),
        "profit", size.profit(),
        "served", size.served(),
        "bound", size.upperBound());
  }

  private static Map<String, Object> droneData(PlanView view, Sensitivity sensitivity) {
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
