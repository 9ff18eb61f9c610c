package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static dev.skycell.cli.StudyFolders.lines;
import static dev.skycell.cli.StudyFolders.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.search.FleetPlanner;
import dev.skycell.search.FleetSearch;
import dev.skycell.search.SearchOptions;
import dev.skycell.study.internal.design.Combination;
import dev.skycell.wiring.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FleetStudyTest {
  private static final List<String> TINY =
      List.of("--users=10", "--tiers=1,2", "--stations=2", "--bandwidth=0.5", "--replications=2");

  @TempDir Path folder;

  private Run run(String name, Object... more) {
    return skycell("study", TINY, "--out", folder.resolve(name), List.of(more));
  }

  private Path study(String name, Object... more) {
    skycell("study", TINY, "--gap=0.05", "--out", folder.resolve(name), List.of(more)).succeeds();
    return folder.resolve(name);
  }

  private static OptionalDouble number(Map<String, String> row, String column) {
    return Stream.ofNullable(row.get(column))
        .filter(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .findFirst();
  }

  @Test
  void rowsAreWhatThePlannerFinds() throws IOException {
    List<Map<String, String>> rows =
        rows(study("a", "--drones=1,3", "--channels=2", "--separation=150"));
    assertThat(rows).hasSize(12);
    assertThat(rows.subList(0, 3))
        .map(row -> row.get("search"))
        .containsExactly("global", "greedy", "kmeans");
    assertThat(rows.stream().map(row -> row.get("seed")).distinct())
        .as("fleets of every size share their crowds")
        .hasSize(2);
    FleetPlanner planner = new FleetPlanner("dp", Solvers.discover().get("dp"));
    for (Map<String, String> row : rows) {
      long seed = Long.parseLong(row.get("seed"));
      Scenario scenario =
          Combination.read(
                  key -> Stream.ofNullable(row.get(key.replace('-', '_'))).toList(), Flags.WORDING)
              .scenario(seed);
      assertThat(scenario.drones()).hasValue(Integer.parseInt(row.get("drones")));
      assertThat(scenario.separationMetres()).isEqualTo(150);
      assertThat(scenario.stations()).map(Station::channels).containsExactly(2, 2);
      FleetPlan plan =
          planner.solve(
              scenario,
              FleetSearch.named(row.get("search")),
              SearchOptions.defaults().withSeed(seed).withGap(0.05).withTimeLimit(Run.ENDLESS));
      assertThat(number(row, "profit")).hasValue(plan.profit());
      assertThat(number(row, "upper_bound")).isEqualTo(plan.upperBound());
      assertThat(number(row, "gap")).isEqualTo(plan.gap());
      assertThat(number(row, "drones_flown")).hasValue(plan.drones().size());
      assertThat(number(row, "users_served")).hasValue(plan.served());
      assertThat(number(row, "coverage"))
          .hasValue(
              plan.drones().stream().mapToDouble(drone -> drone.backhaul().usedMbps()).sum() / 20);
      assertThat(row)
          .containsEntry("status", plan.status().label())
          .containsEntry("stalled", String.valueOf(plan.stalled()));
    }
  }

  @Test
  void methodsAreComparedWithEachNumberOfDrones() throws IOException {
    Path study = study("a", "--drones=1,2", "--searches=global,kmeans");
    List<Map<String, String>> differences = StudyFolders.csv(study.resolve("differences.csv"));
    assertThat(differences)
        .map(
            row ->
                String.join(
                    " ", row.get("factor"), row.get("value"), row.get("paired"), row.get("drones")))
        .containsExactly(
            "method kmeans true ",
            "method kmeans true 1",
            "method kmeans true 2",
            "drones 2 true ",
            "drones 2 true ");
    double expected =
        rows(study).stream()
            .filter(row -> row.get("drones").equals("2"))
            .mapToDouble(
                row ->
                    Double.parseDouble(row.get("profit"))
                        * (row.get("search").equals("kmeans") ? 0.5 : -0.5))
            .sum();
    assertThat(Double.parseDouble(differences.get(2).get("difference")))
        .isCloseTo(expected, within(1e-7));
    assertThat(study.resolve("profit-by-drones.svg")).content().contains("kmeans", "upper bound");
    assertThat(study.resolve("report.html"))
        .content()
        .contains("gap-by-drones.svg", "Mean gap", "different frequencies")
        .doesNotContain("NaN", "No data");
  }

  @Test
  void grownShardsMergeIntoTheSingleRun() throws IOException {
    for (String shard : List.of("1", "2")) {
      study(shard, "--drones=2", "--shard=" + shard + "/2");
      study(shard, "--drones=1,2", "--shard=" + shard + "/2");
    }
    Path merged = folder.resolve("merged");
    skycell("study", "merge", folder.resolve("1"), folder.resolve("2"), "--out", merged).succeeds();
    Path whole = study("whole", "--drones=1,2");
    assertThat(rows(merged)).hasSize(12).isEqualTo(rows(whole));
    for (String file : List.of("study.json", "differences.csv", "profit-by-drones.svg")) {
      assertThat(merged.resolve(file)).hasSameTextualContentAs(whole.resolve(file));
    }
  }

  @Test
  void resumesFromHalfARow() throws IOException {
    Path study = study("a", "--drones=2");
    List<Map<String, String>> whole = rows(study);
    List<String> kept = lines(study).subList(0, 3);
    String text = Files.readString(study.resolve("results.csv"));
    Files.writeString(
        study.resolve("results.csv"), text.substring(0, text.indexOf(lines(study).get(3)) + 30));
    run("a", "--drones=2", "--gap=0.05").exits(0, "resuming: 3 of 6");
    assertThat(rows(study)).isEqualTo(whole);
    assertThat(lines(study)).containsAll(kept);
  }

  @Test
  void aFailedRowIsKeptAndADamagedOneIsRefused() throws IOException {
    Path results = study("a", "--drones=2", "--searches=kmeans").resolve("results.csv");
    String text = Files.readString(results);
    Files.writeString(results, text.replaceAll("heuristic(.*),false,.*", "failed$1,,,"));
    run("a", "--drones=2", "--searches=kmeans", "--gap=0.05").exits(0, "2 rows failed");
    assertThat(lines(folder.resolve("a")))
        .hasSize(2)
        .allMatch(line -> line.endsWith(",2,1,20,,,,"));
    Files.writeString(results, text.replaceFirst(",false,", ",maybe,"));
    run("a", "--drones=2", "--searches=kmeans", "--gap=0.05").exits(2, "line 2", "damaged");
  }

  @Test
  void aRowThatMeetsTheTimeLimitHasNotStalled() throws IOException {
    Run run = run("a", "--drones=2", "--searches=global", "--time-limit=0").succeeds();
    assertThat(run.out())
        .contains("0 failed, 0 stalled with a true bound, 2 stopped at the time limit");
    Path results = folder.resolve("a/results.csv");
    Files.writeString(results, Files.readString(results).replaceFirst(",false,", ",true,"));
    assertThat(run("a", "--drones=2", "--searches=global", "--time-limit=0").succeeds().out())
        .contains("1 stalled with a true bound, 1 stopped at the time limit");
    assertThat(rows(folder.resolve("a")))
        .map(row -> row.get("status") + " " + row.get("stalled"))
        .containsExactly("limit true", "limit false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"'' | 0.001", "\"gap\": 0, | 0"})
  void aFileAndFlagsMayEachGiveAPart(String gap, double expected) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"),
            "{" + gap + "\"searches\": \"kmeans\", \"separation\": [20, 40]}");
    run("a", file, "--drones=3").exits(0, "at most 2 drones can fly");
    assertThat(rows(folder.resolve("a")))
        .map(row -> row.get("separation"))
        .containsExactly("20", "20", "40", "40");
    assertThat(
            Run.JSON
                .readTree(folder.resolve("a/study.json").toFile())
                .at("/settings/gap")
                .asDouble())
        .isEqualTo(expected);
  }

  @Test
  void fleetsAndSingleDronesNeverShareAFolder() {
    Path single = study("single", "--shard=1/2");
    Path fleet = study("fleet", "--shard=2/2", "--drones=1");
    run("single", "--shard=1/2", "--drones=1")
        .exits(2, "a different study: it does not set drones");
    run("fleet", "--shard=2/2").exits(2, "a different study: it sets drones");
    skycell("study", "merge", single, fleet, "--out", folder.resolve("all"))
        .exits(2, "foreign", "it sets drones");
    for (String file : List.of("study.json", "results.csv", "differences.csv", "report.html")) {
      assertThat(single.resolve(file)).content().doesNotContain("drones", "channels", "stalled");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --drones=0                    | --drones: drones must be
          --drones=201                  | --drones: drones must be
          --drones=1.5                  | --drones: drones cannot be '1.5'
          --drones=2,02                 | --drones: drones must have at least one value, and none twice
          --drones=2 --channels=0       | --channels: channels must be
          --drones=2 --separation=-1    | --separation: separation
          --channels=2                  | --channels: only a fleet has channels; set drones too
          --separation=5                | --separation: only a fleet has separation
          --drones=2 --searches=gss     | --searches: search 'gss' places a single drone
          --searches=global,greedy      | --searches: search 'greedy' places a fleet; set drones
          --drones=2 --searches=gready  | use one of global, greedy, kmeans
          """)
  void refusesBadSettingsBeforeItWrites(String flags, String message) {
    skycell("study", "--out", folder.resolve("a"), List.of(flags.split(" ", -1))).exits(2, message);
    assertThat(folder.resolve("a")).doesNotExist();
  }
}
