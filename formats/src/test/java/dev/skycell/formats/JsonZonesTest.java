package dev.skycell.formats;

import static dev.skycell.formats.ZoneSite.RING;
import static dev.skycell.formats.ZoneSite.SQUARE;
import static dev.skycell.formats.ZoneSite.ceilings;
import static dev.skycell.formats.ZoneSite.collection;
import static dev.skycell.formats.ZoneSite.feature;
import static dev.skycell.formats.ZoneSite.names;
import static dev.skycell.formats.ZoneSite.open;
import static dev.skycell.formats.ZoneSite.warnings;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Zones in GeoJSON, ED-269 and ED-318, and as the FAA and OpenAIP write them. */
class JsonZonesTest {
  @TempDir Path path;

  private ZoneSite site() {
    return ZoneSite.in(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      60.96  |                | 'CEILING': 200, 'UNIT': 'Feet'
      60.96  |                | 'CEILING': 200, 'APT1_FAAID': 'ZZZ'
      0      |                | 'CEILING': 0, 'UNIT': 'Feet'
      60.96  |                | 'ceiling': '200 ft AGL'
      60.96  |                | 'ceiling_ft': 200, 'reference': 'AIP 5.1'
      60.96  |                | 'maxHeight': 200, 'heightUnit': 'ft'
      100    |                | 'ceiling': 500, 'ceiling_ref': 'AMSL'
      100    |                | 'ceiling': 500, 'datum': 'MSL'
      0      | not understood | 'ceiling': 200, 'unit': 'fathoms'
      0      | not understood | 'ceiling (ft)': 200, 'unit': 'm'
      0      | not understood | 'ceiling': 'by NOTAM'
      0      | zone's top     | 'floor': 0, 'ceiling': 150
      0      | zone's top     | 'Floor': 'Surface', 'Ceiling': '400 AGL'
      0      | zone's top     | 'floor': '90 m AGL', 'ceiling': 30
      30.48  |                | 'floor': '100 ft AGL', 'ceiling': '900 ft AGL'
      45     |                | 'lower': 45, 'lowerReference': 'AGL', 'upper': 900, 'uom': 'M'
      0      | has no unit    | 'lower': 45, 'lowerReference': 'AGL'
      0      | or the sea     | 'lower': 45, 'uom': 'm'
      57.2   |                | 'LOWER_VAL': 1500, 'LOWER_UOM': 'FT', 'LOWER_CODE': 'MSL', 'LOWER_DESC': 'AA'
      57.2   |                | 'lowerLimit': {'value': 1500, 'unit': 1, 'referenceDatum': 1}
      70     |                | 'lowerLimit': {'value': 70, 'unit': 0, 'referenceDatum': 0}
      0      |                | 'lowerLimit': {'value': 1000, 'unit': 1, 'referenceDatum': 1}
      209.6  | pressure       | 'lowerLimit': {'value': 20, 'unit': 6, 'referenceDatum': 2}
      0      | not understood | 'lowerLimit': {'value': 70, 'unit': 4, 'referenceDatum': 0}
      57.2   |                | 'lowerCeiling': {'value': 1500, 'unit': 'FT', 'referenceDatum': 'MSL'}
      57.2   |                | 'LOWER': '1500', 'UPPER': 'FL120', 'LOW_UOM': 'ft AMSL', 'UP_UOM': ''
      57.2   |                | 'LOWER': 1500, 'LWR_UNIT': 'FT', 'LWR_REF': 'MSL', 'UPPER': 90, 'UP_UOM': 'FL'
      57.2   |                | 'lowerLimit': 1500, 'lowerVerti': 'AMSL', 'uomDimensi': 'FT'
      57.2   |                | 'lowerlim': 1500, 'lowerlim_1': 'ft', 'lowerlim_2': 'MSL'
      57.2   |                | 'lowerft': 1500, 'LOW_REF': 'AMSL'
      0      | not understood | 'lower': '70 m', 'LOW_REF': 'WGS84'
      0      | in metres      | 'LOWER': 300, 'UPPER': 1500, 'UP_UOM': 'm AGL'
      60.96  |                | 'ceiling': 200, 'CEIL_UOM': 'ft'
      60.96  |                | 'max_height': 200, 'MAX_UOM': 'feet AGL'
      0      | 'remark' is    | 'ceiling': 200, 'remark': 'ft AMSL'
      0      | 'LOW' is       | 'ceiling': 200, 'LOW': 0
      0      | 'DISTVERTLOWER | 'ceiling': 200, 'DISTVERTLOWER_VAL': 0
      90     |                | 'ceiling': 90, 'lowland': 'yes', 'min_fee': 3, 'buffer': 'no', 'radius': 2000
      """)
  void propertiesGiveACeilingOrCloseTheZone(double metres, String warning, String properties) {
    Site site = site().json(feature(properties, SQUARE));
    assertThat(ceilings(site)).containsExactly(metres);
    if (warning == null) {
      assertThat(warnings(site)).isEmpty();
    } else {
      assertThat(warnings(site)).contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      57.2  | LOWER             |             | 'LOWER': 1500, 'LOW_UOM': 'ft AMSL'
      57.2  | DISTVERTLOWER_VAL |             | 'DISTVERTLOWER_VAL': 1500, 'DISTVERTLOWER_UOM': 'FT', 'DISTVERTLOWER_CODE': 'ALT'
      60.96 | HGT               |             | 'HGT': 200, 'HGT_U': 'ft'
      60.96 | LOWERFT           |             | 'LOWERFT': 200
      60    | LOWER             |             | 'LOWER': 60, 'UPPER': 2000, 'UP_UOM': 'ft AMSL'
      200   | LOWER             | 'EINHEIT' is | 'LOWER': 200, 'EINHEIT': 'ft'
      """)
  void aChosenCeilingKeepsItsUnit(double metres, String column, String warning, String properties) {
    Path zones = site().folder().json("z.json", feature(properties, SQUARE));
    Site site =
        ScenarioFiles.read(
            site().scenario("'groundElevationMetres': 400,"),
            Overrides.none().withNoFly(zones).withColumn("ceiling", column));
    assertThat(ceilings(site)).containsExactly(metres);
    assertThat(warnings(site)).matches(warning == null ? "" : ".*" + warning + ".*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'id': 7, 'NAMEOFAREA': 'Heron'",
        "'ident': 'R7', 'NAME_TXT': 'Heron'",
        "'authority_name': 'Ministry', 'AIRSPACE_NAME': 'Heron'",
        "'identifier': 'R7', 'RestrictionName': 'Heron'",
        "'Bezeichnung': 'Heron'",
        "'filename': 'a.shp', 'name': '', 'designator': 'Heron'"
      })
  void aNameIsFoundUnderOtherKeys(String properties) {
    assertThat(names(site().json(feature(properties, SQUARE)))).containsExactly("Heron");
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
    assertThat(warnings(site().json(feature("", SQUARE + crs.formatted(4490))))).isEmpty();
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
    Site without = ScenarioFiles.read(site().scenario(""), given);
    assertThat(ceilings(without)).containsExactly(0.0);
    assertThat(warnings(without)).contains("'Heron'", "--ground-elevation");
    Path scenario = site().scenario("'groundElevationMetres': 400,");
    assertThat(ceilings(ScenarioFiles.read(scenario, given.withGroundElevationMetres(430))))
        .containsExactly(70.0);
    assertThatThrownBy(
            () -> ScenarioFiles.read(scenario, given.withGroundElevationMetres(Double.NaN)))
        .hasMessageStartingWith("--ground-elevation");
  }

  @Test
  void aScenarioListsFilesAmongItsZones() {
    site().folder().json("a.json", feature("'NAME': 'Park', 'ceiling': 100", SQUARE));
    site().folder().json("b.json", feature("'APT1_NAME': 'Field', 'ceiling': 70", SQUARE));
    Site site =
        ScenarioFiles.read(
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
    assertThat(names(ScenarioFiles.read(drifting))).containsExactly("8", "11");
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
