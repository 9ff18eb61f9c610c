package dev.skycell.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One file of zones for each way in which such a file has been misread. */
class ZoneFilesTest {
  static final Path ZONES = Run.ROOT.resolve("testdata/inputs/zones");

  @TempDir Path folder;

  /** Hovers at "latitude,longitude,height", over a site of one user and one station there. */
  static Run hover(Path folder, String at, Object... more) throws IOException {
    String[] place = at.split(",", -1);
    Path site =
        Files.writeString(
            folder.resolve("site.json"),
            """
            {"tiersMbps": [1], "prices": [1], "altitude": {"min": 30, "max": 120}, "groundElevationMetres": 90,
             "users": [{"lat": %s, "lon": %s}], "stations": [{"lat": %s, "lon": %s}]}
            """
                .formatted(place[0], place[1], Double.parseDouble(place[0]) + 0.002, place[1]));
    return Run.skycell("solve", site, "--at=" + at, List.of(more));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      no-datum.shp            | 47,9,100             | 2 | 'Depot'             | is unknown
      long-edge.kml           | 47,9,100             | 2 | 'Range'             |
      long-edge.kml           | 47.0002,9,100        | 0 |                     |
      circle.gpkg             | 46.99995,9.00138,100 | 2 | 'Round'             |
      circle.gpkg             | 47.000003,9,100      | 0 |                     |
      titled.gpkg             | 47,9,100             | 2 | 'Depot'             |
      ed318-no-uom.json       | 47,9,60              | 0 |                     |
      ed318-no-uom.json       | 47,9,61              | 2 | 'Meadow'            |
      short-unit-name.geojson | 54.42,9.31,62        | 0 |                     |
      short-unit-name.geojson | 54.42,9.31,63        | 2 | 62.4 m              |
      bare-limit.geojson      | 54.42,9.31,40        | 2 | 'Heath Reserve'     | in metres (not feet)
      walls.geojson           | 54.42,9.31,60        | 0 |                     |
      walls.geojson           | 54.42,9.31,62        | 2 | 'Teal Corridor'     |
      zone-name.geojson       | 54.42,9.31,60        | 2 | 'Plover Field'      |
      radius.geojson          | 45.202,14.6,80       | 2 | 'Helipad'           |
      radius.geojson          | 45.20271,14.6,80     | 0 | taken to be in metres |
      """)
  void closesWhatItsPublisherMeant(String file, String at, int status, String said, String warning)
      throws IOException {
    if (file.endsWith(".shp") || file.endsWith(".gpkg")) {
      Needs.program("ogr2ogr");
    }
    Run run =
        hover(folder, at, "--no-fly", ZONES.resolve(file)).exits(status, said == null ? "" : said);
    assertThat(run.err().lines().filter(line -> line.contains("warning") && line.contains(file)))
        .hasSize(warning == null ? 0 : 1)
        .allMatch(line -> line.contains(warning));
  }
}
