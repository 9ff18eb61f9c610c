package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.saddle;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rasters that disagree with each other. */
class TerrainTilesTest {
  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  /** Two tiles that meet at 975 m east, or north. */
  private Overrides halves(boolean sideBySide, DoubleBinaryOperator ground, double raisedMetres) {
    DoubleBinaryOperator raised = (x, y) -> ground.applyAsDouble(x, y) + raisedMetres;
    return rasters.inMetres(
        folder.write(
            "one.asc", ascii(sideBySide ? 20 : 41, sideBySide ? 41 : 20, 0, 0, 50, 50, ground)),
        folder.write(
            "two.asc",
            sideBySide
                ? ascii(21, 41, 1000, 0, 50, 50, raised)
                : ascii(41, 21, 0, 1000, 50, 50, raised)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStepAtASeamIsNoticedAndASteepSlopeIsNot(boolean sideBySide) {
    assertThat(warnings(Sites.read(halves(sideBySide, (x, y) -> 500, 50))))
        .singleElement()
        .asString()
        .contains("one.asc", "two.asc", "differ by about 50 m where they meet");
    assertRefused(halves(sideBySide, Rasters::saddle, 1200), "one.asc", "two.asc", "one unit");
    assertThat(warnings(Sites.read(halves(sideBySide, (x, y) -> 0.9 * (sideBySide ? x : y), 0))))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 100})
  void anOverlapIsJudgedByHowMuchItDiffers(int cell) {
    assertThat(Sites.read(twice(cell, 0)).notes()).noneMatch(n -> n.contains("differ"));
    assertThat(Sites.read(twice(cell, 12)).notes())
        .filteredOn(note -> note.contains("differ by about 12 m where they overlap"))
        .singleElement()
        .asString()
        .doesNotStartWith("warning")
        .containsSubsequence("ground.asc", "other.asc", "the former's are used");
    assertThat(warnings(Sites.read(twice(cell, 50)))).hasSize(1);
    assertRefused(twice(cell, 300), "ground.asc", "other.asc", "300 m where they overlap");
  }

  private Overrides twice(int cell, double raisedMetres) {
    int side = 2000 / cell + 1;
    return rasters.inMetres(
        rasters.square(Rasters::saddle),
        folder.write(
            "other.asc",
            ascii(side, side, 0, 0, cell, cell, (x, y) -> saddle(x, y) + raisedMetres)));
  }

  @Test
  void aZipWithAnotherLayerBesideTheHeightsIsRefused() throws IOException {
    byte[] aspect = Files.readAllBytes(rasters.square((x, y) -> 180));
    byte[] heights = Files.readAllBytes(rasters.square(Rasters::saddle));
    assertRefused(
        rasters.inMetres(rasters.zip("site.zip", Map.of("aspect.asc", aspect, "z.asc", heights))),
        "aspect.asc",
        "z.asc",
        "give only the right one");
  }
}
