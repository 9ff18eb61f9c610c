package dev.skycell.cli;

import static dev.skycell.cli.Fact.Kind.GIVES;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Runs commands to see how they exit and what they write. A fact's owner is the command itself, so
 * editing a command here loses its released facts. Add a line to freeze more.
 *
 * <p>{@code v1/} is the stored formats' folder, and {@code tmp/} an empty one.
 */
final class Probes {
  private static final String EXITS =
      """
      --help
      --version
      fly
      completion
      solvers
      solve
      solve --help
      solve tmp/absent.json
      solve v1/scenario.json --no-such-flag
      solve v1/scenario.json --gap -1
      solve v1/scenario.json --time-limit 0
      solve v1/scenario.json --search global
      solve v1/scenario.json --search gss
      solve v1/scenario.json --search random
      solve v1/scenario.json --search centroid
      solve v1/scenario.json --at 1,2,99999
      solve v1/scenario.json --no-fly tmp/everywhere.geojson
      solve v1/scenario.json --search centroid --environment suburban
      solve v1/scenario.json --search centroid --environment urban
      solve v1/scenario.json --search centroid --environment dense-urban
      solve v1/scenario.json --search centroid --environment high-rise
      solve v1/map-scenario.json --search centroid -o tmp/p.json -o tmp/p.csv -o tmp/p.geojson -o tmp/p.kml -o tmp/p.html
      solve v1/scenario.json --plugins tmp/fakes.jar --solver greedy
      verify v1/scenario.json v1/plan.json
      verify v1/scenario.json v1/plan.json --no-fly tmp/everywhere.geojson
      verify v1/scenario.json tmp/absent.json
      crosscheck v1/scenario.json --samples 1 --solvers dp,ortools
      crosscheck v1/scenario.json --samples 1 --plugins tmp/fakes.jar --solvers dp,lazy --save-to tmp/
      crosscheck v1/scenario.json --solvers dp
      knapsack v1/knapsack.json --solver dp -o tmp/k.lp
      knapsack v1/knapsack.json --solver ortools
      knapsack v1/knapsack.json --solver ojalgo
      knapsack v1/knapsack.json --time-limit 0
      knapsack v1/knapsack.json --plugins tmp/fakes.jar --solver orphan
      knapsack v1/scenario.json
      generate --users 5
      generate --users -5
      study
      study --users 5 --tiers 1 --replications 1 --out tmp/study
      study merge tmp/study --out tmp/merged
      study merge tmp/absent --out tmp/unmerged
      solve v1/map-scenario.json --drones 2 --channels 2 --separation 30 --gap 0.05 -o tmp/f.json -o tmp/f.csv -o tmp/f.geojson -o tmp/f.kml -o tmp/f.html
      verify v1/map-scenario.json tmp/f.json --drones 2 --channels 2
      verify v1/map-scenario.json tmp/f.json --drones 1
      solve v1/scenario.json --drones 2 --search greedy
      solve v1/scenario.json --drones 2 --search kmeans
      solve v1/scenario.json --drones 2 --search gss
      solve v1/scenario.json --drones 0
      solve v1/scenario.json --cover 0.5
      solve v1/scenario.json --cover 1 --drones 1 --tiers 5,6,7
      solve v1/scenario.json --cover 90
      solve tmp/ridge.json --gap 0.05 --terrain-step 40 -o tmp/t.json -o tmp/t.csv -o tmp/t.geojson -o tmp/t.kml -o tmp/t.html
      verify tmp/ridge.json tmp/t.json --terrain tmp/ridge.asc --terrain-step 40
      solve tmp/ridge.json --terrain tmp/absent.tif
      solve v1/map-scenario.json --terrain tmp/ridge.asc
      """;

  /** After {@code >} come the files to read, in place of the standard output. */
  private static final String OUTPUTS =
      """
      solve v1/scenario.json --json
      solve v1/scenario.json --search centroid --json
      solve v1/map-scenario.json --json
      solve v1/scenario.json -o tmp/p.csv > p.csv
      solve v1/map-scenario.json -o tmp/m.csv -o tmp/m.geojson > m.csv m.geojson
      verify v1/scenario.json v1/plan.json --json
      verify v1/scenario.json v1/plan.json --no-fly tmp/everywhere.geojson --json
      crosscheck v1/scenario.json --samples 1 --solvers dp,ortools --json
      knapsack v1/knapsack.json --json
      generate --users 5
      solvers --plugins tmp/fakes.jar --json
      study --users 5 --tiers 1 --replications 1 --out tmp/s > s/study.json s/results.csv
      study --users 5 --tiers 1 --replications 1 --drones 2 --out tmp/f > f/study.json f/results.csv f/differences.csv
      study --users 5 --tiers 1 --replications 1 --shard 1/2 --out tmp/g > g/differences.csv
      study --users 5 --tiers 1 --replications 2 --shard 1/2 --out tmp/g > g/study.json
      solve v1/scenario.json --drones 2 --gap 0.05 --json
      solve v1/scenario.json --cover 0.5 --json
      solve v1/scenario.json --cover 1 --drones 1 --tiers 5,6,7 --json
      solve v1/map-scenario.json --drones 2 --channels 2 --gap 0.05 -o tmp/f.json -o tmp/f.csv -o tmp/f.geojson > f.json f.csv f.geojson
      solve tmp/ridge.json --gap 0.05 -o tmp/t.json -o tmp/t.csv -o tmp/t.geojson > t.json t.csv t.geojson
      solve tmp/ridge.json --drones 2 --gap 0.05 -o tmp/u.json -o tmp/u.csv -o tmp/u.geojson > u.json u.csv u.geojson
      """;

  private final Path folder;

  Probes(Path folder) throws IOException {
    this.folder = folder;
    PluginTest.writeJar(folder.resolve("fakes.jar"), "Greedy", "Lazy", "Orphan");
    RidgeSite.write(folder);
    Files.writeString(
        folder.resolve("everywhere.geojson"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[-9000, -9000], [90000, -9000], [-9000, 90000]]]}");
  }

  Set<Fact> exitStatuses() {
    Set<Fact> facts = new HashSet<>();
    EXITS
        .lines()
        .forEach(
            line -> facts.add(GIVES.of("skycell " + line, "exit status " + run(line).status())));
    return facts;
  }

  Set<Fact> outputs() throws IOException {
    Set<Fact> facts = new HashSet<>();
    for (String line : OUTPUTS.lines().toList()) {
      String[] parts = line.split(" > ", 2);
      Run run = run(parts[0]);
      if (parts.length == 1) {
        facts.addAll(OutputFacts.ofJson(line + " > $", Run.JSON.readTree(run.out())));
        continue;
      }
      run.succeeds();
      for (String file : parts[1].split(" ", -1)) {
        String text = Files.readString(folder.resolve(file));
        String name = parts[0] + " > " + file;
        facts.addAll(
            file.endsWith(".csv")
                ? OutputFacts.ofCsv(name, text)
                : OutputFacts.ofJson(name + " $", Run.JSON.readTree(text)));
      }
    }
    return facts;
  }

  private Run run(String line) {
    List<String> words = Stream.of(line.split(" ", -1)).map(this::expand).toList();
    return Run.skycell(words);
  }

  private String expand(String word) {
    if (word.startsWith("v1/")) {
      return Run.ROOT.resolve("testdata/formats").resolve(word).toString();
    }
    return word.startsWith("tmp/")
        ? folder.resolve(word.substring("tmp/".length())).toString()
        : word;
  }
}
