package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Terrain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads rasters that GDAL writes, and compares the ground with GDAL's own interpolation. */
class GdalRastersTest {
  private static final int COLUMNS = 300;
  private static final int ROWS = 280;

  @TempDir static Path shared;
  @TempDir Path folder;

  /** Rough hills at 3 seconds of arc, of which the site needs a window in the middle. */
  @BeforeAll
  static void writeGround() throws Exception {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
            "ncols "
                + COLUMNS
                + "\nnrows "
                + ROWS
                + "\nxllcorner 1.4\nyllcorner 42.4\ncellsize 0.000833333333333333\n");
    for (int row = 0; row < ROWS; row++) {
      for (int column = 0; column < COLUMNS; column++) {
        double height =
            400 + 400 * Math.sin(column / 17.0) * Math.cos(row / 11.0) + 20 * random.nextDouble();
        text.append(String.format(Locale.ROOT, "%.2f ", height));
      }
      text.append('\n');
    }
    Files.writeString(shared.resolve("ground.asc"), text);
    Files.writeString(shared.resolve("users.csv"), "lat,lon\n42.48,1.49\n42.54,1.57\n");
    Files.writeString(shared.resolve("towers.csv"), "lat,lon\n42.5,1.5\n");
  }

  @BeforeEach
  void needsGdal() {
    Needs.program("gdalwarp");
  }

  private Path gdal(String program, String options, Path from, String name) throws Exception {
    Path file = folder.resolve(name);
    Run.tool(program, "-q", List.of(options.strip().split(" +")), from, file).succeeds();
    return file;
  }

  private Path translated(String options) throws Exception {
    return gdal(
        "gdal_translate",
        "-a_srs EPSG:4326 " + options,
        shared.resolve("ground.asc"),
        "ground.tif");
  }

  private static Overrides site(Path... terrain) {
    return Overrides.none()
        .withUsers(shared.resolve("users.csv"))
        .withStations(shared.resolve("towers.csv"))
        .withTiersMbps(List.of(1.0))
        .withTerrainFiles(List.of(terrain));
  }

  private void assertAgrees(
      Overrides overrides, Path raster, double metresPerUnit, double toleranceMetres)
      throws Exception {
    Path warped =
        gdal(
            "gdalwarp",
            "-overwrite -novshift -t_srs EPSG:4326 -te 1.491 42.481 1.569 42.539 -ts 37 41 -r bilinear -et 0 -ovr NONE -wo XSCALE=1 -wo YSCALE=1 -wt Float64 -ot Float64",
            raster,
            "points.tif");
    List<String> points =
        Files.readAllLines(gdal("gdal_translate", "-unscale -of XYZ", warped, "points.xyz"));
    Site site = ScenarioFiles.read(overrides);
    Terrain terrain = site.scenario().terrain().orElseThrow();
    assertThat(points).hasSize(37 * 41);
    for (String line : points) {
      double[] xyz = Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      Point at = site.map().orElseThrow().toPlane(new LatLon(xyz[1], xyz[0]));
      assertThat(terrain.heightAt(at.x(), at.y()))
          .as(line)
          .isCloseTo(xyz[2] * metresPerUnit, within(toleranceMetres));
    }
    assertThat(site.notes()).noneMatch(note -> note.startsWith("warning"));
  }

  private static void assertRefused(Path raster, String... messages) {
    assertThatThrownBy(() -> ScenarioFiles.read(site(raster)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(raster.toString())
        .hasMessageContainingAll(messages);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-ot Int16",
        "-ot Int16 -co COMPRESS=LZW",
        "-ot Int16 -co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG",
        "-ot Int16 -co COMPRESS=PACKBITS",
        "-ot Int32 -co COMPRESS=DEFLATE -co PREDICTOR=2 -co BLOCKYSIZE=280",
        "-ot UInt16 -scale -100 900 0 50000 -a_scale 0.02 -a_offset -100 -co COMPRESS=LZW -co PREDICTOR=2",
        "-ot Byte -scale -100 900 0 250 -a_scale 4 -a_offset -100 -co COMPRESS=LZW -co BLOCKYSIZE=280",
        "-ot Float32 -co TILED=YES -co BLOCKXSIZE=48 -co BLOCKYSIZE=32",
        "-ot Float32 -co COMPRESS=DEFLATE -co PREDICTOR=3 -co TILED=YES -mo AREA_OR_POINT=Point",
        "-ot Float32 -co COMPRESS=LZW -co PREDICTOR=2 -co BLOCKYSIZE=280",
        "-ot Float32 -co COMPRESS=LZW -co BIGTIFF=YES -co ENDIANNESS=BIG -co TILED=YES",
        "-ot Float64 -co COMPRESS=LZW -co PREDICTOR=3 -co BIGTIFF=YES",
        "-ot Float32 -of COG -co BLOCKSIZE=128 -co PREDICTOR=YES",
        "-ot Float32 -co NBITS=16",
        "-ot UInt16 -scale -100 900 0 4000 -a_scale 0.25 -a_offset -100 -co NBITS=12",
        "-ot Float32 -a_ullr 1.4 42.4 1.65 42.63",
        "-ot Float32 -a_srs EPSG:4326+3855",
        "-ot Float32 -a_srs EPSG:4269"
      })
  void readsEachFormOfGeoTiff(String options) throws Exception {
    Path raster = translated(options);
    assertAgrees(site(raster), raster, 1, 0.001);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:32631, GTiff",
    "EPSG:3035, GTiff",
    "EPSG:3857, GTiff",
    "EPSG:4326, AAIGrid",
    "EPSG:25831, AAIGrid",
    "EPSG:3035, AAIGrid",
    "EPSG:2154, AAIGrid"
  })
  void readsOtherSystems(String system, String format) throws Exception {
    Path warped =
        gdal(
            "gdalwarp",
            "-r bilinear -dstnodata -999 -t_srs " + system,
            translated(""),
            "warped.tif");
    Path raster = gdal("gdal_translate", "-of " + format, warped, "raster.dat");
    assertAgrees(site(raster), raster, 1, 0.005);
  }

  @Test
  void joinsTilesAndReadsThemFromAZip() throws Exception {
    Path whole = translated("-mo AREA_OR_POINT=Point");
    Path west = gdal("gdal_translate", "-srcwin 0 0 150 280", whole, "west.tif");
    Path east = gdal("gdal_translate", "-srcwin 150 0 150 280", whole, "east.tif");
    Path zip = folder.resolve("east.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("east_dem.tif"));
      Files.copy(east, out);
      out.putNextEntry(new ZipEntry("east_num.tif"));
    }
    assertAgrees(site(zip, west), whole, 1, 0.001);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("east_dsm.tif"));
      out.putNextEntry(new ZipEntry("east_dtm.tif"));
      Files.copy(east, out);
    }
    assertAgrees(site(zip, west), whole, 1, 0.001);
    Path projected = gdal("gdalwarp", "-t_srs EPSG:32631", east, "utm.tif");
    assertThatThrownBy(() -> ScenarioFiles.read(site(west, projected)))
        .hasMessageContainingAll("EPSG:32631", "EPSG:4326", "tiles of one system");
  }

  @Test
  void convertsDeclaredFeet() throws Exception {
    Path plain = translated("");
    Path compound = gdal("gdal_translate", "-a_srs EPSG:4326+6360", plain, "compound.tif");
    assertAgrees(site(compound), plain, 1200.0 / 3937, 0.001);
    Path virtual = gdal("gdal_translate", "-of VRT", plain, "feet.vrt");
    Files.writeString(
        virtual,
        Files.readString(virtual)
            .replace("</VRTRasterBand>", "<UnitType>ft</UnitType></VRTRasterBand>"));
    assertAgrees(
        site(gdal("gdal_translate", "-of GTiff", virtual, "feet.tif")), plain, 0.3048, 0.001);
    assertAgrees(
        site(gdal("gdal_translate", "-of AAIGrid", virtual, "feet.asc")), plain, 0.3048, 0.001);
  }

  @Test
  void coordinatesInFeetNeedAUnitOfHeight() throws Exception {
    Path raster = translated("-a_srs EPSG:2263 -a_ullr 970000 220000 1000000 192000");
    assertRefused(raster, "does not say what its heights are", "terrain-unit ft");
    Path manhattan = Files.writeString(folder.resolve("points.csv"), "lat,lon\n40.73,-74.0\n");
    Site site =
        ScenarioFiles.read(
            site(raster).withUsers(manhattan).withStations(manhattan).withTerrainUnit("ft"));
    assertThat(site.notes()).anyMatch(note -> note.contains("cells of 30.5 x 30.5 m"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-dstnodata -123.4",
        "-dstnodata nan",
        "-dstnodata 0 -co SPARSE_OK=YES -co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16"
      })
  void missingGroundIsAVoid(String options) throws Exception {
    Path half = translated("-srcwin 0 0 150 280");
    assertRefused(
        gdal("gdalwarp", "-te 1.4 42.4 1.65 42.63 " + options, half, "wide.tif"), "large void");
  }

  @ParameterizedTest
  @CsvSource({
    "-ot Byte -b 1 -b 1 -b 1 -co PHOTOMETRIC=RGB, a picture in colour",
    "-ot Byte -co PHOTOMETRIC=PALETTE, a picture in colour",
    "-ot Byte -scale, hillshade",
    "-b 1 -b 1, 2 bands",
    "-of PNG -ot Byte, a picture",
    "-co PROFILE=BASELINE --config GDAL_PAM_ENABLED NO, does not say where it lies",
    "-a_srs EPSG:4267, -t_srs EPSG:4326",
    "-ot CFloat32, complex numbers"
  })
  void refusesWhatItCannotUse(String options, String message) throws Exception {
    assertRefused(translated(options), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-co COMPRESS=LZW", "-of COG -co COMPRESS=DEFLATE -co BIGTIFF=YES"})
  void aDamagedFileIsRefusedOrReadButNeverCrashes(String options) throws Exception {
    byte[] whole = Files.readAllBytes(translated("-ot Int16 " + options));
    Path damaged = folder.resolve("damaged.tif");
    for (int length : new int[] {6, 100, 300, whole.length / 2, whole.length - 10}) {
      assertRefused(Files.write(damaged, Arrays.copyOf(whole, length)), "cut short");
    }
    Random random = new Random(2);
    for (int i = 0; i < 300; i++) {
      byte[] bytes = whole.clone();
      bytes[random.nextInt(i % 4 == 0 ? bytes.length : 900)] = (byte) random.nextInt();
      Files.write(damaged, bytes);
      assertThat(catchThrowable(() -> ScenarioFiles.read(site(damaged))))
          .satisfiesAnyOf(
              thrown -> assertThat(thrown).isNull(),
              thrown -> assertThat(thrown).isInstanceOf(InputException.class));
    }
  }
}
