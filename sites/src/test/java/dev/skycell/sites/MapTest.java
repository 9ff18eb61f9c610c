package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.skycell.Skycell;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.airspace.Airspace;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapTest {
  private static final String USERS =
      "'tiersMbps': [1], 'prices': [1], 'users': [{'lat': 48.14, 'lon': 11.57}], 'stations': [{'lat': 48.15, 'lon': 11.58}]";

  @TempDir Path path;

  /**
   * The straight line between two points of the ellipsoid, which over 20 km is the distance to
   * 4e-7.
   */
  private static double chord(LatLon a, LatLon b) {
    Function<LatLon, double[]> centred =
        point -> {
          double lat = Math.toRadians(point.lat());
          double lon = Math.toRadians(point.lon());
          double n = 6378137 / Math.sqrt(1 - 6.69437999014e-3 * Math.pow(Math.sin(lat), 2));
          return new double[] {
            n * Math.cos(lat) * Math.cos(lon),
            n * Math.cos(lat) * Math.sin(lon),
            n * (1 - 6.69437999014e-3) * Math.sin(lat)
          };
        };
    return org.apache.commons.math3.util.MathArrays.distance(centred.apply(a), centred.apply(b));
  }

  @ParameterizedTest
  @CsvSource({"0,0.5", "-37.8,145", "-16.8,180", "69.6,-179.99", "89.95,20", "-90,0"})
  void distancesHoldAnywhere(double lat, double lon) {
    Random random = new Random(1);
    List<LatLon> points = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      GeodesicData step =
          Geodesic.WGS84.Direct(
              lat, lon, 360 * random.nextDouble(), 10_000 * Math.sqrt(random.nextDouble()));
      points.add(new LatLon(step.lat2, step.lon2));
    }
    String csv =
        "lat,lon\n"
            + points.stream()
                .map(point -> point.lat() + "," + point.lon() + "\n")
                .collect(Collectors.joining());
    Folder folder = new Folder(path);
    List<User> users = Sites.read(folder.site(folder.write("u.csv", csv), csv)).scenario().users();
    for (int i = 0; i < 30; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(users.get(i).position().groundDistance(users.get(j).position()))
            .isCloseTo(chord(points.get(i), points.get(j)), withinPercentage(2e-4));
      }
    }
  }

  @Test
  void anAreaAndAZoneKeepTheirParallelsToATenthOfAMillimetre() {
    Site site =
        Sites.read(
            new Folder(path)
                .json(
                    "s.json",
                    "{"
                        + USERS
                        + ", 'area': {'west': 11.4, 'east': 11.7, 'south': 48.1, 'north': 48.2}, 'noFly': [{'polygon': [[5, 48.15], [20, 48.15], [20, 55], [5, 55]]}]}"));
    Airspace airspace = new Airspace(site.scenario());
    for (double lon = 11.41; lon < 11.7; lon += 0.0137) {
      for (double[] probe :
          new double[][] {
            {48.1 - 1e-9, 0}, {48.1 + 1e-9, 1}, {48.15 - 1e-9, 1}, {48.15 + 1e-9, 0}
          }) {
        Point point = site.map().orElseThrow().toPlane(new LatLon(probe[0], lon));
        assertThat(airspace.allows(new Position(point.x(), point.y(), 100)))
            .as("%s, %s", probe[0], lon)
            .isEqualTo(probe[1] == 1);
      }
      assertThat(airspace.allows(site.position(48.15, lon, 100)))
          .as("a position on the edge")
          .isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"11.5,11.6,48.13,48.13", "11.56,11.56,48.1,48.2", "11.56,11.56,48.13,48.13"})
  void anAreaMayBeALineOrAPoint(double west, double east, double south, double north) {
    Site site =
        Sites.read(
            new Folder(path)
                .json(
                    "s.json",
                    "{"
                        + USERS
                        + ", 'area': {'west': %s, 'east': %s, 'south': %s, 'north': %s}}"
                            .formatted(west, east, south, north)));
    Plan plan = Skycell.planner().solve(site.scenario());
    LatLon uav = site.map().orElseThrow().toMap(plan.uav().x(), plan.uav().y());
    assertThat(plan.profit()).isEqualTo(1);
    assertThat(uav.lon()).isBetween(west - 1e-9, east + 1e-9);
    assertThat(uav.lat()).isBetween(south - 1e-9, north + 1e-9);
  }

  @Test
  void readsMultiPolygonsHolesAndCeilings() {
    Folder folder = new Folder(path);
    folder.json(
        "z.geojson",
        """
        {'type': 'Feature', 'properties': {'Ceiling (ft)': 400}, 'geometry': {'type': 'MultiPolygon', 'coordinates': [
          [[[11.5,48.1],[11.6,48.1],[11.6,48.2],[11.5,48.2],[11.5,48.1]], [[11.571,48.141],[11.579,48.141],[11.579,48.149],[11.571,48.141]]],
          [[[11.61,48.1],[11.7,48.1],[11.61,48.2],[11.61,48.1]]]]}}
        """);
    Site site = Sites.read(folder.json("s.json", "{" + USERS + ", 'noFly': 'z.geojson'}"));
    Airspace airspace = new Airspace(site.scenario());
    assertThat(site.scenario().noFly()).hasSize(2);
    assertThat(airspace.allows(site.position(48.142, 11.578, 300))).isTrue();
    assertThat(airspace.allows(site.position(48.148, 11.572, 121.9))).isTrue();
    assertThat(airspace.allows(site.position(48.148, 11.572, 122))).isFalse();
  }

  @Test
  void honoursACrsOrRefusesIt() {
    Folder folder = new Folder(path);
    // On the central meridian of UTM zone 32, at 48 degrees north.
    String users =
        "{'type': 'Point', 'coordinates': [500000, 5316300.2245], 'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::32632'}}}";
    Scenario scenario =
        Sites.read(folder.site(folder.json("u.geojson", users), "lat,lon\n48,9")).scenario();
    assertThat(
            scenario
                .users()
                .get(0)
                .position()
                .groundDistance(scenario.stations().get(0).position()))
        .isLessThan(0.01);
    assertThatThrownBy(
            () ->
                Sites.read(
                    folder.site(
                        folder.json("u.geojson", users.replace("32632", "99999")),
                        "lat,lon\n48,9")))
        .hasMessageContaining("not a known EPSG code");
    assertThatThrownBy(
            () ->
                Sites.read(
                    folder.site(
                        folder.json("u.geojson", users.replace("'crs'", "'other'")),
                        "lat,lon\n48,9")))
        .hasMessageContaining("metres are mixed with degrees");
  }

  @Test
  void aCountryWideListKeepsEveryStationThatCanMatter() {
    Random random = new Random(1);
    String header = "id,lat,lon,bandwidth,power\n";
    String special = "wide,48.5,12.3,40,46\nloud,48.3,11.2,10,110\nnear,48.15,11.58,10,46\n";
    StringBuilder country = new StringBuilder(header);
    for (int i = 0; i < 30_000; i++) {
      country.append(
          "t%d,%s,%s,10,46\n"
              .formatted(i, 47 + 8 * random.nextDouble(), 6 + 9 * random.nextDouble()));
    }
    Folder folder = new Folder(path);
    Path users = folder.write("u.csv", "lat,lon,count\n48.14,11.57,200\n48.143,11.574,200");
    Scenario kept = Sites.read(folder.site(users, country + special)).scenario();
    assertThat(kept.stations())
        .hasSizeLessThan(300)
        .extracting(Station::id)
        .contains("wide", "loud", "near");
    Scenario unfiltered =
        Sites.read(
                folder.site(
                    users,
                    country
                            .toString()
                            .lines()
                            .filter(line -> line.matches("id.*|t\\d+,4[78].*"))
                            .collect(Collectors.joining("\n", "", "\n"))
                        + special))
            .scenario();
    assertThat(kept.area()).isEqualTo(unfiltered.area());
    assertThat(Skycell.planner().solve(kept).profit())
        .isEqualTo(Skycell.planner().solve(unfiltered).profit());
  }
}
