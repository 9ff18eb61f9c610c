package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static dev.skycell.cli.StudyFolders.lines;
import static dev.skycell.cli.StudyFolders.rows;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.internal.settings.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps of the settings that {@code solve} takes, over generated crowds and over a given site. */
class StudySweepTest {
  private static final List<String> TINY =
      List.of("--users=12", "--tiers=1,2", "--bandwidth=0.5", "--replications=1");

  @TempDir Path folder;

  private Run study(String name, Object... more) {
    return skycell(
        Stream.concat(Stream.of("study", "--out", out(name)), Stream.of(more)).toArray());
  }

  private Path out(String name) {
    return folder.resolve(name);
  }

  private static List<String> flags(Map<String, String> row, String... names) {
    return Stream.of(names)
        .map(name -> "--" + name + "=" + row.get(name.replace('-', '_')))
        .toList();
  }

  private Path copyOf(Path scenario, String name) throws IOException {
    Path copy = Files.createDirectory(out(name));
    try (Stream<Path> files = Files.list(scenario.resolveSibling(""))) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    return copy.resolve("scenario.json");
  }

  private static void edit(Path file, String before, String after) throws IOException {
    assertThat(file).content().contains(before);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }

  @Test
  void everyScalarSettingIsAFlagOfStudy() {
    String help = Run.asTyped("study", "--help").succeeds().out();
    assertThat(Stream.concat(Setting.ofSite().stream(), Setting.ofSearch().stream()))
        .filteredOn(setting -> setting.domain().kind().isScalar())
        .isNotEmpty()
        .allSatisfy(setting -> assertThat(help).containsPattern("--" + setting.label() + "[=, ]"));
  }

  @Test
  void generateAndSolveRecreateEachRow() throws IOException {
    study(
            "a",
            TINY,
            "--searches=global",
            "--exponent=2.5,3",
            "--margin=0,20",
            "--drift=5",
            "--altitude=60:90",
            "--noise-density",
            "-170")
        .succeeds();
    List<Map<String, String>> rows = rows(out("a"));
    assertThat(rows.stream().map(row -> row.get("seed")).distinct()).hasSize(1);
    assertThat(rows.stream().map(row -> row.get("profit")).distinct()).hasSizeGreaterThan(2);
    for (Map<String, String> row : rows) {
      assertThat(row).doesNotContainKey("ceiling");
      skycell(
              "generate",
              flags(row, "users", "tiers", "bandwidth", "seed"),
              "-o",
              out("plain.json"))
          .succeeds();
      List<String> swept = flags(row, "exponent", "margin", "drift", "altitude", "noise-density");
      skycell(
              "generate",
              flags(row, "users", "tiers", "bandwidth", "seed"),
              swept,
              "-o",
              out("row.json"))
          .succeeds();
      for (Run run :
          List.of(
              skycell("solve", out("plain.json"), swept, "--json"),
              skycell("solve", out("row.json"), "--json"))) {
        assertThat(run.json().get("profit").asText()).isEqualTo(row.get("profit"));
      }
    }
    assertThat(out("a/sweep-exponent.svg")).content().contains("Difference from 2.5");
    assertThat(out("a/report.html")).content().contains("margin: 20 against 0");
  }

  @Test
  void thePowerHasTwoNamesAndOneColumn() throws IOException {
    study("a", TINY, "--searches=centroid", "--power=10,20").succeeds();
    study("a", TINY, "--searches=centroid", "--uav-power=10,20").exits(0, "resuming: 2 of 2");
    Path file = Files.writeString(out("s.json"), "{\"uav-power\": [10, 20]}");
    study("a", file, TINY, "--searches=centroid").exits(0, "resuming: 2 of 2");
    Files.writeString(file, "{\"uav-power\": 10, \"power\": 20}");
    study("b", file).exits(2, "the same as power");
  }

