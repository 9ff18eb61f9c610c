package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.contract.ProblemKind;
import dev.skycell.internal.crosscheck.CrossCheck;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.wiring.Solvers;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cross-validates every backend on seeded knapsacks. {@code -Dsoak=COUNT} says how many. */
class SoakTest {
  @Test
  void theBackendsAgree() {
    int count = Integer.getInteger("soak", 240);
    assertThat(count).as("-Dsoak").isPositive();
    Solvers solvers = Solvers.discover();
    Map<String, KnapsackSolver> backends =
        solvers.names().stream().collect(Collectors.toMap(name -> name, solvers::get));
    assertThat(backends).containsKeys("dp", "ortools", "ojalgo");
    int kinds = ProblemKind.values().length;
    Stream.of(ProblemKind.values())
        .parallel()
        .forEach(
            kind -> {
              CrossCheck check = new CrossCheck(backends, Run.ENDLESS);
              // The kinds that defeat bounds are kept small enough for a MIP solver to finish.
              int most = kind == ProblemKind.CORRELATED || kind == ProblemKind.TIES ? 12 : 30;
              for (int seed = 0; seed < (count + kinds - 1) / kinds; seed++) {
                check.compare(kind.generate(1 + seed % most, seed));
                assertThat(check.firstDisagreement()).as("%s seed %d", kind, seed).isEmpty();
                assertThat(check.unproved())
                    .as("%s seed %d: %s", kind, seed, check.tallies())
                    .isZero();
              }
              System.out.println(kind + ": " + check.agreed() + " agree");
            });
  }
}
