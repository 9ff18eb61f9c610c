package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files whose plainest reading would open closed airspace, or move a point. */
class SilentMisreadTest {
  @TempDir Path path;

  private Site kml(String geometries) {
    return ZoneSite.in(path)
        .text(
            "<kml><Placemark><MultiGeometry>" + geometries + "</MultiGeometry></Placemark></kml>");
  }

  @Test
  void aBorderInPiecesClosesWhatItSurrounds() {
    List<String> corners = List.of("8.98,46.98", "9.02,46.98", "9.02,47.02", "8.98,47.02");
    StringBuilder paths = new StringBuilder();
    StringBuilder walls = new StringBuilder();
    for (int i = 0; i < 4; i++) {
      String a = corners.get(i);
      String b = corners.get((i + 1) % 4);
      paths.append("<LineString><coordinates>%s %s</coordinates></LineString>".formatted(a, b));
      walls.append(
          "<Polygon><outerBoundaryIs><LinearRing><coordinates>%s,0 %s,0 %s,90 %s,90</coordinates></LinearRing></outerBoundaryIs></Polygon>"
              .formatted(a, b, b, a));
    }
    for (Site site : List.of(kml(paths.toString()), kml(walls.toString()))) {
      assertThat(ZoneSite.open(site)).rejects(new LatLon(47, 9)).accepts(new LatLon(47, 9.03));
      assertThat(ZoneSite.warnings(site)).contains("open paths or walls");
    }
  }

  private Site zones(String... properties) {
    return ZoneSite.in(path)
        .json(
            ZoneSite.collection(
                Stream.of(properties)
                    .map(each -> ZoneSite.feature(each, ZoneSite.SQUARE))
                    .toList()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'restriction': 'PROHIBITED'",
        "'LOW_ALT': 'SFC'",
        "'LWR_LIMIT': 0",
        "'from': 'GND'",
        "'limits': {'lower': 0}",
        "'ELEV_UNIT': 'ft'",
        "'height_mode': 'AMSL'",
        "'altitudeMode': 'absolute'"
      })
  void aCeilingBesideAContraryPropertyIsInDoubt(String property) {
    Site site = zones("'ceiling': 120, " + property);
    assertThat(ZoneSite.ceilings(site)).containsExactly(0.0);
    assertThat(ZoneSite.warnings(site)).contains("column ceiling=ceiling");
  }

  @Test
  void aFloorThatOnlyOtherZonesGiveMakesACeilingATop() {
    assertThat(ZoneSite.ceilings(zones("'floor': 'SFC', 'ceiling': 120", "'ceiling': 120")))
        .containsExactly(0.0, 0.0);
    assertThat(ZoneSite.ceilings(zones("'ceiling': 120, 'state': 'FL'"))).containsExactly(120.0);
  }

  private Site list(String text, String... columns) {
    Path file = new Folder(path).write("list.csv", text);
    Overrides overrides = Lists.of(file, file);
    for (int i = 0; i < columns.length; i += 2) {
      overrides = overrides.withColumn(columns[i], columns[i + 1]);
    }
    return Sites.read(overrides);
  }

  @Test
  void minutesAreNeverDropped() {
    assertThat(Lists.firstStation(list("lat_deg,lat_mn,lon_deg,lon_mn\n47,30,9,15\n")).lon())
        .isCloseTo(9.25, within(1e-9));
    assertThatThrownBy(() -> list("Latitude,,,Longitude,,\n47,0,30,9,5,10\n"))
        .hasMessageContaining("look like minutes");
  }

  @Test
  void theSouthAndTheWestKeepTheirSigns() {
    assertThat(Lists.firstStation(list("lat,lon\n0d 10m 48 S,32d 30m 10 E\n")).lat())
        .isCloseTo(-0.18, within(1e-9));
    assertThat(
            Lists.firstStation(list("lat,Longitude (W)\n51.5,0.02\n", "lon", "Longitude (W)"))
                .lon())
        .isCloseTo(-0.02, within(1e-9));
    assertThatThrownBy(() -> list("lat,lon\n0D 10M 48S,32.5\n"))
        .hasMessageContaining("seconds or south");
    assertThatThrownBy(() -> list("lat,N/S,lon,E/O\n51.5,N,0.02,O\n"))
        .hasMessageContaining("not a hemisphere");
  }

  @Test
  void aUnitInBracketsCountsAnywhereInAHeader() {
    Site site = list("lat,lon,Ant ht (ft) AGL\n47,9,200\n", "stations.z", "Ant ht (ft) AGL");
    assertThat(site.scenario().stations().get(0).position().z()).isCloseTo(60.96, within(1e-9));
  }
}
