package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Station;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeriesTest {
  @TempDir Path path;

  /** Writes a list whose rows are apart by " // ". */
  private Path list(String text) {
    return new Folder(path).write("list.csv", text.replace(" // ", "\n"));
  }

  /** Returns a series of 42, 31 and 15 people, whose rows are not in order. */
  private Overrides series(String header, String first, String second, String third) {
    return Lists.users(
        list(
            """
            name;lat;lon;people;%s
            Hall;47;9;22;%3$s
            Chapel;47.001;9;9;%3$s
            Hall;47;9;15;%4$s
            Hall;47;9;30;%2$s
            Chapel;47.001;9;12;%2$s
            """
                .formatted(header, first, second, third)));
  }

  private static int users(Overrides site) {
    return Sites.read(site).scenario().users().size();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      date       | 2025-02-28            | 2025-03-02            | 2025-03-14
      Stand      | 28.02.2025            | 02.03.2025            | 14.03.25
      x1         | 28/02/2025            | 02/03/2025            | 14/03/2025
      x1         | 2/28/25 6:00 PM       | 3/2/25 11:30 PM       | 3/14/25 12:00 AM
      x1         | 2025/2/28 6:00        | 2025/3/2 18:00        | 2025/3/14 6:00
      x1         | 2025-02-28T06:00:00Z  | 2025-03-02T23:59:59.5Z | 2025-03-14T06:00Z
      x1         | 2025-02-28 06:00+09   | 2025-03-02T23:00-05:00 | 2025-03-03T08:00 +0100
      x1         | 20250228              | 20250302              | 20250314
      x1         | 20250228T0600         | 202503021800          | 20250314_060000
      x1         | 28-Feb-25             | Sun, 2 March 2025     | March 14th, 2025
      Stichtag   | 28. Februar 2025      | 2. März 2025 18.00 Uhr | 14 de marzo de 2025
      日時       | 2025年2月28日 6時     | 2025年3月2日 18時30分 | ２０２５年３月１４日
      x1         | 2025-01               | Mar 2025              | 04/2025
      vuosi      | 2024                  | 2025                  | 2026
      date       | 45716                 | 45718.75              | 45730
      timestamp  | 1740722400            | 1740938400000         | 1741932000
      päivä;klo  | 2025-03-02;06:00      | 2025-03-02;18:00      | 2025-03-03;06:00
      date;hour  | 2025-03-02;6          | 2025-03-02;18         | 2025-03-03;6
      year;month;day | 2025;2;28         | 2025;3;2              | 2025;3;14
      """)
  void picksASnapshotHoweverItsTimeIsWritten(String header, String a, String b, String c) {
    Overrides site = series(header, a, b, c);
    String refusal = Lists.refusal(site);
    assertThat(refusal).contains("'" + header.split(";", -1)[0] + "'", "3 times", "when all");
    assertThat(users(Lists.following(site, refusal))).isEqualTo(42);
    assertThat(users(site.withWhen("2025-03-02"))).isEqualTo(31);
    assertThat(users(site.withWhen("latest"))).isEqualTo(15);
    assertThat(users(site.withWhen("all"))).isEqualTo(88);
  }

  @Test
  void comparesTimesOnTheListsOwnClockUnlessAZoneIsGiven() {
    Overrides site =
        series("time", "2025-03-01T06:00+09:00", "2025-03-01T18:00+09:00", "2025-03-01T10:00Z");
    assertThat(users(site.withWhen("2025-03-01 09:00"))).isEqualTo(42);
    assertThat(users(site.withWhen("2025-03-01T09:00Z"))).isEqualTo(31);
    assertThat(users(site.withWhen("latest"))).isEqualTo(15);
    assertThat(users(series("time", "06:00", "12:00", "6 pm").withWhen("17:59"))).isEqualTo(31);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      01/03/2025 | 02/03/2025 | 04/03/2025 | 2025-03-01 | line 2: '02/03/2025' is ambiguous
      01/03/2025 | 02/03/2025 | 01/04/2025 | latest     | is ambiguous
      2025-03-01 | 2025-03-02 | 2025-03-04 | 02/03/2025 | '02/03/2025' is ambiguous
      2025-03-01 | 2025-03-02 | 2025-03-04 | 2025-02-28 | no snapshot is at or before
      2025-03-01 | 2025-03-02 | 2025-03-04 | 2025-02-30 | is not a time
      2025-03-01 | 2025-03-02 | 2025-03-04 | 18:00      | has no date
      2025-03-01 | 2025-03-02 | 2025-03-04 | 2025-03-02T06:00Z | has a time zone
      Round A    | Round B    | Round C    | latest     | 'Round B' is not a date or a time
      13/03/2025 | 03/14/2025 | 15/03/2025 | latest     | not all written in the same way
      """)
  void guessesNoTimeAndItsAdviceWorks(String a, String b, String c, String when, String message) {
    Overrides site = series("date", a, b, c);
    String refusal = Lists.refusal(site.withWhen(when));
    assertThat(refusal).contains(message);
    assertThat(users(Lists.following(site, refusal.substring(refusal.indexOf(';'))))).isIn(42, 31);
  }

  @Test
  void ordersLabelsThatDifferOnlyInANumber() {
    assertThat(users(series("day", "Day 2", "Day 9", "Day 10").withWhen("latest"))).isEqualTo(15);
    assertThat(users(series("hour", "6", "12", "18").withWhen("17"))).isEqualTo(31);
  }

  @Test
  void dropsNoRowThatLacksATime() {
    assertThat(Lists.refusal(series("date", "2025-03-01", "2025-03-02", "").withWhen("latest")))
        .contains("line 4: this row of a series has no time");
    assertThat(
            Lists.refusal(
                series("date", "2025-03-01", "2025-03-02", "2025-03-O2").withWhen("2025-03-02")))
        .contains("line 4: '2025-03-O2' is not a date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,lat,lon,people,date // 1,A,47,9,5,2025-03-01 // 2,A,47,9,2,2025-03-02",
        "site id,lat,lon,people,date // A,47,9,5,2025-03-01 // A,47.001,9,2,2025-03-02",
        "lat,lon,people,date // 47,9,5,2025-03-01 // 47,9,2,2025-03-02",
        "uid,lat,lon,people,date // 1,47,9,2,2025-03-01 // 2,47.001,9,3,2025-03-01 // 3,47,9,1,2025-03-02 // 4,47.001,9,1,2025-03-02",
        "name,lat,lon,people,edited,date // A,47,9,5,2025-04-01,2025-03-01 // A,47,9,1,2025-04-02,2025-03-02 // B,47.001,9,1,2025-04-03,2025-03-02"
      })
  void findsASeriesWhateverNamesItsPlaces(String text) {
    Overrides site = Lists.users(list(text));
    assertThat(Lists.refusal(site)).contains("column 'date'", "when");
    assertThat(users(site.withWhen("latest"))).isEqualTo(2);
    assertThat(users(site.withWhen("all"))).isEqualTo(7);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,lat,lon,people,last updated // A,47,9,1,2025-03-01 // B,47.001,9,1,2025-03-02 // C,47.002,9,1,2025-03-02",
        "name,lat,lon,people,date // A,47,9,1,2025-03-01 // B,47,9,1,2025-03-02 // C,47.002,9,1,2025-03-02",
        "name,lat,lon,date // School,47,9,2025-03-01 // School,47.001,9,2025-03-02 // Inn,47.002,9,2025-03-02",
        "lat,lon,date of birth // 47,9,1980-03-01 // 47,9,1991-03-02 // 47,9,2002-03-02",
        "name,lat,lon,band,installed // A,47,9,1800,2015 // A,47,9,2100,2019 // B,47.001,9,1800,2015",
        "cell id,lat,lon,updated // 1,47,9,2025-03-01 // 2,47,9,2025-03-02 // 3,47,9,2025-03-03"
      })
  void anOrdinaryListIsNoSeries(String text) {
    Path file = list(text);
    Site site = Sites.read(Lists.of(file, file));
    assertThat(Lists.warnings(site)).isEmpty();
    Site asked = Sites.read(Lists.of(file, file).withWhen("latest"));
    assertThat(asked.scenario()).isEqualTo(site.scenario());
    assertThat(asked.scenario().users()).hasSize(3);
    assertThat(Lists.warnings(asked)).contains("\"when\" is not used", "column time=HEADER");
  }

  @Test
  void takesTheColumnThatItIsTold() {
    Overrides crowd = Lists.users(list("lat,lon,t // 47,9,0 // 47.001,9,0 // 47.002,9,60"));
    assertThat(users(crowd.withColumn("time", "t").withWhen("0"))).isEqualTo(2);
    assertThat(Lists.refusal(crowd.withColumn("time", "t"))).contains("2 times");
    assertThat(users(series("date", "2024", "2025", "2026").withColumn("time", ""))).isEqualTo(88);
  }

  @Test
  void takesEachPlacesLatestRowFromALog() {
    String log =
        "name,lat,lon,people,time // A,47,9,5,2025-03-01 10:03 // B,47.001,9,7,2025-03-01 10:09"
            + " // A,47,9,2,2025-03-01 14:00 // B,47.001,9,1,2025-03-02 09:00";
    Site site = Sites.read(Lists.users(list(log)).withWhen("2025-03-01"));
    assertThat(site.scenario().users()).hasSize(9);
    assertThat(Lists.warnings(site)).contains("latest row of each of 2 places");
  }

  private Path snapshots(int places, int people, int days) {
    return list(
        IntStream.range(0, places * days)
            .mapToObj(
                row ->
                    "p%d,47.%05d,9,%d,2025-03-%02d"
                        .formatted(row % places, row % places, people, 1 + row / places))
            .collect(Collectors.joining("\n", "name,lat,lon,people,date\n", "")));
  }

  @Test
  void namesASeriesThatIsLongOrWhoseSumPassesTheLimit() {
    Overrides site = Lists.users(snapshots(6000, 3, 6));
    assertThat(Lists.refusal(site)).contains("6 times", "when");
    assertThat(users(site.withWhen("latest"))).isEqualTo(18_000);
  }

  @Test
  void warnsOfOnePlaceThatIsListedAgain() throws IOException {
    String text = Files.readString(snapshots(20, 1, 1)) + "\np0,47.00000,9,1,2025-03-02";
    assertThat(Lists.warnings(Sites.read(Lists.users(list(text)))))
        .contains("listed again", "column 'date'");
  }

  @Test
  void picksTheTowersOfOneDayAndTheFlagBeatsTheScenario() {
    list("id,lat,lon,day // A,47,9,2025-03-01 // B,47.001,9,2025-03-01 // B,47.001,9,2025-03-02");
    Path scenario =
        new Folder(path)
            .json(
                "site.json",
                "{'tiersMbps': [1], 'users': [{'lat': 47, 'lon': 9}], 'stations': 'list.csv', 'when': 'latest'}");
    assertThat(Sites.read(scenario).scenario().stations())
        .extracting(Station::id)
        .containsExactly("B");
    assertThat(Sites.read(scenario, Overrides.none().withWhen("2025-03-01")).scenario().stations())
        .hasSize(2);
    assertThat(Lists.refusal(Lists.stations(path.resolve("list.csv")))).contains("when");
  }

  @Test
  void readsASpreadsheetsDatesFromEitherFirstDay() throws IOException {
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(xlsx, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("users");
      String[] header = {"lat", "lon", "people", "Stand"};
      for (int column = 0; column < header.length; column++) {
        sheet.value(0, column, header[column]);
      }
      for (int day = 1; day <= 3; day++) {
        sheet.value(day, 0, 47);
        sheet.value(day, 1, 9);
        sheet.value(day, 2, 10 * day);
        sheet.value(day, 3, LocalDateTime.of(2025, 3, day, 18, 0));
        sheet.style(day, 3).format("dd/mm/yy h:mm").set();
      }
    }
    Path file = new Folder(path).write("a.xlsx", xlsx.toByteArray());
    assertThat(users(Lists.users(file).withWhen("2025-03-03 17:59"))).isEqualTo(20);
    Map<String, String> parts = Lists.unzip(file);
    parts.computeIfPresent(
        "xl/workbook.xml", (name, xml) -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
    assertThat(Lists.refusal(Lists.users(new Folder(path).write("b.xlsx", Lists.zip(parts)))))
        .contains("'2029-03-02 18:00'");
  }
}