  @Test
  void aSweepGainsValuesButNoColumn() throws IOException {
    study("a", TINY, "--searches=centroid", "--margin=0").succeeds();
    List<String> first = lines(out("a"));
    study("a", TINY, "--searches=centroid", "--margin=3,0").exits(0, "growing: margin");
    assertThat(lines(out("a"))).hasSize(2).containsAll(first);
    study("a", TINY, "--searches=centroid").exits(2, "it sets margin");
    study("a", TINY, "--searches=centroid", "--margin=3,0", "--drift=0")
        .exits(2, "it does not set drift");
  }

  @Test
  void theSearchsOwnSettingsAreSweptToo() throws IOException {
    List<String> sweep =
        List.of("--drones=2", "--searches=global", "--gap=0.05,0.5", "--time-limit=0,864000");
    study("a", TINY, sweep).succeeds();
    assertThat(rows(out("a")))
        .map(row -> row.get("gap_allowed") + " " + row.get("time_limit"))
        .containsExactly("0.05 0", "0.05 864000", "0.5 0", "0.5 864000");
    assertThat(study("a", TINY, sweep).exits(0, "resuming: 4 of 4").out())
        .contains("2 stopped at the time limit");
  }

  @Test
  void aFleetsSeparationFollowsItsDrift() throws IOException {
    study("a", TINY, "--drones=2", "--searches=kmeans", "--drift=10").succeeds();
    assertThat(rows(out("a")).get(0)).containsKey("channels").doesNotContainKey("separation");
  }

  @Test
  void rowsOnASiteAreWhatSolveFinds() throws IOException {
    Run run = study("a", "--scenario", Run.OUTAGE, "--drift=0,15", "--margin=0,25").succeeds();
    assertThat(run.err().lines())
        .doesNotHaveDuplicates()
        .containsAll(
            skycell("solve", Run.OUTAGE)
                .err()
                .lines()
                .filter(line -> line.contains("people.csv"))
                .toList())
        .anyMatch(line -> line.contains("no area was given"));
    List<Map<String, String>> rows = rows(out("a"));
    assertThat(rows).as("one search, and one seed").hasSize(4);
    assertThat(rows.stream().map(row -> row.get("profit")).distinct()).hasSizeGreaterThan(2);
    for (Map<String, String> row : rows) {
      JsonNode plan = skycell("solve", Run.OUTAGE, flags(row, "drift", "margin"), "--json").json();
      assertThat(row)
          .containsEntry("profit", plan.get("profit").asText())
          .containsEntry("status", plan.get("status").asText())
          .doesNotContainKeys("users", "environment");
    }
    assertThat(out("a/report.html"))
        .content()
        .contains("people.csv", "sweep-drift.svg", "margin: 25 against 0")
        .doesNotContain("NaN", "No data");
  }

  @Test
  void aSitesFleetIsPlannedAndASeededSearchIsRepeated() throws IOException {
    study("a", "--scenario", Run.REGATTA, "--searches=kmeans").succeeds();
    assertThat(rows(out("a"))).hasSize(10).allMatch(row -> "3".equals(row.get("drones")));
    Map<String, String> row = rows(out("a")).get(7);
    JsonNode plan = skycell("solve", Run.REGATTA, flags(row, "search", "seed"), "--json").json();
    assertThat(row).containsEntry("profit", plan.get("profit").asText());
  }

