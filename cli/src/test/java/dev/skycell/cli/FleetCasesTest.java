package dev.skycell.cli;

import static dev.skycell.cli.Run.REGATTA;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fleets against the best plans known, and against a checker that shares no code. */
class FleetCasesTest {
  private static final Path CASES = Run.CASES.resolve("fleet");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"pair-50", "pair-100", "three-100", "flat-prices"})
  void noBoundIsBelowTheBestKnownProfit(String name) throws Exception {
    Path scenario = CASES.resolve(name + ".json");
    Path file = folder.resolve("plan.json");
    double known =
        Run.JSON
            .readTree(CASES.resolve("best-known.json").toFile())
            .get(name)
            .get("profit")
            .asDouble();
    JsonNode plan = skycell("solve", scenario, "--gap", 0.01, "--json", "-o", file).json();
    assertThat(plan.get("upperBound").asDouble()).isGreaterThanOrEqualTo(known - 1e-9);
    assertThat(plan.get("profit").asDouble()).isGreaterThanOrEqualTo(0.99 * known);
    Run.checkPlan(scenario, file).succeeds();
    skycell("verify", scenario, file).succeeds();
  }

  @ParameterizedTest
  @CsvSource({"shelters-a, 172", "shelters-b, 520", "few-users-a, 157.421"})
  void closesTheGapOnSheltersAndOnFewUsers(String name, double known) throws Exception {
    Path scenario = Run.CASES.resolve("stalls/" + name + ".json");
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", scenario, "--gap", 0.01, "--json", "-o", file).json();

    assertThat(plan.get("gap").asDouble()).isLessThanOrEqualTo(0.01);
    assertThat(plan.get("upperBound").asDouble()).isGreaterThanOrEqualTo(known - 1e-9);
    Run.checkPlan(scenario, file).succeeds();
  }

  @Test
  void provesTheLeastCoverOfFewUsers() throws IOException {
    Path scenario = Run.CASES.resolve("stalls/cover-few-users.json");
    JsonNode cover = skycell("solve", scenario, "--cover", 0.95, "--json").json().get("cover");

    assertThat(cover.get("drones").asInt()).isEqualTo(7);
    assertThat(cover.get("atLeast").asInt()).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--search=greedy", "--search=kmeans", "--cover=0.9"})
  void baselinesAndCoversMakeNoClaimAndPassTheChecker(String flag) throws Exception {
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", REGATTA, flag, "--json", "-o", file).json();
    assertThat(plan.get("status").asText()).isEqualTo("heuristic");
    assertThat(plan.get("drones")).isNotEmpty();
    assertThat(StoredFormatsTest.errors("plan", Files.readString(file))).isEmpty();
    Run.checkPlan(REGATTA, file).succeeds();
  }

  @Test
  void thePlanIsTheSameOnOneThreadAndOnThree() throws IOException {
    assertThat(onThreads(3)).isEqualTo(onThreads(1));
  }

  private static JsonNode onThreads(int threads) throws IOException {
    ObjectNode plan =
        (ObjectNode)
            skycell("solve", REGATTA, "--gap", 0.01, "--threads", threads, "--json").json();
    plan.remove("run");
    return plan;
  }

  @Test
  void aFleetOfOneHasAFleetsShapeAndOneDronesOptimum() throws IOException {
    JsonNode alone = skycell("solve", Run.FESTIVAL, "--json").json();
    JsonNode fleet = skycell("solve", Run.FESTIVAL, "--drones", 1, "--gap", 0, "--json").json();
    assertThat(fleet.fieldNames())
        .toIterable()
        .containsExactly(
            "version", "status", "profit", "upperBound", "gap", "spareDb", "drones", "run");
    assertThat(fleet.at("/drones/0").fieldNames())
        .toIterable()
        .containsExactly("id", "profit", "uav", "spareDb", "backhaul", "access", "assignments");
    assertThat(fleet.get("status").asText()).isEqualTo("optimal");
    assertThat(fleet.get("profit")).isEqualTo(alone.get("profit"));
  }
}
