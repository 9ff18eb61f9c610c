package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real radios against the best plans known, and against a checker that shares no code. */
class RadioCasesTest {
  private static final Path CASES = Run.CASES.resolve("radio");

  @TempDir Path folder;

  private static double bestKnown(String name) throws IOException {
    JsonNode all = Run.JSON.readTree(CASES.resolve("best-known.json").toFile());
    return all.get(name).get("profit").asDouble();
  }

  private JsonNode checkedPlan(Path scenario, String flag) throws Exception {
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", scenario, flag, "--json", "-o", file).json();
    assertThat(StoredFormatsTest.errors("scenario", Files.readString(scenario))).isEmpty();
    assertThat(StoredFormatsTest.errors("plan", Files.readString(file))).isEmpty();
    Run.checkPlan(scenario, file).succeeds();
    skycell("verify", scenario, file).succeeds();
    return plan;
  }

  @ParameterizedTest
  @ValueSource(strings = {"satellite", "edge-of-reach", "weak-towers", "festival-5g"})
  void oneDroneIsProvedAtTheBestKnownOrAbove(String name) throws Exception {
    JsonNode plan = checkedPlan(CASES.resolve(name + ".json"), "--gap=0");
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("profit").asDouble()).isGreaterThanOrEqualTo(bestKnown(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"four-satellites", "towers-and-satellite"})
  void noFleetsBoundIsBelowTheBestKnown(String name) throws Exception {
    JsonNode plan = checkedPlan(CASES.resolve(name + ".json"), "--gap=0.02");
    assertThat(plan.get("upperBound").asDouble()).isGreaterThanOrEqualTo(bestKnown(name));
    assertThat(plan.get("profit").asDouble()).isGreaterThanOrEqualTo(0.98 * bestKnown(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--search=global", "--search=greedy", "--search=kmeans", "--cover=0.7"})
  void aFleetOnTooFewFrequenciesHoldsUnderInterference(String flag) throws Exception {
    JsonNode plan = checkedPlan(RadioSites.villages(folder), flag);
    assertThat(plan.get("drones")).hasSize(3);
    assertThat(plan.findValuesAsText("frequency")).hasSize(3).containsOnly("1", "2");
  }
}
