package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.SQUARE;
import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.feature;
import static dev.skycell.sites.ZoneSite.names;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Zones' limits and names, under the keys that publishers give them. */
class ZonePropertiesTest {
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
        Sites.read(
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
}
