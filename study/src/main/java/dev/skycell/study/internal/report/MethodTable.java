package dev.skycell.study.internal.report;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import dev.skycell.study.internal.statistics.Metric;
import dev.skycell.study.internal.statistics.Sample;
import dev.skycell.study.internal.statistics.Summary;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** How each method did, as the console and the report show it. */
public final class MethodTable {
  private MethodTable() {}

  /** Returns headings that are short enough for a console. */
  public static List<String> headings(Design design) {
    return design.hasFleet()
        ? List.of(
            "Method",
            "Drones",
            "Runs",
            "Profit",
            "Short",
            "Worst short",
            "Gap",
            "Worst gap",
            "Flown",
            "Served",
            "Time")
        : List.of(
            "Method", "Runs", "Mean profit", "Mean short", "Worst short", "Optimal", "Mean time");
  }

  /**
   * Returns a row for each method or, in a study of fleets, for each number of drones and method.
   */
  public static List<List<String>> rows(Summary summary) {
    Design design = summary.design();
    if (!design.hasFleet()) {
      return design.methods().stream().map(method -> row(summary, method)).toList();
    }
    return design.values(Factor.DRONES).stream()
        .sorted(Comparator.comparingInt(Integer::parseInt))
        .flatMap(
            drones -> design.methods().stream().map(method -> fleetRow(summary, method, drones)))
        .toList();
  }

  private static List<String> row(Summary summary, StudyMethod method) {
    Function<Metric, Sample> all = measure -> summary.sample(measure, method, Map.of());
    return List.of(
        summary.design().name(method),
        String.valueOf(all.apply(Metric.PROFIT).size()),
        shown(all.apply(Metric.PROFIT).mean(), "%.2f"),
        shown(all.apply(Metric.SHORTFALL_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Metric.SHORTFALL_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Metric.REACHED_PERCENT).mean(), "%.1f%%"),
        shown(1000 * all.apply(Metric.SECONDS).mean(), "%.1f ms"));
  }

  private static List<String> fleetRow(Summary summary, StudyMethod method, String drones) {
    Function<Metric, Sample> all =
        measure -> summary.sample(measure, method, Map.of(Factor.DRONES, drones));
    return List.of(
        summary.design().name(method),
        drones,
        String.valueOf(all.apply(Metric.PROFIT).size()),
        shown(all.apply(Metric.PROFIT).mean(), "%.2f"),
        shown(all.apply(Metric.BELOW_BEST_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Metric.BELOW_BEST_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Metric.GAP_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Metric.GAP_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Metric.DRONES_FLOWN).mean(), "%.1f"),
        shown(all.apply(Metric.USERS_SERVED).mean(), "%.1f"),
        shown(all.apply(Metric.SECONDS).mean(), "%.2f s"));
  }

  static String shown(double value, String format) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "n/a";
  }
}
