package dev.skycell.cli;

import static dev.skycell.cli.Run.skycell;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Overrides;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Presets, own backhaul and frequencies, as {@code solve} takes them and speaks of them. */
class RadioSolveTest {
  private static final Path PEOPLE = Run.OUTAGE.resolveSibling("people.csv");
  private static final String ADVICE = "for one that exists, add --radio lte-800";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Returns the flags of a hall of 100 people who each want 1 Mbps. */
  private List<Object> hall() throws IOException {
    return List.of("--users", write("hall.csv", "id,x,y,count\nhall,0,0,100\n"), "--tiers", 1);
  }

  private static List<String> split(String flags) {
    return List.of(flags.split(" "));
  }

  @Test
  void aPresetSetsTheRadioAndTheAltitudeUnlessTheyAreGiven() throws IOException {
    Path file = RadioSites.hallAndFarm(folder);
    Scenario plain = ScenarioFiles.read(file).scenario();
    assertThat(plain.radio()).isEqualTo(Radio.LTE_800);
    assertThat(plain.altitude()).isEqualTo(new AltitudeRange(50, 120));

    Overrides flags =
        Overrides.none().with("radio", "nr-3600").with("margin", "3").with("altitude", "60:300");
    Scenario changed = ScenarioFiles.read(file, flags).scenario();
    assertThat(changed.radio()).isEqualTo(Radio.NR_3600.withMarginDb(3));
    assertThat(changed.altitude()).isEqualTo(new AltitudeRange(60, 300));

    Scenario paper = ScenarioFiles.read(file, Overrides.none().with("radio", "paper")).scenario();
    assertThat(paper.radio()).isEqualTo(Radio.DEFAULT);
    assertThat(paper.altitude()).isEqualTo(new AltitudeRange(50, 500));
  }

  @ParameterizedTest
  @CsvSource({
    "--radio=lte-800, 44",
    "--radio=lte-800 --access=5, 22",
    "--radio=lte-800 --max-bits-per-hz=3, 30",
    "--radio=nr-3600 --access=15, 90"
  })
  void aCellCarriesItsBandAtItsTopRate(String flags, int served) throws IOException {
    JsonNode plan = skycell("solve", hall(), "--own-backhaul=500", split(flags), "--json").json();
    assertThat(plan.get("profit").asInt()).isEqualTo(served);
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
  }

  @Test
  void aListOnAMapNeedsNoStations() {
    List<Object> site =
        List.of("--users", PEOPLE, "--tiers=0.1", "--radio=lte-800", "--own-backhaul=50");
    Path plan = folder.resolve("plan.json");
    Run run = skycell("solve", site, "-o", plan).succeeds();
    assertThat(run.out()).contains("169 of 169 users", "none: the drone has its own backhaul");
    assertThat(run.err()).doesNotContain(ADVICE);
    skycell("verify", site, plan).succeeds();
  }

  @Test
  void norDoesASiteOverTerrain() throws IOException {
    Path site = RadioSites.ridge(folder);
    Path file = folder.resolve("plan.json");
    JsonNode plan = skycell("solve", site, "--json", "-o", file).json();
    assertThat(plan.at("/backhaul/station").asText()).isEqualTo("own");
    assertThat(plan.at("/backhaul").has("terrainLossDb")).isFalse();
    assertThat(plan.get("profit").asDouble()).isEqualTo(20);
    skycell("verify", site, file).succeeds();
  }

  @Test
  void theLastTowerMayBeDownOnlyBesideAnOwnBackhaul() throws IOException {
    Path towers = write("towers.csv", "id,x,y\nmast,200,0\n");
    List<Object> site = List.of("--stations", towers, "--without-station=mast");
    skycell("solve", hall(), site).exits(2, "keep at least one, or add --own-backhaul MBPS");
    JsonNode plan = skycell("solve", hall(), site, "--own-backhaul=7", "--json").json();
    assertThat(plan.at("/backhaul/station").asText()).isEqualTo("own");
    assertThat(plan.get("profit").asInt()).isEqualTo(7);
  }

