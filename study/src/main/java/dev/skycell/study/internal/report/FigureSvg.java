package dev.skycell.study.internal.report;

import dev.skycell.formats.internal.markup.Palette;
import dev.skycell.formats.internal.markup.Template;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.study.internal.report.Figure.Mark;
import dev.skycell.study.internal.report.Figure.Panel;
import dev.skycell.study.internal.report.Figure.Scale;
import dev.skycell.study.internal.report.Figure.Series;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Draws a figure as plain SVG, with text kept as text. Java's charting libraries measure text
 * through AWT, which needs system fonts that a cluster node often lacks.
 */
final class FigureSvg {
  private static final int WIDTH = 990;
  private static final int COLUMNS = 3;
  private static final int PANEL_HEIGHT = 300;
  private static final int LEGEND_ROW = 22;

  /** Series differ in shape as well as in colour, for print and for colour blindness. */
  private static final List<String> SHAPES =
      List.of(
          "m-4,0a4,4 0 1 0 8,0a4,4 0 1 0-8,0",
          "m-3.5,-3.5h7v7h-7z",
          "m0,-5l4.5,8h-9z",
          "m0,-5l5,5l-5,5l-5,-5z",
          "m0,5l4.5,-8h-9z");

  private final Figure figure;
  private final StringBuilder svg = new StringBuilder();

  private FigureSvg(Figure figure) {
    this.figure = figure;
  }

  static String of(Figure figure) {
    return new FigureSvg(figure).draw();
  }

  private String draw() {
    List<Panel> panels = figure.panels();
    int columns = Math.min(COLUMNS, panels.size());
    int width = columns == 1 ? WIDTH * 2 / 3 : WIDTH;
    int top = legend(panels.get(0).series(), width);
    for (int i = 0; i < panels.size(); i++) {
      int row = i / columns;
      add(
          "<g transform=\"translate(%d,%d)\">",
          i % columns * width / columns, top + row * PANEL_HEIGHT);
      panel(panels.get(i), (double) width / columns);
      add("</g>");
    }
    int height = top + (panels.size() + columns - 1) / columns * PANEL_HEIGHT;
    Map<String, String> slots =
        Map.of(
            "width",
            "" + width,
            "height",
            "" + height,
            "title",
            Text.markup(figure.title()),
            "shapes",
            svg.toString());
    return OutputFile.text(
        out -> Template.fill(Template.resource(FigureSvg.class, "figure.svg"), slots, out));
  }

  /** Returns the height that the legend takes. */
  private int legend(List<Series> series, int width) {
    int x = 64;
    int y = 14;
    for (int s = 0; s < series.size(); s++) {
      int room = 36 + 7 * series.get(s).name().length();
      if (x + room > width) {
        x = 64;
        y += LEGEND_ROW;
      }
      marker(s, x, y);
      text(x + 11, y + 4, "start", series.get(s).name());
      x += room;
    }
    return y + LEGEND_ROW / 2;
  }

  private void panel(Panel panel, double width) {
    double left = 60;
    double right = width - 12;
    double top = 26;
    double bottom = PANEL_HEIGHT - 46;
    DoubleSummaryStatistics xs = marks(Stream.of(panel)).mapToDouble(Mark::x).summaryStatistics();
    Axis across =
        switch (panel.scale()) {
          case LINEAR -> Axis.linear(xs);
          case COUNT -> Axis.counts(xs);
          case LOG -> Axis.log(xs);
          case CATEGORY -> Axis.categories(panel.categories());
        };
    Axis up =
        Axis.linear(
            marks(figure.panels().stream().filter(other -> other.yLabel().equals(panel.yLabel())))
                .flatMapToDouble(
                    mark -> DoubleStream.of(mark.y() - mark.error(), mark.y() + mark.error()))
                .summaryStatistics());
    DoubleUnaryOperator x = value -> left + across.fraction(value) * (right - left);
    DoubleUnaryOperator y = value -> bottom - up.fraction(value) * (bottom - top);
    up.ticks()
        .forEach(
            (value, label) -> {
              add(
                  "<path d=\"M%.1f,%.1fH%.1f\" stroke=\"#e4e7eb\"/>",
                  left, y.applyAsDouble(value), right);
              text(left - 6, y.applyAsDouble(value) + 4, "end", label);
            });
    across
        .ticks()
        .forEach(
            (value, label) -> {
              add("<path d=\"M%.1f,%.1fv5\" stroke=\"#333\"/>", x.applyAsDouble(value), bottom);
              text(x.applyAsDouble(value), bottom + 19, "middle", label);
            });
    add(
        "<path d=\"M%.1f,%.1fV%.1fH%.1f\" fill=\"none\" stroke=\"#333\"/>",
        left, top, bottom, right);
    text(
        (left + right) / 2,
        top - 9,
        "middle",
        marks(Stream.of(panel)).findAny().isEmpty() ? "No data in this study" : panel.title());
    text((left + right) / 2, bottom + 38, "middle", panel.xLabel());
    add(
        "<text transform=\"translate(15,%.1f) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        (top + bottom) / 2, Text.markup(panel.yLabel()));
    for (int s = 0; s < panel.series().size(); s++) {
      // Series are nudged apart, so that their whiskers do not hide each other.
      double nudge =
          (s - (panel.series().size() - 1) / 2.0)
              * (panel.scale() == Scale.CATEGORY ? 10 : panel.scale() == Scale.LOG ? 0 : 2);
      series(
          s,
          panel.series().get(s),
          x.andThen(pixels -> pixels + nudge),
          y,
          panel.scale() == Scale.LINEAR || panel.scale() == Scale.COUNT);
    }
  }

  private void series(
      int index, Series series, DoubleUnaryOperator x, DoubleUnaryOperator y, boolean joined) {
    if (joined) {
      String points =
          series.marks().stream()
              .map(
                  mark ->
                      String.format(
                          Locale.ROOT,
                          "%.1f,%.1f",
                          x.applyAsDouble(mark.x()),
                          y.applyAsDouble(mark.y())))
              .collect(Collectors.joining(" "));
      add(
          "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.6\"/>",
          points, colour(index));
    }
    for (Mark mark : series.marks()) {
      double at = x.applyAsDouble(mark.x());
      add(
          "<path d=\"M%.1f,%.1fh6m-3,0V%.1fm-3,0h6\" fill=\"none\" stroke=\"%s\"/>",
          at - 3,
          y.applyAsDouble(mark.y() - mark.error()),
          y.applyAsDouble(mark.y() + mark.error()),
          colour(index));
      marker(index, at, y.applyAsDouble(mark.y()));
    }
  }

  private static Stream<Mark> marks(Stream<Panel> panels) {
    return panels
        .flatMap(panel -> panel.series().stream())
        .flatMap(series -> series.marks().stream());
  }

  private static String colour(int series) {
    return Palette.DISTINCT.get(series % Palette.DISTINCT.size());
  }

  private void marker(int series, double x, double y) {
    add(
        "<path d=\"M%.1f,%.1f%s\" fill=\"%s\"/>",
        x, y, SHAPES.get(series % SHAPES.size()), colour(series));
  }

  private void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x, y, anchor, Text.markup(text));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
