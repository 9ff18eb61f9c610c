package dev.skycell.sites;

import static dev.skycell.sites.ZoneSite.KML_SQUARE;
import static dev.skycell.sites.ZoneSite.SQUARE;
import static dev.skycell.sites.ZoneSite.collection;
import static dev.skycell.sites.ZoneSite.feature;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.formats.site.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file of zones gives a result or a clear error. */
class ZoneFuzzTest {
  private static final int RUNS = Integer.getInteger("skycell.fuzz", 150);
  private static final List<String> SCRAPS =
      List.of("0", "-", "9", "1e999", ".", ",", ":", "[]", "{}", "null", "\n", "<", "&", "\"", " ");

  @TempDir Path path;

  static Stream<byte[]> files() throws IOException {
    String kml =
        "<?xml version='1.0'?><kml><Placemark><name>a</name>" + KML_SQUARE + "</Placemark></kml>";
    String json =
        collection(
            List.of(
                feature("'lowerLimit': {'value': 1500, 'unit': 1, 'referenceDatum': 1}", SQUARE),
                "{'geometry': [{'lowerLimit': 60, 'horizontalProjection': {'type': 'Circle', 'center': [9.0, 47.0], 'radius': 100}}]}"));
    String openAir =
        "AC R\nAN a\nAL 1500ft\nV X=47:00N 9:00E\nDP 47:00N 9:00E\nDA 0.2,0,90\nV D=-\n"
            + "DB 46:59.9N 9:00.1E,46:59.9N 8:59.9E\nDC 0.1\nV W=0.1\nDY 47:00N 9:00E\nDY 47:01N 9:00E";
    return Stream.concat(
        Stream.of(kml, json.replace('\'', '"'), openAir)
            .map(text -> text.getBytes(StandardCharsets.UTF_8)),
        Stream.of(ZoneSite.zip(Map.of("doc.kml", kml))));
  }

  private static byte[] damage(byte[] file, Random random) {
    StringBuilder text = new StringBuilder(new String(file, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.setCharAt(at, (char) ('0' + random.nextInt(10)));
        case 2 -> text.delete(at, at + 1 + random.nextInt(12));
        default -> text.insert(at, SCRAPS.get(random.nextInt(SCRAPS.size())));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("files")
  void damageNeverCrashesTheReader(byte[] file) {
    ZoneSite site = ZoneSite.in(path);
    assertThat(site.read(site.folder().write("zones", file)).scenario().noFly()).isNotEmpty();
    Random random = new Random(1);
    int refused = 0;
    for (int run = 0; run < RUNS; run++) {
      try {
        site.read(site.folder().write("zones", damage(file, random)));
      } catch (InputException e) {
        assertThat(e.getMessage()).contains("zones").doesNotContain("Exception");
        assertThat(e.getMessage()).doesNotContainPattern("[\\x00-\\x08]");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, RUNS - 1);
  }
}
