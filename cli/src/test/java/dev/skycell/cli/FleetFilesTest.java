package dev.skycell.cli;

import static dev.skycell.cli.Run.REGATTA;
import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.PlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A fleet's data files, from the command line and from the library. */
class FleetFilesTest {
  @TempDir static Path folder;
  private static JsonNode plan;

  @BeforeAll
  static void solve() throws IOException {
    List<String> outputs =
        List.of("json", "csv", "geojson", "kml").stream()
            .map(type -> "-o=" + folder.resolve("plan." + type))
            .toList();
    plan = skycell("solve", Run.OUTAGE, "--drones", 2, "--gap", 0.05, "--json", outputs).json();
  }

  private static Map<String, String> servers() {
    return plan.get("drones")
        .valueStream()
        .flatMap(
            drone ->
                drone.findValuesAsText("user").stream()
                    .map(user -> Map.entry(user, drone.get("id").asText())))
        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  @Test
  void theSchemasTakeAFleetAndRefuseAMixture() throws IOException {
    assertThat(StoredFormatsTest.errors("scenario", Files.readString(REGATTA))).isEmpty();
    assertThat(StoredFormatsTest.errors("plan", plan.toString())).isEmpty();
    ObjectNode mixed = ((ObjectNode) plan).deepCopy().set("uav", plan.at("/drones/0/uav"));
    assertThat(StoredFormatsTest.errors("plan", mixed.toString())).isNotEmpty();
    mixed.remove(List.of("uav", "drones"));
    assertThat(StoredFormatsTest.errors("plan", mixed.toString())).isNotEmpty();
  }

  @Test
  void csvNamesEachUsersDroneLast() throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("plan.csv"));
    assertThat(rows)
        .hasSize(170)
        .startsWith("user,lat,lon,z,served,rate_mbps,bandwidth_hz,profit,drone");
    Map<String, String> servers = servers();
    assertThat(rows.stream().skip(1).map(row -> row.split(",", -1)))
        .allSatisfy(cells -> assertThat(cells[8]).isEqualTo(servers.getOrDefault(cells[0], "")));
  }

  @Test
  void geoJsonHasEachDroneWithItsLinkAndUsers() throws IOException {
    List<JsonNode> features =
        Run.JSON.readTree(folder.resolve("plan.geojson").toFile()).findValues("properties");
    for (String kind : List.of("uav", "backhaul")) {
      assertThat(features)
          .filteredOn(feature -> feature.get("kind").asText().equals(kind))
          .map(feature -> feature.get("drone").asText())
          .containsExactly("d1", "d2");
    }
    assertThat(
            features.stream()
                .filter(feature -> feature.path("served").asBoolean())
                .collect(
                    Collectors.toMap(
                        user -> user.get("name").asText(), user -> user.get("drone").asText())))
        .isEqualTo(servers());
  }

  @Test
  void kmlStylesEachDronesUsers() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("plan.kml"));
    assertThat(lines).filteredOn(line -> line.contains("#drone1<")).hasSize(2);
    assertThat(lines)
        .filteredOn(line -> line.contains("from d2</description><styleUrl>#users1<"))
        .hasSize(plan.at("/drones/1/assignments").size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"hostile.geojson", "hostile.kml"})
  void gdalReadsAFleet(String name) throws Exception {
    Path file = ExportTest.export(folder, name, "--drones=2", "--channels=2", "--search=kmeans");
    assertThat(Run.tool("ogrinfo", "-ro", "-al", file).succeeds().out())
        .contains(ExportTest.HOSTILE_IDS)
        .contains("= d1", "LINESTRING")
        .doesNotContain("ERROR", "Warning");
  }

  @Test
  void theLibraryReadsBackWhatItWrites() throws IOException {
    Path file = folder.resolve("short.json");
    skycell("solve", REGATTA, "--cover", 1, "--drones", 1, "-o", file).exits(1);
    Files.writeString(
        file, Files.readString(file).replace("  \"run\"", "  \"stalled\": true,\n  \"run\""));
    Site site = ScenarioFiles.read(REGATTA);
    assertThat(FleetPlanFiles.holdsFleet(file)).isTrue();
    FleetPlan fleet = FleetPlanFiles.read(file, site);
    assertThat(FleetPlanFiles.toJson(site, fleet)).isEqualTo(Files.readString(file));
    FleetPlanFiles.write(folder.resolve("short.html"), site, fleet);
    assertThat(folder.resolve("short.html"))
        .content()
        .contains("neither the plan nor the bound was moving");
  }

  @Test
  void eachReaderNamesTheOtherForTheWrongKindOfPlan() {
    Site site = ScenarioFiles.read(Run.OUTAGE);
    assertThatThrownBy(() -> PlanFiles.read(folder.resolve("plan.json"), site))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("read it with FleetPlanFiles");
    assertThatThrownBy(
            () -> FleetPlanFiles.read(Run.ROOT.resolve("testdata/formats/v1/plan.json"), site))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("read it with PlanFiles");
  }

  @Test
  void aDronesOwnIdStaysText() throws IOException {
    Site site = ScenarioFiles.read(Run.OUTAGE);
    Path renamed =
        Files.writeString(
            folder.resolve("renamed.json"), plan.toString().replace("\"d1\"", "\"=<b>\""));
    FleetPlan fleet = FleetPlanFiles.read(renamed, site);
    for (String type : List.of("csv", "kml", "html")) {
      FleetPlanFiles.write(folder.resolve("renamed." + type), site, fleet);
    }
    assertThat(folder.resolve("renamed.csv")).content().contains(",'=<b>");
    assertThat(folder.resolve("renamed.kml"))
        .content()
        .contains("from =&#38;#60;b")
        .doesNotContain("<b>");
    assertThat(folder.resolve("renamed.html")).content().doesNotContain("=<b>");
  }
}
