package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static dev.skycell.sites.Rasters.assertGround;
import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.saddle;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.Terrain;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What terrain does to the rest of a site. */
class TerrainSiteTest {
  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  private Path scenario(String terrain) {
    return folder.json(
        "site.json",
        "{'tiersMbps': [1], 'users': [{'x': 100, 'y': 100}], 'stations': [{'x': 900, 'y': 900}], 'terrain': "
            + terrain
            + "}");
  }

  private static Terrain terrain(Site site) {
    return site.scenario().terrain().orElseThrow();
  }

  @Test
  void theKeyIsANameAListOrAnObject() {
    Path grid = rasters.square(Rasters::saddle);
    Site named = Sites.read(scenario("'ground.asc'"));
    assertThat(named.files()).contains(grid);
    assertThat(terrain(named).stepMetres()).isEqualTo(30);
    assertThat(terrain(Sites.read(scenario("['ground.asc']")))).isEqualTo(terrain(named));
    assertThat(terrain(Sites.read(scenario("{'file': 'ground.asc', 'stepMetres': 12}"))))
        .isEqualTo(terrain(named).withStepMetres(12));
    assertGround(
        Sites.read(scenario("{'file': ['ground.asc'], 'unit': 'dm'}")),
        (x, y) -> saddle(x, y) / 10,
        1e-9);
  }

