package dev.skycell.benchmarks;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.ScenarioGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Times {@code ./skycell} as a whole process to a given gap, with heuristics beside it. */
final class GapTimes {

  /** The cases with up to 200 users, and one channel to a station. */
  static final List<String> SMALL_FLEETS =
      List.of("pair-50", "pair-100", "three-100", "three-200", "four-200", "urban", "flat-prices");

  private static final List<String> BASELINES = List.of("greedy", "kmeans");

  private final Build build = Build.all().get(0);
  private final List<String> heuristics;

  private GapTimes(List<String> heuristics) throws IOException, InterruptedException {
    this.heuristics = heuristics;
    build.process("--version");
  }

  static void fleets() throws IOException, InterruptedException {
    GapTimes times = new GapTimes(BASELINES);
    for (String name : SMALL_FLEETS) {
      times.row(name, 0.005, List.of(fleetCase(name)));
    }
    times.row("town", 0.005, List.of(fleetCase("town")));
    for (String name : List.of("one-station", "two-channels")) {
      times.row(name, 0.01, List.of(fleetCase(name)));
    }
    times.cover("cover", List.of(fleetCase("cover"), "--cover", "0.9"));
    Optional<Path> melbourne = external("data/geo/melbourne");
    if (melbourne.isPresent()) {
      times.row(
          "Melbourne, 4 drones",
          0.01,
          List.of(
              "--users=" + melbourne.get().resolve("users-melbcbd-generated.csv"),
              "--stations=" + melbourne.get().resolve("site-optus-melbCBD.csv"),
              "--tiers=1,2,4",
              "--prices=1,1.7,2.9",
              "--environment=urban",
              "--altitude=40:120",
              "--drones=4"));
    }
    Path file = Files.createTempFile("skycell", ".json");
    try {
      for (int side : new int[] {1500, 3000, 6000}) {
        ScenarioFiles.write(
            file,
            new ScenarioGenerator(5000, List.of(1.0, 2.0, 4.0), 20, side, Clustering.DEFAULT)
                .generate(side));
        times.row(
            "16 drones, 5,000 users on " + side + " m",
            0.02,
            List.of(file.toString(), "--drones=16"));
      }
    } finally {
      Files.delete(file);
    }
  }

  static void terrain() throws IOException, InterruptedException {
    GapTimes times = new GapTimes(List.of("gss"));
    for (String name : List.of("two-valleys", "rural-band", "flat-prices", "high-flight")) {
      times.row(name, 0.001, List.of(terrainCase(name)));
    }
    Optional<Path> andorra = external("data/terrain/andorra");
    if (andorra.isPresent()) {
      times.row(
          "Andorra",
          0.005,
          List.of(
              "--users=" + andorra.get().resolve("buildings.csv"),
              "--stations=" + andorra.get().resolve("antennas.csv"),
              "--terrain=" + andorra.get().resolve("N42E001.hgt.zip"),
              "--tiers=1,2",
              "--prices=1,1.8",
              "--altitude=30:120"));
    }
    new GapTimes(BASELINES)
        .row("two-valleys, 3 drones", 0.02, List.of(terrainCase("two-valleys"), "--drones=3"));
    Path raster = Files.createTempFile("skycell", ".tif");
    Path file = Files.createTempFile("skycell", ".json");
    try {
      Mountains.write(raster);
      ScenarioFiles.write(file, Mountains.site());
      List<String> site = List.of(file.toString(), "--terrain=" + raster);
      times.row("5,000 users on 20 km, 1 GB raster", 0.01, site);
      times.row(
          "the same at 800 MHz, all in range",
          0.01,
          Stream.concat(site.stream(), Stream.of("--carrier=0.8", "--exponent=2")).toList());
    } finally {
      Files.delete(raster);
      Files.delete(file);
    }
  }

  private static String terrainCase(String name) {
    return "testdata/cases/terrain/" + name + ".json";
  }

  static String fleetCase(String name) {
    return "testdata/cases/fleet/" + name + ".json";
  }

  static Optional<Path> external(String folder) {
    Optional<Path> found =
        Optional.ofNullable(System.getProperty("skycell.external"))
            .map(root -> Path.of(root, folder))
            .filter(Files::isDirectory);
    if (found.isEmpty()) {
      System.out.println("skipped " + folder + ": name its parent with -Dskycell.external=DIR");
    }
    return found;
  }

  private void row(String label, double gap, List<String> scenario)
      throws IOException, InterruptedException {
    Build.Run run = solve(scenario, "--gap=" + gap);
    double profit = run.number("profit");
    System.out.printf(
        Locale.ROOT,
        "%-36s profit %9.4f  gap %.3f%% of %.1f%%  %5.1f s",
        label,
        profit,
        100 * run.number("gap"),
        100 * gap,
        run.seconds());
    for (String search : heuristics) {
      Build.Run other = solve(scenario, "--search=" + search);
      System.out.printf(
          Locale.ROOT,
          "  %s %+.1f%% %.1f s",
          search,
          100 * (other.number("profit") / profit - 1),
          other.seconds());
    }
    System.out.println();
  }

  private void cover(String label, List<String> scenario) throws IOException, InterruptedException {
    Build.Run run = solve(scenario, "--search=global");
    System.out.printf(
        Locale.ROOT,
        "%-36s %.0f drones, at least %.0f  %5.1f s%n",
        label,
        run.number("drones"),
        run.number("atLeast"),
        run.seconds());
  }

  private Build.Run solve(List<String> scenario, String flag)
      throws IOException, InterruptedException {
    return build.run(
        "-Xmx1g", Stream.concat(Stream.of("solve", "--json", flag), scenario.stream()).toList());
  }
}
