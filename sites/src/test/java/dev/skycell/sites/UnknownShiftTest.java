package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of file gets the warning, if it is on a datum whose shift is not known. */
class UnknownShiftTest {
  private static final String GRID =
      "ncols 4\nnrows 4\nxllcorner 499800\nyllcorner 3319800\ncellsize 100\n"
          + "5 6 7 8\n".repeat(4);

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Xian 1980 has no known shift, and WGS 84's UTM zone needs none. */
  @ParameterizedTest
  @CsvSource({"2383, true", "32650, false"})
  void eachFileOnSuchADatumIsNamed(int code, boolean doubted) throws IOException {
    Overrides given = Overrides.none().withTiersMbps(List.of(1.0)).withCrs("EPSG:" + code);
    Path wkt = write("wkt.csv", "id,geom\ng,SRID=" + code + ";POINT (500000 3320000)\n");
    Path plain = write("plain.csv", "id,x,y\nu,500010,3320010\n");
    Path geoJson =
        write(
            "named.geojson",
            """
        {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:%d"}},
         "features": [{"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": [500000, 3320000]}}]}"""
                .formatted(code));
    Path people = write("people.asc", GRID);
    Path ground = write("ground.asc", GRID);

    List<String> notes =
        new ArrayList<>(
            Sites.read(given.withUsers(plain).withStations(wkt).withTerrainFiles(List.of(ground)))
                .notes());
    notes.addAll(Sites.read(given.withUsers(people).withStations(geoJson)).notes());
    for (Path file : List.of(wkt, plain, geoJson, people, ground)) {
      assertThat(
              notes.stream()
                  .anyMatch(
                      note ->
                          note.startsWith(
                              "warning: " + file + ": the shift from the datum of EPSG:" + code)))
          .as("%s in %s", file, notes)
          .isEqualTo(doubted);
    }
  }
}
