package dev.skycell.study.internal.report;

import dev.skycell.sites.internal.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * An axis with round ticks.
 *
 * @param min the value at its start, or its logarithm
 * @param max the value at its end, or its logarithm
 * @param log whether it is logarithmic
 * @param ticks each tick's label, by value
 */
record Axis(double min, double max, boolean log, Map<Double, String> ticks) {
  private static final double PADDING = 0.06;

  static Axis linear(DoubleSummaryStatistics values) {
    double low = values.getCount() == 0 ? 0 : values.getMin();
    double high = values.getCount() == 0 ? 1 : values.getMax();
    double span =
        high - low > 1e-9 * Math.abs(high)
            ? high - low
            : Math.max(1e-9, high == 0 ? 1 : Math.abs(high));
    double decade = Math.pow(10, Math.floor(Math.log10(span / 6)));
    double step =
        decade
            * DoubleStream.of(1, 2, 5, 10)
                .filter(factor -> span / (factor * decade) <= 6.5)
                .findFirst()
                .orElse(10);
    double min = low - PADDING * span;
    double max = high + PADDING * span;
    Map<Double, String> ticks = new TreeMap<>();
    for (double i = Math.ceil(min / step); i * step <= max; i++) {
      ticks.put(i * step, Text.digits(i * step + 0.0, 10));
    }
    return new Axis(min, max, false, ticks);
  }

  static Axis counts(DoubleSummaryStatistics values) {
    if (values.getCount() > 0 && values.getMin() == values.getMax()) {
      double only = values.getMin();
      return new Axis(only - 1, only + 1, false, Map.of(only, Text.digits(only, 10)));
    }
    Axis linear = linear(values);
    Map<Double, String> ticks = new TreeMap<>(linear.ticks());
    ticks.values().removeIf(label -> label.contains("."));
    return new Axis(linear.min(), linear.max(), false, ticks);
  }

  static Axis log(DoubleSummaryStatistics values) {
    int low = values.getCount() == 0 ? 0 : (int) Math.floor(Math.log10(values.getMin()));
    int high = values.getCount() == 0 ? 1 : (int) Math.floor(Math.log10(values.getMax())) + 1;
    Map<Double, String> ticks = new TreeMap<>();
    IntStream.rangeClosed(low, high)
        .mapToDouble(power -> Math.pow(10, power))
        .forEach(value -> ticks.put(value, Text.digits(value, 1)));
    return new Axis(low - PADDING, high + PADDING, true, ticks);
  }

  static Axis categories(List<String> names) {
    Map<Double, String> ticks = new TreeMap<>();
    names.forEach(name -> ticks.put((double) ticks.size(), name));
    return new Axis(-0.5, names.size() - 0.5, false, ticks);
  }

  /** Returns how far along the axis a value is, from 0 to 1. */
  double fraction(double value) {
    return ((log ? Math.log10(value) : value) - min) / (max - min);
  }
}
