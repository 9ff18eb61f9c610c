package dev.skycell.benchmarks;

import dev.skycell.scenario.Scenario;
import dev.skycell.study.internal.design.Design;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks that are named. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Runs each benchmark that is among the arguments. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    for (String name : arguments.length == 0 ? new String[] {""} : arguments) {
      switch (name) {
        case "knapsack" -> KnapsackRace.run();
        case "gss" ->
            new Runner(new OptionsBuilder().include(GssBenchmark.class.getSimpleName()).build())
                .run();
        case "global" -> GlobalTimes.paper();
        case "drift" -> GlobalTimes.drift();
        case "services" -> GlobalTimes.services();
        case "slow" -> ProcessTimes.slow();
        case "process" -> ProcessTimes.startUp();
        case "scale" -> ProcessTimes.scale();
        case "airspace" -> ProcessTimes.airspace();
        case "masts" -> ProcessTimes.masts();
        case "fleet" -> GapTimes.fleets();
        case "terrain" -> GapTimes.terrain();
        case "stalls" -> StallTimes.stalls();
        case "outages" -> StallTimes.outages();
        case "backends" -> StallTimes.backends();
        case "crowds" -> StallTimes.crowds();
        case "radio" -> RadioTimes.run();
        case "flights" -> FlightTimes.run();
        case "serve" -> ServeTimes.run();
        case "app" -> AppTimes.run();
        default ->
            throw new IllegalArgumentException(
                "name any of: knapsack gss global drift services slow process scale airspace masts fleet terrain"
                    + " stalls outages backends crowds radio flights serve app");
      }
    }
  }

  /** Returns every {@code stride}th of the 210 scenarios that {@code skycell study} runs. */
  static List<Scenario> paperInstances(int stride) {
    Design design = Design.paper();
    return IntStream.range(0, design.instanceCount())
        .filter(i -> i % stride == 0)
        .mapToObj(design::instance)
        .map(each -> each.combination().scenario(each.seed()))
        .toList();
  }

  static void report(String label, DescriptiveStatistics values, String unit) {
    System.out.printf(
        Locale.ROOT,
        "%-44s n %3d  geometric mean %9.3f  median %9.3f  99th %9.3f  most %9.3f %s%n",
        label,
        values.getN(),
        values.getGeometricMean(),
        values.getPercentile(50),
        values.getPercentile(99),
        values.getMax(),
        unit);
  }
}
