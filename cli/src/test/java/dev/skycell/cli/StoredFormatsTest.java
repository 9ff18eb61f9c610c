package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.Error;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The schemas, and the stored files that every later release must open. Never edit those files. */
class StoredFormatsTest {
  private static final Path STORED = Run.ROOT.resolve("testdata/formats/v1");
  private static final Path STORED_HILLS = Run.ROOT.resolve("testdata/formats/v1-1.1.0");

  private static final Path STORED_FLIGHTS = Run.ROOT.resolve("testdata/formats/v1-1.2.0");

  @TempDir Path folder;

  static List<Error> errors(String schema, String document) throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
        .getSchema(Files.readString(Run.ROOT.resolve("schemas/" + schema + ".schema.json")))
        .validate(document, InputFormat.JSON);
  }

  @Test
  void theExamplesAndRealOutputFitTheSchemas() throws IOException {
    for (Path scenario :
        List.of(
            Run.FESTIVAL,
            Run.OUTAGE,
            STORED.resolve("scenario.json"),
            STORED.resolve("map-scenario.json"),
            Run.CASES.resolve("no-fly.json"))) {
      assertThat(errors("scenario", Files.readString(scenario))).isEmpty();
      for (String flag : List.of("--gap=0", "--gap=0.1", "--search=centroid", "--time-limit=0")) {
        assertThat(errors("plan", skycell("solve", scenario, flag, "--json").succeeds().out()))
            .isEmpty();
      }
    }
    assertThat(errors("scenario", skycell("generate").out())).isEmpty();
  }

  @Test
  void theSchemasRefuseWhatIsWrong() throws IOException {
    assertThat(errors("scenario", Files.readString(Run.FESTIVAL).replace("\"z\"", "\"height\"")))
        .isNotEmpty();
    assertThat(errors("scenario", Files.readString(Run.FESTIVAL).replace("\"x\"", "\"lat\"")))
        .isNotEmpty();
    assertThat(
            errors(
                "plan",
                Files.readString(STORED.resolve("plan.json")).replace("optimal", "heuristic")))
        .isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "map-"})
  void storedScenariosAndPlansOpenWhole(String prefix) throws IOException {
    Path scenario = STORED.resolve(prefix + "scenario.json");
    Path plan = STORED.resolve(prefix + "plan.json");
    skycell("verify", scenario, plan).succeeds();
    assertThat(skycell("solve", scenario, "--json").json().get("profit"))
        .isEqualTo(Run.JSON.readTree(plan.toFile()).get("profit"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "given-plan", "fleet-plan", "cover-plan"})
  void storedPlansOverTerrainOpenWhole(String name) throws IOException {
    Path plan = STORED_HILLS.resolve(name + ".json");
    assertThat(errors("plan", Files.readString(plan))).isEmpty();
    Path scenario = STORED_HILLS.resolve("scenario.json");
    skycell("verify", scenario, plan, "--mast-clearance=0").succeeds();
    // That release knew of no masts, and put this one plan straight above one.
    assertThat(skycell("verify", scenario, plan).out().strip())
        .matches(
            name.equals("cover-plan")
                ? "drone 'd1': the UAV is 0 m from mast 'col' .*"
                : "feasible: .*");
  }

  @Test
  void aStoredScenarioOverTerrainKeepsItsOptimum() throws IOException {
    Path scenario = STORED_HILLS.resolve("scenario.json");
    assertThat(errors("scenario", Files.readString(scenario))).isEmpty();
    assertThat(skycell("solve", scenario, "--gap=0", "--json").json().get("profit"))
        .isEqualTo(Run.JSON.readTree(STORED_HILLS.resolve("plan.json").toFile()).get("profit"));
  }

  @Test
  void aStoredStudyOfFleetsResumesAndItsSeedsStillGiveItsScenarios() throws IOException {
    Path stored = Run.ROOT.resolve("testdata/studies/1.1.0");
    Files.copy(stored.resolve("fleets/study.json"), folder.resolve("study.json"));
    List<String> lines = Files.readAllLines(stored.resolve("fleets/results.csv"));
    Files.write(folder.resolve("results.csv"), lines.subList(0, 10));
    skycell("study", stored.resolve("study-file.json"), "--out", folder)
        .exits(0, "resuming: 9 of 12");
    assertThat(Files.readAllLines(folder.resolve("results.csv")))
        .hasSameSizeAs(lines)
        .containsAll(lines.subList(0, 10));
    // That row's plan serves everyone at the top tier, so no later search can better it.
    assertThat(StudyFolders.rows(folder).get(9))
        .containsEntry("seed", StudyFolders.rows(stored.resolve("fleets")).get(9).get("seed"))
        .hasEntrySatisfying(
            "upper_bound",
            bound -> assertThat(Double.parseDouble(bound)).isBetween(79.8195, 79.8195 / 0.99));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan", "fleet-plan"})
  void storedFlightsOnARealRadioOpenWhole(String name) throws IOException {
    Path scenario = STORED_FLIGHTS.resolve("scenario.json");
    Path plan = STORED_FLIGHTS.resolve(name + ".json");
    assertThat(errors("scenario", Files.readString(scenario))).isEmpty();
    assertThat(errors("plan", Files.readString(plan))).isEmpty();
    skycell("verify", scenario, plan).succeeds();
    // The rotation is checked, so it was read.
    skycell("verify", scenario, plan, "--hours=3").exits(1);
  }

  @Test
  void aStoredKnapsackOpens() throws IOException {
    assertThat(skycell("knapsack", STORED.resolve("knapsack.json"), "--json").json().toString())
        .isEqualTo(
            "{\"status\":\"optimal\",\"profit\":17,\"upperBound\":17,\"choice\":[0,null,2]}");
  }

  @Test
  void aStoredStudyOpensUnderTheDefaultSettings() throws IOException {
    for (String name : List.of("study.json", "results.csv")) {
      Files.copy(STORED.resolve("study").resolve(name), folder.resolve(name));
    }
    Run.asTyped("study", STORED.resolve("study-file.json"), "--out", folder)
        .exits(0, "resuming: 4 of 4");
  }

  @Test
  void aStoredStudyResumesAndItsSeedsStillGiveItsScenarios() throws IOException {
    Files.writeString(
        folder.resolve("study.json"),
        Files.readString(STORED.resolve("study/study.json"))
            .replace("\"time-limit\": 60", "\"time-limit\": " + Run.ENDLESS.toSeconds()));
    List<String> stored = Files.readAllLines(STORED.resolve("study/results.csv"));
    Files.write(folder.resolve("results.csv"), stored.subList(0, stored.size() - 1));
    skycell("study", STORED.resolve("study-file.json"), "--out", folder)
        .exits(0, "resuming: 3 of 4");
    List<String> resumed = Files.readAllLines(folder.resolve("results.csv"));
    assertThat(resumed.subList(0, 4)).isEqualTo(stored.subList(0, 4));
    assertThat(resumed.get(4)).startsWith(stored.get(4).replaceAll("(,global,[^,]+,).*", "$1"));
  }
}