  @Test
  void theFlagReplacesTheFileAndKeepsTheStep() {
    Overrides flag = Overrides.none().withTerrainFiles(List.of(rasters.square(Rasters::saddle)));
    Path scenario = scenario("{'file': 'absent.tif', 'stepMetres': 12}");
    assertThat(terrain(Sites.read(scenario, flag)).stepMetres()).isEqualTo(12);
    assertThat(terrain(Sites.read(scenario, flag.withTerrainStepMetres(7))).stepMetres())
        .isEqualTo(7);
    assertRefused(
        rasters.inMetres().withTerrainStepMetres(7), "terrain-step\": there is no terrain");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"[]", "5", "{}", "{'file': 'a', 'step': 3}", "{'file': 'a', 'stepMetres': 0}"})
  void aFaultyKeyIsNamed(String value) {
    assertThatThrownBy(() -> Sites.read(scenario(value)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("site.json", "terrain");
  }

  @Test
  void terrainIsNeverDroppedFromAWrittenScenario() {
    Site site = Sites.read(rasters.inMetres(rasters.square(Rasters::saddle)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sites.toJson(site.scenario()))
        .withMessageContaining("cannot hold terrain");
  }

  @Test
  void stationsOffTheRasterOrFarAwayAreLeftOutByName() {
    Overrides site = rasters.inMetres(rasters.square(Rasters::saddle));
    Site read =
        Sites.read(
            site.withStations(
                folder.write("all.csv", "id,x,y\nfar,90000,0\non,0,500\noff,3000,500\n")));
    assertThat(read.scenario().stations()).extracting(Station::id).containsExactly("on");
    assertThat(read.scenario().area()).isEqualTo(new Area(0, 1900, 100, 1900));
    assertThat(read.notes())
        .anyMatch(note -> note.startsWith("left out 1 station ('far') over 20 km"));
    assertThat(warnings(read)).singleElement().asString().contains("('off') beyond the terrain");
    assertRefused(
        site.withStations(folder.write("all.csv", "id,x,y\noff,3000,500\n")),
        "any station, such as 'off'");
    assertRefused(site.withArea(0, 5000, 0, 2000), "the whole area", "smaller \"area\"");
  }

  @Test
  void aLongListKeepsStationsThatAHillCouldMakeTheBest() {
    StringBuilder list =
        new StringBuilder("id,x,y,power\nnear,1000,1000,60\nrival,15000,1000,30\n");
    for (int i = 0; i < 20_000; i++) {
      list.append("t").append(i).append(',').append(100_000 + i).append(",0,30\n");
    }
    Path wide = folder.write("wide.asc", ascii(31, 5, 0, 0, 1000, 500, (x, y) -> 50));
    Overrides site =
        rasters
            .inMetres(wide)
            .withArea(100, 1900, 100, 1900)
            .withStations(folder.write("all.csv", list.toString()));
    assertThat(Sites.read(site).scenario().stations())
        .extracting(Station::id)
        .containsExactly("near", "rival");
    assertThat(warnings(Sites.read(site))).isEmpty();
    assertThat(warnings(Sites.read(site.withArea(100, 25_000, 100, 100))))
        .as("only a plan's own links can be too long")
        .isEmpty();
  }

  @Test
  void warnsOfHeightsThatLookAboveTheSea() {
    Overrides site = rasters.inMetres(rasters.square((x, y) -> 240));
    assertThat(
            warnings(
                Sites.read(
                    site.withStations(folder.write("a.csv", "x,y,z\n500,500,270\n900,900,30\n")))))
        .singleElement()
        .asString()
        .contains("the z of 1 station looks like a height above the sea");
    assertThat(warnings(Sites.read(site.withAltitude(new AltitudeRange(600, 900)))))
        .singleElement()
        .asString()
        .contains("starts at 600 m");
  }

  /** A zone from 1,000 m above the sea, between two eastings and two northings. */
  private Overrides underZone(
      DoubleBinaryOperator ground, int west, int east, int south, int north) {
    String ring =
        String.format(
            Locale.ROOT,
            "[[%1$d,%3$d],[%2$d,%3$d],[%2$d,%4$d],[%1$d,%4$d],[%1$d,%3$d]]",
            west,
            east,
            south,
            north);
    return underZone(ground, "'floor': '1000 m AMSL'", ring);
  }

  private Overrides underZone(DoubleBinaryOperator ground, String properties, String rings) {
    return rasters
        .inMetres(rasters.square(ground))
        .withAltitude(new AltitudeRange(30, 120))
        .withNoFly(
            folder.json(
                "zone.json",
                "{'type': 'FeatureCollection', 'features': [{'type': 'Feature', 'properties': {"
                    + properties
                    + "}, 'geometry': {'type': 'Polygon', 'coordinates': ["
                    + rings
                    + "]}}]}"));
  }

  private static double ceiling(Overrides site) {
    return Sites.read(site).scenario().noFly().get(0).ceiling().orElse(0);
  }

  @Test
  void aLimitAboveTheSeaTakesTheHighestGroundUnderTheZone() {
    DoubleBinaryOperator ramp = (x, y) -> x / 2;
    assertThat(ceiling(underZone(ramp, 300, 610, 300, 600))).isBetween(694.9, 695.0);
    assertThat(ceiling(underZone(ramp, 300, 610, 300, 600).withDriftMetres(20)))
        .isBetween(684.9, 685.0);
    assertThat(ceiling(underZone(ramp, 300, 9000, 300, 600))).isBetween(49.9, 50.0);
    DoubleBinaryOperator peak = (x, y) -> x == 450 && y == 450 ? 380 : 200;
    assertThat(ceiling(underZone(peak, 300, 610, 300, 600))).isBetween(619.9, 620.0);
    assertThat(ceiling(underZone(peak, 500, 900, 300, 600))).isBetween(799.5, 800.0);
    assertThat(ceiling(underZone((x, y) -> 1001, 300, 610, 300, 600))).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // A second outer ring, a hole before its shell, and a hole that crosses its shell.
        "[[300,300],[500,300],[500,500],[300,300]], [[900,200],[1400,200],[1400,900],[900,200]]",
        "[[500,400],[600,400],[600,500],[500,400]], [[200,200],[1400,200],[1400,1400],[200,200]]",
        "[[200,200],[900,200],[900,900],[200,200]], [[800,300],[1400,300],[1400,400],[800,300]]"
      })
  void theGroundUnderEveryRingOfAFaultyPolygonCounts(String rings) {
    assertThat(ceiling(underZone((x, y) -> x / 2, "'floor': '1000 m AMSL'", rings)))
        .isBetween(299.5, 300.0);
  }

  @Test
  void warnsWhereAPeakClosesLowerGround() {
    DoubleBinaryOperator peak = (x, y) -> x == 450 && y == 450 ? 950 : 700;
    assertThat(warnings(Sites.read(underZone(peak, 300, 900, 300, 600))))
        .singleElement()
        .asString()
        .contains("highest ground under the zone, at up to 950 m", "area");
    for (Overrides site :
        List.of(underZone(peak, 600, 900, 300, 600), underZone(peak, 2300, 2900, 300, 600))) {
      assertThat(warnings(Sites.read(site))).isEmpty();
    }
    assertThat(warnings(Sites.read(underZone((x, y) -> 950, 300, 900, 300, 600)))).isEmpty();
  }

  @Test
  void warnsOfALimitAboveTheSeaNearGroundThatHadVoids() {
    for (double level : new double[] {800, 400}) {
      DoubleBinaryOperator holed = (x, y) -> x == 450 && y == 450 ? -9999 : level;
      assertThat(warnings(Sites.read(underZone(holed, 300, 900, 300, 600))))
          .hasSize(level == 800 ? 1 : 0)
          .allMatch(warning -> warning.contains("a summit may be higher"));
    }
  }

  @ParameterizedTest
  @CsvSource({"1060, 1", "'\"1060 m AGL\"', 0", "100, 0", "300, 0", "1500, 0"})
  void warnsOfACeilingThatLooksAboveTheSea(String ceiling, int count) {
    String ring = "[[300,300],[900,300],[900,900],[300,300]]";
    assertThat(warnings(Sites.read(underZone((x, y) -> 1000, "'ceiling': " + ceiling, ring))))
        .hasSize(count)
        .allMatch(warning -> warning.contains("looks like a height above the sea"));
  }

  @Test
  void warnsOfSuchACeilingInTheScenarioAndOfAnAntennaOnTheGround() {
    rasters.square((x, y) -> 1000);
    Path file =
        scenario(
            "'ground.asc', 'noFly': [{'name': 'mine', 'ceiling': 1060, 'polygon': [[300,300],[800,300],[800,800]]}]");
    assertThat(Sites.read(file).notes())
        .filteredOn(note -> note.contains("is taken to be"))
        .satisfiesExactly(
            zone -> assertThat(zone).contains("'mine' looks like a height above the sea"),
            mast -> assertThat(mast).contains("antenna of 1 station is taken to be on the ground"));
  }

  @Test
  void aGroundElevationBesideTerrainIsNotUsed() {
    Overrides site = underZone((x, y) -> 400, 300, 600, 300, 600).withGroundElevationMetres(10);
    assertThat(ceiling(site)).isEqualTo(600);
    assertThat(warnings(Sites.read(site)))
        .singleElement()
        .asString()
        .contains("ground-elevation\" is not used");
  }
}
