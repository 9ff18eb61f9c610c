package dev.skycell.study.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Simulates studies whose true means are known, and counts the intervals that hold them. A profit
 * is its settings' mean, plus a large effect of the crowd, plus smaller ones of the crowd under
 * each ceiling and each method, plus noise.
 */
class IntervalCoverageTest {
  private static final int STUDIES = 2000;

  /** The limits lie three standard errors of a count of 2,000 beyond what a case should cover. */
  @ParameterizedTest
  @CsvSource({
    // replications, skewed, share of rows that fail, least and most coverage in percent
    "10, false, 0,   93.5, 96.5",
    "3,  false, 0,   93.5, 98",
    "2,  false, 0,   93.5, 100",
    "10, false, 0.2, 93,   96.5",
    "10, true,  0,   90,   97.5"
  })
  void intervalsHoldTheTruthAsOftenAsTheySay(
      int replications, boolean skewed, double failing, double least, double most) {
    Design design =
        Designs.of(
            "users=50,100 ceiling=120,200,300,500 searches=global,gss replications="
                + replications);
    StudyMethod global = design.methods().get(0);
    StudyMethod gss = design.methods().get(1);
    Random random = new Random(replications);
    DoubleSupplier unit =
        skewed ? () -> -Math.log(1 - random.nextDouble()) - 1 : random::nextGaussian;
    Map<String, Integer> hits = new TreeMap<>();
    DoubleSummaryStatistics pairedOverMean = new DoubleSummaryStatistics();
    for (int study = 0; study < STUDIES; study++) {
      Map<List<Object>, Double> effects = new HashMap<>();
      ToDoubleFunction<List<Object>> effect =
          key -> effects.computeIfAbsent(key, unused -> unit.getAsDouble());
      List<Double> rows = new ArrayList<>();
      Summary summary =
          Summaries.of(
              design,
              (instance, method) -> {
                int crowd = design.crowdOf(instance);
                int large = design.stratumOf(instance);
                String ceiling = instance.combination().get(Factor.CEILING);
                double mean =
                    70
                        + 10 * large
                        + Double.parseDouble(ceiling) / 100
                        - (method.equals(gss) ? 2 : 0);
                double profit =
                    mean
                        + (6 + 3 * large) * effect.applyAsDouble(List.of(crowd))
                        + effect.applyAsDouble(List.of(crowd, ceiling))
                        + effect.applyAsDouble(List.of(crowd, method))
                        + 0.5 * unit.getAsDouble();
                if (random.nextDouble() < failing) {
                  return Double.NaN;
                }
                if (method.equals(global)) {
                  rows.add(profit);
                }
                return profit;
              });
      Estimate all = summary.sample(Metric.PROFIT, global, Map.of()).estimate();
      Estimate ceilings = summary.difference(Factor.CEILING, "500", global);
      count(hits, "mean", 77.8, all);
      count(
          hits,
          "one point",
          72.8,
          summary
              .sample(Metric.PROFIT, global, Map.of(Factor.USERS, "50", Factor.TIERS, "1"))
              .estimate());
      count(hits, "methods", -2, summary.difference(gss, global, Map.of()));
      count(hits, "ceilings", 3.8, ceilings);
      count(hits, "users", 10, summary.difference(Factor.USERS, "100", global));
      count(hits, "rows as units", 77.8, asIfIndependent(rows));
      pairedOverMean.accept(Math.sqrt(ceilings.variance() / all.variance()));
    }
    assertThat(100.0 * hits.remove("rows as units") / STUDIES)
        .as("the data can expose a wrong unit")
        .isLessThan(85);
    assertThat(hits)
        .hasSize(5)
        .allSatisfy(
            (name, held) -> assertThat(100.0 * held / STUDIES).as(name).isBetween(least, most));
    assertThat(pairedOverMean.getAverage()).as("pairing cancels the crowd").isLessThan(0.5);
  }

  private static void count(Map<String, Integer> hits, String name, double truth, Estimate found) {
    hits.merge(name, Math.abs(found.mean() - truth) <= found.halfWidth() ? 1 : 0, Integer::sum);
  }

  private static Estimate asIfIndependent(List<Double> values) {
    int n = values.size();
    double mean = values.stream().mapToDouble(value -> value).average().orElseThrow();
    double squares = values.stream().mapToDouble(value -> Math.pow(value - mean, 2)).sum();
    return new Estimate(mean, squares / (n - 1) / n, n - 1, n);
  }
}
