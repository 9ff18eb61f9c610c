package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.User;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListCoordinatesTest {
  @TempDir Path path;

  /** Writes a list whose rows are apart by " // ". */
  private Path list(String text) {
    return new Folder(path).write("list.csv", text.replace(" // ", "\n"));
  }

  private static void assertStationAt(Overrides overrides, double lat, double lon, double degrees) {
    LatLon station = Lists.firstStation(Sites.read(overrides));
    assertThat(station.lat()).isCloseTo(lat, within(degrees));
    assertThat(station.lon()).isCloseTo(lon, within(degrees));
  }

  @ParameterizedTest
  @ValueSource(strings = {"04-dms-columns.csv", "17-dms-text.csv"})
  void readsTheSamplesInMinutesAndSeconds(String name) {
    assertStationAt(Lists.stations(Lists.file(name)), 47.002, 9.002, 1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat;lon // 33°30′36″S;70°15′18″W",
        "lat;lon // S 33 30 36;W 70 15 18",
        "lat;lon // -33:30:36;-70:15:18",
        "lat;lon // 33-30-36.0S;070-15-18.0W",
        "lat;lon // 33d30m36s S;70d15m18sW",
        "lat;lon // 33º 30,6' s;70º 15,3' w",
        "lat;lon // -33°30.6;-70°15.3",
        "lat;lon // 33.51° S;70.255W",
        "lat;lon // 333036S;0701518W",
        "lat;lon // 3330.6S;07015.3W",
        "id;coordinates // a;33°30'36''S 70°15'18''W",
        "id;coordinates // a;W 70 15 18, S 33 30 36",
        "id;coordinates // a;333036S0701518W",
        "id;coordinates // a;-33° 30.6' -70° 15.3'",
        "lat,ns,lon,ew // 33.51,S,70.255,W",
        "LatD,LatM,LatS,NS,LonD,LonM,LonS,EW // 33,30,36,S,70,15,18,W",
        "Lat deg,min,sec,dir,Long deg,min,sec,dir // 33,30,36,S,70,15,18,W",
        "latitude_degrees,latitude_minutes,longitude_degrees,longitude_minutes // -33,30.6,-70,15.3",
        "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec // -33,-30,-36,-70,-15,-18",
        "lat,lon,lat_min,lat_max,lon_min,lon_max // -33.51,-70.255,-34,-33,-71,-70",
        "lat,lon,direction // -33.51,-70.255,E",
        "緯度,経度 // -33.51,-70.255",
        "id,the_geom // a,POINT Z (-70.255 -33.51 520)",
        "Location,shape // High Street,SRID=4326;MULTIPOINT ((-70.255 -33.51))",
        "id,geom // a,SRID=4326;POINT(-70.255 -33.51 520 7)",
        "id,geom // a,POINT ZM (-70.255 -33.51 520 7)",
        "id,Location // a,point(-70.255 -33.51)",
        "lat,lon,geometry // -33.51,-70.255,POINT (1 2)"
      })
  void readsAPlaceHoweverItIsWritten(String text) {
    Path users = new Folder(path).write("users.csv", "lat,lon\n-33.5,-70.25");
    assertStationAt(Lists.of(users, list(text)), -33.51, -70.255, 1e-9);
  }

  @Test
  void keepsTheSignOfLessThanADegree() {
    Path users = new Folder(path).write("users.csv", "lat,lon\n51.5,0");
    assertStationAt(Lists.of(users, list("lat,lon // 51°30',-0°06'")), 51.5, -0.1, 1e-9);
    assertStationAt(
        Lists.of(users, list("lat_deg,lat_min,lon_deg,lon_min // 51,30,-0,6")), 51.5, -0.1, 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lat,lon // 9°00'E,47°00'N        | column 'lon': '47°00'N' is not east or west
      lat,lon // 47°61'N,9°00'E        | must be from 0 to 60
      lat,lon // -47°00'N,9°00'E       | contradicts
      lat,lon // 47.5°30',9            | only the last
      LatD,LatM,LatS,lon // 47,0,,9    | column 'LatS': the cell is empty
      lat,lon // 47 12,9               | is not a number
      lat,ns,lon,ew // 47,N,9,O        | column 'ew': 'O' is not a hemisphere
      id,coordinates // a,47 9 30      | is not a pair
      id,wkt // a,POINT EMPTY          | line 2, column 'wkt': 'POINT EMPTY' is not a point
      id;wkt // a;POINT (9 47) (9 48)  | is not a point
      id;wkt // a;POINT (9 47, 9 48)   | is not a point
      id;wkt // a;POINT (9 NaN)        | is not a point
      id;wkt // a;POINT (9 47 1e999)   | is not a point
      id;wkt // a;MULTIPOINT ((9 47), EMPTY) | is not a point
      id;wkt // a;LINESTRING (9 47, 9 48) | is not a point
      x,y // 500152,5205386            | crs EPSG:CODE
      """)
  void refusesAPlaceThatIsInDoubt(String text, String message) {
    assertThatThrownBy(() -> Sites.read(Lists.stations(list(text))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsKmlKmzAndWktAsTheSameUsers() throws IOException {
    Path kml = Lists.file("12-points.kml");
    Path kmz = new Folder(path).write("a.kmz", Lists.zip(Map.of("doc.kml", Files.readString(kml))));
    List<User> expected = Sites.read(Lists.users(Lists.file("users.csv"))).scenario().users();
    for (Path file : List.of(kml, kmz, Lists.file("16-wkt.csv"))) {
      assertThat(Sites.read(Lists.users(file)).scenario().users()).isEqualTo(expected);
    }
  }

  @Test
  void readsKmlsExtendedDataAndNamesWhatIsNotAPoint() {
    Site site =
        Sites.read(
            Lists.users(
                list(
                    """
                    <kml><Placemark><ExtendedData><Data name="people"><value>4</value></Data></ExtendedData>
                    <Point><coordinates>9,47,500</coordinates></Point></Placemark>
                    <Placemark><LineString><coordinates>9,47 9,48</coordinates></LineString></Placemark></kml>
                    """)));
    assertThat(site.scenario().users()).hasSize(4).allMatch(user -> user.position().z() == 0);
    assertThat(Lists.notes(site)).contains("left out 1 placemark without a Point", "line 3");
  }

  @Test
  void convertsEastingsAndNorthingsBesideDegrees() {
    for (String text :
        List.of(
            "Easting (km),Northing (km) // 500.15205,5205.38636",
            "wkt // POINT (500152.05 5205386.36)")) {
      assertStationAt(Lists.stations(list(text)).withCrs("epsg:32632"), 47.002, 9.002, 1e-7);
    }
    assertStationAt(
        Lists.stations(Lists.file("20-projected.csv")).withCrs("EPSG:32632"), 47.002, 9.002, 1e-7);
    assertStationAt(
        Lists.stations(list("id,wkt // a,SRID=32632;POINT(500152.05 5205386.36)")),
        47.002,
        9.002,
        1e-7);
    assertThat(Sites.read(Lists.users(Lists.file("users.csv")).withCrs("32632")).notes())
        .anyMatch(note -> note.startsWith("warning: \"crs\" is not used"));
  }

  @Test
  void takesFeetAsTheSystemsOwn() {
    Path both = list("X (ft),Y (ft) // 1011978.0767643413,194321.16597113851");
    assertStationAt(Lists.of(both, both).withCrs("EPSG:2263"), 40.7, -73.9, 1e-6);
  }

  @Test
  void convertsASystemAsProjDoesOrRefusesItByCode() throws IOException {
    for (String line : Files.readAllLines(Lists.file("33-crs-points.csv")).subList(1, 10)) {
      String[] cells = line.split(",", -1);
      Path both = list("x,y // " + cells[1] + "," + cells[2]);
      Overrides overrides = Lists.of(both, both).withCrs("EPSG:" + cells[0]);
      if (List.of("27700", "2263", "3994").contains(cells[0])) {
        assertStationAt(
            overrides, Double.parseDouble(cells[4]), Double.parseDouble(cells[3]), 3e-5);
      } else {
        assertThatThrownBy(() -> Sites.read(overrides))
            .hasMessageContainingAll("crs", "cannot convert EPSG:" + cells[0], "ogr2ogr");
      }
    }
  }

  @Test
  void findsACrsInsideGeometriesAndRefusesTwo() throws IOException {
    Path file = Lists.file("24-crs-in-geometry.geojson");
    List<User> users = Sites.read(Lists.of(file, file)).scenario().users();
    assertThat(users.get(0).position().groundDistance(users.get(1).position()))
        .isCloseTo(1293, within(0.5));
    String text = Files.readString(file);
    Map.of(
            text.replaceFirst("2263", "2262"), "this crs differs",
            text.replaceFirst("\"crs\"", "\"other\""), "this feature has no crs",
            text.replace("2263", "26711"), "cannot convert EPSG:26711")
        .forEach(
            (changed, message) ->
                assertThatThrownBy(() -> Sites.read(Lists.of(list(changed), file)))
                    .hasMessageContaining(message));
  }

  @Test
  void numbersThePointsOfAMultipoint() {
    Path file = Lists.file("26-multipoint.geojson");
    assertThat(Sites.read(Lists.of(file, file)).scenario().users())
        .extracting(User::id)
        .containsExactly("7", "7 (2)");
  }
}