  @Test
  void aSiteMayMoveButNotChange() throws IOException {
    Path scenario = copyOf(Run.OUTAGE, "site");
    Path file =
        Files.writeString(
            out("s.json"),
            "{\"scenario\": \"site/scenario.json\", \"searches\": \"centroid\", \"prices\": [[1, 2, 3], [2, 3, 4]]}");
    study("1", file, "--shard=1/2").succeeds();
    study("1", file, "--shard=1/2", "--scenario", Run.OUTAGE).exits(0, "resuming: 1 of 1");
    study("2", file, "--shard=2/2").succeeds();
    edit(scenario.resolveSibling("people.csv"), "\n", "\r\n");
    study("1", file, "--shard=1/2")
        .exits(2, "a different people.csv; restore that file, or use another folder");
    study("changed", file, "--shard=2/2").succeeds();
    skycell("study", "merge", out("1"), out("changed"), "--out", out("all"))
        .exits(2, "foreign", "a different people.csv");
    edit(scenario, "120", "110");
    study("changed", file, "--shard=2/2").exits(2, "a different scenario.json");
    edit(scenario, "\"tiersMbps\"", "\"drones\": 2, \"tiersMbps\"");
    study("changed", file, "--shard=2/2", "--searches=kmeans").exits(2, "scenario.json; restore");
    Files.delete(scenario);
    skycell("study", "merge", out("1"), out("2"), "--out", out("all")).succeeds();
    assertThat(rows(out("all"))).map(row -> row.get("prices")).containsExactly("1,2,3", "2,3,4");
    study("all", TINY).exits(2, "it sets scenario");
  }

  @Test
  void aFileBesideARasterIsPartOfTheSite() throws IOException {
    Path scenario = copyOf(Run.VALLEYS, "site");
    edit(scenario, "\"tiersMbps\"", "\"terrain\": \"ground.asc\", \"tiersMbps\"");
    Path beside =
        Files.writeString(
            scenario.resolveSibling("ground.prj"), "LOCAL_CS[\"a\",UNIT[\"metre\",1]]");
    study("a", "--scenario", scenario, "--searches=centroid").succeeds();
    assertThat(Run.JSON.readTree(out("a/study.json").toFile()).at("/settings/gap").asDouble())
        .isEqualTo(0.001);
    edit(beside, "\"a\"", "\"b\"");
    study("a", "--scenario", scenario, "--searches=centroid").exits(2, "a different ground.prj");
  }

  /** Writes a scenario of one user, with these stations. */
  private Path siteWith(String stations) throws IOException {
    return Files.writeString(
        out("site.json"),
        "{\"tiersMbps\": [1], \"users\": [{\"x\": 0, \"y\": 0}], \"stations\": " + stations + "}");
  }

  @Test
  void aSettingThatEveryStationOverrulesIsAWarning() throws IOException {
    String own = "{\"x\": 90, \"y\": 0, \"bandwidthMhz\": 5, \"channels\": 2}";
    Path site = siteWith("[" + own + "]");
    assertThat(study("a", "--scenario", site, "--bandwidth=1,10").succeeds().err())
        .containsOnlyOnce("warning: --bandwidth is not used")
        .contains("take \"bandwidthMhz\" out");
    List<String> fleet = List.of("--drones=2", "--search=kmeans");
    List<String> both = List.of("--bandwidth=1", "--channels=3");
    skycell("solve", site, fleet, both).exits(0, "warning: --channels is not used");
    assertThat(skycell("solve", site, fleet).succeeds().err()).doesNotContain("is not used");
    assertThat(skycell("solve", site, both).succeeds().err()).containsOnlyOnce("--channels");

    siteWith("[{\"x\": 0, \"y\": 90}, " + own + "]");
    assertThat(skycell("solve", site, fleet, both).succeeds().err()).doesNotContain("is not used");

    Files.writeString(out("towers.csv"), "x,y,bandwidth,channels\n90,0,5,2\n");
    siteWith("\"towers.csv\"");
    skycell("solve", site, fleet, both).exits(0, "--column bandwidth=", "--column channels=");
    Run mended = skycell("solve", site, fleet, both, "--column=bandwidth=", "--column=channels=");
    assertThat(mended.succeeds().err()).doesNotContain("is not used");
  }

