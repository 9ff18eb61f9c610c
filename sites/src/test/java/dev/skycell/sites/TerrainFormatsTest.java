package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static dev.skycell.sites.Rasters.assertGround;
import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.hgt;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Terrain;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats that need no other program to write them. GDAL writes the GeoTIFFs, in cli. */
class TerrainFormatsTest {
  private static final String CELLS = "1.1 2 3\n4 5.000000001 6\n7 8 9\n";
  private static final String GRID =
      "ncols 3\nnrows 3\nxllcorner -500\nyllcorner -500\ncellsize 1000\n" + CELLS;

  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  /** Whole metres at every 3 seconds of arc. */
  private static double slope(double lon, double lat) {
    return 3000 + 1200 * (lon + 70) + 2400 * (lat + 33);
  }

  private Terrain read(byte[] grid) {
    return Sites.read(rasters.inMetres(folder.write("g.asc", grid)))
        .scenario()
        .terrain()
        .orElseThrow();
  }

  private Terrain read(String grid) {
    return read(grid.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aGridStartsInTheNorthWestAndKeepsItsDecimals() {
    Terrain terrain = read(GRID);
    assertThat(terrain.heightAt(0, 2000)).isEqualTo(1.1);
    assertThat(terrain.heightAt(1000, 1000)).isEqualTo(5.000000001);
    assertThat(terrain.heightAt(2000, 0)).isEqualTo(9);
  }

  @Test
  void aGridMayBeSavedInManyWays() {
    assertThat(
            List.of(
                read("\uFEFF" + GRID.replace("\n", "\r\n").toUpperCase(Locale.ROOT)),
                read(GRID.getBytes(StandardCharsets.UTF_16)),
                read(GRID.replace('.', ',').replace(' ', '\t')),
                read(GRID.replace('\n', ' ').strip()),
                read(GRID.replace("corner -500", "center 0")),
                read(GRID.replace("cellsize 1000", "dy 1e3\ndx 1000\nNODATA_value nan"))))
        .containsOnly(read(GRID));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "7 8 9|7 8|g.asc, line 8: it ends after 8 heights",
        "7 8 9|7 8 9 10|line 8: there are more heights",
        "7 8 9|7 eight 9|line 8: 'eight' is not a number",
        "cellsize|celsize|did you mean 'cellsize'",
        "nrows 3|nrows 3.5|whole rows and columns",
        "cellsize 1000|cellsize 0|cell size is impossible",
        "yllcorner -500|nodata_value 0|no yllcorner",
        "ncols|id,x,y|not a GeoTIFF",
        "ncols|<!DOCTYPE html>|web page"
      })
  void aFaultyGridIsNamed(String right, String wrong, String message) {
    assertRefused(rasters.inMetres(folder.write("g.asc", GRID.replace(right, wrong))), message);
  }

  @Test
  void aGridInDegreesNeedsNoPrjButNeedsAMap() {
    Path grid =
        folder.write(
            "g.asc", ascii(50, 50, -70.52, -33.52, 0.001, 0.001, TerrainFormatsTest::slope));
    Site site = Sites.read(rasters.onMap(-33.5, -70.5, grid));
    assertGround(site, TerrainFormatsTest::slope, 1e-4);
    assertThat(site.notes()).anyMatch(note -> note.contains("taken as WGS 84"));
    assertRefused(rasters.inMetres(grid), "are degrees, but the site is in metres");
  }

  @Test
  void aProjectedGridOnAMapNeedsItsSystem() {
    // The central meridian of UTM zone 31 meets the equator at an easting of 500 km.
    Path grid =
        folder.write(
            "g.asc", ascii(41, 41, 498_000, -2000, 100, 100, (x, y) -> 900 + (x - 500_000) / 10));
    Overrides site = rasters.onMap(0, 3, grid);
    DoubleBinaryOperator ground = (lon, lat) -> 900 + (lon - 3) * 111_319.49 * 0.9996 / 10;
    assertRefused(site, "names no coordinate system", "crs");
    Site flagged = Sites.read(site.withCrs("EPSG:32631"));
    assertGround(flagged, ground, 1e-3);
    assertThat(warnings(flagged)).isEmpty();
    folder.write("g.prj", "Projection UTM\nZone 31\nDatum WGS84\nUnits METERS\nZunits FEET\n");
    assertGround(Sites.read(site), (lon, lat) -> 0.3048 * ground.applyAsDouble(lon, lat), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"500000.0, 500300.0", "3.0], 3.01]", "0.9996, 1.0", "1.0]], 0.3048]]"})
  void aPrjThatWasEditedUnderItsOldNameIsNotTakenForThatSystem(String right, String edited) {
    String prj =
        """
        PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",UNIT["Degree",0.0174532925199433]],
        PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],
        PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",3.0],
        PARAMETER["Scale_Factor",0.9996],UNIT["Meter",1.0]]""";
    Overrides site =
        rasters.onMap(
            0, 3, folder.write("g.asc", ascii(41, 41, 498_000, -2000, 100, 100, (x, y) -> 900)));
    folder.write("g.prj", prj);
    assertThat(Sites.read(site).notes()).anyMatch(note -> note.contains("EPSG:32631"));
    folder.write("g.prj", prj.replace(right, edited));
    assertRefused(site, "g.asc", "no EPSG code");
  }

  @Test
  void readsTilesAsPeopleDownloadThem() throws IOException {
    byte[] tile = hgt(1201, -71, -34, (lon, lat) -> slope(lon, lat) + 1000);
    Path gzipped = folder.path().resolve("S34W071.hgt.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(gzipped))) {
      out.write(tile);
    }
    for (Path file :
        List.of(
            folder.write("S34W071 (1).HGT", tile),
            gzipped,
            rasters.zip("S34W071.SRTMGL3.hgt.zip", Map.of("S34W071.hgt", tile)),
            rasters.zip(
                "download.zip",
                Map.of(
                    "SI19/s34w071.hgt",
                    tile,
                    "SI19/s34w071.num",
                    new byte[9],
                    "__MACOSX/._s34w071.hgt",
                    new byte[9])))) {
      assertGround(
          Sites.read(rasters.onMap(-33.5, -70.5, file)),
          (lon, lat) -> slope(lon, lat) + 1000,
          1e-4);
    }
  }

  @Test
  void aFaultyTileIsNamed() throws IOException {
    byte[] tile = hgt(1201, -71, -34, (lon, lat) -> 5);
    assertRefused(
        rasters.onMap(-33.5, -70.5, folder.write("andes.hgt", tile)), "placed by its name");
    assertRefused(
        rasters.onMap(-33.5, -70.5, folder.write("S34W071.hgt", Arrays.copyOf(tile, 1000))),
        "cut short");
    byte[] zip = Files.readAllBytes(rasters.zip("whole.zip", Map.of("S34W071.hgt", tile)));
    assertRefused(
        rasters.onMap(-33.5, -70.5, folder.write("half.zip", Arrays.copyOf(zip, zip.length / 2))),
        "half.zip",
        "cut short");
    assertRefused(
        rasters.onMap(-33.5, -70.5, folder.path().resolve("absent.hgt")),
        "absent.hgt",
        "no such file");
    assertRefused(rasters.onMap(-33.5, -70.5, folder.path()), "this is a folder");
  }

  @Test
  void tilesOfOneAndThreeSecondsJoin() {
    Path west = folder.write("S34W071.hgt", hgt(1201, -71, -34, TerrainFormatsTest::slope));
    Path east = folder.write("S34W070.hgt", hgt(3601, -70, -34, TerrainFormatsTest::slope));
    Site site = Sites.read(rasters.onMap(-33.5, -70, west, east));
    assertGround(site, TerrainFormatsTest::slope, 0.34);
    assertThat(warnings(site)).isEmpty();
    assertRefused(
        rasters.onMap(-33.5, -70, west), "does not cover user 'b'", "add the tile S34W070");
  }

  @Test
  void tilesJoinAcrossTheAntimeridian() {
    DoubleBinaryOperator ground = (lon, lat) -> 2000 + 1200 * Math.IEEEremainder(lon - 180, 360);
    Path west = folder.write("S17E179.hgt", hgt(1201, 179, -17, ground));
    Path east = folder.write("S17W180.hgt", hgt(1201, -180, -17, ground));
    assertGround(Sites.read(rasters.onMap(-16.8, 180, east, west)), ground, 1e-4);
  }

  @Test
  void tilesWithDifferentSpacingsKeepTheirRidges() {
    // As Copernicus tiles do at 50 degrees north, the columns go from 2 units apart to 3.
    DoubleBinaryOperator ground =
        (x, y) -> y < 990 ? 300 + Math.abs(x - 1020) / 5 : 300 + Math.abs(x - 1050) / 5;
    Path south = folder.write("s.asc", ascii(101, 50, 0, 0, 20, 20, ground));
    Path north = folder.write("n.asc", ascii(68, 51, 0, 1000, 30, 20, ground));
    Site site = Sites.read(rasters.inMetres(north, south));
    assertGround(
        site,
        (x, y) -> {
          double share = Math.min(1, Math.max(0, (y - 980) / 20));
          return (1 - share) * ground.applyAsDouble(x, 0) + share * ground.applyAsDouble(x, 2000);
        },
        1e-9);
    assertThat(site.notes()).noneMatch(note -> note.contains("void") || note.contains("warning"));
  }

  @Test
  void abuttingTilesInterpolateAcrossTheirSeam() {
    Path west = folder.write("w.asc", ascii(20, 41, 0, 0, 50, 50, Rasters::saddle));
    Path east = folder.write("e.asc", ascii(21, 41, 1000, 0, 50, 50, Rasters::saddle));
    assertGround(Sites.read(rasters.inMetres(east, west)), Rasters::saddle, 1e-9);
  }

  @Test
  void tilesThatDoNotLineUpAreResampledWithAWarning() {
    Path west = folder.write("w.asc", ascii(21, 41, 0, 0, 50, 50, Rasters::saddle));
    Path east = folder.write("e.asc", ascii(21, 41, 907, -3, 61, 53, Rasters::saddle));
    Site site = Sites.read(rasters.inMetres(east, west));
    assertGround(site, Rasters::saddle, 1e-9);
    assertThat(warnings(site)).singleElement().asString().contains("do not line up");
  }

  @Test
  void aMissingTileBetweenOthersIsNotSea() {
    Path west = folder.write("w.asc", ascii(10, 41, 0, 0, 50, 50, Rasters::saddle));
    Path east = folder.write("e.asc", ascii(21, 41, 1000, 0, 50, 50, Rasters::saddle));
    assertRefused(rasters.inMetres(west, east), "does not cover the whole area, as at x 725");
  }

  @Test
  void aWindowOfTooManyCellsIsRefusedBeforeItIsRead() {
    Path grid =
        folder.write("g.asc", "ncols 20000 nrows 20000 xllcorner 0 yllcorner 0 cellsize 0.1 5");
    assertRefused(rasters.inMetres(grid), "over the limit of 20,000,000", "-r average");
  }
}
