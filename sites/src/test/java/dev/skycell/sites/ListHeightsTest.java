package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Station;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A tower's height is read, or else it is named. */
class ListHeightsTest {
  @TempDir Path path;

  private Overrides towers(String text) {
    return Lists.stations(new Folder(path).write("towers", text.replace(" // ", "\n")));
  }

  private Overrides overpass(String elements) {
    return Lists.stations(new Folder(path).json("osm", "{'elements': [" + elements + "]}"));
  }

  private static List<Double> heights(Overrides site) {
    return Sites.read(site).scenario().stations().stream()
        .map(station -> Math.rint(station.position().z() * 100) / 100)
        .toList();
  }

  private static String warnings(Overrides site) {
    return Lists.warnings(Sites.read(site));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\": \"Point\", \"coordinates\": [9, 47, 35]}",
        "wkt // POINT Z (9 47 35)",
        "<kml><Placemark><Point><altitudeMode>absolute</altitudeMode><coordinates>9,47,35</coordinates></Point></Placemark></kml>",
        "<kml><Placemark><Point><coordinates>9,47,35</coordinates></Point></Placemark></kml>",
        "<gpx><wpt lat='47' lon='9'><ele>35</ele></wpt></gpx>",
        "lat,lon,Structure height (m) // 47,9,35"
      })
  void namesWhatMayBeAHeightAndUsesItIfAsked(String text) {
    Overrides site = towers(text);
    assertThat(heights(site)).containsExactly(0.0);
    String notes = Lists.notes(Sites.read(site));
    assertThat(notes).contains("is not used", "have no height");
    // GPX and a clamped altitude leave no doubt.
    assertThat(warnings(site).isEmpty()).isEqualTo(text.matches(".*(<gpx>|<Point><coord).*"));
    Overrides asked = Lists.following(site, notes);
    assertThat(heights(asked)).containsExactly(35.0);
    assertThat(warnings(asked)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"type\": \"Point\", \"coordinates\": [9, 47, 0]}",
        "wkt // POINT M (9 47 35)",
        "wkt,height // POINT Z (9 47 435),0",
        "lat,lon,height above sea level // 47,9,435"
      })
  void raisesNoFalseAlarm(String text) {
    assertThat(heights(towers(text))).containsExactly(0.0);
    assertThat(warnings(towers(text))).isEmpty();
  }

  @Test
  void takesAnAltitudeAboveTheGroundUnlessAColumnSaysOtherwise() {
    assertThat(heights(Lists.stations(Lists.file("mast-35m.kml")))).containsExactly(35.0);
    Overrides site =
        towers(
            """
            <kml><Placemark><ExtendedData><Data name="height"><value>20</value></Data></ExtendedData>
            <Point><altitudeMode>relativeToGround</altitudeMode><coordinates>9,47,35</coordinates></Point></Placemark>
            <Placemark><Point><altitudeMode>relativeToGround</altitudeMode><coordinates>9,47.01,40</coordinates></Point></Placemark></kml>
            """);
    assertThat(heights(site)).containsExactly(20.0, 40.0);
    assertThat(heights(Lists.following(site, warnings(site)))).containsExactly(35.0, 40.0);
    assertThat(heights(site.withColumn("z", ""))).containsExactly(0.0, 0.0);
  }

  @Test
  void readsAWaypointsExtensionsAndNamesTracks() {
    Overrides site =
        towers(
            """
            <?xml version="1.0"?><gpx xmlns:ogr="urn:ogr"><metadata><name>Survey</name></metadata>
            <wpt lat="47" lon="9"><ele>435</ele><name><![CDATA[A & B]]></name>
            <extensions><ogr:height>30</ogr:height></extensions></wpt>
            <trk><trkseg><trkpt lat="47.1" lon="9"/></trkseg></trk></gpx>
            """);
    Site read = Sites.read(site);
    assertThat(read.scenario().stations()).extracting(Station::id).containsExactly("A & B");
    assertThat(heights(site)).containsExactly(30.0);
    assertThat(Lists.notes(read)).contains("left out 1 track", "<ele> of 1 point, up to 435 m");
    assertThat(Lists.refusal(towers("<gpx><trk/></gpx>"))).contains("no waypoints");
    assertThat(Lists.refusal(towers("<gpx> // <wpt lat='47'/></gpx>"))).contains("line 2, lon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      30      | 30
      30 m    | 30
      30,5m   | 30.5
      98 ft   | 29.87
      98'     | 29.87
      98'6\\" | 30.02
      """)
  void readsOpenStreetMapsHeights(String tag, double metres) {
    String node =
        "{\"elements\": [{\"type\": \"node\", \"id\": 1, \"lat\": 47, \"lon\": 9, \"tags\": {\"power\": \"tower\", \"height\": \"%s\"}}]}";
    assertThat(heights(towers(node.formatted(tag)))).containsExactly(metres);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'center': {'lat': 47.001, 'lon': 9.001}, 'nodes': [1, 2]}",
        "'bounds': {'minlat': 47, 'minlon': 9, 'maxlat': 47.002, 'maxlon': 9.002}}",
        "'geometry': [{'lat': 47, 'lon': 9}, {'lat': 47.002, 'lon': 9.002}]}",
        "'nodes': [1, 2]}, {'type': 'node', 'id': 1, 'lat': 47, 'lon': 9}, {'type': 'node', 'id': 2, 'lat': 47.002, 'lon': 9.002}"
      })
  void putsAWayAtItsMiddleAndTakesNoCornerForATower(String rest) {
    Overrides site = overpass("{'type': 'way', 'id': 7, 'tags': {'height': '30'}, " + rest);
    Site read = Sites.read(site);
    assertThat(read.scenario().stations()).extracting(Station::id).containsExactly("way/7");
    assertThat(Lists.firstStation(read).lat()).isBetween(47.000_999, 47.001_001);
    assertThat(heights(site)).containsExactly(30.0);
  }

  @Test
  void namesWhatAnOverpassQueryLacks() {
    assertThat(Lists.refusal(overpass("{'type': 'way', 'id': 7, 'nodes': [1, 2]}")))
        .contains("elements[0]", "out center");
    String node = "{'type': 'node', 'id': 1, 'lat': 47, 'lon': 9}";
    assertThat(warnings(overpass(node + "], 'remark': 'runtime error: timed out', 'more': [")))
        .contains("may be incomplete", "timed out");
  }

  @Test
  void saysHowManyTowersHaveNoHeight() {
    assertThat(Lists.notes(Sites.read(towers("lat,lon,height // 47,9,30 // 47.01,9,"))))
        .contains("blank for 1 of 2 towers");
  }
}
