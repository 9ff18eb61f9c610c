package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.ceilings;
import static dev.skycell.sites.ZoneSite.names;
import static dev.skycell.sites.ZoneSite.open;
import static dev.skycell.sites.ZoneSite.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OpenAir's limits, arcs and slips. */
class OpenAirZonesTest {
  private static final MapProjection ROUND = new MapProjection(new LatLon(47, 9));
  private static final String HEAD = "* Invented\r\nAC R\r\nAN Heron\r\nAL GND\r\nAH FL95\r\n";
  private static final String CENTRE = "V X=47:00:00 N 009:00:00 E\n";

  @TempDir Path path;

  private Site read(String text) {
    return ZoneSite.in(path).text(text);
  }

  private static LatLon at(double bearing, double metres) {
    double turn = Math.toRadians(bearing);
    return ROUND.toMap(metres * Math.sin(turn), metres * Math.cos(turn));
  }

  @ParameterizedTest
  @CsvSource({
    "GND, 0",
    "SFC, 0",
    "200\u00A0ft AGL, 60.96",
    "200ft AGL, 60.96",
    "200 ASFC, 60.96",
    "75m GND, 75",
    "1500, 57.2",
    "1500F MSL * a remark, 57.2",
    "500 m AMSL, 100",
    "FL 65, 1581.2",
    "FL065, 1581.2",
    "FL100, 0",
    "Ask on 122.8, 0",
    "500ft AGL or FL45, 0"
  })
  void theLowerLimitIsTheCeiling(String limit, double metres) {
    Site site = read("AC D\nAN Heron\nAH FL95\nAL " + limit + "\n" + CENTRE + "DC 1");
    assertThat(ceilings(site)).containsExactly(metres);
    assertThat(names(site)).containsExactly("Heron");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | DP 47:00:00N 009:00:00E;DA 1,0,90
      true  | DP 47:00.000N 9:00.000E;V D=-;DA 1,90,0
      false | DP 47:01.5N 9:00E;DP 47:01.5N 9:02E;DP 47:00N 9:02E;V D=-;DA 1,90,0
      false | DP 47:00N 9:02E;DP 47:01.5N 9:02E;DP 47:01.5N 9:00E;DA 1,0,90
      """)
  void anArcIsCoveredWhicheverSideTheZoneIsOn(boolean within, String commands) {
    Site site = read(HEAD + CENTRE + commands.replace(';', '\n'));
    Predicate<LatLon> open = open(site);
    double inwards = within ? -1 : 1;
    for (double bearing = 1; bearing < 90; bearing += 0.37) {
      assertThat(at(bearing, 1852 + 0.001 * inwards)).matches(open.negate());
      assertThat(at(bearing, 1852 - 0.3 * inwards)).matches(open);
    }
    assertThat(at(225, 900)).matches(open);
    assertThat(warnings(site)).isEmpty();
  }

  @Test
  void anArcBetweenPointsTakesTheRadiusThatClosesMore() {
    // Its ends are 1,853 m north and 1,901 m east of the centre.
    Predicate<LatLon> open =
        open(
            read(
                HEAD
                    + CENTRE
                    + "DP 47:00N 9:00E\nDB 47:01:00 N 009:00:00 E, 47:00:00 N 009:01:30 E"));
    assertThat(at(5, 1900)).matches(open.negate());
    assertThat(at(5, 1903)).matches(open);
    assertThat(at(180, 900)).matches(open);
  }

  @Test
  void aLongLineClosesBothItsParallelAndItsGeodesic() {
    String line = HEAD + "DP 47:00N 8:30E\nDP 47:00N 9:30E\n";
    // The geodesic runs 121 m north of the parallel.
    Predicate<LatLon> southern = open(read(line + "DP 46:30N 9:00E"));
    assertThat(at(0, 115)).matches(southern.negate());
    assertThat(at(0, 125)).matches(southern);
    Predicate<LatLon> northern = open(read(line + "DP 47:30N 9:00E"));
    assertThat(at(0, 1)).matches(northern.negate());
    assertThat(at(180, 1)).matches(northern);
  }

  @Test
  void anAirwayHasItsWidth() {
    Predicate<LatLon> open = open(read(HEAD + "V W=1\nDY 46:50N 9:00E\nDY 47:10N 9:00E"));
    assertThat(at(90, 925)).matches(open.negate());
    assertThat(at(270, 928)).matches(open);
  }

  @Test
  void aRecordThatIsNotKnownIsNamed() {
    String zone = HEAD + "AI 7\nAA NONE\nAF 122.8\nAG Radar\nAX 7000\n" + CENTRE + "DC 1\n";
    assertThat(warnings(read(zone))).isEmpty();
    assertThat(warnings(read(zone + "AW 2"))).contains("line 13", "the record AW");
  }

  @Test
  void eachZoneStartsAfresh() {
    Site site =
        read(
            "AC R\nSP 0,1,0,0,255\n"
                + (HEAD + CENTRE + "V D=-\nDC 0.1\n")
                + ("AN Second\nAC Q\nAL 100 m AGL\nAF 122.8\n" + CENTRE + "DC 0.2\n")
                + ("AC FIR\nAN Region\nAL GND\n" + CENTRE + "DC 90\n")
                + ("AC P\nAN Third\n" + CENTRE + "DP 47:00N 9:00E\nDA 1,0,90"));
    assertThat(names(site)).containsExactly("Heron", "Second", "Third");
    assertThat(ceilings(site)).containsExactly(0.0, 100.0, 0.0);
    assertThat(warnings(site)).contains("'Third'", "no lower limit");
    assertThat(at(225, 900)).matches(open(site));
  }

  @ParameterizedTest
  @CsvSource({
    "DC 1, line 6: an arc or a circle needs a centre",
    "DP 47:75:00 N 009:00:00 E, line 6: expected minutes",
    "DP 47:00:00 009:00:00, line 6: expected a position",
    "DY 47:00N 9:00E, line 6: an airway needs a width",
    "DQ 1, is not an OpenAir command",
    "* cut short, line 2: the zone has no outline"
  })
  void aSlipIsRefusedByItsLine(String line, String problem) {
    assertThatThrownBy(() -> read(HEAD + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(problem);
  }
}
