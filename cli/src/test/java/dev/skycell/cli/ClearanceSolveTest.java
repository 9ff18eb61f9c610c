package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Overrides;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Masts, separation and the default area, from files to a checked plan. */
class ClearanceSolveTest {
  private static final Path INPUTS = Run.ROOT.resolve("testdata/inputs/planning");
  private static final String QUAY =
      """
      {"tiersMbps": [1], "altitude": {"min": 40, "max": 120}, "radio": {"power": "shared"}, "driftMetres": 5,
       "stations": [{"id": "Quay mast", "x": 0, "y": 0, "z": 60}, {"id": "Hill mast", "x": 300, "y": 0, "z": 20}],
       "users": [{"id": "hall", "x": 1, "y": 2, "count": 400}]}""";

  @TempDir Path folder;

  private static List<Object> camp(String stations) {
    return List.of(
        "--tiers=1",
        "--users",
        INPUTS.resolve("camp.csv"),
        "--stations",
        INPUTS.resolve(stations),
        "--altitude=40:120",
        "--power-model=shared");
  }

  private static double metres(JsonNode uav, double lat, double lon) {
    return Geodesic.WGS84.Inverse(uav.get("lat").asDouble(), uav.get("lon").asDouble(), lat, lon)
        .s12;
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void thePlanKeepsClearOfAMastAndNamesIt() throws Exception {
    Path plan = folder.resolve("plan.json");
    assertThat(skycell("solve", camp("mast.csv"), "--drift=5", "-o", plan).succeeds().out())
        .containsPattern("Up against +the 10 m clearance of mast 'Quay mast'");
    assertThat(metres(Run.JSON.readTree(plan.toFile()).get("uav"), 45.2, 14.6))
        .isBetween(15 - 1e-6, 17.0);
    skycell("verify", camp("mast.csv"), "--drift=5", plan).succeeds();
    assertThat(
            skycell("verify", camp("mast.csv"), "--drift=5", "--mast-clearance=30", plan)
                .exits(1)
                .out())
        .contains("from mast 'Quay mast' along the ground, and must keep 35 m away");
  }

  @Test
  void bothCheckersRefuseAPlanThatIgnoredTheMast() throws Exception {
    Path scenario = write("quay.json", QUAY);
    Path plan = folder.resolve("plan.json");
    skycell("solve", scenario, "-o", plan).succeeds();
    Run.checkPlan(scenario, plan).succeeds();

    assertThat(skycell("solve", scenario, "--mast-clearance=0", "-o", plan).succeeds().out())
        .contains("not avoided");
    assertThat(Run.checkPlan(scenario, plan).exits(1).out()).contains("too near a mast");
    assertThat(skycell("verify", scenario, plan).exits(1).out()).contains("mast 'Quay mast'");
    skycell("solve", scenario, "--mast-clearance=-1")
        .exits(2, "--mast-clearance", "from 0 to 1000");
  }

  @Test
  void aTowerThatIsDownStillStands() throws Exception {
    skycell("solve", camp("masts.csv"), "--without-station=Quay mast", "--at=45.2,14.6,50")
        .exits(2, "mast 'Quay mast'");

    Scenario down =
        ScenarioFiles.read(
                write("quay.json", QUAY),
                Overrides.none().withoutStation("Quay mast").with("mast-clearance", "12"))
            .scenario();
    Path saved = folder.resolve("saved.json");
    ScenarioFiles.write(saved, down);
    assertThat(ScenarioFiles.read(saved).scenario()).isEqualTo(down);
    skycell("solve", saved, "--at=16,0,50")
        .exits(2, "drift into the 12 m clearance of mast 'Quay mast'");
    skycell(
            "solve",
            write(
                "crane.json",
                QUAY.replace("\"users\"", "\"masts\": [{\"x\": 9, \"y\": 9}], \"users\"")))
        .exits(2, "masts[0]", "z");
  }

  @Test
  void soDoesAWeakOneJustOutsideTheAreaInALongList() throws Exception {
    StringBuilder towers =
        new StringBuilder("id,x,y,height,power\nstrong,50,50,0,60\nweak,-300,0,90,-50\n");
    for (int i = 0; i < 20_000; i++) {
      towers.append("far").append(i).append(',').append(9000 + i).append(",0,30,46\n");
    }
    skycell(
            "solve",
            write("quay.json", QUAY),
            "--stations",
            write("towers.csv", towers.toString()),
            "--area=0,10,0,10",
            "--mast-clearance=302",
            "--at=1,1,60")
        .exits(2, "kept 2 stations", "mast 'weak'");
  }

  @Test
  void aTowerWithNoHeightBesideTheDroneGetsAWarning() throws Exception {
    Path towers = write("towers.csv", "name,lat,lon\nQuay mast,45.2,14.6\n");
    skycell("solve", camp(towers.toString()))
        .exits(0, "warning: the plan hovers within 10 m of tower 'Quay mast', which has no height");
  }

  @Test
  void dronesCannotDriftIntoEachOther() throws Exception {
    List<String> fleet =
        List.of("--drift=15", "--drones=3", "--channels=3", "--search=greedy", "--json");
    Run run = skycell("solve", camp("mast.csv"), fleet);
    JsonNode drones = run.json().get("drones");
    assertThat(run.err()).doesNotContain("each other");
    assertThat(drones).hasSize(3);
    for (int d = 0; d < 3; d++) {
      JsonNode a = drones.get(d).get("uav");
      JsonNode b = drones.get((d + 1) % 3).get("uav");
      double along = metres(a, b.get("lat").asDouble(), b.get("lon").asDouble());
      assertThat(Math.hypot(along, a.get("z").asDouble() - b.get("z").asDouble()))
          .isGreaterThanOrEqualTo(60);
    }
    skycell("solve", camp("mast.csv"), fleet, "--separation=42")
        .exits(0, "warning: drones that are 42 m apart can drift into each other", "at least 43 m");
    assertThat(skycell("solve", camp("mast.csv"), fleet, "--separation=43").succeeds().err())
        .doesNotContain("each other");
  }

  @Test
  void theDefaultAreaHasRoomRoundAZone() throws Exception {
    Path scenario = INPUTS.resolve("default-area-zone.json");
    Path plan = folder.resolve("plan.json");
    assertThat(skycell("solve", scenario, "--cover=1", "-o", plan).succeeds().out())
        .contains("250 of 250 users");
    Run.checkPlan(scenario, plan).succeeds();
    skycell("verify", scenario, plan).succeeds();
  }

  @Test
  void theDefaultAreaHasRoomForAFleet() throws Exception {
    Run run =
        skycell("solve", INPUTS.resolve("default-area-point.json"), "--search=greedy", "--json");
    assertThat(run.json().get("drones")).hasSize(5);
    assertThat(run.json().get("profit").asDouble()).isGreaterThan(385);
    assertThat(run.err()).doesNotContain("warning");
  }

  @Test
  void theRoomStopsWhereTheTerrainDoes() throws Exception {
    Path ground =
        write(
            "ground.asc",
            "ncols 40\nnrows 40\nxllcorner -30\nyllcorner -200\ncellsize 10\n"
                + ("7 ".repeat(40) + "\n").repeat(40));
    Scenario scenario =
        ScenarioFiles.read(
                INPUTS.resolve("default-area-point.json"),
                Overrides.none().withTerrainFiles(List.of(ground)))
            .scenario();
    assertThat(scenario.area().xMin()).isBetween(-24.01, -23.0);
    assertThat(List.of(scenario.area().xMax(), scenario.area().yMin(), scenario.area().yMax()))
        .containsExactly(120.0, -100.0, 110.0);
  }

  @Test
  void aVerdictThatPressesOnTheDefaultAreaSaysSo() throws Exception {
    ObjectNode wide =
        (ObjectNode) Run.JSON.readTree(INPUTS.resolve("default-area-zone.json").toFile());
    wide.get("users").forEach(place -> ((ObjectNode) place).put("count", 3));
    wide.set(
        "noFly",
        Run.JSON.readTree(
            "[{\"polygon\": [[-1200, -1200], [900, -1200], [900, 1200], [-1200, 1200]]}]"));
    Path scenario = write("wide.json", wide.toString());
    skycell("solve", scenario, "--cover=0.9", "--drones=1")
        .exits(1, "warning: a no-fly zone reaches past the edge of the default area");
    assertThat(
            skycell("solve", scenario, "--cover=0.9", "--drones=1", "--area=0,1000,0,80")
                .exits(1)
                .err())
        .doesNotContain("default area");
    skycell("solve", scenario, "--at=2000,0,60")
        .exits(2, "outside the area; this is the default area");
  }

  @Test
  void aPlanThatIsDrawnToAFarTowerSaysSo() throws Exception {
    Path scenario =
        write(
            "far.json",
            """
            {"tiersMbps": [1], "users": [{"id": "hall", "x": 0, "y": 0, "count": 300}],
             "stations": [{"id": "near", "x": 30, "y": 30, "powerDbm": -60}, {"id": "far", "x": 6000, "y": 0, "powerDbm": 50}]}""");
    skycell("solve", scenario, "--tiers=0.25")
        .exits(0, "warning: the plan uses a station outside the default area");
    assertThat(
            skycell("solve", scenario, "--without-station=far", "--uav-power=0").succeeds().err())
        .doesNotContain("warning");
  }

  @Test
  void soDoesOneUnderAWideCeilingOrBesideABetterTower() throws Exception {
    String site =
        """
        {"tiersMbps": [1], "altitude": {"min": 20, "max": 300}, "radio": {"power": "shared", "pathLossExponent": 2},
         "users": [{"x": 0, "y": 0, "count": 60}, {"x": 700, "y": 300, "count": 20}, {"x": 1500, "y": 0, "count": 160}], "stations": [{"x": 700, "y": 0}MORE}""";
    String lid =
        "], \"noFly\": [{\"polygon\": [[-1100, -1100], [2600, -1100], [2600, 1400], [-1100, 1400]], \"ceiling\": 22}]";
    skycell("solve", write("lid.json", site.replace("MORE", lid)))
        .exits(0, "warning: a no-fly zone reaches past");
    String far =
        ", {\"id\": \"wide\", \"x\": 7000, \"y\": 0, \"bandwidthMhz\": %d, \"powerDbm\": 5}]";
    skycell("solve", write("far.json", site.replace("MORE", far.formatted(20))))
        .exits(0, "warning: station 'wide' may do better");
    assertThat(
            skycell("solve", write("same.json", site.replace("MORE", far.formatted(10))))
                .succeeds()
                .err())
        .doesNotContain("warning");
  }

  @Test
  void roomIsNeverWantedPastTheEdgeOfARasterOnAMap() throws Exception {
    Path ground =
        write(
            "ground.asc",
            "ncols 40\nnrows 40\nxllcorner 14.598\nyllcorner 45.198\ncellsize 0.0002\n"
                + ("7 ".repeat(40) + "\n").repeat(40));
    for (int separation = 100; separation < 400; separation += 37) {
      Overrides site =
          Overrides.none()
              .withTiersMbps(List.of(1.0))
              .withUsers(INPUTS.resolve("camp.csv"))
              .withStations(INPUTS.resolve("masts.csv"))
              .withTerrainFiles(List.of(ground))
              .withDrones(5)
              .withChannels(3)
              .withSeparationMetres(separation);
      assertThat(ScenarioFiles.read(site).scenario().area().width()).isBetween(600.0, 629.0);
    }
  }

  @Test
  void aTowerThatIsMissingFromASnapshotStillStands() throws Exception {
    Path towers =
        write(
            "towers.csv",
            """
        name,lat,lon,height,date
        Quay mast,45.2,14.6,90,2025-03-01
        Hill mast,45.203,14.604,20,2025-03-01
        Dune mast,45.203,14.601,20,2025-03-01
        Hill mast,45.203,14.604,20,2025-03-02
        Dune mast,45.203,14.601,20,2025-03-02
        """);
    skycell("solve", camp(towers.toString()), "--when=latest", "--at=45.2,14.6,50")
        .exits(2, "mast 'Quay mast'");
  }

  @Test
  void aFullBackhaulIsNotCalledReach() throws Exception {
    String site =
        """
        {"tiersMbps": [1], "drones": 1, "area": {"xMin": 0, "xMax": 0, "yMin": 0, "yMax": 0}, "altitude": {"min": 50, "max": 50},
         "users": [{"id": "near", "x": 0, "y": 0, "count": NEAR}, {"id": "far", "x": 40000, "y": 0, "count": 9}],
         "stations": [{"id": "g", "x": 450, "y": 0}]}""";
    Path few = write("few.json", site.replace("NEAR", "5"));
    assertThat(skycell("solve", few).succeeds().out()).contains("limited by reach");
    int capacity =
        skycell("solve", few, "--json").json().at("/drones/0/backhaul/capacityMbps").asInt();
    assertThat(
            skycell("solve", write("many.json", site.replace("NEAR", "" + capacity)))
                .succeeds()
                .out())
        .contains(capacity + " users; limited by the backhaul");
  }
}
