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
import dev.skycell.scenario.Area;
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
    data.put("complete", analysis.map(Report::isComplete).orElse(true));
    if (view.isFleet()) {
      data.put("fleetCharts", fleetCharts(view.plan(), summary, analysis));
      return ReportPage.of(view, summary, Optional.of("fleet.html"), data, baseMap);
    }
    Optional<Sensitivity> charts = analysis.flatMap(Analysis::sensitivity);
    charts.ifPresent(each -> data.put("droneCharts", droneCharts(view, each)));
    return ReportPage.of(view, summary, charts.map(each -> "drone.html"), data, baseMap);
  }

  private static boolean isComplete(Analysis analysis) {
    return analysis.sensitivity().map(Sensitivity::complete).orElse(true)
        && analysis.curve().map(FleetCurve::complete).orElse(true)
        && analysis.extraFrequency().map(ExtraFrequency::complete).orElse(true);
  }

  private static Map<String, Object> fleetCharts(
      FleetPlan plan, PlanSummary summary, Optional<Analysis> analysis) {
    List<FleetCurve.Size> sizes =
        analysis.flatMap(Analysis::curve).map(FleetCurve::sizes).orElse(List.of());
    return object(
        "details",
            IntStream.range(0, plan.drones().size())
                .mapToObj(d -> details(plan, summary, d))
                .toList(),
        "needed", plan.cover().map(FleetPlan.Cover::users),
        "sizes", sizes.stream().map(Report::size).toList(),
        "extraFrequency", analysis.flatMap(Analysis::extraFrequency).map(ExtraFrequency::profit));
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

  private static Map<String, Object> droneCharts(PlanView view, Sensitivity sensitivity) {
    FleetPlan.Drone drone = view.plan().drones().get(0);
    return object(
        "backhaul", List.of(drone.backhaul().usedMbps(), drone.backhaul().capacityMbps()),
        "access", List.of(drone.access().usedHz() / 1e6, drone.access().bandwidthHz() / 1e6),
        "heat", heat(view.scenario().area(), sensitivity.heatMap()),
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
                .toList());
  }

  private static Map<String, Object> heat(Area area, Sensitivity.HeatMap heat) {
    return object(
        "area", ScenarioWriter.area(area),
        "columns", heat.columns(),
        "rows", heat.rows(),
        "profits", heat.profits(),
        "barred", heat.barred());
  }
}
