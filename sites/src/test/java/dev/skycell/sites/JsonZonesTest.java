package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.RING;
import static dev.skycell.sites.ZoneSite.SQUARE;
import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.collection;
import static dev.skycell.sites.ZoneSite.feature;
import static dev.skycell.sites.ZoneSite.names;
import static dev.skycell.sites.ZoneSite.open;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Zones in GeoJSON, ED-269 and ED-318, and as the FAA and OpenAIP write them. */
class JsonZonesTest {
  @TempDir Path path;

  private ZoneSite site() {
    return ZoneSite.in(path);
  }

  @Test
  void aLayerWithoutAUnitIsInMetresUnlessItMayNameOneOtherwise() {
    String layer = SQUARE + ", 'layer': {'lower': 60, 'lowerReference': 'AGL'%s}";
    Site plain = site().json(feature("", layer.formatted("")));
    assertThat(ceilings(plain)).containsExactly(60.0);
    assertThat(warnings(plain)).isEmpty();
    Site misspelt = site().json(feature("", layer.formatted(", 'unit': 'ft'")));
    assertThat(ceilings(misspelt)).containsExactly(0.0);
    assertThat(warnings(misspelt)).contains("'unit' is not understood");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      only some of the zones | 'numberMatched': 2,
      only some of the zones | 'totalFeatures': 2,
      'coordRefSys'          | 'coordRefSys': '[EPSG:4267]',
                             | 'numberMatched': 1, 'totalFeatures': 'unknown', 'coordRefSys': '[OGC:CRS84]',
      """)
  void aMemberThatMayHideOrMoveZonesIsNamed(String warning, String members) {
    Site site = site().json("{" + members + " 'features': [" + feature("", SQUARE) + "]}");
    assertThat(warnings(site)).matches(warning == null ? "" : ".*" + warning + ".*");
  }

  @Test
  void aZoneOnADatumWithNoKnownShiftIsWidenedByAKilometre() {
    // These are degrees on the Bessel ellipsoid, and on no datum in particular.
    String crs = ", 'crs': {'type': 'name', 'properties': {'name': 'EPSG:%d'}}";
    Site site = site().json(feature("", SQUARE + crs.formatted(4004)));
    assertThat(warnings(site)).contains("EPSG:4004", "widened by 1 km");
    assertThat(open(site)).rejects(new LatLon(47.02899, 9)).accepts(new LatLon(47.0291, 9));
    for (int modern : List.of(4490, 4979)) {
      assertThat(warnings(site().json(feature("", SQUARE + crs.formatted(modern))))).isEmpty();
    }
  }

  private static String ed269(String restriction, String volume, String shape) {
    return "{'name': 'Heron', 'restriction': '%s', 'geometry': [{%s, 'horizontalProjection': {%s}}]}"
        .formatted(restriction, volume, shape);
  }

  @ParameterizedTest
  @CsvSource({
    "60, m, AGL, 60", "200, FT, AGL, 60.96", "480, M, AMSL, 80", "0, M, AMSL, 0",
    "480, m, WGS84, 0", "950, m, AGL, 0", "null, m, AGL, 0", "60, '', AGL, 0"
  })
  void europeanZonesApplyFromTheirLowerLimit(
      String lower, String unit, String datum, double metres) {
    String volume =
        "'lowerLimit': %s, 'uomDimensions': '%s', 'lowerVerticalReference': '%s', 'upperLimit': 900, 'upperVerticalReference': 'AGL'"
            .formatted(lower, unit, datum);
    String zones = "[" + ed269("PROHIBITED", volume, SQUARE) + "]";
    String layer =
        ", 'layer': {'lower': %s, 'uom': '%s', 'lowerReference': '%s', 'upper': 900, 'upperReference': 'AGL'}"
            .formatted(lower, unit, datum);
    String name = "'name': [{'text': 'Reiher', 'lang': 'de'}, {'text': 'Heron', 'lang': 'en-GB'}]";
    for (String file :
        List.of(
            zones,
            "{'features': " + zones + "}",
            "{'UASZoneList': " + zones + "}",
            feature(name, SQUARE + layer),
            feature(
                name, "'type': 'GeometryCollection', 'geometries': [{" + SQUARE + layer + "}]"))) {
      Site site = site().json(file);
      assertThat(ceilings(site)).as(file).containsExactly(metres);
      assertThat(names(site)).containsExactly("Heron");
    }
  }

  @Test
  void aCircleIsCoveredFromOutside() {
    MapProjection round = new MapProjection(new LatLon(47.001, 9.001));
    for (String file :
        List.of(
            feature(
                "", "'type': 'Point', 'coordinates': [9.001, 47.001], 'extent': {'radius': 1500}"),
            "["
                + ed269(
                    "PROHIBITED",
                    "'lowerLimit': 0",
                    "'type': 'Circle', 'center': [9.001, 47.001], 'radius': 1500")
                + "]")) {
      Predicate<LatLon> open = open(site().json(file));
      for (double turn = 0; turn < 6.3; turn += 0.013) {
        assertThat(round.toMap(1499.999 * Math.sin(turn), 1499.999 * Math.cos(turn)))
            .matches(open.negate());
        assertThat(round.toMap(1500.3 * Math.sin(turn), 1500.3 * Math.cos(turn))).matches(open);
      }
    }
  }

  @Test
  void aLimitAboveTheSeaNeedsTheGround() {
    Path zones =
        site().folder().json("z.json", feature("'name': 'Heron', 'lower': '500 m AMSL'", SQUARE));
    Overrides given = Overrides.none().withNoFly(zones);
    Site without = Sites.read(site().scenario(""), given);
    assertThat(ceilings(without)).containsExactly(0.0);
    assertThat(warnings(without)).contains("'Heron'", "ground-elevation");
    Path scenario = site().scenario("'groundElevationMetres': 400,");
    assertThat(ceilings(Sites.read(scenario, given.withGroundElevationMetres(430))))
        .containsExactly(70.0);
    assertThatThrownBy(() -> Sites.read(scenario, given.withGroundElevationMetres(Double.NaN)))
        .hasMessageStartingWith("\"ground-elevation\"");
  }

  @Test
  void zonesThatAFileTakesThePlaceOfAreNotDroppedInSilence() {
    Path zones = site().folder().json("z.json", feature("'ceiling': 100", SQUARE));
    Overrides given = Overrides.none().withNoFly(zones);
    Site site = Sites.read(site().scenario("'noFly': [{'polygon': " + RING + "}],"), given);
    assertThat(ceilings(site)).containsExactly(100.0);
    assertThat(warnings(site)).containsOnlyOnce("these zones are not used");
    assertThat(warnings(Sites.read(site().scenario("'noFly': [],"), given))).isEmpty();
  }

  @Test
  void aScenarioListsFilesAmongItsZones() {
    site().folder().json("a.json", feature("'NAME': 'Park', 'ceiling': 100", SQUARE));
    site().folder().json("b.json", feature("'APT1_NAME': 'Field', 'ceiling': 70", SQUARE));
    Site site =
        Sites.read(
            site()
                .scenario(
                    "'noFly': ['a.json', 'b.json', {'name': 'Yard', 'polygon': " + RING + "}],"));
    assertThat(names(site)).containsExactly("Yard", "Park", "Field");
    assertThat(ceilings(site)).containsExactly(0.0, 100.0, 70.0);
  }

  @Test
  void onlyZonesNearTheAreaAreKept() {
    List<String> circles = new ArrayList<>();
    for (int km : List.of(8, 11, 300)) {
      circles.add(
          feature(
              "'name': '" + km + "'",
              "'type': 'Point', 'coordinates': [9, "
                  + (47 + km / 111.2)
                  + "], 'extent': {'radius': 100}"));
    }
    Site site = site().json(collection(circles));
    assertThat(names(site)).containsExactly("8");
    assertThat(site.notes()).anyMatch(note -> note.contains("left out 2 zones"));
    Path drifting = site().scenario("'driftMetres': 1000, 'noFly': 'zones.json',");
    assertThat(names(Sites.read(drifting))).containsExactly("8", "11");
    assertThat(warnings(site().json(circles.get(2)))).contains("no zone is within 100 km");
  }

  @Test
  void zonesThatRestrictNothingAreLeftOutByName() {
    Site site =
        site()
            .json(
                collection(
                    List.of(
                        ed269("NO_RESTRICTION", "'lowerLimit': 0", SQUARE),
                        feature("'name': 'Region', 'type': 10, 'icaoClass': 8", SQUARE),
                        feature("'name': 'Ten', 'type': 10", SQUARE))));
    assertThat(names(site)).containsExactly("Ten");
    assertThat(site.notes()).anyMatch(note -> note.contains("left out 'Heron', 'Region'"));
  }

  @Test
  void onePageOfADownloadGetsAWarning() {
    assertThat(
            warnings(
                site().json("{'features': [], 'properties': {'exceededTransferLimit': true}}")))
        .contains("only some of the zones");
  }

  @Test
  void anEdgeIsStraightInItsOwnProjection() {
    // At 9 degrees east, this northing is latitude 47, which bends 34 m north in 20 km.
    Predicate<LatLon> open =
        open(
            site()
                .json(
                    """
                    {'type': 'Polygon', 'coordinates': [[[480000, 5205164], [520000, 5205164], [500000, 5190000]]],
                     'crs': {'type': 'name', 'properties': {'name': 'EPSG:32632'}}}
                    """));
    assertThat(new LatLon(46.99999, 9)).matches(open.negate());
    assertThat(new LatLon(47.00001, 9)).matches(open);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      check that the download | {'error': {'code': 400}}
      f=geojson               | {'features': [{'attributes': {}, 'geometry': {'rings': []}}]}
      buffer it               | {'type': 'Point', 'coordinates': [9, 47]}
      only 'extent'           | {'type': 'Point', 'coordinates': [9, 47], 'extent': {'subType': 'Ellipse', 'radius': 9}}
      radius must be above 0  | {'type': 'Point', 'coordinates': [9, 47], 'extent': {'radius': 0}}
      one level               | {'type': 'Polygon', 'coordinates': [[9, 47], [9, 48], [8, 47]]}
      look swapped            | {'type': 'Polygon', 'coordinates': [[[46, 8], [48, 8], [48, 10], [46, 10]]]}
      web page                | <html></html>
      OpenAir, KML            | lat,lon
      """)
  void aFileThatCannotBeUsedSaysWhy(String problem, String text) {
    assertThatThrownBy(() -> site().json(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("zones.json", problem);
  }
}
