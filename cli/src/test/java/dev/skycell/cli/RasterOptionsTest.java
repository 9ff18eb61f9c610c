package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.Site;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Has GDAL write rasters with seeded options. Each must give GDAL's own value, or a message that
 * names the cause. {@code -Drasters=1000} tries more.
 */
class RasterOptionsTest {
  private static final Map<String, Double> UNITS =
      Map.of("", 1.0, "metre", 1.0, "foot", 0.3048, "ft", 0.3048, "US survey foot", 1200.0 / 3937);

  private static final Pattern VERTICAL_UNIT =
      Pattern.compile("(?s)VERTCRS.*?LENGTHUNIT\\[\"([^\"]*)");

  @TempDir static Path shared;

  /** A coast, whose sea is 0 in whole blocks, with values that fit every type. */
  @BeforeAll
  static void writeGround() throws Exception {
    new RasterBench(shared).tiff("in.tif", (east, north) -> east < -4 ? 0 : 40 + 2 * east + north);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("rasters", 24));
  }

  private static String any(SplittableRandom random, String... choices) {
    return " " + choices[random.nextInt(choices.length)];
  }

  private static String options(SplittableRandom random) {
    String type =
        any(random, "Byte -a_scale 2", "Int16", "UInt16", "Int32", "UInt32", "Float32", "Float64");
    String compression =
        any(random, "NONE", "LZW", "DEFLATE", "PACKBITS", "ZSTD", "LERC", "LZMA").strip();
    String floats = type.contains("Float") ? "-co PREDICTOR=3" : "";
    return "-ot"
        + type
        + (" -co COMPRESS=" + compression)
        + (compression.matches("LZW|DEFLATE|ZSTD")
            ? any(random, "", "-co PREDICTOR=2", floats)
            : "")
        + any(random, "", "-co BLOCKYSIZE=7", "-co TILED=YES -co BLOCKXSIZE=16 -co BLOCKYSIZE=16")
        + any(random, "", "-co SPARSE_OK=YES")
        + any(random, "", "", "-co BIGTIFF=YES", floats.isEmpty() ? "-co ENDIANNESS=BIG" : "")
        + any(random, "", "-a_scale 0.5", "-a_offset 400", "-a_scale 2.5 -a_offset 30")
        + any(random, "", "-a_nodata 255")
        + any(random, "", "-mo AREA_OR_POINT=Point")
        + any(
            random,
            "",
            "",
            "-co PROFILE=GeoTIFF",
            "-co PROFILE=BASELINE",
            "-co GEOTIFF_VERSION=1.0")
        + any(random, "", "", "-co TFW=YES")
        + " -a_srs"
        + any(
            random,
            "EPSG:4326",
            "EPSG:4269",
            "EPSG:4326+5773",
            "EPSG:4326+3855",
            "EPSG:4269+6360",
            "EPSG:4326+8050",
            "EPSG:4979",
            "EPSG:4326+5715");
  }

  /** Returns what an .aux.xml may say over the tags. The first moves the raster by two cells. */
  private static String sidecar(SplittableRandom random) {
    String band = "<PAMRasterBand band='1'>";
    return any(
            random,
            "<GeoTransform>-100.02775, 0.0015, 0, 40.0225, 0, -0.001</GeoTransform>",
            band + "<UnitType>ft</UnitType></PAMRasterBand>",
            band + "<Scale>0.3</Scale></PAMRasterBand>",
            band + "<Metadata><MDI key='STATISTICS_MEAN'>9</MDI></Metadata></PAMRasterBand>",
            "",
            "")
        .strip();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesGdalsValueOrNamesTheCause(int seed, @TempDir Path folder) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    RasterBench bench = new RasterBench(folder);
    String options = options(random);
    bench.shell("gdal_translate -q " + options + " '" + shared.resolve("in.tif") + "' a.tif");
    String sidecar = Files.exists(folder.resolve("a.tif.aux.xml")) ? "" : sidecar(random);
    if (!sidecar.isEmpty()) {
      bench.write("a.tif.aux.xml", "<PAMDataset>" + sidecar + "</PAMDataset>");
    }
    String about = options + " " + sidecar;
    if (options.contains("+5715")) {
      assertThat(RasterBench.complaint(bench.site("a.tif"))).as(about).contains("depths");
      return;
    }
    Site site = ScenarioFiles.read(bench.site("a.tif"));
    JsonNode info = Run.JSON.readTree(bench.shell("gdalinfo -json a.tif"));
    String warnings = RasterBench.warnings(site);
    assertThat(warnings.contains("above the ellipsoid"))
        .as(about)
        .isEqualTo(info.at("/coordinateSystem/wkt").asText().contains("ellipsoidal height"));
    assertThat(warnings.lines()).as(about).allMatch(text -> text.matches(due(options, sidecar)));
    // GDAL's versions differ on a scale that is in doubt, so there the warning stands in for it.
    if (!warnings.contains("scale")) {
      assertAgreesWithGdal(bench, info, site, about);
    }
  }

  /** Returns a pattern for the warnings that some options can deserve. */
  private static String due(String options, String sidecar) {
    return ".*("
        + (options.contains("VERSION=1.0") ? "Z scale|" : "")
        + (sidecar.contains("Scale") ? "another scale|" : "")
        + (sidecar.contains("GeoTransform") ? "'a.tfw' gives it another place|" : "")
        + (options.matches(".*SPARSE.*nodata.*PROFILE.*") ? "void cells|" : "")
        + "above the ellipsoid).*";
  }

  private static void assertAgreesWithGdal(
      RasterBench bench, JsonNode info, Site site, String about) throws Exception {
    JsonNode band = info.at("/bands/0");
    // GDAL gives a band no unit from a vertical system that is in a sidecar.
    Matcher system = VERTICAL_UNIT.matcher(info.at("/coordinateSystem/wkt").asText());
    String unit = band.path("unit").asText(system.find() ? system.group(1) : "");
    int[][] cells = {{0, 0}, {5, -7}, {-6, 8}};
    StringBuilder points = new StringBuilder();
    for (int[] cell : cells) {
      points.append(RasterBench.LON + cell[0] * RasterBench.CELL_WIDTH).append(' ');
      points.append(RasterBench.LAT + cell[1] * RasterBench.CELL_DEPTH).append('\n');
    }
    bench.write("points", points.toString());
    List<String> values =
        bench.shell("gdallocationinfo -valonly -geoloc a.tif < points").lines().toList();
    for (int i = 0; i < cells.length; i++) {
      double stored = Double.parseDouble(values.get(i));
      if (stored == band.path("noDataValue").asDouble(Double.NaN)) {
        assertThat(RasterBench.warnings(site)).as(about).contains("void cells");
        continue;
      }
      double value = stored * band.path("scale").asDouble(1) + band.path("offset").asDouble(0);
      assertThat(RasterBench.heightAt(site, cells[i][0], cells[i][1]))
          .as(about)
          .isCloseTo(value * UNITS.getOrDefault(unit, Double.NaN), within(0.01));
    }
  }
}
