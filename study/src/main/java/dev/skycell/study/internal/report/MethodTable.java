package dev.skycell.study.internal.report;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import dev.skycell.study.internal.statistics.Metric;
import dev.skycell.study.internal.statistics.Sample;
import dev.skycell.study.internal.statistics.Summary;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How each method did, as the console and the report show it. */
public final class MethodTable {
  private record Column(
      String heading, Metric metric, ToDoubleFunction<Sample> statistic, String format) {}

  private static final List<Column> OF_ONE_DRONE =
      List.of(
          new Column("Runs", Metric.PROFIT, Sample::size, "%.0f"),
          new Column("Mean profit", Metric.PROFIT, Sample::mean, "%.2f"),
          new Column("Mean short", Metric.SHORTFALL_PERCENT, Sample::mean, "%.2f%%"),
          new Column("Worst short", Metric.SHORTFALL_PERCENT, Sample::max, "%.2f%%"),
          new Column("Optimal", Metric.REACHED_PERCENT, Sample::mean, "%.1f%%"),
          new Column("Mean time", Metric.SECONDS, sample -> 1000 * sample.mean(), "%.1f ms"));
  private static final List<Column> OF_FLEET =
      List.of(
          new Column("Runs", Metric.PROFIT, Sample::size, "%.0f"),
          new Column("Profit", Metric.PROFIT, Sample::mean, "%.2f"),
          new Column("Short", Metric.BELOW_BEST_PERCENT, Sample::mean, "%.2f%%"),
          new Column("Worst short", Metric.BELOW_BEST_PERCENT, Sample::max, "%.2f%%"),
          new Column("Gap", Metric.GAP_PERCENT, Sample::mean, "%.2f%%"),
          new Column("Worst gap", Metric.GAP_PERCENT, Sample::max, "%.2f%%"),
          new Column("Flown", Metric.DRONES_FLOWN, Sample::mean, "%.1f"),
          new Column("Served", Metric.USERS_SERVED, Sample::mean, "%.1f"),
          new Column("Time", Metric.SECONDS, Sample::mean, "%.2f s"));

  private MethodTable() {}

  private static List<Column> columns(Design design) {
    return design.hasFleet() ? OF_FLEET : OF_ONE_DRONE;
  }

  /** Returns headings that are short enough for a console. */
  public static List<String> headings(Design design) {
    Stream<String> keys = design.hasFleet() ? Stream.of("Method", "Drones") : Stream.of("Method");
    return Stream.concat(keys, columns(design).stream().map(Column::heading)).toList();
  }

  /**
   * Returns a row for each method or, in a study of fleets, for each number of drones and method.
   */
  public static List<List<String>> rows(Summary summary) {
    if (!summary.design().hasFleet()) {
      return rows(summary, Map.of());
    }
    return summary.design().values(Factor.DRONES).stream()
        .sorted(Comparator.comparingInt(Integer::parseInt))
        .flatMap(drones -> rows(summary, Map.of(Factor.DRONES, drones)).stream())
        .toList();
  }

  private static List<List<String>> rows(Summary summary, Map<Factor, String> where) {
    List<List<String>> rows = new ArrayList<>();
    for (StudyMethod method : summary.design().methods()) {
      List<String> row = new ArrayList<>(List.of(summary.design().name(method)));
      row.addAll(where.values());
      for (Column column : columns(summary.design())) {
        Sample sample = summary.sample(column.metric(), method, where);
        row.add(shown(column.statistic().applyAsDouble(sample), column.format()));
      }
      rows.add(row);
    }
    return rows;
  }

  static String shown(double value, String format) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, format, value) : "n/a";
  }
}
