package dev.skycell.cli;

import static dev.skycell.cli.RasterBench.MIDDLE_METRES;
import static dev.skycell.cli.RasterBench.complaint;
import static dev.skycell.cli.RasterBench.heightAt;
import static dev.skycell.cli.RasterBench.slope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes each command from the message that advises it, runs it, and checks the ground. */
class RasterAdviceTest {
  private static final Pattern COMMAND =
      Pattern.compile("with: (.* (terrain\\S*\\.tif))$", Pattern.MULTILINE);
  private static final Pattern UNIT = Pattern.compile("then add .{1,2}terrain-unit (\\w+)");

  /** Stores tenths of a foot above 400 feet, which only the vertical system's tags say. */
  private static final String SCALED_FEET =
      "gdal_translate -q -scale 121.92 122.92 0 32.80839895 -a_scale 0.1 -a_offset 400 ";

  private RasterBench bench;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    bench = new RasterBench(folder);
    bench.tiff("in.tif", RasterBench::slope);
  }

  /** Returns the site on what the advised command makes, and on any other rasters. */
  private Site follow(String message, String cause, String... others) throws Exception {
    Matcher command = COMMAND.matcher(message);
    assertThat(message).contains(cause).containsPattern(COMMAND);
    assertThat(command.find()).isTrue();
    bench.shell(command.group(1));
    Overrides site = bench.site((command.group(2) + " " + String.join(" ", others)).split(" "));
    Matcher unit = UNIT.matcher(message);
    Site read = ScenarioFiles.read(unit.find() ? site.withTerrainUnit(unit.group(1)) : site);
    assertThat(RasterBench.warnings(read)).isEmpty();
    return read;
  }

  private void assertMended(String raster, String cause, double toleranceMetres) throws Exception {
    assertThat(heightAt(follow(complaint(bench.site(raster)), cause), 0, 0))
        .isCloseTo(MIDDLE_METRES, within(toleranceMetres));
  }

  @ParameterizedTest
  @CsvSource({"nad27-feet.tif", "nad27-egm96.tif"})
  void anOldDatumIsConvertedWithoutItsHeights(String name) throws Exception {
    Files.copy(RasterInputsTest.RASTERS.resolve(name), bench.folder().resolve(name));
    assertMended(name, "EPSG:4267", 0.01);
    // The result says its own unit, so the command is enough without the flag.
    assertThat(heightAt(ScenarioFiles.read(bench.site("terrain.tif")), 0, 0))
        .isCloseTo(MIDDLE_METRES, within(0.01));
  }

  /** NAD27 is 35 m from WGS 84 here, which is 0.6 m on the slope. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        SCALED_FEET + "-a_srs EPSG:4267+8050 in.tif a.tif|a.tif|EPSG:4267|0.8",
        "gdal_translate -q -ot UInt16 -a_srs EPSG:4267 in.tif a.tif && gzip a.tif|a.tif.gz|EPSG:4267|0.8",
        "gdalwarp -q -r bilinear -t_srs '+proj=sinu +lon_0=-99 +datum=WGS84' in.tif a.tif|a.tif|no EPSG code|0.1",
        "gdal_translate -q -b 1 -b 1 -a_srs EPSG:4326+5773 in.tif a.tif|a.tif|2 bands|0.001",
        "gdal_translate -q -of RST in.tif a.rst|a.rst|not a GeoTIFF|0.001",
        "gdal_translate -q -a_ullr -99.96925 40.0205 -100.03075 39.9795 in.tif a.tif|a.tif|west to east|1",
        "gdal_translate -q -a_srs EPSG:4326 -gcp 0 0 -100.03075 40.0205 -gcp 41 0 -99.96925 40.0205 -gcp 0 41 -100.03075 39.9795 in.tif a.tif|a.tif|control points|0.1",
        "gdal_translate -q -co PROFILE=BASELINE -a_srs EPSG:4326 -gcp 0 0 -100.03075 40.0205 -gcp 41 0 -99.96925 40.0205 -gcp 0 41 -100.03075 39.9795 in.tif a.tif|a.tif|GCPList|0.1"
      })
  void aRefusedRasterIsMended(String making, String raster, String cause, double toleranceMetres)
      throws Exception {
    bench.shell(making);
    assertMended(raster, cause, toleranceMetres);
  }

  @Test
  void aUnitThatOnlyAPrjGivesIsKept() throws Exception {
    bench.shell(
        "gdal_translate -q -of AAIGrid -scale 0 0.3048 0 1 in.tif a.asc && rm -f a.asc.aux.xml");
    bench.write("a.prj", "Projection GEOGRAPHIC\nDatum NAD27\nUnits DD\nZunits FEET\n");
    assertMended("a.asc", "terrain-unit ft", 0.8);
  }

  @Test
  void anyNameStaysTextAndNothingIsOverwritten() throws Exception {
    String name = "it's $(touch run); `touch run` & more.zip";
    bench.shell("gdal_translate -q -a_srs EPSG:4267 in.tif 'a b.tif' && cp in.tif terrain.tif");
    Run.tool(
            "python3",
            "-m",
            "zipfile",
            "-c",
            bench.folder().resolve(name),
            bench.folder().resolve("a b.tif"))
        .succeeds();
    assertMended(name, "terrain-2.tif", 0.8);
    assertThat(bench.folder().resolve("run")).doesNotExist();
    assertThat(bench.folder().resolve("terrain.tif"))
        .hasSameBinaryContentAs(bench.folder().resolve("in.tif"));
  }

  @Test
  void heightsAboveTheEllipsoidAreConverted() throws Exception {
    bench.shell("gdal_translate -q -a_srs EPSG:4979 in.tif a.tif");
    // EGM96 is 25.05 m under the ellipsoid here.
    assertThat(heightAt(follow(complaint(bench.site("a.tif")), "ellipsoid"), 0, 0))
        .isCloseTo(MIDDLE_METRES + 25.05, within(0.02));
  }

  @Test
  void reprojectingDoesNotHideTheEllipsoid() throws Exception {
    bench.shell("gdal_translate -q -a_srs EPSG:4267 -mo VERTICAL_DATUM=ellipsoid in.tif a.tif");
    Matcher command = COMMAND.matcher(complaint(bench.site("a.tif")));
    assertThat(command.find()).isTrue();
    bench.shell(command.group(1));
    Site site = ScenarioFiles.read(bench.site("terrain.tif"));
    assertThat(RasterBench.warnings(site)).contains("above the ellipsoid");
    assertThat(heightAt(site, 0, 0)).isCloseTo(MIDDLE_METRES, within(0.8));
  }

  @Test
  void tilesOfTwoSystemsAreBroughtToOne() throws Exception {
    bench.shell("gdal_translate -q -srcwin 0 0 18 41 in.tif west.tif");
    bench.shell("gdalwarp -q -r bilinear -dstnodata -9999 -t_srs EPSG:32614 in.tif utm.tif");
    Matcher command = COMMAND.matcher(complaint(bench.site("utm.tif", "west.tif")));
    assertThat(command.find()).isTrue();
    bench.shell(command.group(1));
    assertThat(heightAt(ScenarioFiles.read(bench.site("terrain.tif", "west.tif")), 0, 0))
        .isCloseTo(MIDDLE_METRES, within(0.1));
  }

  /** The raster has a void of its own, with a mark that could be a height, and must keep it. */
  @ParameterizedTest
  @CsvSource({"2400, spike", "0, to exactly 0", "-888, below any land", "9999, above any mountain"})
  void aFalseHeightBecomesAVoid(int metres, String cause) throws Exception {
    bench.tiff(
        "b.tif",
        (east, north) ->
            north != 0
                ? slope(east, north)
                : east == 0 ? metres : east == 3 ? 7 : slope(east, north));
    bench.shell(
        "gdal_translate -q -ot Int16 -scale 0 1 -200 -198 -a_scale 0.5 -a_offset 100 -a_nodata -186 -a_srs EPSG:4326+5773 b.tif a.tif");
    Site site = follow(complaint(bench.site("a.tif")), cause);
    assertThat(heightAt(site, 0, 0)).isCloseTo(MIDDLE_METRES, within(0.001));
    assertThat(heightAt(site, 3, 0)).isCloseTo(slope(3, 0), within(0.001));
  }

  @Test
  void aVoidSeaBecomesZeroWhateverTheOffset() throws Exception {
    bench.tiff("b.tif", (east, north) -> east > 0 ? -9999 : -400 - 9 * east);
    bench.shell(
        "gdal_translate -q -a_nodata -9999 -a_offset 400 -a_srs EPSG:4326+5773 b.tif a.tif");
    Site site = follow(complaint(bench.site("a.tif")), "large void");
    assertThat(heightAt(site, 4, 0)).isCloseTo(0, within(0.001));
    assertThat(heightAt(site, -4, 0)).isCloseTo(36, within(0.001));
  }

  @Test
  void tooManyCellsAreMadeLarger() throws Exception {
    // The blocks are all left out, so the offset is the ground, and GDAL has little to do.
    bench.shell(
        "gdal_create -q -outsize 4600 4600 -ot Int16 -co SPARSE_OK=YES -a_srs EPSG:4326 -a_ullr -100.0101 40.0101 -99.9899 39.9899 a.tif");
    bench.write(
        "a.tif.aux.xml",
        "<PAMDataset><PAMRasterBand band='1'><Offset>550</Offset></PAMRasterBand></PAMDataset>");
    assertMended("a.tif", "over the limit", 0.001);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        SCALED_FEET + "-a_srs EPSG:4326+8050 -co COMPRESS=ZSTD in.tif a.tif|a.tif|ZSTD",
        "gdal_translate -q -co NBITS=16 in.tif a.tif|a.tif|16-bit",
        "gdal_translate -q -of HFA in.tif a.img|a.img|Erdas",
        "gdalbuildvrt -q a.vrt in.tif|a.vrt|VRT",
        "gdalwarp -q -ot UInt16 -srcnodata 550 -dstalpha -dstnodata None "
            + RasterBench.SAME_CELLS
            + " in.tif a.tif|a.tif|alpha band",
        "gdal_translate -q -a_nodata 550 in.tif b.tif && gdal_translate -q -mask mask -a_nodata none b.tif a.tif|a.tif|a mask"
      })
  void withoutGdalTheErrorGivesTheCommand(String making, String raster, String cause)
      throws Exception {
    bench.shell(making);
    String message = bench.launch("", bench.folder(), raster).exits(2).out();
    assertThat(message).contains("install GDAL");
    Site site = follow(message, cause);
    assertThat(heightAt(site, 0, 0)).isCloseTo(MIDDLE_METRES, within(0.01));
    assertThat(site.notes().stream().anyMatch(note -> note.contains("void cell")))
        .isEqualTo(cause.matches("alpha band|a mask"));
  }
}
