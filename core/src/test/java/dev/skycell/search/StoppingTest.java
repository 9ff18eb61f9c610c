package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Every search ends soon after its limit. Work is counted in calls of the backend, in looks at the
 * limit, and in the memory that the one thread allocates, and never in time.
 */
class StoppingTest {
  private static final Scenario SITE =
      new ScenarioGenerator(50, List.of(1.0, 2.0), 8, 1500, Clustering.DEFAULT).generate(1);

  @ParameterizedTest
  @EnumSource(Search.class)
  void oneDrone(Search search) {
    stopsSoon((planner, options) -> planner.solve(SITE, options.withSearch(search)));
  }

  @ParameterizedTest
  @EnumSource(FleetSearch.class)
  void aFleet(FleetSearch search) {
    Scenario three = SITE.toBuilder().drones(3).build();
    stopsSoon((planner, options) -> planner.fleets().solve(three, search, options));
  }

  @ParameterizedTest
  @EnumSource(FleetSearch.class)
  void aCover(FleetSearch search) {
    stopsSoon((planner, options) -> planner.fleets().cover(SITE, 0.9, search, options));
  }

  private static void stopsSoon(BiConsumer<Planner, SearchOptions> search) {
    for (long limit = 1; limit < 2000; limit *= 4) {
      long last = limit;
      AtomicLong looks = new AtomicLong();
      AtomicLong lateCalls = new AtomicLong();
      AtomicLong bytesAtLimit = new AtomicLong();
      KnapsackSolver counting =
          (problem, limits) -> {
            lateCalls.addAndGet(looks.get() >= last ? 1 : 0);
            return Oracle.SOLVER.solve(problem, limits);
          };
      search.accept(
          new Planner("counting", counting),
          Scenarios.UNTIMED
              .withThreads(1)
              .withCancellation(
                  () -> {
                    if (looks.incrementAndGet() == last) {
                      bytesAtLimit.set(allocated());
                    }
                    return looks.get() >= last;
                  }));
      if (looks.get() < last) {
        assertThat(limit).as("the search looks at its limit").isGreaterThan(1);
        return;
      }
      assertThat(lateCalls).as("calls after look %d", limit).hasValueLessThan(20);
      // The paper's search looks once at each of its 750 positions, and skips it.
      assertThat(looks.get() - last).as("looks after look %d", limit).isLessThan(1000);
      assertThat(allocated() - bytesAtLimit.get())
          .as("bytes after look %d", limit)
          .isLessThan(50_000_000);
    }
  }

  private static long allocated() {
    return ((com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean())
        .getCurrentThreadAllocatedBytes();
  }
}
