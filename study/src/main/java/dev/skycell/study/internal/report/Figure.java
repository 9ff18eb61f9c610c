package dev.skycell.study.internal.report;

import dev.skycell.study.internal.statistics.Estimate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Panels side by side, whose series share one legend.
 *
 * @param name the file's name, without its extension
 * @param title what it shows
 * @param caption how to read it
 * @param panels the plots
 */
record Figure(String name, String title, String caption, List<Panel> panels) {
  /** How values map to the horizontal axis. */
  enum Scale {
    LINEAR,
    /** Linear, with ticks only at whole numbers. */
    COUNT,
    LOG,
    /** Values are indices into the panel's categories, and are not joined by lines. */
    CATEGORY
  }

  /** Panels with the same {@code yLabel} share their vertical range. */
  record Panel(
      String title,
      String xLabel,
      String yLabel,
      Scale scale,
      List<String> categories,
      List<Series> series) {}

  record Series(String name, List<Mark> marks) {
    /** Keeps the marks that have a value, from left to right. */
    static Series of(String name, Stream<Mark> marks) {
      return new Series(
          name,
          marks
              .filter(mark -> Double.isFinite(mark.y()))
              .sorted(Comparator.comparingDouble(Mark::x))
              .toList());
    }
  }

  /** A mean, with half the width of its confidence interval, or 0 if it has none. */
  record Mark(double x, double y, double error) {
    static Mark of(double x, Estimate estimate) {
      double halfWidth = estimate.halfWidth();
      return new Mark(x, estimate.mean(), Double.isNaN(halfWidth) ? 0 : halfWidth);
    }
  }
}
