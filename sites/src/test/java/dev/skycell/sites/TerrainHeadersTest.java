package dev.skycell.sites;

import static dev.skycell.sites.Rasters.ascii;
import static dev.skycell.sites.Rasters.assertGround;
import static dev.skycell.sites.Rasters.assertRefused;
import static dev.skycell.sites.Rasters.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tags, keys and sidecars that can move a height or a position. Each row gives the ground that a
 * stored 100 becomes, or nothing for a refusal, and what the warning or the refusal must name.
 */
class TerrainHeadersTest {
  private static final String WGS84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";
  private static final String BAND = "<PAMRasterBand band=\"1\">";
  private static final String END = "</PAMRasterBand>";
  private static final String ESRI =
      "<Metadata domain=\"xml:ESRI\" format=\"xml\"><GeodataXform xsi:type=\"typens:X\">";
  private static final String ESRI_END = "</GeodataXform></Metadata>";

  private Folder folder;
  private Rasters rasters;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new Folder(path);
    rasters = new Rasters(folder);
  }

  private Overrides site(TinyTiff tiff) {
    return rasters.onMap(0, 3, folder.write("a.tif", tiff.bytes()));
  }

  private Overrides grid() {
    return rasters.onMap(
        0, 3, folder.write("a.asc", ascii(4, 4, 2.97, -0.03, 0.02, 0.02, (x, y) -> 100)));
  }

  private static void assertOutcome(
      Overrides site, @Nullable Double metres, @Nullable String named) {
    if (metres == null) {
      assertRefused(site, String.valueOf(named));
      return;
    }
    Site read = Sites.read(site);
    assertGround(read, (x, y) -> metres, 1e-3);
    if (named == null) {
      assertThat(warnings(read)).isEmpty();
    } else {
      assertThat(warnings(read)).singleElement().asString().contains(named);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2050=6326 2054=9102 2057=6378137.0 5120=2020.5, 100,",
    "4096=5703 4099=9002, 30.48,",
    "4096=5103, 100,",
    "4096=5030, 100, above the ellipsoid",
    "4096=4979, 100, above the ellipsoid",
    "4096=10999, 100, EPSG:10999",
    "4096=5715, , depths",
    "4096=32767 4099=9014, , VerticalUnitsGeoKey",
    "1025=3, , GTRasterTypeGeoKey",
    "1024=3, , GTModelTypeGeoKey",
    "6000=1, , GeoKey 6000",
    "2051=8903, , no EPSG code",
    "2061=2.33, , no EPSG code",
    "2054=9105, , no EPSG code",
    "2050=6230, , no EPSG code",
    "2057=6378388.0, , no EPSG code"
  })
  void keysOfAGeographicSystem(String keys, @Nullable Double metres, @Nullable String named) {
    assertOutcome(site(new TinyTiff().keys(keys)), metres, named);
  }

  @ParameterizedTest
  @CsvSource({
    "2048=4326 3074=16031 3076=9001 3080=3.0 3082=500000.0 3092=0.9996, 100,",
    "2048=4258, 100,",
    "2048=4230, , differs from the code",
    "3074=16032, , differs from the code",
    "3076=9002, , differs from the code",
    "3082=500300.0, , differs from the code"
  })
  void keysThatRedefineAProjectedCode(
      String keys, @Nullable Double metres, @Nullable String named) {
    assertOutcome(site(new TinyTiff().inUtm().keys(keys)), metres, named);
  }

  @ParameterizedTest
  @CsvSource({
    "4096=5773, 2, 10, 50, 230,",
    "4096=5773, 0, 0, 0, 100,",
    "4096=5773, 0, 0, 50, 100, not applied",
    "1025=1, 1, 0, 0, 100,",
    "1025=1, 2, 0, 0, 100, not applied"
  })
  void theZOfTheModelCountsWithAVerticalSystem(
      String keys,
      double scale,
      double stored,
      double height,
      double metres,
      @Nullable String named) {
    TinyTiff tiff = new TinyTiff().keys(keys).doubles(33_550, 0.02, 0.02, scale);
    assertOutcome(site(tiff.doubles(33_922, 0, 0, stored, 2.96, 0.04, height)), metres, named);
  }

  @Test
  void aMatrixHasAZTooAndAnOrientationIsRefused() {
    TinyTiff tiff = new TinyTiff().keys("4096=5773").without(33_550).without(33_922);
    tiff.doubles(34_264, 0.02, 0, 0, 2.96, 0, -0.02, 0, 0.04, 0, 0, 2, 5, 0, 0, 0, 1);
    assertOutcome(site(tiff), 205.0, "Z scale of 2");
    assertRefused(site(new TinyTiff().shorts(274, 4)), "Orientation");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<Item name='SCALE' sample='0' role='scale'>2</Item><Item name='BY'>A & B</Item>|200|",
        "<Item name='SCALE' sample='1' role='scale'>2</Item>|100|",
        "<Item name='scale_factor'>0.1</Item>|100|scale_factor=0.1",
        "<Item name='units' sample='0'>feet</Item>|100|units=feet",
        "<Item name='units' sample='0'>meters</Item>|100|",
        "<Item name='VERTICAL_DATUM'>WGS84 Ellipsoid</Item>|100|above the ellipsoid",
        "<Item name='DESCRIPTION' sample='0' role='description'>Population count</Item>|100|population",
        "<Item name='UNITTYPE' sample='0' role='unittype'>persons</Item>||not a known length",
        "<Item name='positive'>down</Item>||depths",
        "<Item name='NODATA_VALUES'>100</Item>||large void",
        "<Item name='SHIFT' sample='0' role='shift'>3</Item>||SHIFT",
        "<Item name='OVERVIEW_FILE' domain='OVERVIEWS'>b.tif</Item>||OVERVIEW_FILE"
      })
  void itemsOfGdalsTag(String items, @Nullable Double metres, @Nullable String named) {
    String xml = "<GDALMetadata>" + items + "</GDALMetadata>";
    assertOutcome(site(new TinyTiff().text(42_112, xml)), metres, named);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        BAND + "<Offset>7</Offset><Histograms/>" + END + "|107|",
        "<PAMRasterBand band=\"2\"><Offset>7</Offset>" + END + "|100|",
        "<!-- <Scale>5</Scale> -->|100|",
        "<SRS>EPSG:4326+8050</SRS>|30.48|",
        "<SRS>EPSG:4979</SRS>|100|above the ellipsoid",
        ESRI
            + "<SpatialReference><WKT>"
            + WGS84
            + ",VERTCS[\"x\",UNIT[\"Foot\",0.3048]]</WKT></SpatialReference>"
            + ESRI_END
            + "|30.48|",
        ESRI
            + "<SourceGCPs><Double>1</Double></SourceGCPs><TargetGCPs><Double>2</Double></TargetGCPs>"
            + ESRI_END
            + "||GeodataXform",
        ESRI + "<CoeffX><Double>1</Double></CoeffX>" + ESRI_END + "||GeodataXform",
        "<SRS>EPSG:4267</SRS>||EPSG:4267",
        "<SRS>+proj=sinu</SRS>||cannot read the coordinate system",
        "<SRS dataAxisToSRSAxisMapping=\"1,2\">GEOGCS[\"WGS 84\",AXIS[\"a\",NORTH],AXIS[\"b\",EAST]]</SRS>||swaps",
        "<GeoTransform>12.96, 0.02, 0, 0.04, 0, -0.02</GeoTransform>||does not cover",
        "<GeoTransform>2.96, 0.02, 0.001, 0.04, 0, -0.02</GeoTransform>||west to east",
        "<GeoTransform>2.96, 0.02</GeoTransform>||six numbers",
        "<GCPList><GCP/></GCPList>||GCPList",
        BAND + "<NoDataValue>100</NoDataValue>" + END + "||large void",
        BAND + "<Scale>0</Scale>" + END + "||impossible",
        BAND + "<Gain>2</Gain>" + END + "||Gain",
        "<Warp/>||Warp",
        "<SRS>||a.tif.aux.xml: its XML is cut short"
      })
  void anAuxXmlOverrulesTheTags(String elements, @Nullable Double metres, @Nullable String named) {
    folder.write("a.tif.aux.xml", "<PAMDataset>" + elements + "</PAMDataset>");
    assertOutcome(site(new TinyTiff()), metres, named);
  }

  @Test
  void anAuxXmlThatRepeatsTheSystemInOtherWordsKeepsItsCode() {
    String system =
        "<PAMDataset><SRS>PROJCS[\"Mine\","
            + WGS84
            + ",PARAMETER[\"False_Easting\",500000.0],UNIT[\"Meter\",1.0]]</SRS></PAMDataset>";
    folder.write("a.tif.aux.xml", system);
    assertOutcome(site(new TinyTiff().inUtm()), 100.0, null);
    folder.write("a.tif.aux.xml", system.replace("500000", "500300"));
    assertRefused(site(new TinyTiff().inUtm()), "no EPSG code");
  }

  @ParameterizedTest
  @CsvSource({"a.tfw", "a.TFW", "a.tifw", "a.wld"})
  void aWorldFilePlacesOnlyATiffThatHasNoPlace(String name) {
    Overrides bare = site(new TinyTiff().without(33_550).without(33_922));
    assertRefused(bare, "does not say where it lies");
    folder.write(name, "0.02\n0\n0\n-0.02\n2.97\n0.03\n");
    assertOutcome(bare, 100.0, null);
    assertOutcome(site(new TinyTiff()), 100.0, null);
    folder.write(name, "0.02\n0\n0\n-0.02\n3.07\n0.03\n");
    assertOutcome(site(new TinyTiff()), 100.0, "'" + name + "' gives it another place");
  }

  @Test
  void aPrjGivesASystemOnlyToATiffThatHasNone() {
    folder.write("a.prj", "EPSG:4267");
    assertRefused(site(new TinyTiff().without(34_735)), "EPSG:4267");
    assertOutcome(site(new TinyTiff()), 100.0, "another coordinate system, EPSG:4267");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        WGS84
            + ",VERTCS[\"x\",VDATUM[\"y\"],PARAMETER[\"Vertical_Shift\",0.0],PARAMETER[\"Direction\",1.0],UNIT[\"Foot_Mine\",0.3]]|30|",
        WGS84
            + ",VERTCS[\"x\",DATUM[\"D\",SPHEROID[\"W\",6378137.0,298.2]],UNIT[\"Meter\",1.0]]|100|above the ellipsoid",
        WGS84
            + ",VERTCS[\"x\",PARAMETER[\"Vertical_Shift\",50.0],UNIT[\"Meter\",1.0]]||Vertical_Shift",
        WGS84 + ",VERTCS[\"x\",PARAMETER[\"Direction\",-1.0],UNIT[\"Meter\",1.0]]||depths",
        "GEOGCS[\"WGS 84\",PRIMEM[\"Paris\",2.33]]||no EPSG code",
        "GEOGCS[\"WGS 84\",DATUM[\"x\",SPHEROID[\"y\",6378388,297]],AUTHORITY[\"EPSG\",\"4326\"]]||no EPSG code",
        "Projection GEOGRAPHIC;Datum WGS84;Units DD;Xshift 0.0;Zunits 10|10|",
        "Projection GEOGRAPHIC;Datum WGS84;Zunits NO|100|",
        "Projection GEOGRAPHIC;Datum WGS84;Zunits FATHOMS||Zunits",
        "Projection GEOGRAPHIC;Datum WGS84;Xshift 0.01||no EPSG code",
        "Tokyo datum||cannot read the coordinate system"
      })
  void aPrjBesideAGrid(String text, @Nullable Double metres, @Nullable String named) {
    folder.write("a.prj", text.replace(';', '\n'));
    assertOutcome(grid(), metres, named);
  }

  @Test
  void aGridKeepsItsOwnPlace() {
    folder.write(
        "a.asc.aux.xml",
        "<PAMDataset><GeoTransform>5,0.02,0,5,0,-0.02</GeoTransform></PAMDataset>");
    assertOutcome(grid(), 100.0, "'a.asc.aux.xml' gives it another place");
  }

  @Test
  void sidecarsAreFoundInAZipBesideAGzippedFileAndBesideATile() throws IOException {
    String doubled = "<PAMDataset>" + BAND + "<Scale>2</Scale>" + END + "</PAMDataset>";
    Map<String, byte[]> parts =
        Map.of(
            "d/a.tif",
            new TinyTiff().bytes(),
            "d/A.TIF.aux.xml",
            doubled.getBytes(StandardCharsets.UTF_16));
    assertOutcome(rasters.onMap(0, 3, rasters.zip("a.zip", parts)), 200.0, null);
    Path packed = folder.path().resolve("a.tif.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
      out.write(new TinyTiff().bytes());
    }
    folder.write("a.tif.aux.xml", doubled);
    assertOutcome(rasters.onMap(0, 3, packed), 200.0, null);
    folder.write("N00E003.hgt.aux.xml", doubled);
    Path tile = folder.write("N00E003.hgt", Rasters.hgt(1201, 3, 0, (lon, lat) -> 100));
    assertOutcome(rasters.onMap(0.5, 3.5, tile), 200.0, null);
  }
}
