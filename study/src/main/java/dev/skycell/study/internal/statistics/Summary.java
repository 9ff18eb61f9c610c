package dev.skycell.study.internal.statistics;

import dev.skycell.study.internal.design.Combination;
import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;

/** A study's statistics, gathered crowd by crowd. Memory does not grow with the replications. */
public final class Summary {
  /** Something whose mean is estimated. */
  private sealed interface Quantity {}

  private record Measured(Metric measure, StudyMethod method, Map<Factor, String> where)
      implements Quantity {}

  private record MethodDifference(
      StudyMethod method, StudyMethod baseline, Map<Factor, String> where) implements Quantity {}

  private record SettingDifference(Factor setting, String value, StudyMethod method)
      implements Quantity {}

  private final Design design;
  private final List<Factor> swept;
  private final Map<Quantity, Sample> samples = new HashMap<>();
  private long rows;
  private long failures;
  private long limits;
  private long stalls;

  public Summary(Design design) {
    this.design = design;
    swept = design.swept();
  }

  /** Takes all the rows of one crowd, in the design's order. */
  public void addCrowd(List<Outcome> outcomes) {
    Map<Combination, Map<StudyMethod, Outcome>> instances = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      rows++;
      limits += outcome.timedOut() ? 1 : 0;
      stalls += outcome.stalled() ? 1 : 0;
      if (outcome.failed()) {
        failures++;
      } else {
        instances
            .computeIfAbsent(outcome.instance().combination(), key -> new LinkedHashMap<>())
            .put(outcome.method(), outcome);
      }
    }
    Map<Quantity, DoubleSummaryStatistics> crowd = new HashMap<>();
    ObjDoubleConsumer<Quantity> sink =
        (quantity, value) -> {
          if (Double.isFinite(value)) {
            crowd.computeIfAbsent(quantity, key -> new DoubleSummaryStatistics()).accept(value);
          }
        };
    for (Map<StudyMethod, Outcome> byMethod : instances.values()) {
      List<Outcome> instance = List.copyOf(byMethod.values());
      measure(instance, sink);
      pairMethods(instance, sink);
      instance.forEach(outcome -> pairSettings(outcome, instances, sink));
    }
    int stratum = design.stratumOf(outcomes.get(0).instance());
    crowd.forEach(
        (quantity, values) ->
            samples.computeIfAbsent(quantity, key -> new Sample()).addCrowd(stratum, values));
  }

  private void measure(List<Outcome> instance, ObjDoubleConsumer<Quantity> sink) {
    double best = instance.stream().mapToDouble(Outcome::profit).max().orElseThrow();
    boolean proved = instance.stream().anyMatch(Outcome::proved);
    double bound =
        instance.stream()
            .mapToDouble(Outcome::upperBound)
            .filter(Double::isFinite)
            .min()
            .orElse(Double.NaN);
    Combination combination = instance.get(0).instance().combination();
    Set<Map<Factor, String>> groups = new HashSet<>(overallAndByDrones(combination));
    if (combination.isGenerated()) {
      groups.add(
          Map.of(
              Factor.TIERS,
              combination.get(Factor.TIERS),
              Factor.USERS,
              combination.get(Factor.USERS)));
    }
    swept.forEach(setting -> groups.add(Map.of(setting, combination.get(setting))));
    for (Outcome outcome : instance) {
      for (Metric measure : Metric.of(design)) {
        double value = measure.of(outcome, best, proved, bound);
        groups.forEach(where -> sink.accept(new Measured(measure, outcome.method(), where), value));
      }
    }
  }

  private static void pairMethods(List<Outcome> instance, ObjDoubleConsumer<Quantity> sink) {
    for (int i = 0; i < instance.size(); i++) {
      Outcome outcome = instance.get(i);
      for (Outcome baseline : instance.subList(0, i)) {
        for (Map<Factor, String> where : overallAndByDrones(outcome.instance().combination())) {
          sink.accept(
              new MethodDifference(outcome.method(), baseline.method(), where),
              outcome.profit() - baseline.profit());
        }
      }
    }
  }

  private static List<Map<Factor, String>> overallAndByDrones(Combination combination) {
    return combination.hasFleet()
        ? List.of(Map.of(), Map.of(Factor.DRONES, combination.get(Factor.DRONES)))
        : List.of(Map.of());
  }

  /** Pairs a row with each row of its crowd that differs only in having a setting's first value. */
  private void pairSettings(
      Outcome outcome,
      Map<Combination, Map<StudyMethod, Outcome>> crowd,
      ObjDoubleConsumer<Quantity> sink) {
    Combination combination = outcome.instance().combination();
    for (Factor setting : swept) {
      Outcome baseline =
          crowd
              .getOrDefault(combination.with(setting, first(setting)), Map.of())
              .get(outcome.method());
      if (baseline != null && !setting.shapesTheDraw()) {
        sink.accept(
            new SettingDifference(setting, combination.get(setting), outcome.method()),
            outcome.profit() - baseline.profit());
      }
    }
  }

  /**
   * Returns a measure over all instances, over one pair of users and tiers, or over one value of a
   * swept setting or of the drones.
   */
  public Sample sample(Metric measure, StudyMethod method, Map<Factor, String> where) {
    return sample(new Measured(measure, method, where));
  }

  /**
   * Returns how much more a method earns than one before it in the design, on the same instances:
   * all of them, or those with one number of drones.
   */
  public Estimate difference(StudyMethod method, StudyMethod baseline, Map<Factor, String> where) {
    return sample(new MethodDifference(method, baseline, where)).estimate();
  }

  /**
   * Returns how much more a method earns at a value of a swept setting than at its first. The rows
   * are paired, unless the setting shapes the draw, so that each value has crowds of its own.
   */
  public Estimate difference(Factor setting, String value, StudyMethod method) {
    if (!setting.shapesTheDraw()) {
      return sample(new SettingDifference(setting, value, method)).estimate();
    }
    Estimate baseline = sample(Metric.PROFIT, method, Map.of(setting, first(setting))).estimate();
    return value.equals(first(setting))
        ? new Estimate(baseline.crowds() == 0 ? Double.NaN : 0, 0, 0, baseline.crowds())
        : sample(Metric.PROFIT, method, Map.of(setting, value)).estimate().minus(baseline);
  }

  private Sample sample(Quantity quantity) {
    return samples.getOrDefault(quantity, new Sample());
  }

  private String first(Factor setting) {
    return design.values(setting).get(0);
  }

  public Design design() {
    return design;
  }

  public long rows() {
    return rows;
  }

  public long failures() {
    return failures;
  }

  /** Returns how many searches for a fleet gave up with time left. */
  public long stalls() {
    return stalls;
  }

  /** Returns how many other searches stopped short of their gap. */
  public long limits() {
    return limits;
  }
}
