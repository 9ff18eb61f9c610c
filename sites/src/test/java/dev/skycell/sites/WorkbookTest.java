package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.Site;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
  private static final String SHEET = "xl/worksheets/sheet1.xml";

  @TempDir Path path;

  private static Site users(Path file) {
    return Sites.read(Lists.of(file, Lists.file("metre-stations.csv")));
  }

  private Path changed(String sample, String part, String from, String to) throws IOException {
    Map<String, String> parts = Lists.unzip(Lists.file(sample));
    String text = Objects.requireNonNull(parts.get(part));
    assertThat(text).contains(from);
    parts.put(part, text.replace(from, to));
    return new Folder(path).write("changed.xlsx", Lists.zip(parts));
  }

  @Test
  void usesAFormulaOnlyIfItsValueWasSaved() throws IOException {
    String sample = "27-unsaved-formula.xlsx";
    for (Path file : List.of(Lists.file(sample), changed(sample, SHEET, "<v />", "<v>0</v>"))) {
      assertThatThrownBy(() -> users(file))
          .hasMessageContaining("column 'count': the cell E2 has a formula and no saved value");
    }
    assertThat(users(changed(sample, SHEET, "<v />", "<v>35</v>")).scenario().users()).hasSize(70);
    assertThat(users(changed(sample, SHEET, ">count<", ">seats<")).scenario().users()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy-mm-dd,true",
    "[$-409]d\\-mmm,true",
    "[h]:mm,true",
    "0.00\\ &quot;USD&quot;,false",
    "[Red]General,false",
    "0.0E+00,false"
  })
  void refusesADateWhereANumberBelongs(String format, boolean date) throws IOException {
    Path file = changed("28-date-as-price.xlsx", "xl/styles.xml", "yyyy-mm-dd", format);
    if (date) {
      assertThatThrownBy(() -> users(file)).hasMessageContaining("the cell E2 is a date");
    } else {
      assertThat(users(file).scenario().users().get(0).willingness()).containsExactly(1.0, 46143.0);
    }
  }

  @Test
  void givesAMergedCellsValueToEachOfItsRows() {
    assertThat(
            Sites.read(Lists.of(Lists.file("metre-users.csv"), Lists.file("29-merged.xlsx")))
                .scenario()
                .stations())
        .extracting(Station::bandwidthMhz)
        .containsExactly(1.4, 1.4);
  }

  @Test
  void readsMergedHeadersAndIds() throws IOException {
    Path file = path.resolve("tall.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", null)) {
      Worksheet sheet = workbook.newWorksheet("Survey");
      List<String> header = List.of("id", "x", "y");
      for (int column = 0; column < header.size(); column++) {
        sheet.value(0, column, header.get(column));
        sheet.range(0, column, 1, column).merge();
        sheet.value(2, column, 7);
      }
      sheet.range(2, 0, 3, 0).merge();
      sheet.value(3, 1, 20);
      sheet.value(3, 2, 20);
    }
    assertThat(users(file).scenario().users()).extracting(User::id).containsExactly("7", "7 (2)");
  }

  @Test
  void usesAHiddenRowAndWarns() {
    Site site = users(Lists.file("30-hidden-row.xlsx"));
    assertThat(site.scenario().users()).hasSize(3);
    assertThat(site.notes()).anyMatch(note -> note.matches("warning: 1 row is hidden.*row 3;.*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"31-iso-date.xlsx", "32-strict.xlsx"})
  void readsIsoDatesAndStrictWorkbooks(String name) {
    assertThat(users(Lists.file(name)).scenario())
        .isEqualTo(users(Lists.file("metre-users.csv")).scenario());
  }

  @Test
  void readsNoEntity() throws IOException {
    Path outside = new Folder(path).write("outside.txt", "a");
    Path file =
        changed(
            "32-strict.xlsx",
            SHEET,
            "<worksheet ",
            "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><worksheet ");
    assertThatThrownBy(() -> users(file)).hasMessageContaining("not a readable xlsx");
  }

  @Test
  void refusesByItsStatedSizeWithoutUnzipping() throws IOException {
    byte[] bytes = Files.readAllBytes(Lists.file("32-strict.xlsx"));
    int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 2_000_000_000);
    assertThatThrownBy(() -> users(new Folder(path).write("large.xlsx", bytes)))
        .hasMessageContaining("more than the limit");
  }
}
