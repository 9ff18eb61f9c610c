package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.SQUARE;
import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.feature;
import static dev.skycell.sites.ZoneSite.open;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.airspace.Airspace;
import dev.skycell.scenario.Position;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Circles that are saved as a point with a radius, and polygons with a buffer. */
class ZoneRadiusTest {
  private static final MapProjection ROUND = new MapProjection(new LatLon(47, 9));
  private static final String POINT = "'type': 'Point', 'coordinates': [9, 47]";

  @TempDir Path path;

  private Site json(String text) {
    return ZoneSite.in(path).json(text);
  }

  private static void assertCircle(Site site, double metres) {
    assertThat(open(site))
        .rejects(ROUND.toMap(metres - 0.001, 0), ROUND.toMap(0, 0.001 - metres))
        .accepts(ROUND.toMap(metres + 0.3, 0), ROUND.toMap(0, -0.3 - metres));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      300      | 'radius': 300
      300      | 'RADIUS': '300'
      300      | '_mRadius_': null, 'Radius (m)': 300
      1500     | 'radius_km': 1.5
      926      | 'radius': '0.5 NM'
      926      | 'RADIUS': 0.5, 'RADIUS_UOM': 'NM'
      304.8    | 'radiusInFeet': 1000
      1609.344 | 'radius': 1, 'units': 'miles'
      300      | 'radius': 300, 'UNIT': 'Feet'
      150      | 'diameter': 300
      400      | 'radius': 300, 'buffer_m': 100
      926      | 'radius_m': 900, 'radius_nm': 0.5
      """)
  void aPointWithARadiusIsACircle(double metres, String properties) {
    Site site = json(feature(properties, POINT));
    assertCircle(site, metres);
    assertThat(warnings(site)).isEmpty();
  }

  @Test
  void aRadiusMayBeBesideItsCentreOrInKml() {
    assertCircle(json(feature("", POINT + ", 'radius': 300")), 300);
    assertCircle(
        json(feature("'radius': 300", "'type': 'MultiPoint', 'coordinates': [[9, 47]]")), 300);
    assertCircle(
        json(
            "{'type': 'Circle', 'coordinates': [9, 47], 'radius': 0.3, 'properties': {'radius_units': 'km'}}"),
        300);
    assertCircle(
        ZoneSite.in(path)
            .text(
                "<kml><Placemark><ExtendedData><Data name='radius'><value>300</value></Data></ExtendedData>"
                    + "<Point><coordinates>9,47</coordinates></Point></Placemark></kml>"),
        300);
  }

  @Test
  void aBareRadiusGetsANoteAndATinyOneAWarning() {
    assertThat(json(feature("'radius': 300", POINT)).notes())
        .anyMatch(note -> note.contains("'radius' is taken to be in metres"));
    assertThat(warnings(json(feature("'radius': 5", POINT)))).contains("very small");
  }

  @Test
  void aRadiusInKilometresDoesNotLiftTheCeiling() {
    Site site = json(feature("'radius': 1, 'units': 'km', 'ceiling': 50", POINT));
    assertThat(ceilings(site)).containsExactly(0.0);
    assertThat(warnings(site)).contains("'units' is 'km'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'radius_px' is not understood | 'radius_px': 10
      furlongs                      | 'radius': '3 furlongs'
      1,500                         | 'radius': '1,500'
      one unit                      | 'radius_km': '300 m'
      -5                            | 'radius': -5
      give it a 'radius'            | 'radius': null
      """)
  void aRadiusThatIsNotUnderstoodIsRefusedByName(String problem, String properties) {
    assertThatThrownBy(() -> json(feature(properties, POINT)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("zones.json", problem);
  }

  @Test
  void aCircleMayBeInAScenariosOwnMetres() {
    Folder folder = new Folder(path);
    folder.json("z.json", feature("'radius': 50", "'type': 'Point', 'coordinates': [200, 100]"));
    Path scenario =
        folder.json(
            "s.json",
            "{'tiersMbps': [1], 'prices': [1], 'users': [{'x': 0, 'y': 0}], 'stations': [{'x': 400, 'y': 400}], 'noFly': 'z.json'}");
    Airspace airspace = new Airspace(Sites.read(scenario).scenario());
    assertThat(airspace.allows(new Position(249.99, 100, 100))).isFalse();
    assertThat(airspace.allows(new Position(250.3, 100, 100))).isTrue();
  }

  @Test
  void aBufferThatIsNotDrawnIsAdded() {
    Site site = json(feature("'buffer': '500 m'", SQUARE));
    assertThat(open(site)).rejects(new LatLon(47.02449, 9)).accepts(new LatLon(47.02455, 9));
    assertThat(warnings(site)).contains("widened by 500 m");
    assertThat(warnings(json(feature("'buffer': '2 blocks'", SQUARE))))
        .contains("'buffer' is not understood");
    String far = "'type': 'Polygon', 'coordinates': [[[9, 47.15], [9.1, 47.15], [9, 47.2]]]";
    assertThat(warnings(json(feature("'buffer_km': 20", far)))).contains("may reach the area");
  }
}
