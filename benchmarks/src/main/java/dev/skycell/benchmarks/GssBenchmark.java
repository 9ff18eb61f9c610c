package dev.skycell.benchmarks;

import dev.skycell.Skycell;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Scenario;
import dev.skycell.search.Planner;
import dev.skycell.search.Search;
import dev.skycell.search.SearchOptions;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's algorithm on a scenario of its largest size, with CP-SAT as the baseline. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class GssBenchmark {
  static final Path LARGEST = Path.of("testdata/cases/paper-n200-k4.json");

  private final Scenario scenario = ScenarioFiles.read(LARGEST).scenario();
  private final SearchOptions options = SearchOptions.defaults().withSearch(Search.GSS);
  private final Planner dp = Skycell.planner("dp");
  private final Planner ortools = Skycell.planner("ortools");

  @Benchmark
  public Plan dp() {
    return dp.solve(scenario, options);
  }

  @Benchmark
  public Plan ortools() {
    return ortools.solve(scenario, options);
  }
}
