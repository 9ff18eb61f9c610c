package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static dev.skycell.sites.Rasters.assertGround;
import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.saddle;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Voids, and numbers that are not the ground in metres. */
class TerrainFaultsTest {
  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  private Overrides withHole(double radius, double mark) {
    return rasters.inMetres(
        rasters.square((x, y) -> Math.hypot(x - 1000, y - 800) <= radius ? mark : saddle(x, y)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9999, -32_768, -3.4028235e38, Double.NaN})
  void aSmallVoidIsFilledAndCounted(double mark) {
    Site site = Sites.read(withHole(100, mark));
    assertGround(site, Rasters::saddle, 1e-9);
    assertThat(site.notes()).anyMatch(note -> note.contains("filled 13 void cells"));
    assertThat(warnings(site)).isEmpty();
  }

  @Test
  void aWiderVoidWarnsAndALargeOneIsRefused() {
    assertThat(warnings(Sites.read(withHole(300, -9999))))
        .singleElement()
        .asString()
        .contains("350 m from a known height at x 1000, y 800");
    assertRefused(withHole(600, -9999), "ground.asc", "large void", "x 1000, y 800");
    assertRefused(withHole(9000, -9999), "large void");
  }

  @Test
  void aVoidAtTheEdgeOfTheHeightsWarns() {
    Path grid = rasters.square((x, y) -> x <= 150 ? -9999 : saddle(x, y));
    assertThat(warnings(Sites.read(rasters.inMetres(grid))))
        .singleElement()
        .asString()
        .contains("beyond the edge of its heights");
  }

  @Test
  void aVoidThatNoLinkCrossesIsNoFault() {
    Path grid = rasters.square((x, y) -> x > 1000 || y > 1000 ? -9999 : saddle(x, y));
    Overrides corner =
        folder.site(folder.write("few.csv", "x,y\n100,100\n900,900\n"), "x,y\n500,500\n");
    Site site = Sites.read(corner.withTerrainFiles(List.of(grid)));
    assertGround(site, Rasters::saddle, 1e-9);
    assertThat(site.notes()).noneMatch(note -> note.contains("void"));
  }

  @Test
  void anotherRasterFillsAVoid() {
    Path patch = folder.write("patch.asc", ascii(21, 21, 0, 0, 100, 100, Rasters::saddle));
    Path holed = withHole(600, -9999).terrainFiles().get(0);
    assertGround(Sites.read(rasters.inMetres(patch, holed)), Rasters::saddle, 1e-9);
  }

  @Test
  void zeroIsAVoidOnlyIfDeclared() {
    assertThat(warnings(Sites.read(withHole(100, 0))))
        .singleElement()
        .asString()
        .contains("to exactly 0", "-a_nodata 0");
    assertThat(warnings(Sites.read(withHole(9000, 0))))
        .singleElement()
        .asString()
        .contains("every height under the site is 0");
    String text = ascii(41, 41, 0, 0, 50, 50, (x, y) -> x == 1000 && y == 800 ? 0 : saddle(x, y));
    assertGround(
        Sites.read(rasters.inMetres(folder.write("g.asc", "NODATA_value 0\n" + text))),
        Rasters::saddle,
        1e-9);
  }

  @Test
  void aHillshadeSavedAsTextWarns() {
    Path shades = rasters.square((x, y) -> Math.rint(150 + 90 * Math.sin((x + y) / 150)));
    assertThat(warnings(Sites.read(rasters.inMetres(shades))))
        .singleElement()
        .asString()
        .contains("hillshade");
    Path lowland = rasters.square((x, y) -> Math.rint(x / 10));
    assertThat(warnings(Sites.read(rasters.inMetres(lowland)))).isEmpty();
  }

  @Test
  void aRoughLayerOfSmallValuesWarnsAndLowHillsDoNot() {
    Random random = new Random(1);
    Path aspect = rasters.square((x, y) -> 170 + 20 * random.nextDouble());
    assertThat(warnings(Sites.read(rasters.inMetres(aspect))))
        .singleElement()
        .asString()
        .contains("rougher than ground");
    Path hills = rasters.square((x, y) -> 150 + 90 * Math.sin((x + y) / 150));
    assertThat(warnings(Sites.read(rasters.inMetres(hills)))).isEmpty();
  }

  @Test
  void aDeclaredUnitOverrulesTheGivenOneWithAWarning() {
    Overrides site = rasters.inMetres(rasters.square((x, y) -> 1000));
    folder.write("ground.prj", "Zunits FEET\n");
    assertThat(warnings(Sites.read(site.withTerrainUnit("ftUS")))).isEmpty();
    Site overruled = Sites.read(site.withTerrainUnit("m"));
    assertGround(overruled, (x, y) -> 304.8, 1e-9);
    assertThat(warnings(overruled)).singleElement().asString().contains("0.3048 m", "not used");
  }

  @Test
  void anArchiveThatIsNoZipMustBeUnpacked() {
    Path tar = folder.write("dem.tar", "dem.tif" + "\0".repeat(250) + "ustar" + "\0".repeat(300));
    assertRefused(rasters.inMetres(tar), "dem.tar", "unpack it");
  }

  @Test
  void theSeaFloorIsRefused() {
    assertRefused(withHole(100, -2500), "-2500 m", "sea floor");
  }

  @Test
  void undeclaredFeetAreCaughtWhereTheyShow() {
    Overrides high = rasters.inMetres(rasters.square((x, y) -> 10_000));
    assertRefused(high, "above any mountain", "terrain-unit ft");
    assertGround(Sites.read(high.withTerrainUnit("ft")), (x, y) -> 3048, 1e-9);
    assertRefused(high.withTerrainUnit("fathoms"), "terrain-unit", "not a unit of height");
    Overrides steep = rasters.inMetres(rasters.square((x, y) -> (100 + 0.5 * x) / 0.3048));
    assertThat(warnings(Sites.read(steep))).singleElement().asString().contains("terrain-unit ft");
    assertThat(warnings(Sites.read(steep.withTerrainUnit("m")))).isEmpty();
  }
}
