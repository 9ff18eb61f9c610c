package dev.skycell.benchmarks;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Times {@code ./skycell} as a whole process where a gap is hard to close, or a crowd is large. */
final class StallTimes {
  private StallTimes() {}

  static void stalls() throws IOException, InterruptedException {
    for (String name :
        List.of("shelters-a", "shelters-b", "few-users-a", "few-users-b", "people-shared")) {
      row(name, 0.01, 10, stall(name));
    }
    row("separation", 0.03, 10, stall("separation"));
    for (String solver : List.of("ortools", "ojalgo")) {
      row("flat-prices on " + solver, 0.01, 10, stall("flat-prices"), "--solver=" + solver);
    }
    for (Build build : Build.all()) {
      Build.Run run = solve(build, 0, 20, stall("cover-few-users"), "--cover=0.95");
      System.out.printf(
          Locale.ROOT,
          "%s: cover-few-users  %.0f drones, at least %.0f  %5.1f s%n",
          build.name(),
          run.number("drones"),
          run.number("atLeast"),
          run.seconds());
    }
    for (String name : List.of("town", "urban")) {
      row(name, 0.001, 60, GapTimes.fleetCase(name));
    }
  }

  /** Counts the outages that come within 1%, or one person, of their bound in 10 s. */
  static void outages() throws IOException, InterruptedException {
    int count = Integer.getInteger("scenarios", 100);
    int closed = 0;
    for (int seed = 0; seed < count; seed++) {
      Build.Run run = row("outage " + seed, 0.01, 10, Outages.scenario(seed));
      double bound = run.number("upperBound");
      closed += bound - run.number("profit") <= Math.max(1, 0.01 * bound) ? 1 : 0;
    }
    System.out.println(closed + " of " + count + " within 1%, or one person");
  }

  static void backends() throws IOException, InterruptedException {
    for (String solver : List.of("ortools", "ojalgo")) {
      for (String name : GapTimes.SMALL_FLEETS) {
        row(name + " on " + solver, 0.005, 30, GapTimes.fleetCase(name), "--solver=" + solver);
      }
    }
  }

  static void crowds() throws IOException, InterruptedException {
    Optional<Path> andorra = GapTimes.external("data/terrain/andorra");
    if (andorra.isPresent()) {
      row(
          "Andorra's towns",
          0.001,
          10,
          "--users=" + andorra.get().resolve("places.csv"),
          "--stations=" + andorra.get().resolve("antennas.csv"),
          "--terrain=" + andorra.get().resolve("N42E001.hgt.zip"),
          "--tiers=1",
          "--altitude=40:120",
          "--power-model=shared");
    }
    for (int people : new int[] {300, 90_000}) {
      row("one place of " + people, 0, 10, Towns.scenario(1, people, 4));
    }
    Scenario million = Towns.scenario(10_000, 1_000_000, 24);
    row("1,000,000 people on 10,000 places", 0.001, 60, million);
    row("the same with 16 drones", 0.02, 60, million.toBuilder().drones(16).build());
    row(
        "200 drones for 100,000 users",
        0.001,
        3,
        Towns.scenario(100_000, 100_000, 250).toBuilder().drones(200).build());
  }

  private static String stall(String name) {
    return "testdata/cases/stalls/" + name + ".json";
  }

  private static Build.Run row(String label, double gap, int seconds, Scenario scenario)
      throws IOException, InterruptedException {
    Path file = Files.createTempFile("skycell", ".json");
    try {
      ScenarioFiles.write(file, scenario);
      return row(label, gap, seconds, file.toString());
    } finally {
      Files.delete(file);
    }
  }

  /** Prints a line for each build, and returns this checkout's run. */
  private static Build.Run row(String label, double gap, int seconds, String... site)
      throws IOException, InterruptedException {
    List<Build.Run> runs = new ArrayList<>();
    for (Build build : Build.all()) {
      Build.Run run = solve(build, gap, seconds, site);
      System.out.printf(
          Locale.ROOT,
          "%s: %-36s profit %10.4f  gap %6.3f%% of %.1f%%  %3d drones  %5.1f s%n",
          build.name(),
          label,
          run.number("profit"),
          100 * run.number("gap"),
          100 * gap,
          run.output().split("\"uav\"", -1).length - 1,
          run.seconds());
      runs.add(run);
    }
    return runs.get(0);
  }

  private static Build.Run solve(Build build, double gap, int seconds, String... site)
      throws IOException, InterruptedException {
    build.process("--version");
    List<String> words = new ArrayList<>(List.of("solve", "--json", "--time-limit=" + seconds));
    if (gap > 0) {
      words.add("--gap=" + gap);
    }
    words.addAll(List.of(site));
    return build.run("-Xmx1g", words);
  }
}
