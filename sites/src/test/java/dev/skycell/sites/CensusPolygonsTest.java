package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.User;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class CensusPolygonsTest {
  private static final String SQUARE = "POLYGON ((9 47, 9.02 47, 9.02 47.02, 9 47.02, 9 47))";

  @TempDir Path path;

  private Overrides census(String header, String... rows) {
    return Lists.users(
        new Folder(path).write("census.csv", "wkt;" + header + "\n" + String.join("\n", rows)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON ((9 47, 9.02 47, 9.02 47.02, 9 47.02, 9 47), (9.001 47.001, 9.019 47.001, 9.019 47.019, 9.001 47.019, 9.001 47.001))",
        "MULTIPOLYGON (((9 47, 9.01 47, 9.01 47.01, 9 47)), ((9.1 47.1, 9.11 47.1, 9.11 47.11, 9.1 47.1)))",
        "POLYGON ((9 47, 9.0001 47, 9.0501 47.05, 9.05 47.05, 9 47))",
        "POLYGON ((9 47, 9.0006 47, 9.0006 47.0001, 9.0001 47.0001, 9.0001 47.0006, 9 47.0006, 9 47))"
      })
  void placesEveryoneInsideAndEvenly(String wkt) throws ParseException {
    Geometry polygon = new WKTReader().read(wkt);
    for (int count : new int[] {1, 401}) {
      List<Coordinate> people =
          Lists.people(Sites.read(census("population", wkt + ";" + count))).stream()
              .map(at -> new Coordinate(at.lon(), at.lat()))
              .toList();
      assertThat(people)
          .hasSize(count)
          .allMatch(at -> polygon.contains(polygon.getFactory().createPoint(at)));
      if (count > 1) {
        Geometry crowd =
            polygon.getFactory().createMultiPointFromCoords(people.toArray(Coordinate[]::new));
        assertThat(crowd.getCentroid().distance(polygon.getCentroid())).isLessThan(0.002);
      }
    }
  }

  @Test
  void readsGeoJsonAndKmlAsItReadsWkt() {
    List<User> expected = Sites.read(census("pop", SQUARE + ";50")).scenario().users();
    Folder folder = new Folder(path);
    Path json =
        folder.json(
            "a.geojson",
            "{'type': 'Feature', 'properties': {'POP2020': 50}, 'geometry': {'type': 'GeometryCollection', 'geometries': [{'type': 'Point', 'coordinates': [9.01, 47.01]},"
                + " {'type': 'Polygon', 'coordinates': [[[9, 47], [9.02, 47], [9.02, 47.02], [9, 47.02]]]}]}}");
    Path kml =
        folder.write(
            "a.kml",
            "<kml><Placemark><ExtendedData><Data name='people'><value>50</value></Data></ExtendedData><Polygon><outerBoundaryIs><LinearRing>"
                + "<coordinates>9,47 9.02,47 9.02,47.02 9,47.02 9,47</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>");
    for (Path file : List.of(json, kml)) {
      assertThat(Sites.read(Lists.users(file)).scenario().users()).isEqualTo(expected);
      assertThat(Lists.refusal(Lists.stations(kml))).contains("no placemark is a Point");
    }
  }

  @Test
  void givesTheShareThatIsInsideTheArea() {
    Overrides country =
        census(
            "population",
            SQUARE + ";1002",
            "POLYGON ((10 48, 11 48, 11 49, 10 48));3000000",
            "POLYGON ((12 48, 13 48, 13 49, 12 48));-999");
    assertThat(Lists.refusal(country)).contains("line 3", "area WEST,EAST,SOUTH,NORTH");
    Site site = Sites.read(country.withArea(8.99, 9.005, 46.99, 47.03));
    assertThat(Lists.people(site)).hasSize(251).allMatch(at -> at.lon() < 9.005);
    assertThat(Lists.notes(site))
        .contains("spread evenly", "3,000,752 users outside the area are left out", "share")
        .doesNotContain("warning");
    assertThat(Lists.refusal(country.withArea(47, 47.02, 9, 9.02)))
        .contains("nobody inside the area", "within 9,13,47,49");
  }

  @Test
  void takesTheScenariosAreaInMetres() {
    census("people", "POLYGON ((1000 1000, 2000 1000, 2000 2000, 1000 2000, 1000 1000));100");
    Path scenario =
        new Folder(path)
            .json(
                "site.json",
                "{'tiersMbps': [1], 'users': 'census.csv', 'stations': [{'x': 0, 'y': 0}], 'area': {'xMin': 0, 'xMax': 1500, 'yMin': 0, 'yMax': 1500}}");
    assertThat(Sites.read(scenario).scenario().users()).hasSize(25);
  }

  @Test
  void crossesTheAntimeridian() {
    Overrides site =
        census(
                "people",
                "POLYGON ((179.99 -17, -179.99 -17, -179.99 -16.99, 179.99 -16.99, 179.99 -17));80")
            .withStations(new Folder(path).write("mast.csv", "lat,lon\n-17,180"));
    assertThat(Lists.people(Sites.read(site.withArea(179.995, -179.9, -17.1, -16.9))))
        .hasSize(60)
        .extracting(LatLon::lon)
        .allMatch(lon -> Math.abs(lon) > 179.99);
  }

  @Test
  void refusesASecondPolygonInOneCell() {
    assertThat(Lists.refusal(census("people", SQUARE + " " + SQUARE + ";5")))
        .contains("is not a whole polygon");
  }

  @Test
  void namesWhatIsInDoubt() {
    Overrides uncounted = census("name;B01003;pop_per_km2", SQUARE + ";Old Town;30;9");
    assertThat(Lists.refusal(uncounted))
        .contains("column count=HEADER", "density", "'B01003', 'pop_per_km2'");
    assertThat(Lists.people(Sites.read(uncounted.withColumn("count", "B01003")))).hasSize(30);
    assertThat(Lists.people(Sites.read(uncounted.withColumn("count", "")))).hasSize(1);
    assertThat(Lists.warnings(Sites.read(uncounted.withColumn("count", "pop_per_km2"))))
        .contains("density");
    assertThat(Lists.warnings(Sites.read(census("people", SQUARE + ";5", SQUARE + ";-1"))))
        .contains("negative in 1 polygon", "line 3");
    assertThat(Lists.refusal(census("people", "POLYGON ((9 47, 9.02 47, 9.0;5")))
        .contains("not a whole polygon");
    assertThat(Lists.refusal(census("people", "POLYGON ((9 47, 12 47, 12 49, 9 47));5")))
        .contains("100 km", "area");
  }
}
