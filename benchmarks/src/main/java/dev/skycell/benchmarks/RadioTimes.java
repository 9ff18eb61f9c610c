package dev.skycell.benchmarks;

import dev.skycell.Skycell;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.internal.frequencies.FrequencyPlanner;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.SearchOptions;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times {@code ./skycell} as a whole process on real radios. */
final class RadioTimes {

  private static final Build BUILD = Build.all().get(0);

  private RadioTimes() {}

  static void run() throws IOException, InterruptedException {
    BUILD.process("--version");
    for (String name : List.of("satellite", "edge-of-reach", "weak-towers", "festival-5g")) {
      row(name, file(name));
    }
    for (String name : List.of("four-satellites", "towers-and-satellite")) {
      row(name, file(name), "--gap=0.01");
    }
    for (String name : List.of("one-frequency", "three-frequencies")) {
      row(name, file(name), "--time-limit=20");
      System.out.printf(
          Locale.ROOT,
          "  planned without interference, then coloured: %.0f%n",
          coloured(file(name)));
    }
  }

  private static String file(String name) {
    return "testdata/cases/radio/" + name + ".json";
  }

  /** Prints the outcome of one run of this checkout. */
  static void row(String label, String... words) throws IOException, InterruptedException {
    Build.Run run =
        BUILD.run("-Xmx1g", Stream.concat(Stream.of("solve", "--json"), Stream.of(words)).toList());
    System.out.printf(
        Locale.ROOT,
        "%-24s profit %10.4f  gap %6.3f%%  %5.1f s%n",
        label,
        run.number("profit"),
        100 * run.number("gap"),
        run.seconds());
  }

  private static double coloured(String file) {
    Scenario scenario = ScenarioFiles.read(Path.of(file)).scenario();
    Prepared prepared = new Prepared(scenario);
    FleetInstance instance =
        new FleetInstance(
            prepared.priced(),
            prepared.airspace(),
            prepared.airspace().flyableAltitudes().orElseThrow());
    FleetPlan apart =
        Skycell.planner()
            .fleets()
            .solve(
                scenario.toBuilder().frequencies(Scenario.MAX_DRONES).build(),
                FleetSearch.GLOBAL,
                SearchOptions.defaults().withGap(0.01));
    FrequencyPlanner planner =
        new FrequencyPlanner(
            instance.problem(),
            scenario,
            scenario.frequencies().orElseThrow(),
            Solvers.discover().get(Solvers.DEFAULT),
            Deadline.NEVER);
    return instance.earnings(planner.colour(instance.toFleet(apart)).fleet());
  }
}
