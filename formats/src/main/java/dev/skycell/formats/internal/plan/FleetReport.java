package dev.skycell.formats.internal.plan;

import static dev.skycell.formats.internal.json.JsonWriter.object;

import dev.skycell.core.cli.FleetAnalysis;
import dev.skycell.formats.internal.text.OutputFile;
import dev.skycell.internal.sensitivity.FleetCurve;
import dev.skycell.plan.FleetPlan;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A fleet's report: a table of its drones, and what other numbers of them achieve. */
final class FleetReport {
  private FleetReport() {}

  static OutputFile.Contents of(
      PlanView view, Optional<FleetAnalysis> analysis, Optional<BaseMap> baseMap) {
    FleetPlan plan = view.plan();
    FleetSummary summary = new FleetSummary(view, analysis.map(FleetAnalysis::findings));
    Map<String, String> facts = summary.outcome();
    facts.putAll(summary.conditions());
    facts.put("Search", new PlanWords(view).search());
    ReportPage.Headline headline =
        summary
            .cover()
            .map(
                cover ->
                    new ReportPage.Headline(
                        "Drones",
                        String.valueOf(plan.drones().size()),
                        cover.verdict(),
                        cover.isLeast(),
                        cover.proof()))
            .orElseGet(() -> ReportPage.Headline.ofProfit(view, summary.proof()));
    Optional<FleetCurve> curve = analysis.map(FleetAnalysis::curve);
    Map<String, Object> data =
        object(
            "details",
                IntStream.range(0, plan.drones().size())
                    .mapToObj(d -> details(plan, summary, d))
                    .toList(),
            "needed", plan.cover().map(FleetPlan.Cover::users),
            "sizes",
                curve.map(FleetCurve::sizes).orElse(List.of()).stream()
                    .map(FleetReport::size)
                    .toList(),
            "complete", curve.map(FleetCurve::complete).orElse(true));
    return new ReportPage(Optional.of("fleet"), headline, facts, data)
        .contents(view, analysis.map(FleetAnalysis::unserved), baseMap);
  }

  private static Map<String, Object> details(FleetPlan plan, FleetSummary summary, int index) {
    FleetPlan.Drone drone = plan.drones().get(index);
    return object(
        "position", summary.position(index),
        "users", drone.assignments().size(),
        "profit", drone.profit(),
        "backhaul", PlanWords.backhaul(drone),
        "bandwidth", PlanWords.bandwidth(drone),
        "limit", summary.limit(index));
  }

  private static Map<String, Object> size(FleetCurve.Size size) {
    return object(
        "drones",
        size.drones(),
        "profit",
        size.profit(),
        "served",
        size.served(),
        "bound",
        size.upperBound());
  }
}
