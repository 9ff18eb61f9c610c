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
import dev.skycell.study.internal.statistics.Summary;
import java.util.ArrayList;
import java.util.HashMap;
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
    List<Figure> figures = new ArrayList<>();
    if (design.hasFleet()) {
      figures.addAll(againstDrones(pooledBut(Factor.DRONES)));
    }
    if (!design.hasSite()) {
      figures.addAll(againstUsers(pooledBut(Factor.USERS, Factor.TIERS)));
    }
    if (!design.hasFleet() && (!design.hasSite() || methods.size() > 1)) {
      figures.add(gapAgainstTime());
    }
    sweptBut(Factor.USERS, Factor.TIERS).forEach(setting -> figures.add(sweep(setting)));
    return figures;
  }

  private List<Factor> sweptBut(Factor... shown) {
    return design.swept().stream().filter(each -> !List.of(shown).contains(each)).toList();
  }

  /** Returns a caption's sentence on the swept settings that its figure does not tell apart. */
  private String pooledBut(Factor... shown) {
    String names = sweptBut(shown).stream().map(Factor::label).collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : " Each point pools all values of " + names + ".";
  }

  private List<Figure> againstDrones(String pooled) {
    List<Series> profits = new ArrayList<>(byDrones(Metric.PROFIT));
    first(Method.GLOBAL)
        .ifPresent(
            global ->
                profits.add(Series.of("upper bound", overDrones(Metric.UPPER_BOUND, global))));
    // A method that proves nothing keeps an empty series, so that the others keep their colours.
    List<Series> gaps =
        byMethod(
            method -> method.isGlobal() ? overDrones(Metric.GAP_PERCENT, method) : Stream.empty());
    return List.of(
        new Figure(
            "profit-by-drones",
            "What a fleet earns and serves",
            "A drone that would serve nobody, or has no channel, is not flown." + pooled,
            List.of(
                dronesPanel("Profit", "Profit", profits),
                dronesPanel("Users served", "Users", byDrones(Metric.USERS_SERVED)),
                dronesPanel("Drones flown", "Drones", byDrones(Metric.DRONES_FLOWN)))),
        new Figure(
            "gap-by-drones",
            "Distance from the optimum against drones",
            "A shortfall is from the best plan that any method found on the same instance. No fleet beats the global search by more than its proved gap. Each search ran on one thread."
                + pooled,
            List.of(
                dronesPanel(
                    "Shortfall", "Below the best plan (%)", byDrones(Metric.BELOW_BEST_PERCENT)),
                dronesPanel("Proved gap", "Below the bound (%)", gaps),
                dronesPanel("Time", "Time (s)", byDrones(Metric.SECONDS)))));
  }

  private static Panel dronesPanel(String title, String yLabel, List<Series> series) {
    return new Panel(title, "Drones allowed", yLabel, Scale.COUNT, List.of(), series);
  }

  private List<Series> byDrones(Metric measure) {
    return byMethod(method -> overDrones(measure, method));
  }

  private Stream<Mark> overDrones(Metric measure, StudyMethod method) {
    return over(Factor.DRONES, Map.of(), measure, method);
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
    List<Series> series = byMethod(this::shortfallAndTime);
    return new Figure(
        "gap-against-time",
        "Distance from the optimum against time",
        "Means over the instances whose optimum the global search proved. Each search ran on one thread.",
        List.of(new Panel("", "Time (ms)", "Below the optimum (%)", Scale.LOG, List.of(), series)));
  }

  private Stream<Mark> shortfallAndTime(StudyMethod method) {
    double millis = 1000 * summary.sample(Metric.SECONDS, method, Map.of()).mean();
    Estimate shortfall = summary.sample(Metric.SHORTFALL_PERCENT, method, Map.of()).estimate();
    return millis > 0 ? Stream.of(Mark.of(millis, shortfall)) : Stream.empty();
  }

  private Panel methodsPanel(String tiers) {
    List<Series> series = byMethod(method -> overUsers(tiers, Metric.NORMALISED_PROFIT, method));
    return new Panel(
        tiersName(tiers), "Users", "Normalised profit", Scale.LINEAR, List.of(), series);
  }

  private Panel tiersPanel(String title, String yLabel, Metric measure, StudyMethod method) {
    List<Series> series =
        design.values(Factor.TIERS).stream()
            .map(tiers -> Series.of(tiersName(tiers), overUsers(tiers, measure, method)))
            .toList();
    return new Panel(title, "Users", yLabel, Scale.LINEAR, List.of(), series);
  }

  private static String tiersName(String tiers) {
    return "{" + tiers.replace(",", ", ") + "} Mbps";
  }

  private Stream<Mark> overUsers(String tiers, Metric measure, StudyMethod method) {
    return over(Factor.USERS, Map.of(Factor.TIERS, tiers), measure, method);
  }

  /** Returns a measure at each value of a numeric factor, while some other factors are held. */
  private Stream<Mark> over(
      Factor across, Map<Factor, String> held, Metric measure, StudyMethod method) {
    Stream.Builder<Mark> marks = Stream.builder();
    for (String value : design.values(across)) {
      Map<Factor, String> where = new HashMap<>(held);
      where.put(across, value);
      marks.add(
          Mark.of(Double.parseDouble(value), summary.sample(measure, method, where).estimate()));
    }
    return marks.build();
  }

  private List<Series> byMethod(Function<StudyMethod, Stream<Mark>> marks) {
    return methods.stream()
        .map(method -> Series.of(design.name(method), marks.apply(method)))
        .toList();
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
    return new Panel(title, setting.label(), yLabel, Scale.CATEGORY, values, byMethod(marks));
  }
}
