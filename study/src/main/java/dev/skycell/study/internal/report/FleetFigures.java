package dev.skycell.study.internal.report;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import dev.skycell.study.internal.report.Figure.Mark;
import dev.skycell.study.internal.report.Figure.Panel;
import dev.skycell.study.internal.report.Figure.Scale;
import dev.skycell.study.internal.report.Figure.Series;
import dev.skycell.study.internal.statistics.Metric;
import dev.skycell.study.internal.statistics.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The figures that only a study of fleets has: its measures against the number of drones. */
final class FleetFigures {
  private final Summary summary;
  private final Design design;

  FleetFigures(Summary summary) {
    this.summary = summary;
    design = summary.design();
  }

  List<Figure> all() {
    String pooled =
        Figures.pooled(
            design.swept().stream().filter(each -> !each.equals(Factor.DRONES)).toList());
    return List.of(
        new Figure(
            "profit-by-drones",
            "What a fleet earns and serves",
            "A drone that would serve nobody, or has no channel, is not flown." + pooled,
            List.of(
                panel("Profit", "Profit", profitsAndBound()),
                panel("Users served", "Users", byMethod(Metric.USERS_SERVED, method -> true)),
                panel("Drones flown", "Drones", byMethod(Metric.DRONES_FLOWN, method -> true)))),
        new Figure(
            "gap-by-drones",
            "Distance from the optimum against drones",
            "A shortfall is from the best plan that any method found on the same instance. No fleet beats the global search by more than its proved gap. Each search ran on one thread."
                + pooled,
            List.of(
                panel(
                    "Shortfall",
                    "Below the best plan (%)",
                    byMethod(Metric.BELOW_BEST_PERCENT, method -> true)),
                panel(
                    "Proved gap",
                    "Below the bound (%)",
                    byMethod(Metric.GAP_PERCENT, StudyMethod::isGlobal)),
                panel("Time", "Time (s)", byMethod(Metric.SECONDS, method -> true)))));
  }

  private List<Series> profitsAndBound() {
    List<Series> series = new ArrayList<>(byMethod(Metric.PROFIT, method -> true));
    design.methods().stream()
        .filter(StudyMethod::isGlobal)
        .findFirst()
        .ifPresent(global -> series.add(againstDrones("upper bound", Metric.UPPER_BOUND, global)));
    return series;
  }

  /** A method that is not shown keeps an empty series, so that the others keep their colours. */
  private List<Series> byMethod(Metric measure, Predicate<StudyMethod> shown) {
    return design.methods().stream()
        .map(
            method ->
                shown.test(method)
                    ? againstDrones(design.name(method), measure, method)
                    : new Series(design.name(method), List.of()))
        .toList();
  }

  private Series againstDrones(String name, Metric measure, StudyMethod method) {
    return Series.of(
        name,
        design.values(Factor.DRONES).stream()
            .map(
                drones ->
                    Mark.of(
                        Double.parseDouble(drones),
                        summary
                            .sample(measure, method, Map.of(Factor.DRONES, drones))
                            .estimate())));
  }

  private static Panel panel(String title, String yLabel, List<Series> series) {
    return new Panel(title, "Drones allowed", yLabel, Scale.COUNT, List.of(), series);
  }
}
