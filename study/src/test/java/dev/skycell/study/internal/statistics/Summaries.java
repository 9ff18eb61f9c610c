package dev.skycell.study.internal.statistics;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Instance;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;

/** Summarises made-up profits. */
final class Summaries {
  private Summaries() {}

  /** A profit of NaN makes a failed row. */
  static Summary of(Design design, ToDoubleBiFunction<Instance, StudyMethod> profits) {
    Map<Integer, List<Outcome>> crowds = new TreeMap<>();
    for (int i = 0; i < design.instanceCount(); i++) {
      Instance instance = design.instance(i);
      for (StudyMethod method : design.methods()) {
        double profit = profits.applyAsDouble(instance, method);
        String status = Double.isNaN(profit) ? Outcome.FAILED : "heuristic";
        crowds
            .computeIfAbsent(design.crowdOf(instance), key -> new ArrayList<>())
            .add(
                new Outcome(
                    instance,
                    method,
                    status,
                    profit,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    Double.NaN,
                    "",
                    Optional.empty()));
      }
    }
    Summary summary = new Summary(design);
    crowds.values().forEach(summary::addCrowd);
    return summary;
  }
}