  @Test
  void adviceIsWhatAStudyCanFollow() throws IOException {
    Path site = siteWith("\"towers.csv\"");
    String byHand = "for a study, rename or delete the column in its file";
    Files.writeString(out("towers.csv"), "a,b\n90,0\n");
    study("a", "--scenario", site).exits(2, "towers.csv", byHand);
    assertThat(skycell("solve", site).exits(2, "--column lat=").err()).doesNotContain("study");
    Files.writeString(out("towers.csv"), "x,y,bandwidth\n90,0,5\n");
    study("a", "--scenario", site, "--terrain-step=10")
        .exits(2, "error: --terrain-step: there is no terrain; add the scenario's \"terrain\", or");
    study("a", "--scenario", site, "--bandwidth=1").exits(0, "warning: --bandwidth", byHand);
  }

  @Test
  void aFailedRowSaysWhatSolveWould() throws IOException {
    List<String> tooLow = List.of("--altitude=50:60", "--drift=20");
    study("a", "--scenario", Run.FESTIVAL, tooLow).exits(0, "1 row failed");
    String error = rows(out("a")).get(0).get("error");
    assertThat(error).contains("--drift: no position is allowed");
    skycell("solve", Run.FESTIVAL, tooLow).exits(2, error.substring(error.indexOf("--drift")));
  }

  @Test
  void theSitesWarningsAreInTheReportEvenAfterGrowingAndMerging() throws IOException {
    Path site = siteWith("[{\"x\": 90, \"y\": 0, \"channels\": 2}]");
    List<Object> fleet =
        List.of(
            "--scenario",
            site,
            "--drones=2",
            "--separation=20",
            "--searches=kmeans",
            "--replications=1");
    String warning =
        "can drift into each other and meet, since the drift is 10 m; give a --separation";
    for (String k : List.of("1", "2")) {
      study(k, fleet, "--shard=" + k + "/2", "--drift=0,1").succeeds();
      assertThat(out(k + "/report.html")).content().doesNotContain("Warnings");
      study(k, fleet, "--shard=" + k + "/2", "--drift=0,1,10").exits(0, warning);
    }
    skycell("study", "merge", out("1"), out("2"), "--out", out("all")).succeeds();
    study("whole", fleet, "--drift=0,10").succeeds();
    for (String name : List.of("1", "all", "whole")) {
      assertThat(out(name + "/report.html"))
          .content()
          .containsOnlyOnce(warning)
          .doesNotContain("no area was given");
    }
  }

  @Test
  void aTimeLimitTakesTheUnitsOfSolve() throws IOException {
    study("a", TINY, "--searches=centroid", "--time-limit=90s,2m,4.1").succeeds();
    assertThat(rows(out("a")))
        .map(row -> row.get("time_limit"))
        .containsExactly("90", "120", "4.1");
    study("b", TINY, "--searches=centroid", "--time-limit=2m").succeeds();
    study("b", TINY, "--searches=centroid", "--time-limit=120").exits(0, "resuming: 1 of 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | --users=50                     | --users: users is for generated crowds
          true  | --ceiling=120                  | set altitude, as MIN:MAX
          true  | --channels=2                   | --channels: only a fleet has channels
          true  | --prices=1,2,3 --prices=1,2    | --prices: there are 2 prices for 3 tiers
          true  | --terrain-step=10              | --terrain-step: there is no terrain
          false | --terrain-step=10              | --terrain-step: a generated crowd has no use
          false | --when=latest                  | set scenario too
          false | --margin=0,-1                  | --margin: marginDb must be
          false | --tolerance=1,0                | --tolerance: tolerance must be
          false | --time-limit=1,-1              | --time-limit: give seconds
          false | --altitude=60:90 --ceiling=120 | --ceiling: altitude sets the ceiling too
          """)
  void refusesBadSettingsBeforeItWrites(boolean onSite, String flags, String message) {
    study(
            "a",
            onSite ? List.of("--scenario", Run.OUTAGE) : List.of(),
            List.of(flags.split(" ", -1)))
        .exits(2, message);
    assertThat(out("a")).doesNotExist();
  }
}
