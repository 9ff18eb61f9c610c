package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sea floor, spikes and counts of people, each beside the real ground that is most like it. */
class TerrainShapesTest {
  private final Random random = new Random(1);
  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  /** Takes ground by metres from the south-west, on cells of 50 m. */
  private List<String> warnings(DoubleBinaryOperator ground) {
    return Rasters.warnings(Sites.read(rasters.inMetres(rasters.square(ground))));
  }

  @ParameterizedTest
  @CsvSource({
    "54.4, 9.3, -15, 1",
    "36.0, 14.5, -300, 1",
    "42.0, 50.0, -200, 1",
    "52.0, 4.6, -7, 0",
    "31.5, 35.5, -430, 0",
    "46.3, 48.0, -28, 0",
    "36.25, -116.8, -86, 0",
    "29.5, 27.0, -133, 0"
  })
  void groundBelowTheSeaWarnsUnlessLandLiesThatLowThere(
      double lat, double lon, double metres, int count) {
    Path grid =
        folder.write(
            "g.asc",
            ascii(
                41,
                41,
                lon - 0.02,
                lat - 0.02,
                0.001,
                0.001,
                (x, y) -> Math.max(metres, metres + 3000 * (x - lon))));
    assertThat(Rasters.warnings(Sites.read(rasters.onMap(lat, lon, grid))))
        .hasSize(count)
        .allMatch(warning -> warning.contains("below sea level") && warning.contains("sea floor"));
  }

  @Test
  void aDockIsNoSeaFloorButADeepHoleWarns() {
    assertThat(warnings((x, y) -> x == 1000 && y == 1000 ? -18 : 2)).isEmpty();
    assertThat(warnings((x, y) -> x == 1000 && y == 1000 ? -99 : 2))
        .singleElement()
        .asString()
        .contains("-99 m at x 1000, y 1000");
  }

  @ParameterizedTest
  @CsvSource({"400, 1, 1", "-400, 1, 1", "600, 3, 2", "-900, 6, 6", "2000, 1, 41"})
  void aSpikeAPitOrAStripeWarns(double metres, int columns, int rows) {
    DoubleBinaryOperator ground =
        (x, y) ->
            1500
                + (x >= 800 && x < 800 + 50 * columns && Math.abs(y - 1010) < 25 * rows
                    ? metres
                    : 0);
    assertThat(warnings(ground))
        .singleElement()
        .asString()
        .contains("spike or a pit", (int) (1500 + metres) + " m");
  }

  @Test
  void cliffsSummitsAndTowersAreGround() {
    assertThat(warnings((x, y) -> x + y > 2000 ? 1200 : 200)).as("a cliff").isEmpty();
    assertThat(warnings((x, y) -> Math.max(2000, 3200 - 2.5 * Math.hypot(x - 1000, y - 1000))))
        .as("a horn")
        .isEmpty();
    assertThat(warnings((x, y) -> Math.abs(x - 1000) < 100 ? 900 : 1500)).as("a gorge").isEmpty();
    assertThat(warnings((x, y) -> x % 500 == 0 && y % 500 == 0 ? 280 : 5)).as("towers").isEmpty();
    Path fine =
        folder.write(
            "fine.asc",
            ascii(201, 201, 0, 0, 10, 10, (x, y) -> Math.hypot(x - 1000, y - 1000) < 40 ? 833 : 5));
    assertThat(Rasters.warnings(Sites.read(rasters.inMetres(fine)))).as("the tallest").isEmpty();
  }

  @Test
  void countsOfPeopleWarn() {
    List<DoubleBinaryOperator> kinds =
        List.of(
            (x, y) -> Math.exp(random.nextGaussian()),
            (x, y) -> random.nextInt(3) == 0 ? 4.7 : 0,
            (x, y) -> random.nextInt(3) == 0 ? -99_999 : 3 + 9 * random.nextDouble(),
            (x, y) -> 0.05 + 12 * Math.exp(-Math.hypot(x - 900, y - 700) / 200));
    for (DoubleBinaryOperator people : kinds) {
      assertThat(warnings(people)).anyMatch(warning -> warning.contains("population raster"));
    }
  }

  @Test
  void lowCoastsAreNotCountsOfPeople() {
    assertThat(warnings((x, y) -> 2 + random.nextInt(4))).as("a noisy plain").isEmpty();
    assertThat(warnings((x, y) -> Math.max(0, (x - 1400) / 9))).as("a shore").isEmpty();
    assertThat(warnings((x, y) -> 0.4 + x / 4000)).as("a marsh").isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ken_ppp_2020.asc, 1",
    "GHS_POP_E2020.asc, 1",
    "poplar.asc, 0",
    "pop_valley_dem.asc, 0"
  })
  void aNameThatSpeaksOfPeopleWarnsUntilAUnitIsGiven(String name, int count) {
    Path grid = folder.write(name, ascii(41, 41, 0, 0, 50, 50, Rasters::saddle));
    assertThat(Rasters.warnings(Sites.read(rasters.inMetres(grid)))).hasSize(count);
    assertThat(Rasters.warnings(Sites.read(rasters.inMetres(grid).withTerrainUnit("m")))).isEmpty();
  }
}
