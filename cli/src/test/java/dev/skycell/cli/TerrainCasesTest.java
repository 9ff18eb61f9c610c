package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans over real ground against the best known, and against a checker that shares no code. */
class TerrainCasesTest {
  private static final Path CASES = Run.CASES.resolve("terrain");

  @TempDir Path folder;

  static Stream<String> names() throws IOException {
    return bestKnown().properties().stream().map(Map.Entry::getKey);
  }

  private static JsonNode bestKnown() throws IOException {
    return Run.JSON.readTree(CASES.resolve("best-known.json").toFile());
  }

  private static String bestPosition(String name) throws IOException {
    JsonNode uav = bestKnown().get(name).get("uav");
    return "--at=" + uav.get("x") + "," + uav.get("y") + "," + uav.get("z");
  }

  private static double bestProfit(String name) throws IOException {
    return bestKnown().get(name).get("profit").asDouble();
  }

  @ParameterizedTest
  @MethodSource("names")
  void noBoundIsBelowTheBestKnownProfit(String name) throws Exception {
    Path scenario = CASES.resolve(name + ".json");
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", scenario, "--json", "-o", file).json();
    assertThat(plan.get("upperBound").asDouble()).isGreaterThanOrEqualTo(bestProfit(name) - 1e-9);
    assertThat(plan.get("gap").asDouble()).isLessThanOrEqualTo(0.001);
    Run.checkPlan(scenario, file).succeeds();
    skycell("verify", scenario, file).succeeds();
  }

  @ParameterizedTest
  @ValueSource(strings = {"--solver=ortools", "--solver=ojalgo", "--check-with=ortools"})
  void everyBackendBracketsTheBestKnownProfit(String flag) throws Exception {
    Path scenario = CASES.resolve("two-valleys.json");
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", scenario, flag, "--gap=0.01", "--json", "-o", file).json();
    assertThat(plan.get("upperBound").asDouble()).isGreaterThanOrEqualTo(bestProfit("two-valleys"));
    assertThat(plan.get("profit").asDouble())
        .isGreaterThanOrEqualTo(0.99 * bestProfit("two-valleys"));
    Run.checkPlan(scenario, file).succeeds();
  }

  @ParameterizedTest
  @MethodSource("names")
  void theBestKnownPositionEarnsItsProfit(String name) throws Exception {
    JsonNode plan =
        skycell("solve", CASES.resolve(name + ".json"), bestPosition(name), "--json").json();
    assertThat(plan.get("profit").asDouble()).isCloseTo(bestProfit(name), within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("names")
  void theSameGroundAsGeoTiffEarnsTheSame(String name) throws Exception {
    Path tiff = folder.resolve("ground.tif");
    Run.tool("gdal_translate", "-q", "-co", "COMPRESS=DEFLATE", CASES.resolve(name + ".asc"), tiff)
        .succeeds();
    Run run =
        skycell(
            "solve",
            CASES.resolve(name + ".json"),
            "--terrain",
            tiff,
            bestPosition(name),
            "--json");
    assertThat(run.exits(0, "ground.tif").json().get("profit").asDouble())
        .isCloseTo(bestProfit(name), within(1e-9));
  }
}
