package dev.skycell.sites;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Overrides;
import dev.skycell.formats.site.Site;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damages sound lists at random. Each must then give a site, or an error that names a file. */
class ListFuzzTest {
  private static final int ROUNDS = 150;
  private static final List<String> SCRAPS =
      List.of(
          "",
          "-",
          "0",
          "99999999999",
          "1e999",
          ".",
          ",",
          "°",
          "'",
          "\"",
          "N",
          "W",
          "(",
          ")",
          "<",
          "/>",
          " ",
          "\n",
          "\0",
          "&",
          ":",
          "ZZZZ",
          "階",
          "SRID=1;");

  @TempDir Path path;

  private final Random random = new Random(1);

  private String damage(String text) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(3), SCRAPS.get(random.nextInt(SCRAPS.size())));
    }
    return damaged.toString();
  }

  /** Returns 1 if a list is refused, and 0 if it is read. */
  private int refusals(byte[] bytes, boolean projected) {
    Path file = new Folder(path).write("fuzzed", bytes);
    Overrides overrides = Lists.of(file, file);
    try {
      Site site = Sites.read(projected ? overrides.withCrs("EPSG:32632") : overrides);
      assertThat(site.scenario().stations()).isNotEmpty();
      return 0;
    } catch (InputException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).doesNotContainPattern("\\p{Cc}");
      return 1;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "04-dms-columns.csv",
        "07-unit-column.csv",
        "12-points.kml",
        "15-fractional.csv",
        "16-wkt.csv",
        "17-dms-text.csv",
        "20-projected.csv",
        "24-crs-in-geometry.geojson",
        "fen/hxl.csv",
        "fen/masts.gpx",
        "fen/overpass.json"
      })
  void text(String sample) throws IOException {
    String text = Files.readString(Lists.file(sample));
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      refused += refusals(damage(text).getBytes(StandardCharsets.UTF_8), sample.startsWith("20"));
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "xl/worksheets/sheet1.xml",
        "xl/styles.xml",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels"
      })
  void workbookPart(String part) throws IOException {
    Map<String, String> sound = Lists.unzip(Lists.file("29-merged.xlsx"));
    sound.remove("xl/theme/theme1.xml");
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<String, String> parts = new LinkedHashMap<>(sound);
      parts.computeIfPresent(part, (name, text) -> damage(text));
      refused += refusals(Lists.zip(parts), false);
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  @Test
  void zip() throws IOException {
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      byte[] bytes = Files.readAllBytes(Lists.file("29-merged.xlsx"));
      bytes[bytes.length - 1 - random.nextInt(1500)] = (byte) random.nextInt();
      refused += refusals(bytes, false);
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }
}
