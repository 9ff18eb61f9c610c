package dev.skycell.study.internal.report;

import dev.skycell.internal.search.Method;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import dev.skycell.study.internal.report.Figure.Mark;
import dev.skycell.study.internal.report.Figure.Panel;
import dev.skycell.study.internal.report.Figure.Scale;
import dev.skycell.study.internal.report.Figure.Series;
import dev.skycell.study.internal.statistics.Estimate;
import dev.skycell.study.internal.statistics.Metric;
import dev.skycell.study.internal.statistics.Sample;
import dev.skycell.study.internal.statistics.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides what a study's figures show. */
final class Figures {
  private final Summary summary;
  private final Design design;
  private final List<StudyMethod> methods;

  /** The method for figures that show only one: the global search, if it was run. */
  private final StudyMethod lead;

  Figures(Summary summary) {
    this.summary = summary;
    design = summary.design();
    methods = design.methods();
    lead = first(Method.GLOBAL).orElse(methods.get(0));
  }

  private Optional<StudyMethod> first(Method search) {
    return methods.stream().filter(method -> method.search().equals(search.label())).findFirst();
  }

  List<Figure> all() {
    List<Factor> otherSweeps =
        design.swept().stream()
            .filter(setting -> !List.of(Factor.USERS, Factor.TIERS).contains(setting))
            .toList();
    List<Figure> figures = new ArrayList<>();
    if (design.hasFleet()) {
      figures.addAll(new FleetFigures(summary).all());
    }
    if (!design.hasSite()) {
      figures.addAll(againstUsers(pooled(otherSweeps)));
    }
    if (!design.hasFleet() && (!design.hasSite() || methods.size() > 1)) {
      figures.add(gapAgainstTime());
    }
    otherSweeps.forEach(setting -> figures.add(sweep(setting)));
    return figures;
  }

  /** Returns a caption's sentence on the swept settings that its figure does not tell apart. */
  static String pooled(List<Factor> settings) {
    String names = settings.stream().map(Factor::label).collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : " Each point pools all values of " + names + ".";
  }

  private List<Figure> againstUsers(String pooled) {
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            "profit-by-method",
            "Normalised profit by method",
            "Profit over the best that any method found on the same instance." + pooled,
            design.values(Factor.TIERS).stream().map(this::methodsPanel).toList()));
    figures.add(
        new Figure(
            "coverage-and-profit",
            "Coverage and profit against users",
            "By "
                + design.name(lead)
                + ". Coverage is the rate sold, over what all users would take at the fastest tier."
                + pooled,
            List.of(
                tiersPanel("Coverage", "Coverage (%)", Metric.COVERAGE_PERCENT, lead),
                tiersPanel("Profit", "Profit", Metric.PROFIT, lead))));
    if (!design.hasFleet()) {
      figures.add(tierGain(pooled));
    }
    return figures;
  }

  private Figure tierGain(String pooled) {
    return new Figure(
        "tier-gain",
        "The gain of tiered prices",
        "Against one tier at the mean rate, for which each user pays their mean willingness."
            + pooled,
        Stream.concat(Stream.of(lead), first(Method.GSS).stream())
            .distinct()
            .map(
                method ->
                    tiersPanel(
                        "By " + design.name(method), "Gain (%)", Metric.GAIN_PERCENT, method))
            .toList());
  }

  private Figure gapAgainstTime() {
    return new Figure(
        "gap-against-time",
        "Distance from the optimum against time",
        "Means over the instances whose optimum the global search proved. Each search ran on one thread.",
        List.of(gapPanel()));
  }

  private Panel methodsPanel(String tiers) {
    return new Panel(
        tiersName(tiers),
        "Users",
        "Normalised profit",
        Scale.LINEAR,
        List.of(),
        methods.stream()
            .map(
                method ->
                    againstUsers(design.name(method), Metric.NORMALISED_PROFIT, method, tiers))
            .toList());
  }

  private Panel tiersPanel(String title, String yLabel, Metric measure, StudyMethod method) {
    return new Panel(
        title,
        "Users",
        yLabel,
        Scale.LINEAR,
        List.of(),
        design.values(Factor.TIERS).stream()
            .map(tiers -> againstUsers(tiersName(tiers), measure, method, tiers))
            .toList());
  }

  private static String tiersName(String tiers) {
    return "{" + tiers.replace(",", ", ") + "} Mbps";
  }

  private Series againstUsers(String name, Metric measure, StudyMethod method, String tiers) {
    return Series.of(
        name,
        design.values(Factor.USERS).stream()
            .map(
                users ->
                    mark(
                        Double.parseDouble(users),
                        summary.sample(
                            measure, method, Map.of(Factor.TIERS, tiers, Factor.USERS, users)))));
  }

  private Panel gapPanel() {
    Function<StudyMethod, Mark> mark =
        method ->
            mark(
                1000 * summary.sample(Metric.SECONDS, method, Map.of()).mean(),
                summary.sample(Metric.SHORTFALL_PERCENT, method, Map.of()));
    return new Panel(
        "",
        "Time (ms)",
        "Below the optimum (%)",
        Scale.LOG,
        List.of(),
        methods.stream()
            .map(
                method ->
                    Series.of(
                        design.name(method),
                        Stream.of(mark.apply(method)).filter(each -> each.x() > 0)))
            .toList());
  }

  private Figure sweep(Factor setting) {
    return new Figure(
        "sweep-" + setting.label(),
        "Profit against " + setting.label(),
        "Each point pools all values of the other settings. "
            + (design.hasSite()
                ? "The site is fixed, so whiskers show only how a search varies with its seed."
                : setting.shapesTheDraw()
                    ? "Each value has crowds of its own."
                    : "All values share their crowds, so compare them by the paired differences, and not by whether whiskers overlap."),
        List.of(
            sweepPanel(
                setting,
                "Mean",
                "Profit",
                (method, value) ->
                    summary.sample(Metric.PROFIT, method, Map.of(setting, value)).estimate()),
            sweepPanel(
                setting,
                "Difference from " + design.values(setting).get(0),
                "Difference in profit",
                (method, value) -> summary.difference(setting, value, method))));
  }

  private Panel sweepPanel(
      Factor setting,
      String title,
      String yLabel,
      BiFunction<StudyMethod, String, Estimate> estimate) {
    List<String> values = design.values(setting);
    Function<StudyMethod, Stream<Mark>> marks =
        method ->
            values.stream()
                .map(value -> Mark.of(values.indexOf(value), estimate.apply(method, value)));
    return new Panel(
        title,
        setting.label(),
        yLabel,
        Scale.CATEGORY,
        values,
        methods.stream()
            .map(method -> Series.of(design.name(method), marks.apply(method)))
            .toList());
  }

  private static Mark mark(double x, Sample sample) {
    return Mark.of(x, sample.estimate());
  }
}
