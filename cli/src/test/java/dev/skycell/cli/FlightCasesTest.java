package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flights against the best plans known, and against a checker that shares no code. */
class FlightCasesTest {

  private static final Path CASES = Run.CASES.resolve("flight");

  @TempDir Path folder;

  private JsonNode flown(Path scenario, Object... flags) throws Exception {
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", scenario, List.of(flags), "--json", "-o", file).json();
    assertThat(StoredFormatsTest.errors("scenario", Files.readString(scenario))).isEmpty();
    assertThat(StoredFormatsTest.errors("plan", Files.readString(file))).isEmpty();
    Run.tool("python3", "-B", Run.ROOT.resolve("tools/check_flight.py"), scenario, file).succeeds();
    skycell("verify", scenario, file).succeeds();
    return plan;
  }

  private JsonNode againstTheBestKnown(String name, double share, Object... flags)
      throws Exception {
    JsonNode best = Run.JSON.readTree(CASES.resolve("best-known.json").toFile()).get(name);
    JsonNode plan = flown(CASES.resolve(name + ".json"), flags);
    assertThat(plan.get("profit").asDouble())
        .isGreaterThanOrEqualTo(share * best.get("profit").asDouble());
    assertThat(plan.get("upperBound").asDouble())
        .isGreaterThanOrEqualTo(best.get("profit").asDouble());
    for (String count : List.of("aircraft", "batteries")) {
      assertThat(plan.path("rotation").path(count).asInt())
          .isLessThanOrEqualTo(best.path(count).asInt());
    }
    return plan;
  }

