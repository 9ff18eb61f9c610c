package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.Overrides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that could be read in two ways, of which the wrong one is unsafe or miscounts. */
class DoubtfulFilesTest {
  @TempDir Path folder;

  private Overrides site(String users, String stations) throws IOException {
    return Overrides.none()
        .withTiersMbps(List.of(1.0))
        .withUsers(Files.writeString(folder.resolve("users"), users))
        .withStations(Files.writeString(folder.resolve("towers.csv"), stations));
  }

  private Overrides site(String users) throws IOException {
    return site(users, "lat,lon\n47.001,9.001\n");
  }

  private static List<String> warnings(Overrides site) {
    return Sites.read(site).notes().stream().filter(note -> note.startsWith("warning")).toList();
  }

  @Test
  void aStructureThatIsTallerThanItsAntennaIsNamed() throws IOException {
    String towers = "lat,lon,antenna height,structure height\n47,9,25,%d\n";
    assertThat(warnings(site("lat,lon\n47,9\n", towers.formatted(90))))
        .singleElement()
        .asString()
        .contains("'structure height' is greater than the height in 1 row");
    assertThat(warnings(site("lat,lon\n47,9\n", towers.formatted(25)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1.000 m, 1", "25.000 m, 1", "1.500 km, 0", "1000 m, 0"})
  void aRadiusWhosePointMayMarkThousandsIsNamed(String radius, int doubts) throws IOException {
    String circle =
        """
        {"type": "Feature", "properties": {"radius": "%s"}, "geometry": {"type": "Point", "coordinates": [9, 47]}}""";
    Path zone = Files.writeString(folder.resolve("zone.geojson"), circle.formatted(radius));
    assertThat(warnings(site("lat,lon\n47,9\n").withNoFly(zone)))
        .filteredOn(text -> text.contains("thousands"))
        .hasSize(doubts);
  }

  @Test
  void aSeriesIsFoundByNamesUnderAnyHeader() throws IOException {
    Overrides site =
        site(
            """
        shelter,lat,lon,people,date
        Hall,47.00000,9,10,2025-03-01
        Gym,47.00200,9,20,2025-03-01
        Hall,47.00001,9,3,2025-03-02
        Gym,47.00201,9,4,2025-03-02
        """);
    assertThatThrownBy(() -> Sites.read(site)).hasMessageContaining("the same places repeat");
    assertThat(Sites.read(site.withWhen("latest")).scenario().users()).hasSize(7);
  }

  @Test
  void polygonsThatOverlapAreNamedAndThoseThatTouchAreNot() throws IOException {
    String ward = "\"POLYGON ((%1$s 47, %2$s 47, %2$s 47.001, %1$s 47.001, %1$s 47))\",5\n";
    String wards =
        "geometry,people\n" + ward.formatted("9", "9.001") + ward.formatted("9.001", "9.002");
    assertThat(warnings(site(wards))).isEmpty();
    assertThat(warnings(site(wards + ward.formatted("9", "9.002"))))
        .singleElement()
        .asString()
        .contains("line 2", "overlaps", "line 4");
  }
}
