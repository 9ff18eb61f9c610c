package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.collection;
import static dev.skycell.sites.ZoneSite.feature;
import static dev.skycell.sites.ZoneSite.open;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zones drawn as solids, whose upright faces have no area on the ground. */
class ZoneWallsTest {
  /** An L, which leaves its north-east quarter open. */
  private static final List<String> CORNERS =
      List.of("8.98,46.98", "9.02,46.98", "9.02,47", "9,47", "9,47.02", "8.98,47.02");

  private static final LatLon INSIDE = new LatLon(46.99, 8.99);
  private static final LatLon NOTCH = new LatLon(47.005, 9.005);
  private static final String LOWER = "'name': 'Teal', 'lower': '200 ft AGL'";

  @TempDir Path path;

  private static List<List<String>> walls() {
    return IntStream.range(0, CORNERS.size())
        .mapToObj(
            i -> {
              String a = CORNERS.get(i);
              String b = CORNERS.get((i + 1) % CORNERS.size());
              return List.of(a + ",60", b + ",60", b + ",900", a + ",900", a + ",60");
            })
        .toList();
  }

  private static String rings(List<String> shell) {
    return shell.stream().collect(Collectors.joining("],[", "[[[", "]]]"));
  }

  private static String polygon(List<String> shell) {
    return "'type': 'Polygon', 'coordinates': " + rings(shell);
  }

  private static String kmlPolygon(List<String> shell) {
    return "<Polygon><outerBoundaryIs><LinearRing><coordinates>"
        + String.join(" ", shell)
        + "</coordinates></LinearRing></outerBoundaryIs></Polygon>";
  }

  private static String placemark(String geometries) {
    return "<Placemark><ExtendedData><Data name='lower'><value>200 ft AGL</value></Data></ExtendedData><MultiGeometry>"
        + geometries
        + "</MultiGeometry></Placemark>";
  }

  /** Reads the faces as one zone, in each way that a file can hold them. */
  private List<Site> solids(List<List<String>> faces) {
    ZoneSite site = ZoneSite.in(path);
    List<String> polygons = faces.stream().map(ZoneWallsTest::rings).toList();
    List<String> members = faces.stream().map(face -> "{" + polygon(face) + "}").toList();
    String kml = faces.stream().map(ZoneWallsTest::kmlPolygon).collect(Collectors.joining());
    return List.of(
        site.json(feature(LOWER, "'type': 'MultiPolygon', 'coordinates': " + polygons)),
        site.json(feature(LOWER, "'type': 'GeometryCollection', 'geometries': " + members)),
        site.text("<kml>" + placemark(kml) + "</kml>"));
  }

  private static void assertClosesTheL(Site site) {
    assertThat(open(site)).rejects(INSIDE).accepts(NOTCH);
    assertThat(ceilings(site)).containsOnly(60.96);
  }

  @Test
  void wallsOnAFloorAddNothing() {
    for (Site site : solids(Stream.concat(walls().stream(), Stream.of(CORNERS)).toList())) {
      assertClosesTheL(site);
      assertThat(ceilings(site)).hasSize(1);
      assertThat(warnings(site)).isEmpty();
    }
  }

  @Test
  void wallsWithNoFloorOrPartOfOneCloseWhatTheyEnclose() {
    List<List<String>> partlyFloored = new ArrayList<>(walls());
    partlyFloored.add(CORNERS.subList(1, 4));
    for (List<List<String>> faces : List.of(walls(), partlyFloored)) {
      for (Site site : solids(faces)) {
        assertClosesTheL(site);
        assertThat(warnings(site)).contains("walls");
      }
    }
  }

  @Test
  void oneCurtainRightRoundClosesWhatItEncloses() {
    List<String> curtain =
        IntStream.of(0, 1, 2, 3, 4, 5, 0, 5, 4, 3, 2, 1, 0).mapToObj(CORNERS::get).toList();
    solids(List.of(curtain)).forEach(ZoneWallsTest::assertClosesTheL);
  }

  @Test
  void wallsWithAGapCloseAllThatTheySpan() {
    for (Site site : solids(walls().subList(1, 6))) {
      assertThat(open(site)).rejects(INSIDE, NOTCH).accepts(new LatLon(47.015, 9.015));
    }
  }

  @Test
  void wallsThatAreSeparateFeaturesAreJoinedUnderTheLowestLimit() {
    ZoneSite site = ZoneSite.in(path);
    List<String> features = new ArrayList<>();
    walls().forEach(wall -> features.add(feature(LOWER, polygon(wall))));
    String kml =
        walls().stream().map(wall -> placemark(kmlPolygon(wall))).collect(Collectors.joining());
    for (Site joined :
        List.of(site.json(collection(features)), site.text("<kml>" + kml + "</kml>"))) {
      assertClosesTheL(joined);
      assertThat(warnings(joined)).contains("separate features").doesNotContain("left out");
    }
    features.set(3, feature("'lower': '30 m AGL'", polygon(walls().get(3))));
    assertThat(ceilings(site.json(collection(features)))).containsOnly(30.0);
  }

  @Test
  void oneWallIsNamedAndANarrowZoneIsKept() {
    ZoneSite site = ZoneSite.in(path);
    assertThat(warnings(site.json(feature(LOWER, polygon(walls().get(0))))))
        .contains("left out 'Teal'");
    List<String> strip = List.of("8,47", "10,47", "10,47.00002", "8,47.00002");
    assertThat(open(site.json(feature("", polygon(strip))))).rejects(new LatLon(47.00001, 9));
  }
}
