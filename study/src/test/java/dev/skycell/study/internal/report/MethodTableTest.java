package dev.skycell.study.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.study.internal.design.Design;
import dev.skycell.study.internal.design.Designs;
import dev.skycell.study.internal.design.FleetOutcome;
import dev.skycell.study.internal.design.Outcome;
import dev.skycell.study.internal.statistics.Summary;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MethodTableTest {
  private final Design design = Designs.of("replications=1 drones=3,2 searches=global,greedy");

  private Outcome row(int instance, int method, double profit, double bound) {
    return new Outcome(
        design.instance(instance),
        design.methods().get(method),
        method == 0 ? "within-gap" : "heuristic",
        profit,
        bound,
        1,
        Double.NaN,
        1,
        "",
        Optional.of(new FleetOutcome(2, 30, false)));
  }

  @Test
  void aShortfallIsFromTheBestPlanAndAGapFromTheBound() {
    Summary summary = new Summary(design);
    summary.addCrowd(
        List.of(
            row(0, 0, 80, 100),
            row(0, 1, 60, Double.NaN),
            Outcome.failure(design.instance(1), design.methods().get(0), "broken"),
            row(1, 1, 50, Double.NaN)));
    assertThat(MethodTable.rows(summary))
        .allSatisfy(row -> assertThat(row).hasSameSizeAs(MethodTable.headings(design)))
        .map(row -> String.join(" ", row))
        .containsExactly(
            "global 2 0 n/a n/a n/a n/a n/a n/a n/a n/a",
            "greedy 2 1 50.00 0.00% 0.00% n/a n/a 2.0 30.0 1.00 s",
            "global 3 1 80.00 0.00% 0.00% 20.00% 20.00% 2.0 30.0 1.00 s",
            "greedy 3 1 60.00 25.00% 25.00% 40.00% 40.00% 2.0 30.0 1.00 s");
  }
}
