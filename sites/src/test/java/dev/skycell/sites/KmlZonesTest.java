package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.KML_SQUARE;
import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.names;
import static dev.skycell.sites.ZoneSite.open;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zones in KML and KMZ, and what such a file may not make the reader do. */
class KmlZonesTest {
  private static final String MEADOW =
      "<Placemark><name>Près &amp; <![CDATA[meadow]]></name>" + KML_SQUARE + "</Placemark>";
  private static final String LINK =
      "<NetworkLink><Link><href>files/more.kml</href></Link></NetworkLink>";

  @TempDir Path path;

  private Site read(byte[] bytes) {
    ZoneSite site = ZoneSite.in(path);
    return site.read(site.folder().write("zones", bytes));
  }

  private Site read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String kml(String body) {
    return "<kml xmlns='http://www.opengis.net/kml/2.2'><Document>" + body + "</Document></kml>";
  }

  @Test
  void aPolygonIsClosedInAnyEncodingOrZipped() throws IOException {
    for (byte[] file :
        List.of(
            ("\uFEFF" + kml(MEADOW)).getBytes(StandardCharsets.UTF_8),
            kml(MEADOW).getBytes(StandardCharsets.UTF_16),
            ("<?xml version='1.0' encoding='ISO-8859-1'?>" + kml(MEADOW))
                .getBytes(StandardCharsets.ISO_8859_1),
            ZoneSite.zip(Map.of("doc.kml", kml(LINK), "files/more.kml", kml(MEADOW))))) {
      Site site = read(file);
      assertThat(names(site)).containsExactly("Près & meadow");
      assertThat(ceilings(site)).containsExactly(0.0);
      assertThat(warnings(site)).isEmpty();
    }
  }

  @Test
  void holesDataAndPathsAreRead() {
    String hole =
        "<innerBoundaryIs><LinearRing><coordinates>8.99,46.99 9.01,46.99 9,47.01</coordinates></LinearRing></innerBoundaryIs></Polygon>";
    Site site =
        read(
            kml(
                "<Placemark><ExtendedData><Data name='CEILING'><value>200</value></Data>"
                    + "<SchemaData><SimpleData name='UNIT'>Feet</SimpleData></SchemaData></ExtendedData>"
                    + ("<MultiGeometry>"
                        + KML_SQUARE.replace("</Polygon>", hole)
                        + "</MultiGeometry>")
                    + "</Placemark><Placemark><LineString><coordinates>9.03,47 9.04,47 9.04,47.01"
                    + "</coordinates></LineString></Placemark><Placemark><name>Pin</name><Point>"
                    + "<coordinates>9,47</coordinates></Point></Placemark>"));
    assertThat(ceilings(site)).containsExactly(60.96, 0.0);
    assertThat(new LatLon(47, 9)).matches(open(site));
    assertThat(new LatLon(47.015, 9)).matches(open(site).negate());
    assertThat(warnings(site)).contains("left out 'Pin'");
  }

  @ParameterizedTest
  @CsvSource({
    "'', false",
    "<tessellate>0</tessellate><altitudeMode>clampToGround</altitudeMode>, false",
    "<tessellate>1</tessellate>, true",
    "<altitudeMode>absolute</altitudeMode>, true",
    "<altitudeMode>relativeToGround</altitudeMode>, true",
    "<gx:altitudeMode>relativeToSeaFloor</gx:altitudeMode>, true"
  })
  void aLongEdgeAlsoClosesItsGreatCircleUnlessItIsFlatOnTheMap(String setting, boolean curved) {
    String polygon =
        "<Placemark><Polygon>%s<outerBoundaryIs><LinearRing><coordinates>8.7,47 9.3,47 9,%s 8.7,47</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>";
    // The great circle passes 47.00039 degrees north.
    Site southern = read(kml(polygon.formatted(setting, "46.8")));
    assertThat(open(southern).test(new LatLon(47.00038, 9))).isEqualTo(!curved);
    assertThat(open(southern)).accepts(new LatLon(47.0004, 9));
    assertThat(warnings(southern)).isEmpty();
    assertThat(open(read(kml(polygon.formatted(setting, "47.2")))))
        .rejects(new LatLon(47.00001, 9));
  }

  @Test
  void aPathAlwaysClosesItsGreatCircle() {
    String path = "<LineString><coordinates>8.7,47 9.3,47 9,46.8 8.7,47</coordinates></LineString>";
    assertThat(open(read(kml("<Placemark>" + path + "</Placemark>"))))
        .rejects(new LatLon(47.00038, 9));
  }

  @ParameterizedTest
  @CsvSource({
    "GroundOverlay, <GroundOverlay><LatLonBox><north>47</north></LatLonBox></GroundOverlay>",
    "Model, <Placemark><Model><Location><latitude>47</latitude></Location></Model></Placemark>",
    "Track, <Placemark><gx:Track><gx:coord>9 47 0</gx:coord></gx:Track></Placemark>",
    "Polygon, <S_zones><Polygon><outerBoundaryIs/></Polygon></S_zones>"
  })
  void whatElseIsDrawnIsNamed(String element, String body) {
    Site site = read(kml(body + MEADOW));
    assertThat(ceilings(site)).hasSize(1);
    assertThat(warnings(site)).contains("a " + element + " is not read");
  }

  @Test
  void aLinkIsNotFollowed() {
    Path beside = new Folder(path).write("beside.kml", kml(MEADOW));
    String link = LINK.replace("files/more.kml", beside.toUri().toString());
    assertThatThrownBy(() -> read(kml(link))).hasMessageContaining("never followed");
    Site site = read(kml(link + MEADOW));
    assertThat(ceilings(site)).hasSize(1);
    assertThat(warnings(site)).contains("zones may be missing");
  }

  @Test
  void anEntityIsNotResolved() {
    Path beside = new Folder(path).write("beside.txt", "private");
    String doctype = "<!DOCTYPE kml [<!ENTITY x SYSTEM '" + beside.toUri() + "'>]>";
    assertThatThrownBy(() -> read(doctype + kml(MEADOW.replace("&amp;", "&x;"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("DOCTYPE")
        .hasMessageNotContaining("private");
  }

  @Test
  void depthAndSizeAreLimited() throws IOException {
    assertThatThrownBy(() -> read(kml("<Folder>".repeat(200)))).hasMessageContaining("nesting");
    byte[] zip = ZoneSite.zip(Map.of("doc.kml", kml(MEADOW)));
    int directory = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    // The top byte of the entry's unpacked size.
    zip[directory + 27] = 0x40;
    assertThatThrownBy(() -> read(zip)).hasMessageContaining("limit of 256 MB");
  }
}
