package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.ScenarioFiles;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** People in rasters and polygons that GDAL wrote. */
class PopulationFilesTest {
  private static final Path FEN = Run.ROOT.resolve("testdata/inputs/lists/fen");

  @TempDir Path folder;

  private static Overrides site(Path users) {
    return Overrides.none()
        .withUsers(users)
        .withStations(FEN.resolve("stations.csv"))
        .withTiersMbps(List.of(1.0));
  }

  private static int users(Overrides site) {
    return ScenarioFiles.read(site).scenario().users().size();
  }

  /** Writes two by two cells of 100 m, with 7 people in the one whose middle is at the fen. */
  private Path projected(String system) throws IOException, InterruptedException {
    Path point = Files.writeString(folder.resolve("point.txt"), "9.31 54.42\n");
    Needs.program("gdaltransform");
    String[] xy =
        Run.tool("sh", "-c", "gdaltransform -s_srs EPSG:4326 -t_srs \"$0\" < \"$1\"", system, point)
            .succeeds()
            .out()
            .split(" ", -1);
    Path grid =
        Files.writeString(
            folder.resolve("grid.asc"),
            "ncols 2\nnrows 2\nxllcenter %s\nyllcenter %s\ncellsize 100\nNODATA_value -200\n0 -200\n7.0 0\n"
                .formatted(xy[0], xy[1]));
    Path tiff = folder.resolve("people.tif");
    Run.tool("gdal_translate", "-q", "-a_srs", system, "-co", "COMPRESS=ZSTD", grid, tiff)
        .succeeds();
    return tiff;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ESRI:54009", "EPSG:3035"})
  void placesAProjectedCellWhereProjDoes(String system) throws IOException, InterruptedException {
    Site site = ScenarioFiles.read(site(projected(system)).withArea(9.3, 9.32, 54.41, 54.43));
    assertThat(site.scenario().users())
        .hasSize(7)
        .allSatisfy(
            user -> {
              LatLon at = site.map().orElseThrow().toMap(user.position().x(), user.position().y());
              assertThat(at.lat()).isCloseTo(54.42, within(1e-5));
              assertThat(at.lon()).isCloseTo(9.31, within(1e-5));
            });
  }

  @Test
  void advisesAConversionThatKeepsTheTotal() throws IOException, InterruptedException {
    Path unknown = projected("ESRI:54008");
    String refusal = String.valueOf(catchThrowable(() -> users(site(unknown))).getMessage());
    String command = refusal.substring(refusal.indexOf("gdalwarp"));
    Run.tool("sh", "-c", "cd \"$0\" && " + command, folder).succeeds();
    assertThat(users(site(folder.resolve("people-wgs84.tif")))).isEqualTo(7);
  }

  @Test
  void takesTheGivenSystemForAGridThatNamesNone() throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve("utm.asc"),
            "ncols 2\nnrows 2\nxllcorner 520000\nyllcorner 6030200\ncellsize 100\n1 2\n3 4\n");
    assertThatThrownBy(() -> users(site(grid))).hasMessageContaining("crs EPSG:CODE");
    Site site = ScenarioFiles.read(site(grid).withCrs("EPSG:32632"));
    assertThat(site.scenario().users()).hasSize(10);
    assertThat(site.notes()).noneMatch(note -> note.startsWith("warning"));
  }

  @Test
  void readsOnlyTheAreaOfACountry() throws IOException, InterruptedException {
    Path country = folder.resolve("country.tif");
    Run.tool(
            "gdal_create",
            List.of(
                "-outsize 4000 4000 -ot Float32 -burn 0.3 -co TILED=YES -co COMPRESS=DEFLATE -a_srs EPSG:4326 -a_ullr 8 56 12 52"
                    .split(" ")),
            country)
        .succeeds();
    assertThatThrownBy(() -> users(site(country)))
        .hasMessageContaining("area WEST,EAST,SOUTH,NORTH");
    assertThat(users(site(country).withArea(9.3005, 9.3205, 54.41, 54.43))).isEqualTo(120);
    assertThatThrownBy(() -> users(site(country).withArea(54.41, 54.43, 9.3, 9.32)))
        .hasMessageContaining("nobody inside the area");
  }

  @Test
  void multipliesADeclaredDensityAndRefusesDeclaredHeights() throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve("a.asc"),
            "ncols 2\nnrows 2\nxllcorner 9.3\nyllcorner 54.42\ncellsize 0.001\n1000 1000\n1000 1000\n");
    String unit =
        "<PAMDataset><PAMRasterBand band=\"1\"><UnitType>%s</UnitType></PAMRasterBand></PAMDataset>";
    Files.writeString(folder.resolve("a.asc.aux.xml"), unit.formatted("people/km2"));
    assertThat(users(site(grid))).isEqualTo(29);
    Files.writeString(folder.resolve("a.asc.aux.xml"), unit.formatted("m"));
    assertThatThrownBy(() -> users(site(grid))).hasMessageContaining("an elevation raster");
  }

  @ParameterizedTest
  @CsvSource({
    "a.asc,              101 102 103 104 105 106, looks like elevation",
    "a.asc,              5000 100 9000 0 3000 70, density per km²",
    "dnk_pd_2020.asc,    4 0 9 2 13 6,            speaks of a density",
    "a.asc,              4 -200 9 2 13 6,         such as -200",
    "a.asc,              4 65535 9 2 13 6,        mark of a void",
    "dnk_ppp_2020.asc,   4 0 9 2 13 6,            ''"
  })
  void namesValuesThatMayNotBeCounts(String name, String row, String warning) throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve(name),
            "ncols 6\nnrows 2\nxllcorner 9.3\nyllcorner 54.42\ncellsize 0.001\n"
                + (row + "\n").repeat(2));
    assertThat(ScenarioFiles.read(site(grid)).notes())
        .filteredOn(note -> note.startsWith("warning"))
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(note -> note.contains(warning));
  }

  @Test
  void namesElevationAndNotTheLimitThatItPasses() {
    assertThatThrownBy(() -> users(site(Run.VALLEYS_GROUND))).hasMessageContaining("elevation");
  }

  @Test
  void readsCensusLayersAndPrefersPointsBesideThem() throws IOException, InterruptedException {
    Path shapes = folder.resolve("tracts.shp");
    Path project = folder.resolve("project.gpkg");
    Run.tool("ogr2ogr", "-t_srs", "EPSG:32632", shapes, FEN.resolve("cells.geojson")).succeeds();
    Run.tool("ogr2ogr", "-nlt", "MULTIPOLYGON", project, shapes).succeeds();
    assertThat(users(site(shapes))).isEqualTo(35);
    assertThat(users(site(project).withArea(9.3, 9.3105, 54.4, 54.5))).isEqualTo(9);
    Run.tool("ogr2ogr", "-update", "-nln", "halls", project, FEN.resolve("power-source.geojson"))
        .succeeds();
    Site both = ScenarioFiles.read(site(project));
    assertThat(both.scenario().users()).hasSize(2);
    assertThat(both.notes()).anyMatch(note -> note.contains("layer 'tracts' are not used"));
    Run.tool("ogrinfo", project, "-sql", "ALTER TABLE tracts RENAME TO users").succeeds();
    assertThat(users(site(project))).isEqualTo(35);
  }
}
