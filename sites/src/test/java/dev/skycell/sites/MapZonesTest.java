package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.Skycell;
import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.airspace.Airspace;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zones in degrees that are huge, far away, or could be read in two ways. */
class MapZonesTest {
  @TempDir Path path;

  /** Writes a site that reaches about a kilometre from a point. */
  private Path file(double lon, double lat, String noFly) {
    return new Folder(path)
        .json(
            "s.json",
            """
            {'tiersMbps': [1], 'prices': [1], 'noFly': %s,
             'users': [{'lon': %s, 'lat': %s}],
             'stations': [{'lon': %s, 'lat': %s}, {'lon': %s, 'lat': %s}]}
            """
                .formatted(
                    noFly,
                    lon,
                    lat,
                    Math.IEEEremainder(lon - 0.01, 360),
                    lat - 0.01,
                    Math.IEEEremainder(lon + 0.01, 360),
                    lat + 0.01));
  }

  private Site site(double lon, double lat, String... zones) {
    return Sites.read(file(lon, lat, "[" + String.join(",", zones) + "]"));
  }

  /** Takes "west east south north", or corners as "lon lat; lon lat; …". */
  private static String ring(String text) {
    if (!text.contains(";")) {
      return "[[%1$s,%3$s],[%2$s,%3$s],[%2$s,%4$s],[%1$s,%4$s]]"
          .formatted((Object[]) text.split(" "));
    }
    return Stream.of(text.split("; "))
        .map(corner -> "[" + corner.replace(' ', ',') + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  private static String zone(String shell, String... holes) {
    return "{'polygon': %s, 'holes': %s}"
        .formatted(ring(shell), Stream.of(holes).map(MapZonesTest::ring).toList());
  }

  private static boolean allows(Site site, double lon, double lat) {
    Point point = site.map().orElseThrow().toPlane(new LatLon(lat, lon));
    Position at = new Position(point.x(), point.y(), 100);
    assertThat(site.scenario().area().distanceTo(at)).isZero();
    return new Airspace(site.scenario()).allows(at);
  }

  private static String warnings(Site site) {
    return site.notes().stream()
        .filter(note -> note.startsWith("warning"))
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "25, 60, -180 180 -90 90, false, ''",
    "25, 0, -180 180 -90 90, false, ''",
    "180, -17, -180 180 -90 90, false, ''",
    "25, 60, 0 360 -90 90, false, ''",
    "25, 60, -180 180 55 65, false, ''",
    "25, 54, -180 180 55 65, true, ''",
    "25, 0, -180 180 -1 1, false, ''",
    "25, 2, -180 180 -1 1, true, ''",
    "25, 60, -30 170 40 80, false, ''",
    "-100, 60, -30 170 40 80, true, read as written",
    "25, 60, -180 170 40 80, false, ''",
    "175, 60, -180 170 40 80, true, read as written",
    "179.5, 5, 179 0; -180 0; -179 0; -179 9; 179 9, false, ''",
    "25, 39, -30 170 40 80, true, ''",
    "25, 60, -179.9 179.9 -85 85, false, both readings are closed",
    "25, 60, -30 40; 70 40; 170 40; 170 80; 70 80; -30 80, false, ''",
    "179.9, -16.5, 179 -179 -17 -16, false, ''",
    "-179.9, -16.5, 179 181 -17 -16, false, ''",
    "0.1, 51.5, 359 1 51 52, false, ''",
    "179.9, 5, 179 0; 180 0; -180 0; -179 0; -179 9; -180 9; 180 9; 179 9, false, ''",
    "-0.1, 51.5, 179 -179 51 52, true, read the short way",
    "-0.1, -51.5, 179 -179 51 52, true, left out 1 zone",
    "0, 0, 179 -179 -1 1, true, read the short way",
    "10, 10, -175 -165 -15 -5, true, left out 1 zone",
    "20, 89.9, 0 89; 100 89; 170 89; -170 89; -100 89, false, ''",
    "20, 88, 0 89; 100 89; 170 89; -170 89; -100 89, true, ''",
    "20, -89.9, -180 -70; 0 -70; 180 -70; 180 -90; -180 -90, false, ''",
    "20, 60, -180 -70; 0 -70; 180 -70; 180 -90; -180 -90, true, left out 1 zone",
    "25, 60.5, 24 60; 26 60; 26 61; 24 61; 24 60; 26 60; 26 61; 24 61, false, a ring is invalid",
  })
  void aZoneOfAnySizeClosesWhatItMeans(
      double lon, double lat, String shell, boolean open, String warning) {
    Site site = site(lon, lat, zone(shell));
    assertThat(allows(site, lon, lat)).isEqualTo(open);
    assertThat(warnings(site)).contains(warning);
    assertThat(warnings(site).isEmpty()).as(warnings(site)).isEqualTo(warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "25, 60, -180 180 -90 90, 25.002 25.004 60.002 60.004",
    "25, 0, -180 180 -90 90, 25.002 25.004 0.002 0.004",
    "25, 60, -179.9 179.9 -85 85, 25.002 25.004 60.002 60.004",
    "25, 60, -30 170 40 80, 25.002 25.004 60.002 60.004",
    "179.997, -17, -180 180 -90 90, 179.999 -179.999 -16.998 -16.996",
  })
  void aMaskLeavesOnlyItsHole(double lon, double lat, String shell, String hole) {
    Site site = site(lon, lat, zone(shell, hole));
    assertThat(warnings(site)).isEmpty();
    assertThat(allows(site, lon + 0.0025, lat + 0.003)).isTrue();
    assertThat(allows(site, lon + 0.0035, lat + 0.003)).isTrue();
    assertThat(allows(site, lon, lat)).isFalse();
    Plan plan = Skycell.planner().solve(site.scenario());
    assertThat(site.verifier().violations(plan)).isEmpty();
    assertThat(site.map().orElseThrow().toMap(plan.uav().x(), plan.uav().y()).lat() - lat)
        .isBetween(0.002 - 1e-9, 0.004 + 1e-9);
  }

  @Test
  void aHoleOutsideItsShellIsClosedHoweverFarTheShellIs() {
    assertThat(allows(site(25, 60, zone("-70 -60 -40 -30", "24 26 59 61")), 25, 60)).isFalse();
  }

  @Test
  void trianglesAsLargeAsContinentsKeepTheirInsides() {
    Random random = new Random(1);
    int closed = 0;
    for (int i = 0; i < 200; i++) {
      double lon = 360 * random.nextDouble() - 180;
      double lat = 170 * random.nextDouble() - 85;
      double west = lon + (i % 2 == 0 ? -90 : 360 * random.nextDouble());
      double[] x = random.doubles(3, west, west + 179).toArray();
      double[] y = random.doubles(3, -90, 90).toArray();
      double near = west + 90 + Math.IEEEremainder(lon - west - 90, 360);
      List<String> corners = new ArrayList<>();
      double sides = 0;
      for (int k = 0; k < 3; k++) {
        int next = (k + 1) % 3;
        sides += Math.signum((x[next] - x[k]) * (lat - y[k]) - (y[next] - y[k]) * (near - x[k]));
        // Short edges leave no doubt which way they go.
        for (int step = 0; step < 8; step++) {
          corners.add(
              Math.IEEEremainder(x[k] + (x[next] - x[k]) * step / 8, 360)
                  + " "
                  + (y[k] + (y[next] - y[k]) * step / 8));
        }
      }
      Site site = site(lon, lat, zone(String.join("; ", corners)), zone("100 101 89 89.5"));
      boolean inside = Math.abs(sides) == 3;
      if (inside || !warnings(site).contains("both readings")) {
        assertThat(allows(site, lon, lat)).as("%s, %s in %s", lon, lat, corners).isEqualTo(!inside);
      }
      closed += inside ? 1 : 0;
    }
    assertThat(closed).isGreaterThan(10);
  }

  @Test
  void aZoneThatASwapWouldPutOnTheSiteIsRefused() {
    for (String shell : List.of("60.1 60.3 24.8 25", "55 65 20 30")) {
      assertThatThrownBy(() -> site(24.9, 60.2, zone(shell), zone("62 63 27 28")))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll("noFly[0]", "look swapped");
    }
  }

  @Test
  void aCountrysZonesLoadEvenAtTheSitesMirrorImage() {
    String alexandria = zone("29.92 29.98 31.16 31.21");
    String mirror = zone("30 30.1 31.2 31.3");
    String aswan = zone("32.8 32.9 23.9 24");
    String airport = zone("31.35 31.45 30.1 30.15");
    assertThat(warnings(site(31.24, 30.05, alexandria))).contains("may be swapped", "near it");
    assertThat(warnings(site(31.24, 30.05, alexandria, airport))).isEmpty();
    for (String other : List.of(aswan, airport)) {
      Site site = site(31.24, 30.05, other, mirror);
      assertThat(site.scenario().noFly()).hasSize(2);
      assertThat(warnings(site)).contains("noFly[1]", "may be swapped", "on it");
    }
  }

  private Path withProperties(String properties) {
    new Folder(path)
        .json(
            "z.geojson",
            "{'type': 'Feature', 'properties': {%s}, 'geometry': {'type': 'Polygon', 'coordinates': [%s]}}"
                .formatted(properties, ring("24 26 59 61")));
    return file(25, 60, "'z.geojson'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'floor': 0, 'ceiling': 400
      'floor': null, 'ceiling': 400
      'Lower Limit': 'SFC', 'ceiling': 'FL95'
      'min_altitude': 0, 'max_altitude': 400
      'BASE (ft)': 200, 'Ceiling (ft)': 2500
      """)
  void aCeilingBesideALowerLimitIsNotAHeightToFlyUnder(String properties) {
    Site site = Sites.read(withProperties(properties));
    assertThat(site.scenario().noFly().get(0).ceiling()).isEmpty();
    assertThat(warnings(site)).contains("closed 1 zone at every height", "column ceiling=");
  }

  @Test
  void aLowerLimitCanBeChosenAsTheCeiling() {
    Site site =
        Sites.read(
            withProperties("'floor': 60, 'ceiling': 400"),
            Overrides.none().withColumn("ceiling", "floor"));
    assertThat(site.scenario().noFly().get(0).ceiling()).hasValue(60);
    assertThat(warnings(site)).isEmpty();
  }

  @Test
  void aCeilingAloneIsHonoured() {
    Site site = Sites.read(withProperties("'basename': 'x', 'Max height': 90"));
    assertThat(site.scenario().noFly().get(0).ceiling()).hasValue(90);
    assertThat(warnings(site)).isEmpty();
  }
}
