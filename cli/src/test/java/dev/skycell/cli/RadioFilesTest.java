package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.formats.FleetPlanFiles;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the files say of a real radio, and what {@code verify} finds wrong in them. */
class RadioFilesTest {
  @TempDir Path folder;

  private static ObjectNode plan(Path site) throws IOException {
    return (ObjectNode) skycell("solve", site, "--json").json();
  }

  private String violations(Path site, JsonNode plan, String... flags) throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), plan.toString());
    return skycell("verify", site, file, List.of(flags)).exits(1).out();
  }

  @Test
  void verifyFindsWhatIsWrongWithOneDrone() throws IOException {
    Path site = RadioSites.hallAndFarm(folder);
    ObjectNode plan = plan(site);
    assertThat(violations(site, plan, "--max-loss=60")).contains("is out of reach, at a loss of");
    assertThat(violations(site, plan, "--own-backhaul=9"))
        .contains("the backhaul capacity is exceeded: 10 Mbps of 9");
    assertThat(violations(site, plan, "--max-bits-per-hz=0.5")).contains("Hz, less than 1");
    plan.put("spareDb", plan.get("spareDb").asDouble() + 0.1);
    assertThat(violations(site, plan)).containsPattern("do not have [\\d.]+ dB to spare");
  }

  @Test
  void verifyFindsWhatIsWrongWithAFleet() throws IOException {
    Path site = RadioSites.villages(folder);
    ObjectNode plan = plan(site);
    assertThat(violations(site, plan, "--own-backhaul-drones=2"))
        .contains("3 drones use their own backhaul, which only 2 can");
    ObjectNode first = (ObjectNode) plan.at("/drones/0");
    first.put("frequency", 3);
    assertThat(violations(site, plan)).contains("'d1' is on frequency 3, and the scenario has 2");
    first.remove("frequency");
    assertThat(violations(site, plan)).contains("'d1' names no frequency");

    // Beside another drone on its frequency, a drone's users hear both alike.
    plan.get("drones").forEach(drone -> ((ObjectNode) drone).put("frequency", 1));
    ObjectNode beside = first.get("uav").deepCopy();
    beside.put("y", Math.abs(beside.get("y").asDouble() - 30));
    ((ObjectNode) plan.at("/drones/1")).set("uav", beside);
    assertThat(violations(site, plan, "--min-snr=10")).contains("and under interference");
  }

  @Test
  void aScenarioSurvivesItsFile() throws IOException {
    for (String name : List.of("towers-and-satellite", "three-frequencies", "festival-5g")) {
      Scenario given = ScenarioFiles.read(Run.CASES.resolve("radio/" + name + ".json")).scenario();
      Path file = folder.resolve("scenario.json");
      ScenarioFiles.write(file, given);
      Scenario read = ScenarioFiles.read(file).scenario();
      assertThat(StoredFormatsTest.errors("scenario", Files.readString(file))).isEmpty();
      assertThat(read.radio()).isEqualTo(given.radio());
      assertThat(read.stations()).isEqualTo(given.stations());
      assertThat(read.ownBackhaul()).isPresent().isEqualTo(given.ownBackhaul());
      assertThat(read.frequencies()).isEqualTo(given.frequencies());
    }
  }

  @Test
  void theSchemaWantsStationsOrAnOwnBackhaul() throws IOException {
    ObjectNode site = (ObjectNode) Run.JSON.readTree(RadioSites.villages(folder).toFile());
    site.remove("ownBackhaul");
    assertThat(StoredFormatsTest.errors("scenario", site.toString())).isNotEmpty();
    site.putArray("stations");
    assertThat(StoredFormatsTest.errors("scenario", site.toString())).isNotEmpty();
  }

  @Test
  void aPlanSurvivesItsFile() throws IOException {
    Path scenario = RadioSites.villages(folder);
    Path file = folder.resolve("plan.json");
    JsonNode written = skycell("solve", scenario, "--search=greedy", "--json", "-o", file).json();
    Site site = ScenarioFiles.read(scenario);
    FleetPlan plan = FleetPlanFiles.read(file, site);
    assertThat(plan.spareDb()).hasValue(written.get("spareDb").asDouble());
    Path again = folder.resolve("again.json");
    FleetPlanFiles.write(again, site, plan);
    assertThat(Run.JSON.readTree(again.toFile()).get("drones")).isEqualTo(written.get("drones"));
  }

  @Test
  void theMapFilesDrawNoBackhaulAndSayWhoIsLeftOut() throws IOException {
    Path people =
        Files.writeString(
            folder.resolve("p.csv"), "id,lat,lon,count\nhall,52,5,3\nfarm,52.3,5,1\n");
    Path csv = folder.resolve("plan.csv");
    Path geoJson = folder.resolve("plan.geojson");
    Path kml = folder.resolve("plan.kml");
    String flags = "--tiers=1 --radio=lte-800 --own-backhaul=2 --drones=1 --frequencies=1";
    skycell(
            "solve",
            "--users",
            people,
            List.of(flags.split(" ")),
            "-o",
            csv,
            "-o",
            geoJson,
            "-o",
            kml)
        .succeeds();

    assertThat(StudyFolders.csv(csv))
        .map(row -> row.get("left_out"))
        .containsExactlyInAnyOrder("", "", "no room", "out of reach");
    JsonNode features = Run.JSON.readTree(geoJson.toFile());
    assertThat(features.findValuesAsText("kind")).contains("uav").doesNotContain("backhaul");
    assertThat(features.findValuesAsText("left_out")).containsOnly("no room", "out of reach");
    assertThat(features.findValuesAsText("station")).containsExactly("own");
    assertThat(features.findValuesAsText("frequency")).containsExactly("1");
    assertThat(features.findValue("reach_m").asDouble()).isBetween(5000.0, 8000.0);
    assertThat(Files.readString(kml))
        .contains("frequency 1", "Not served: out of reach", "Not served: no room")
        .doesNotContain("Backhaul of");
  }
}