  @ParameterizedTest
  @CsvSource({
    "--max-bits-per-hz=4, '--max-bits-per-hz: this needs shared power'",
    "--radio=lte-800 --power-model=per-user, '--power-model: a real radio'",
    "--power-model=shared --drones=2 --frequencies=1, '--frequencies: drones that share frequencies need shared power and equal bands'",
    "--own-backhaul=5, 'a station cannot be named ''own'' beside --own-backhaul'",
    "--drones=2 --own-backhaul-drones=1, 'the own backhaul has no rate'",
    "--radio=lte, 'lte-800'"
  })
  void settingsThatClashAreRefusedWithTheFix(String flags, String message) throws IOException {
    Path towers = write("towers.csv", "id,x,y,bandwidth\nown,200,0,10\nmast,0,200,5\n");
    skycell("solve", hall(), "--stations", towers, split(flags)).exits(2, message);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 12, --radio=lte-800, 'the station''s capacity'",
    "2, 500, --radio=lte-800, 'the backhaul, which is at the radio''s top rate'",
    "20, 500, --radio=lte-800, 'the bandwidth, with every user at the radio''s top rate'",
    "10, 1, --radio=lte-800 --own-backhaul=9, 'the drone''s own backhaul'"
  })
  void itNamesTheLinkThatIsFull(int mhz, int mbps, String flags, String limit) throws IOException {
    Path towers = write("towers.csv", "x,y,bandwidth,capacity_mbps\n50,0," + mhz + "," + mbps);
    assertThat(skycell("solve", hall(), "--stations", towers, split(flags)).succeeds().out())
        .contains("Limited by     " + limit);
  }

  @ParameterizedTest
  @CsvSource({"--max-loss=140, 'the phones'' reach'", "--max-loss=200, the least signal"})
  void itNamesWhatKeepsTheRestOutOfReach(String flag, String limit) throws IOException {
    Run run = skycell("solve", RadioSites.hallAndFarm(folder), "--own-backhaul=50", flag);
    assertThat(run.succeeds().out()).contains("Limited by     " + limit);
  }

  @Test
  void itNamesInterferenceWhereAUserLiesBetweenTwoDrones() throws IOException {
    // The zone keeps a drone at each end, so the hut hears both alike.
    Path site =
        write(
            "site.json",
            """
            {"radio": {"preset": "lte-800", "minSnrDb": 5}, "ownBackhaul": {"mbps": 9},
             "tiersMbps": [1], "drones": 2, "frequencies": 1,
             "area": {"xMin": 0, "xMax": 2000, "yMin": 0, "yMax": 0},
             "noFly": [{"polygon": [[10, -50], [1990, -50], [1990, 50], [10, 50]]}],
             "users": [{"x": 0, "y": 0, "count": 3}, {"x": 2000, "y": 0, "count": 3},
                       {"id": "hut", "x": 1000, "y": 0}]}
            """);
    String out = skycell("solve", site).succeeds().out();
    assertThat(out)
        .contains("limited by interference", "1 drowned by interference")
        .contains("1 for d1, d2. The plan holds under their interference");
  }

  @Test
  void itTellsOutOfReachFromNoRoom() throws IOException {
    assertThat(skycell("solve", RadioSites.hallAndFarm(folder)).succeeds().out())
        .contains("Left out       1 out of reach, 10 in reach but with no room")
        .containsPattern("To spare +[\\d.]+ dB of signal, beyond the margin");
  }

  @Test
  void theSignalToSpareIsTheFurtherMarginThatThePlanCanBear() throws IOException {
    List<Object> site = List.of("--users", write("p.csv", "x,y\n0,0\n3000,0\n"), "--tiers=1");
    List<String> radio = split("--radio=lte-800 --own-backhaul=50 --json");
    JsonNode plan = skycell("solve", site, radio).json();
    double margin = 12 + plan.get("spareDb").asDouble();
    assertThat(plan.at("/uav/x").asDouble()).isCloseTo(1500, within(50.0));
    assertThat(
            skycell("solve", site, radio, "--margin", margin - 0.01).json().get("profit").asInt())
        .isEqualTo(2);
    assertThat(
            skycell("solve", site, radio, "--margin", margin + 0.11).json().get("profit").asInt())
        .isEqualTo(1);
  }

  @Test
  void thePapersRadioPointsToThePresetsOnlyOnAMap() {
    assertThat(skycell("solve", Run.OUTAGE, "--search=centroid").succeeds().err())
        .containsOnlyOnce(ADVICE);
    assertThat(skycell("solve", Run.FESTIVAL, "--search=centroid").succeeds().err())
        .doesNotContain(ADVICE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ortools", "ojalgo"})
  void theOtherBackendsAgree(String solver) throws IOException {
    Path people = write("p.csv", "x,y\n0,0\n900,4000\n7000,100\n12000,6000\n5000,9000\n300,200\n");
    String flags = "--tiers=1,4 --prices=1,2.5 --radio=lte-800 --own-backhaul=9 --json";
    JsonNode checked =
        skycell("solve", "--users", people, split(flags), "--check-with", solver).json();
    JsonNode alone = skycell("solve", "--users", people, split(flags), "--solver", solver).json();
    assertThat(alone.get("status").asText()).isEqualTo("optimal");
    assertThat(alone.get("profit")).isEqualTo(checked.get("profit"));
  }

  @ParameterizedTest
  @CsvSource({
    "'Capacity (Mbps)', 12",
    "backhaul_kbps, 12000",
    "'capacity,capacity_unit', '0.012,Gbps'",
    "capacity, 12000 kbps",
    "'Bandwidth (Mbps)', 12",
    "'Bandwidth (MHz),Capacity (Mbit/s)', '10,12'"
  })
  void aListGivesACapacityInAUnitOfRate(String header, String cells) throws IOException {
    Path towers = write("towers.csv", "x,y," + header + "\n50,0," + cells + "\n");
    JsonNode plan = skycell("solve", hall(), "--stations", towers, "--json").json();
    assertThat(plan.at("/backhaul/capacityMbps").asDouble()).isCloseTo(12, within(1e-5));
    assertThat(plan.at("/access/bandwidthHz").asDouble()).isEqualTo(1e7);
  }

  @Test
  void aCapacityWithNoUnitIsNamedAndReadOnlyOnRequest() throws IOException {
    List<Object> towers = List.of("--stations", write("towers.csv", "x,y,capacity\n50,0,12\n"));
    Run unread = skycell("solve", hall(), towers, "--json");
    assertThat(unread.json().get("profit").asInt()).isEqualTo(100);
    assertThat(unread.err()).contains("not used: capacity");
    Run read = skycell("solve", hall(), towers, "--column=capacity=capacity", "--json");
    assertThat(read.json().get("profit").asInt()).isEqualTo(12);
  }

  /** The far tower is the weakest of all, and only its capacity or its narrow band saves it. */
  @ParameterizedTest
  @CsvSource({"'10,46,0.5', '10,46,30'", "'100,5,30', '1,5,30'"})
  void aLongListKeepsTheOneFarTowerThatServes(String near, String far) throws IOException {
    StringBuilder list = new StringBuilder("id,x,y,bandwidth,power,capacity_mbps\n");
    for (int i = 0; i < 20_001; i++) {
      int metres = i < 5 ? 6000 : 90_000;
      list.append("t" + i + "," + (metres + i) + ",0," + near + "\n");
    }
    Path towers = write("towers.csv", list + "far,-20000,0," + far + "\n");
    String flags = "--radio=lte-800 --margin=0 --area=0,10,0,10 --tiers=0.1 --json";
    JsonNode plan =
        skycell("solve", "--users", hall().get(1), "--stations", towers, split(flags)).json();
    assertThat(plan.at("/backhaul/station").asText()).isEqualTo("far");
    assertThat(plan.get("profit").asInt()).isPositive();
  }
}
