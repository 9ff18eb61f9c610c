package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a plan's files say of the ground, and what {@code verify} makes of it. */
class TerrainFilesTest {
  /** On the ridge, whose top is at 1,219.5 m there. */
  private static final String ON_THE_RIDGE = "--at=42.52,1.5205,100";

  @TempDir Path folder;
  private Path site;

  @BeforeEach
  void writeSite() throws IOException {
    site = RidgeSite.write(folder);
  }

  private String written(String extension, String... flags) throws IOException {
    Path file = folder.resolve("plan." + extension);
    skycell("solve", site, List.of(flags), "-o", file).succeeds();
    return Files.readString(file);
  }

  private Path flatSite() throws IOException {
    return Files.writeString(
        folder.resolve("flat.json"),
        Files.readString(site).replace("\"terrain\": \"ridge.asc\",", ""));
  }

  @Test
  void theSummaryGivesTheHeightAboveTheSeaAndTheLosses() {
    assertThat(skycell("solve", site, ON_THE_RIDGE).succeeds().out())
        .contains("100 m up (1319.5 m above the sea)", "over terrain sampled every 30 m")
        .containsPattern("Terrain +costs the plan's links nothing")
        .doesNotContain("flat");
    assertThat(
            skycell("solve", site, "--at=42.52,1.5205,30", "--uav-power=80", "--tiers=0.01,0.02")
                .succeeds()
                .out())
        .containsPattern("Terrain +costs .* served users? (up to )?[\\d.]+ dB");
  }

  @Test
  void jsonIsReadBackWhole() throws IOException {
    Site read = ScenarioFiles.read(site);
    Path file = folder.resolve("plan.json");
    JsonNode plan = Run.JSON.readTree(written("json", ON_THE_RIDGE));
    assertThat(plan.at("/uav/amsl").asDouble()).isCloseTo(1319.5, within(0.01));
    assertThat(plan.findValues("terrainLossDb")).hasSize(plan.get("assignments").size() + 1);
    assertSameService(Run.JSON.readTree(PlanFiles.toJson(read, PlanFiles.read(file, read))), plan);

    JsonNode fleet = Run.JSON.readTree(written("json", "--drones=2", "--gap=0.05"));
    JsonNode again =
        Run.JSON.readTree(FleetPlanFiles.toJson(read, FleetPlanFiles.read(file, read)));
    assertSameService(again.at("/drones/1"), fleet.at("/drones/1"));
  }

  private static void assertSameService(JsonNode actual, JsonNode expected) {
    assertThat(actual.get("backhaul").has("terrainLossDb")).isTrue();
    assertThat(actual.get("backhaul")).isEqualTo(expected.get("backhaul"));
    assertThat(actual.get("assignments")).isEqualTo(expected.get("assignments"));
    assertThat(actual.at("/uav/amsl").asDouble())
        .isCloseTo(expected.at("/uav/amsl").asDouble(), within(1e-3));
  }

  @Test
  void csvGainsTwoLastColumns() throws IOException {
    List<String> rows = written("csv", ON_THE_RIDGE).lines().toList();
    assertThat(rows.get(0)).endsWith(",profit,amsl,terrain_loss_db");
    assertThat(rows).anyMatch(row -> row.matches("mill#.*,true,.*,1021\\.\\d+,0"));
    assertThat(rows.get(rows.size() - 1)).matches("hut,.*,false,0,0,0,10\\d\\d\\.\\d+,");
    assertThat(written("csv", "--drones=1", "--gap=0.1"))
        .contains(",profit,drone,amsl,terrain_loss_db\r\n");
  }

  @Test
  void geoJsonHasHeightsOnPointsAndLossesOnLinks() throws IOException {
    JsonNode features = Run.JSON.readTree(written("geojson", ON_THE_RIDGE)).get("features");
    assertThat(features.at("/0/properties/amsl_m").asDouble()).isCloseTo(1319.5, within(0.01));
    for (JsonNode feature : features) {
      JsonNode properties = feature.get("properties");
      boolean backhaul = properties.get("kind").asText().equals("backhaul");
      assertThat(properties.has("amsl_m")).isEqualTo(!backhaul);
      assertThat(properties.has("terrain_loss_db"))
          .isEqualTo(backhaul || properties.path("served").asBoolean());
    }
  }

  @Test
  void kmlFliesAtAbsoluteAltitudesAndLeavesUsersOnTheGround() throws IOException {
    assertThat(written("kml", ON_THE_RIDGE))
        .containsPattern("<name>UAV<.*<Point><altitudeMode>absolute<.*,1319\\.5</coordinates>")
        .containsPattern(
            "terrain loss 0 dB.*<LineString><altitudeMode>absolute<.*,10\\d\\d\\.\\d+ .*,1319\\.5<")
        .containsPattern("<name>hut<.* m above the sea<.*relativeToGround<.*,2</coordinates>");
  }

  @Test
  void flatGroundShowsNoneOfIt() throws IOException {
    site = flatSite();
    for (String extension : List.of("json", "csv", "geojson", "kml")) {
      assertThat(written(extension, ON_THE_RIDGE))
          .doesNotContain("amsl", "terrain", "absolute", "the sea");
    }
  }

  @Test
  void verifyCatchesAHeightThatDisagreesWithTheGround() throws IOException {
    Path file = folder.resolve("plan.json");
    Files.writeString(
        file, written("json", ON_THE_RIDGE).replaceFirst("\"amsl\": [\\d.]+", "\"amsl\": 1320"));
    assertThat(skycell("verify", site, file).exits(1).out())
        .isEqualToIgnoringNewLines(
            "the UAV is 1319.5 m above the sea, not 1320: the ground there is at 1219.5 m");
    Files.writeString(
        file,
        written("json", "--drones=2", "--gap=0.05")
            .replaceFirst("\"amsl\": [\\d.]+", "\"amsl\": 90"));
    assertThat(skycell("verify", site, file).exits(1).out())
        .startsWith("drone 'd1': the UAV is ")
        .hasLineCount(1);
  }

  @Test
  void verifySaysWhenOnlyOneOfThePlanAndTheScenarioHasTerrain() throws IOException {
    Path file = folder.resolve("plan.json");
    written("json", ON_THE_RIDGE);
    assertThat(skycell("verify", flatSite(), file).exits(1, "give verify the --terrain").out())
        .containsOnlyOnce("terrain");
    skycell("solve", flatSite(), "--at=42.52,1.515,40", "-o", file).succeeds();
    skycell("verify", site, file).exits(1, "probably made for flat ground; solve again");
  }
}
