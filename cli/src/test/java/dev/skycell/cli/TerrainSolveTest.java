package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terrain with each other feature of {@code solve}, on the example's made-up ground. */
class TerrainSolveTest {
  /** The example's optimum, which is the people of two of its three valleys. */
  private static final int MOST = 82;

  @TempDir Path folder;
  private ObjectNode scenario;

  @BeforeEach
  void readExample() throws IOException {
    scenario = (ObjectNode) Run.JSON.readTree(Run.VALLEYS.toFile());
    scenario.put("terrain", Run.VALLEYS_GROUND.toString());
    // The checker knows no default price.
    scenario.putArray("prices").add(1);
  }

  private Path scenarioFile() throws IOException {
    return Files.writeString(folder.resolve("site.json"), scenario.toString());
  }

  /** Returns a plan that both checkers accept. */
  private JsonNode checked(String... flags) throws Exception {
    Path site = scenarioFile();
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", site, List.of(flags), "--json", "-o", file).json();
    Run.checkPlan(site, file).succeeds();
    skycell("verify", site, file).succeeds();
    assertThat(StoredFormatsTest.errors("plan", plan.toString())).isEmpty();
    return plan;
  }

  @Test
  void theFlatGroundPositionServesHalfOfWhatItPromises() throws Exception {
    String walkthroughs = "--at=1980.68,1212.37,120";
    assertThat(skycell("solve", Run.VALLEYS, "--json").json().get("profit").asInt())
        .isEqualTo(MOST);
    assertThat(skycell("solve", Run.VALLEYS, walkthroughs, "--json").json().get("profit").asInt())
        .isEqualTo(MOST);
    assertThat(checked(walkthroughs).get("profit").asInt()).isEqualTo(42);
    JsonNode best = checked();
    assertThat(best.get("status").asText()).isEqualTo("optimal");
    assertThat(best.get("profit").asInt()).isEqualTo(MOST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--search=gss --grid=8", "--search=random", "--search=centroid"})
  void heuristicsStayUnderTheOptimum(String flags) throws Exception {
    JsonNode plan = checked(flags.split(" ", -1));
    assertThat(plan.get("status").asText()).isEqualTo("heuristic");
    assertThat(plan.get("profit").asInt()).isLessThanOrEqualTo(MOST);
  }

  @Test
  void theBackendsAgreeOnItsKnapsacks() throws Exception {
    JsonNode result =
        skycell("crosscheck", Run.VALLEYS, "--terrain", Run.VALLEYS_GROUND, "--samples=3", "--json")
            .json();
    assertThat(result.get("agreed").asInt()).isEqualTo(3);
  }

  @Test
  void aDriftKeepsUnderTheTopAndGainsNothing() throws Exception {
    scenario.put("driftMetres", 15);
    JsonNode plan = checked("--gap=0.02");
    assertThat(plan.at("/uav/z").asDouble()).isBetween(45.0, 105.0);
    assertThat(plan.get("profit").asInt()).isBetween(43, MOST);
  }

  /** The ground falls 1 m in 2 to the east, so a drift of 10 m gains or loses 5 m. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "500,300,110 | end 5 m over the greatest altitude;",
        "500,300,108 | end 3 m over the greatest altitude;",
        "500,300,14  | end 4 m under the least altitude, which is in the ground;",
        "500,300,17  | end 1 m under the least altitude;",
        "500,700,50  | end 5 m over the ceiling of 'low'",
        "500,150,50  | end 5 m over the ceiling of 'wound twice'",
        "500,700,45  |",
        "500,300,105 |"
      })
  void solveAndVerifySayHowFarADriftOverASlopeBreaksALimit(String at, String warning)
      throws IOException {
    Files.writeString(
        folder.resolve("ramp.asc"),
        "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 1000\n900 400\n900 400\n");
    Path site =
        Files.writeString(
            folder.resolve("ramp.json"),
            """
            {"terrain": "ramp.asc", "tiersMbps": [1], "driftMetres": 10, "altitude": {"min": 3, "max": 120},
             "area": {"xMin": 100, "xMax": 900, "yMin": 100, "yMax": 900},
             "stations": [{"x": 500, "y": 500, "z": 20}], "users": [{"x": 600, "y": 500, "z": 2}],
             "noFly": [{"name": "low", "ceiling": 60, "polygon": [[200, 600], [800, 600], [800, 800], [200, 800]]},
                       {"name": "wound twice", "ceiling": 60, "polygon": [[200, 120], [800, 120], [800, 200], [200, 200],
                                                                          [200, 120], [800, 120], [800, 200], [200, 200]]}]}
            """);
    Path plan = folder.resolve("plan.json");
    for (Run run :
        List.of(skycell("solve", site, "--at=" + at, "-o", plan), skycell("verify", site, plan))) {
      assertThat(run.succeeds().err().lines().filter(line -> line.contains("the ground slopes")))
          .hasSize(warning == null ? 0 : 1)
          .allMatch(line -> line.startsWith("warning: ") && line.contains(warning));
    }
  }

  @Test
  void aZoneWithALimitAboveTheSeaKeepsTheDroneUnderIt() throws Exception {
    Path zone =
        Files.writeString(
            folder.resolve("zone.geojson"),
            """
            {"type": "Feature", "properties": {"floor": "740 m AMSL"}, "geometry": {"type": "Polygon",
             "coordinates": [[[1900, -50], [2700, -50], [2700, 2050], [1900, 2050], [1900, -50]]]}}
            """);
    Path file = folder.resolve("plan.json");
    List<Object> site = List.of(scenarioFile(), "--no-fly", zone, "--area=2000,2600,0,1000");
    JsonNode plan = skycell("solve", site, "--gap=0.02", "--json", "-o", file).json();
    assertThat(plan.at("/uav/amsl").asDouble()).isLessThanOrEqualTo(740);
    assertThat(plan.get("profit").asInt()).isPositive();
    skycell("verify", site, file).succeeds();
    skycell("solve", site, "--at=2250,250,120").exits(2, "--at");
  }

  @ParameterizedTest
  @ValueSource(strings = {"global", "greedy", "kmeans"})
  void eachSearchForAFleetGivesAPlanThatHolds(String search) throws Exception {
    scenario.put("drones", 2);
    JsonNode plan = checked("--search=" + search);
    assertThat(plan.get("profit").asInt()).isBetween(search.equals("global") ? 120 : 1, 120);
    assertThat(plan.get("drones")).allMatch(drone -> drone.at("/uav/amsl").asDouble() > 400);
  }

  @Test
  void itTakesTwoDronesToCoverThreeValleys() throws Exception {
    JsonNode cover = checked("--cover=0.9").get("cover");
    assertThat(cover.get("drones").asInt()).isEqualTo(2);
    assertThat(cover.get("atLeast").asInt()).isEqualTo(2);
  }

  @Test
  void onAMapTheWrittenPlanPassesAndThePrintedPositionEarnsTheSame() throws IOException {
    Path site = RidgeSite.write(folder);
    Path file = folder.resolve("plan.json");
    String summary = skycell("solve", site, "--gap=0.01", "-o", file).succeeds().out();
    skycell("verify", site, file).succeeds();
    Matcher at = Pattern.compile("lat (\\S+), lon (\\S+), (\\S+) m up").matcher(summary);
    assertThat(at.find()).as(summary).isTrue();
    JsonNode again =
        skycell(
                "solve",
                site,
                "--at",
                at.group(1) + "," + at.group(2) + "," + at.group(3),
                "--json")
            .json();
    assertThat(again.get("profit")).isEqualTo(Run.JSON.readTree(file.toFile()).get("profit"));
  }

  @Test
  void onlyAPlanThatUsesALinkOver20KmIsWarnedOf() throws IOException {
    Files.writeString(
        folder.resolve("plain.asc"),
        "ncols 30\nnrows 3\nxllcorner -1500\nyllcorner -1500\ncellsize 1000\n"
            + ("100 ".repeat(30) + "\n").repeat(3));
    Path site =
        Files.writeString(
            folder.resolve("plain.json"),
            """
            {"terrain": "plain.asc", "tiersMbps": [0.01], "radio": {"uavPowerDbm": 60},
             "area": {"xMin": 0, "xMax": 25000, "yMin": 0, "yMax": 0},
             "stations": [{"id": "g", "x": 0, "y": 0, "z": 30, "powerDbm": 70}],
             "users": [{"id": "far", "x": 24000, "y": 0, "z": 30}]}
            """);
    assertThat(skycell("solve", site, "--at=12000,0,400").succeeds().err()).doesNotContain("20 km");
    skycell("solve", site, "--at=23000,0,400", "--json")
        .exits(0, "warning: the backhaul is 23 km long");
    skycell("solve", site, "--at=1000,0,400").exits(0, "warning: the link to 'far' is 23 km long");
    skycell("solve", site, "--drones=1", "--area=22000,25000,0,0", "--gap=0.1")
        .exits(0, "warning: the backhaul of d1 is ");
  }
}
