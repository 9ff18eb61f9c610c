package dev.skycell.study.internal.report;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Method;
import dev.skycell.study.internal.design.Setting;
import dev.skycell.study.internal.statistics.Measure;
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
    return design.values(Setting.DRONES).stream()
        .sorted(Comparator.comparingInt(Integer::parseInt))
        .flatMap(
            drones -> design.methods().stream().map(method -> fleetRow(summary, method, drones)))
        .toList();
  }

  private static List<String> row(Summary summary, Method method) {
    Function<Measure, Sample> all = measure -> summary.sample(measure, method, Map.of());
    return List.of(
        summary.design().name(method),
        String.valueOf(all.apply(Measure.PROFIT).size()),
        shown(all.apply(Measure.PROFIT).mean(), "%.2f"),
        shown(all.apply(Measure.SHORTFALL_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Measure.SHORTFALL_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Measure.REACHED_PERCENT).mean(), "%.1f%%"),
        shown(1000 * all.apply(Measure.SECONDS).mean(), "%.1f ms"));
  }

  private static List<String> fleetRow(Summary summary, Method method, String drones) {
    Function<Measure, Sample> all =
        measure -> summary.sample(measure, method, Map.of(Setting.DRONES, drones));
    return List.of(
        summary.design().name(method),
        drones,
        String.valueOf(all.apply(Measure.PROFIT).size()),
        shown(all.apply(Measure.PROFIT).mean(), "%.2f"),
        shown(all.apply(Measure.BELOW_BEST_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Measure.BELOW_BEST_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Measure.GAP_PERCENT).mean(), "%.2f%%"),
        shown(all.apply(Measure.GAP_PERCENT).max(), "%.2f%%"),
        shown(all.apply(Measure.DRONES_FLOWN).mean(), "%.1f"),
        shown(all.apply(Measure.USERS_SERVED).mean(), "%.1f"),
        shown(all.apply(Measure.SECONDS).mean(), "%.2f s"));
  }

  static String shown(double value, String format) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "n/a";
  }
}
