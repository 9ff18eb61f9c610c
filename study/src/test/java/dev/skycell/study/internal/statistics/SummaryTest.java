package dev.skycell.study.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.Factor;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.design.StudyMethod;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void measuresEachMethodAgainstTheProvedOptimum() {
    Design paper = Design.paper();
    Design design =
        new Design(
            1,
            3,
            paper.sweeps(),
            List.of("global", "gss"),
            paper.solvers(),
            paper.grids(),
            0,
            60,
            Map.of());
    StudyMethod gss = design.methods().get(1);
    Summary summary = new Summary(design);
    double[] found = {100, 96, 50};
    for (int i = 0; i < 3; i++) {
      summary.addCrowd(
          List.of(
              new Outcome(
                  design.instance(i),
                  design.methods().get(0),
                  i < 2 ? "optimal" : "limit",
                  100,
                  100,
                  0.5,
                  80,
                  1,
                  "",
                  Optional.empty()),
              new Outcome(
                  design.instance(i),
                  gss,
                  "heuristic",
                  found[i],
                  Double.NaN,
                  0.5,
                  80,
                  1,
                  "",
                  Optional.empty())));
    }
    Sample shortfall = summary.sample(Metric.SHORTFALL_PERCENT, gss, Map.of());
    assertThat(shortfall.mean())
        .as("the unproved instance is left out")
        .isCloseTo(2, within(1e-12));
    assertThat(shortfall.estimate().halfWidth())
        .as("Student's t for one degree of freedom")
        .isCloseTo(12.706 * 2, within(1e-3));
    assertThat(summary.sample(Metric.REACHED_PERCENT, gss, Map.of()).mean()).isEqualTo(50);
    assertThat(
            summary
                .sample(Metric.GAIN_PERCENT, gss, Map.of(Factor.USERS, "50", Factor.TIERS, "1,2"))
                .mean())
        .isCloseTo(2.5, within(1e-12));
  }

  private static Estimate profit(Summary summary) {
    return summary.sample(Metric.PROFIT, summary.design().methods().get(0), Map.of()).estimate();
  }

  @Test
  void solvingTheSameCrowdsAgainNarrowsNoInterval() {
    for (String ceilings : List.of("500", "200,300,400,500")) {
      Estimate estimate =
          profit(
              Summaries.of(
                  Designs.of("replications=3 ceiling=" + ceilings),
                  (instance, method) -> instance.replication()));
      assertThat(estimate.crowds()).isEqualTo(3);
      assertThat(estimate.halfWidth()).isCloseTo(4.3027 / Math.sqrt(3), within(1e-4));
    }
  }

  @Test
  void aDesignedDifferenceBetweenCrowdsIsNotNoise() {
    Design design = Designs.of("replications=3 users=50,200");
    Summary summary =
        Summaries.of(
            design,
            (instance, method) -> 1000 * design.stratumOf(instance) + instance.replication());
    assertThat(profit(summary).halfWidth()).isCloseTo(2.7764 / Math.sqrt(6), within(1e-4));
    Estimate difference = summary.difference(Factor.USERS, "200", design.methods().get(0));
    assertThat(difference.mean()).isEqualTo(1000);
    assertThat(difference.halfWidth()).isCloseTo(2.7764 * Math.sqrt(2.0 / 3), within(1e-4));
  }

  @Test
  void aPairWithAFailedRowIsLeftOutWhole() {
    Design design = Designs.of("replications=3 ceiling=120,500");
    Summary summary =
        Summaries.of(
            design,
            (instance, method) -> {
              int crowd = instance.replication();
              boolean low = instance.combination().get(Factor.CEILING).equals("120");
              return !low ? 101.0 * crowd : crowd == 3 ? Double.NaN : 100.0 * crowd;
            });
    Estimate difference = summary.difference(Factor.CEILING, "500", design.methods().get(0));
    assertThat(difference.crowds()).isEqualTo(2);
    assertThat(difference.mean()).isEqualTo(1.5);
    assertThat(difference.halfWidth()).isCloseTo(12.706 / 2, within(1e-3));
  }

  @Test
  void oneCrowdHasNoIntervalHoweverManyRowsItHas() {
    Design design = Designs.of("replications=1 ceiling=120,300,500");
    Estimate estimate =
        profit(Summaries.of(design, (instance, method) -> design.numberOf(instance)));
    assertThat(estimate.mean()).isEqualTo(1);
    assertThat(estimate.halfWidth()).isNaN();
  }
}
