package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final String TOWERS =
      "SITE_ID,LATITUDE,LONGITUDE,ELEVATION\n7,48.1400,11.5700,520\n";
  private static final String CLEAN =
      "id,lat,lon,count\nZo\u00eb,48.141,11.571,1\nb,48.1425,11.5735,1200\n";

  @TempDir Path path;

  private Site read(byte[] users, UnaryOperator<Overrides> more) {
    Folder folder = new Folder(path);
    return Sites.read(more.apply(folder.site(folder.write("people.csv", users), TOWERS)));
  }

  private Site read(String users) {
    return read(users.getBytes(StandardCharsets.UTF_8), same -> same);
  }

  static Stream<String> spellings() {
    return Stream.of(
        "\ufeff" + CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\n\r\n,,,\n  \n"),
        CLEAN.replace(',', '\t'),
        CLEAN.replace(",", ", "),
        CLEAN.replace(',', ';').replace('.', ',').replace("1200", "1.200"),
        CLEAN.replace("1200", "\"1,200\""),
        CLEAN.replace("1200", "1\u00a0200"),
        CLEAN.replace("\u00eb", "e\u0308"),
        "sep=|\n" + CLEAN.replace(',', '|'),
        "Crowd survey\nLocation,Munich\n\n" + CLEAN,
        CLEAN.replace("id,lat,lon,count", " User ID ,LATITUDE (deg),Long,Head count"),
        "People,\"lat,lon\",Name\n1,\"48.141, 11.571\",Zo\u00eb\n1200,\"(48.1425,11.5735)\",b",
        """
        {"features": [{"type": "Feature", "id": "Zo\u00eb", "properties": {"lat": 0}, "geometry": {"type": "Point", "coordinates": [11.571, 48.141, 520]}},
         {"type": "Feature", "properties": {"id": "b", "count": 1200}, "geometry": {"type": "Point", "coordinates": [11.5735, 48.1425]}}], "type": "FeatureCollection"}
        """);
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsAFileAsPeopleSaveIt(String text) {
    assertThat(read(text).scenario()).isEqualTo(read(CLEAN).scenario());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32", "windows-1252"})
  void readsAnyUsualEncoding(String encoding) {
    assertThat(read(CLEAN.getBytes(Charset.forName(encoding)), same -> same).scenario())
        .isEqualTo(read(CLEAN).scenario());
  }

  @Test
  void saysWhenItGuessesACodePageAndTakesTheRightOne() {
    Charset cyrillic = Charset.forName("windows-1251");
    byte[] bytes = CLEAN.replace("Zo\u00eb", "\u0418\u0432\u0430\u043d").getBytes(cyrillic);
    assertThat(read(bytes, same -> same).notes()).anyMatch(note -> note.contains("encoding"));
    assertThat(read(bytes, site -> site.withEncoding(cyrillic)).scenario().users().get(0).id())
        .isEqualTo("\u0418\u0432\u0430\u043d");
  }

  @Test
  void readsGzipAndXlsx() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
    }
    ByteArrayOutputStream xlsx = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(xlsx, "test", null)) {
      workbook.newWorksheet("Notes").value(0, 0, "Nothing here");
      Worksheet sheet = workbook.newWorksheet("Survey");
      Object[][] rows = {
        {"A title"},
        {},
        {"id", "lat", "lon", "count"},
        {"Zo\u00eb", 48.141, "11.571"},
        {},
        {"b", 48.1425, 11.5735, 1200}
      };
      for (int r = 0; r < rows.length; r++) {
        for (int c = 0; c < rows[r].length; c++) {
          if (rows[r][c] instanceof Number number) {
            sheet.value(r, c + 1, number);
          } else {
            sheet.value(r, c + 1, (String) rows[r][c]);
          }
        }
      }
    }
    assertThat(read(zipped.toByteArray(), same -> same).scenario())
        .isEqualTo(read(CLEAN).scenario());
    assertThat(read(xlsx.toByteArray(), same -> same).scenario()).isEqualTo(read(CLEAN).scenario());
    assertThatThrownBy(() -> read(Arrays.copyOf(zipped.toByteArray(), 30), same -> same))
        .hasMessageContaining("cut short");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      48.1425  | ``                    | line 3, column 'lat': the cell is empty
      48.1425  | n/a                   | line 3, column 'lat': 'n/a' is not a number
      48.1425  | 48,1425               | line 3: the row has 5 cells
      1200     | 1.200                 | '1.200' is ambiguous
      b,48.1425,11.5735,1200 | -,deg,deg,- | line 3: this row has no numbers
      b,       | Total,                | line 3: this looks like a totals row
      b,       | "b,                   | line 3: a quote is unclosed
      lat,lon  | a,b                   | column lat=HEADER
      count    | Latitude              | both 'lat' and 'Latitude'
      48.1425,11.5735 | 0,0            | line 3: this is a stray point at 0,0
      48.1425,11.5735 | 11.5735,48.1425 | latitude and longitude look swapped
      48.1425,11.5735 | 5334000,691000 | do not mix metres with degrees
      48.1425  | 49.5                  | more than the limit of 100 km
      lat,lon  | lon,lat               | latitude and longitude look swapped
      lat,lon  | Y,X                   | column lat=Y
      """)
  void neverMisreadsOrDropsARow(String from, String to, String message) {
    assertThatThrownBy(() -> read(CLEAN.replace(from, to)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(".csv", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "w1,w2\n48.14,11.57,0.5,1.125",
        "Willingness 2 Mbps,Willingness 1 Mbps\n48.14,11.57,1.125,0.5",
        "price_1000kbps,price_2mbps\n48.14,11.57,.5,1.125",
        "willingness\n48.14,11.57,0.5;1.125"
      })
  void findsTheWillingnessForEachTier(String rest) {
    assertThat(read("lat,lon," + rest).scenario().users().get(0).willingness())
        .containsExactly(0.5, 1.125);
  }

  @Test
  void mapsAnyOtherHeaderAndRefusesAMappingThatFitsNoFile() {
    byte[] bytes =
        CLEAN
            .replace("id,lat,lon,count", "Wer,Hoch,Rechts,Anzahl")
            .getBytes(StandardCharsets.UTF_8);
    UnaryOperator<Overrides> mapped =
        site ->
            site.withColumn("users.id", "wer")
                .withColumn("lat", "Hoch")
                .withColumn("lon", "Rechts");
    assertThat(read(bytes, site -> mapped.apply(site).withColumn("count", "Anzahl")).scenario())
        .isEqualTo(read(CLEAN).scenario());
    assertThatThrownBy(() -> read(bytes, site -> mapped.apply(site).withColumn("count", "Anzhal")))
        .hasMessageContaining("column count=Anzhal");
  }

  @Test
  void convertsUnitsAndLeavesElevationAlone() {
    Site site = read(CLEAN);
    assertThat(site.scenario().stations().get(0).position().z()).isZero();
    assertThat(site.notes())
        .anyMatch(
            note -> note.endsWith("id=SITE_ID, lat=LATITUDE, lon=LONGITUDE; not used: ELEVATION"));
    Folder folder = new Folder(path);
    Scenario metric =
        Sites.read(
                folder.site(
                    folder.write("m.tsv", "X (m)\tY (m)\n10\t20"),
                    "x_km,y_km,Height (ft),Bandwidth (kHz),Power (W)\n1.5,2,100,5000,10"))
            .scenario();
    assertThat(metric.stations())
        .containsExactly(new Station("g1", new Position(1500, 2000, 30.48), 5, 40));
  }

  @Test
  void namesOpenCellIdCellsWithOrWithoutAHeader() {
    String rows = "LTE,262,1,801,86355,0,11.57,48.14,1000,7,1,1282569574,1300155341,0\n".repeat(2);
    Folder folder = new Folder(path);
    for (String header :
        List.of(
            "",
            "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n")) {
      assertThat(
              Sites.read(folder.site(folder.write("u.csv", CLEAN), header + rows))
                  .scenario()
                  .stations())
          .extracting(Station::id)
          .containsExactly("262-1-801-86355", "262-1-801-86355 (2)");
    }
  }
}