  private Path changed(String name, Consumer<ObjectNode> change) throws IOException {
    ObjectNode scenario = (ObjectNode) Run.JSON.readTree(CASES.resolve(name + ".json").toFile());
    if (scenario.has("terrain")) {
      scenario.put("terrain", CASES.resolve(scenario.get("terrain").asText()).toString());
    }
    change.accept(scenario);
    return Files.writeString(folder.resolve(name + ".json"), scenario.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"range", "motorway", "underpass", "courtyard", "seam", "narrow-gap"})
  void oneDroneOnFlatGroundIsProvedAtTheBestKnown(String name) throws Exception {
    assertThat(againstTheBestKnown(name, 1).get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void hillsAndAFleetComeWithinHalfAPercent() throws Exception {
    againstTheBestKnown("hills", 0.995);
    againstTheBestKnown("twelve-hours", 0.995, "--gap=0.005");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ortools", "ojalgo"})
  void everyBackendProvesTheSame(String solver) throws Exception {
    assertThat(againstTheBestKnown("range", 1, "--solver", solver).get("status").asText())
        .isEqualTo("optimal");
  }

  @Test
  void aTetherStandsStraightAboveABase() throws Exception {
    JsonNode plan =
        flown(changed("twelve-hours", scenario -> scenario.put("rangeMetres", 0).remove("drones")));
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("flight").get("route")).hasSize(2);
    assertThat(plan.get("flight").get("metres").asDouble()).isZero();
  }

  @Test
  void aSmallBatteryGivesUpProfitButNotTheBound() throws Exception {
    Path scenario = changed("seam", json -> json.putObject("aircraft").put("hoverMinutes", 5.5));
    JsonNode plan = flown(scenario);
    assertThat(plan.get("status").asText()).isEqualTo("limit");
    assertThat(plan.get("profit").asDouble()).isBetween(81.3811, 86.9);
    assertThat(plan.get("upperBound").asDouble()).isEqualTo(86.9356);
    skycell("solve", scenario).exits(0, "the bound leaves those out");
  }

  @Test
  void onASlopeTheWholeDriftStaysUnderTheGreatestAltitude() throws Exception {
    Path scenario = changed("hills", json -> json.put("driftMetres", 5));
    JsonNode uav = flown(scenario).get("uav");
    assertThat(uav.get("z").asDouble()).isLessThan(114.5);
    skycell("solve", scenario, "--at", uav.get("x") + "," + uav.get("y") + ",115")
        .exits(2, "the ground slopes");
  }

  @Test
  void theSummarySaysWhatTheBasesCostAndEachFormatHasTheRoute() throws Exception {
    Path csv = folder.resolve("plan.csv");
    Path map = folder.resolve("plan.geojson");
    Run run =
        skycell("solve", CASES.resolve("range.json"), "--hours=1", "-o", csv, "-o", map).succeeds();
    assertThat(run.out())
        .contains(
            "cost 6.4%: a free choice of position earns 86.9356",
            "400 m from base pad", "the range of 400 m", "2 aircraft (proved least");
    assertThat(Files.readAllLines(folder.resolve("plan-timetable.csv")))
        .hasSize(4)
        .element(1)
        .asString()
        .startsWith("d1,pad,a1,b1,-");
    assertThat(Run.JSON.readTree(map.toFile()).findValuesAsText("kind"))
        .contains("route", "waypoint", "base");
  }

  @Test
  void noPositionSaysWhichBaseIsShutInAndByWhat() throws Exception {
    Path courtyard = CASES.resolve("courtyard.json");
    JsonNode hole = Run.JSON.readTree(courtyard.toFile()).get("noFly").get(0).get("holes").get(0);
    String inside =
        (hole.get(0).get(0).asDouble() + hole.get(2).get(0).asDouble()) / 2
            + ","
            + (hole.get(0).get(1).asDouble() + hole.get(2).get(1).asDouble()) / 2;
    skycell("solve", courtyard, "--base", inside, "--area=0,1500,0,500")
        .exits(2, "is shut in by no-fly zone");
    skycell("solve", courtyard, "--at", inside + ",100").exits(2, "cut off from base 'pad'");
    skycell("solve", CASES.resolve("range.json"), "--at=0,0,100")
        .exits(2, "beyond the range of 400 m");
  }

  private Path oneUser(String place, String rest) throws IOException {
    return Files.writeString(
        folder.resolve("one-user.json"),
        """
        {"version": 1, "tiersMbps": [1], "radio": {"preset": "lte-800"},
         "ownBackhaul": {"mbps": 50}, "users": [{"id": "u", %s}], %s}
        """
            .formatted(place, rest));
  }

  @Test
  void aLongLegPastAZoneIsClearWhetherItIsDrawnInMetresOrDegrees() throws Exception {
    // Along 9 km of the 60th parallel, the straight line on the ground lies 2.7 m further north.
    JsonNode plan =
        flown(
            oneUser(
                "\"lon\": 10, \"lat\": 60",
                """
                "bases": [{"id": "pad", "lon": 9.8387, "lat": 60}],
                "rangeMetres": 10000, "driftMetres": 1,
                "area": {"west": 10, "east": 10.0000002, "south": 60, "north": 60.0000001},
                "noFly": [{"polygon": [[9.915, 59.997], [9.923, 59.997],
                                       [9.923, 60.0000135], [9.915, 60.0000135]]}]
                """));
    assertThat(plan.get("flight").get("metres").asDouble()).isBetween(9000.0, 9010.0);
  }

  @Test
  void manyNearBasesBehindAWallDoNotHideTheOneThatCanFly() throws Exception {
    String behindTheWall =
        IntStream.range(0, 12)
            .mapToObj(i -> "{\"id\": \"w%d\", \"x\": -300, \"y\": %d}".formatted(i, 10 * i))
            .collect(Collectors.joining(","));
    JsonNode plan =
        flown(
            oneUser(
                "\"x\": 0, \"y\": 0",
                """
                "bases": [%s, {"x": 500, "y": 0, "id": "east"}], "rangeMetres": 3000,
                "area": {"xMin": -50, "xMax": 50, "yMin": -50, "yMax": 50},
                "aircraft": {"hoverMinutes": 12},
                "noFly": [{"polygon": [[-250, -2500], [-200, -2500], [-200, 2500], [-250, 2500]]}]
                """
                    .formatted(behindTheWall)));
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("flight").get("base").asText()).isEqualTo("east");
  }

  @Test
  void tethersThatWouldDrownEachOtherServeAsManyAsOneAlone() throws Exception {
    Path scenario =
        oneUser(
            "\"x\": 100, \"y\": 0, \"count\": 30",
            "\"bases\": [{\"x\": 0, \"y\": 0}], \"rangeMetres\": 0, \"driftMetres\": 2");
    double alone =
        skycell("solve", scenario, "--tiers=5", "--json").json().get("profit").asDouble();
    JsonNode three =
        skycell("solve", scenario, "--tiers=5", "--drones=3", "--frequencies=1", "--json").json();
    assertThat(three.get("profit").asDouble()).isPositive().isGreaterThanOrEqualTo(alone);
  }

  @Test
  void aRouteThatWasShortenedThroughAZoneFailsVerify() throws Exception {
    Path scenario = CASES.resolve("seam.json");
    JsonNode plan = flown(scenario);
    ((ArrayNode) plan.get("flight").get("route")).remove(2);
    Path file = Files.writeString(folder.resolve("short.json"), plan.toString());
    assertThat(skycell("verify", scenario, file).exits(1).out()).contains("no-fly zone");
  }
}
