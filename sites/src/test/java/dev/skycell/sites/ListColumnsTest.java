package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListColumnsTest {
  @TempDir Path path;

  private Path list(String header, String... rows) {
    return new Folder(path)
        .write("list.csv", "lat,lon," + header + "\n47,9," + String.join("\n47,9,", rows));
  }

  private static List<User> users(Overrides overrides) {
    return Sites.read(overrides).scenario().users();
  }

  @Test
  void takesNoPricesFromHeadersThatOnlyHoldADigit() {
    assertThat(users(Lists.users(Lists.file("05-foreign-header.csv"))))
        .isEqualTo(users(Lists.users(Lists.file("users.csv"))));
    for (String header : List.of("этаж 1,этаж 2", "w区1,w区2", "at 1,at 2", "ชั้น1,ชั้น2")) {
      assertThat(users(Lists.users(list(header, "30,45"))).get(0).willingness())
          .containsExactly(1.0, 1.8);
    }
  }

  @Test
  void warnsOfAZThatMayNotBeAHeightAndLeavesItOutIfAsked() {
    Overrides overrides =
        Lists.users(Lists.file("06-z-not-height.csv"))
            .withColumn("lon", "X")
            .withColumn("lat", "Y");
    assertThat(Sites.read(overrides).notes())
        .anyMatch(note -> note.matches("warning: .*'Z'.*1280.2 m.*\"column z=\""));
    Site without = Sites.read(overrides.withColumn("z", ""));
    assertThat(without.scenario().users()).hasSize(3).allMatch(user -> user.position().z() == 0);
    assertThat(Lists.notes(without)).contains("not used: Z").doesNotContain("warning");
    assertThat(Lists.notes(Sites.read(overrides.withColumn("z", "Z")))).doesNotContain("warning");
  }

  @Test
  void leavesOutAFieldOfOneFile() {
    Path both = list("height,w1,w2", "12,5,6");
    Site site =
        Sites.read(Lists.of(both, both).withColumn("users.z", "").withColumn("willingness", ""));
    assertThat(site.scenario().users().get(0).position().z()).isZero();
    assertThat(site.scenario().users().get(0).willingness()).containsExactly(1.0, 1.8);
    assertThat(site.scenario().stations().get(0).position().z()).isEqualTo(12);
  }

  @Test
  void readsTheSampleInWatts() {
    Site site = Sites.read(Lists.stations(Lists.file("07-unit-column.csv")));
    assertThat(site.scenario().stations().get(0).powerDbm()).isCloseTo(43.0103, within(1e-4));
    assertThat(Lists.notes(site)).contains("power=power+power_unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      power,unit,bw,unit,height,unit                   | 10,W,5000,kHz,100,ft
      Height UOM,height,bandwidth,BW units,power,Unit of power | feet,100,5,MHz,0.01,kW
      height,bandwidth,power                           | 100 ft,5MHz,10000 mW
      frequency,unit,bandwidth,power (W),height (ft)   | 2,GHz,5,10,100
      """)
  void takesAUnitFromItsOwnColumnOrTheCell(String header, String row) {
    Station station = Sites.read(Lists.stations(list(header, row))).scenario().stations().get(0);
    assertThat(station.powerDbm()).isCloseTo(40, within(1e-9));
    assertThat(station.bandwidthMhz()).isCloseTo(5, within(1e-9));
    assertThat(station.position().z()).isCloseTo(30.48, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      power,power_unit       | 20,hp | line 3, column 'power_unit': 'hp' is not a known unit
      power,power_unit       | 20,   | line 3, column 'power_unit': the unit is empty
      power (dBm),power_unit | 20,W  | two units
      """)
  void refusesAUnitThatIsInDoubt(String header, String row, String message) {
    assertThatThrownBy(() -> Sites.read(Lists.stations(list(header, "20,W", row))))
        .hasMessageContaining(message);
  }

  @Test
  void roundsFractionalPeopleAndSaysSo() {
    Site site = Sites.read(Lists.users(Lists.file("15-fractional.csv")));
    assertThat(site.scenario().users()).hasSize(12);
    assertThat(Lists.notes(site)).contains("rounded to whole people in 3 rows");
    assertThat(users(Lists.users(list("population", "7.912", "0.25")))).hasSize(8);
    assertThat(Sites.read(Lists.users(list("people", "0.4", "0.4", "0.4", "1.4"))).notes())
        .anyMatch(note -> note.endsWith("keeping the total, so 2.6 makes 3 users"));
  }

  @Test
  void multipliesPricesByAWeightOnlyIfAsked() {
    Path file = list("weight", "2", "");
    assertThat(users(Lists.users(file)).get(0).willingness()).containsExactly(1.0, 1.8);
    assertThat(users(Lists.users(file).withColumn("weight", "weight")))
        .extracting(User::willingness)
        .containsExactly(List.of(2.0, 3.6), List.of(1.0, 1.8));
    Overrides unpriced =
        Overrides.none()
            .withUsers(file)
            .withStations(Lists.file("stations.csv"))
            .withTiersMbps(List.of(1.0, 2.0))
            .withColumn("weight", "weight");
    assertThat(users(unpriced).get(0).willingness()).containsExactly(2.0, 2.0);
    assertThatThrownBy(() -> users(unpriced.withUsers(list("weight", "-1"))))
        .hasMessageContaining("line 2, column 'weight': the weight must be 0 or more");
  }

  @Test
  void namesABinaryFileAndQuotesNoneOfIt() {
    byte[] noise = new byte[3000];
    new Random(1).nextBytes(noise);
    assertThatThrownBy(() -> users(Lists.users(new Folder(path).write("a.csv", noise))))
        .hasMessageContaining("this is a binary file");
    assertThatThrownBy(() -> users(Lists.users(Lists.file("14-points.dbf"))))
        .hasMessageContaining("this is a dBase table");
  }
}
