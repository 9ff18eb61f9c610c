package dev.skycell.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PmTilesTest {
  @TempDir Path folder;

  /**
   * Writes a file by the specification. Tile 0 is "top". A leaf has tiles 1 and 2 as one run of
   * "sea", no tile 3, and "land" as tile 4.
   */
  static Path sample(Path folder) throws IOException {
    byte[] leaf = gzip(new byte[] {2, 1, 3, 2, 1, 3, 4, 4, 0});
    byte[] root = gzip(new byte[] {2, 0, 1, 1, 0, 3, (byte) leaf.length, 1, 1});
    byte[] metadata =
        gzip(
            "{\"attribution\": \"&copy; <a href='x'>Mappers</a>\"}"
                .getBytes(StandardCharsets.UTF_8));
    ByteBuffer header =
        ByteBuffer.allocate(127)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put("PMTiles\3".getBytes(StandardCharsets.UTF_8));
    ByteArrayOutputStream sections = new ByteArrayOutputStream();
    for (byte[] section :
        List.of(root, metadata, leaf, "topsealand".getBytes(StandardCharsets.UTF_8))) {
      header.putLong(127L + sections.size()).putLong(section.length);
      sections.write(section);
    }
    header
        .put(96, new byte[] {1, 2, 1, 2, 0, 1})
        .putInt(102, -1_800_000_000)
        .putInt(114, 850_000_000);
    Path file = Files.write(folder.resolve("map.pmtiles"), header.array());
    return Files.write(file, sections.toByteArray(), StandardOpenOption.APPEND);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void idsAreThoseOfTheSpecification() {
    assertThat(
            List.of(
                PmTiles.id(0, 0, 0),
                PmTiles.id(1, 0, 0),
                PmTiles.id(1, 0, 1),
                PmTiles.id(1, 1, 1),
                PmTiles.id(1, 1, 0),
                PmTiles.id(2, 0, 0),
                PmTiles.id(12, 3423, 1763)))
        .containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 19_078_479L);
  }

  @Test
  void anImageFetchesTilesWithAKeyThatOpensNothingElse() throws Exception {
    try (Api api =
        new Api(
            Limits.USUAL,
            getClass().getClassLoader(),
            Optional.of(Tiles.of(sample(folder).toString(), Optional.empty())))) {
      JsonNode tiles = api.get("start").json().get("tiles");
      assertThat(tiles.get("attribution").asText()).isEqualTo("© Mappers");
      assertThat(tiles.get("bounds")).hasToString("[-180,0,0,85]");
      String url = tiles.get("url").asText();
      List<String> images = new ArrayList<>();
      for (String tile :
          List.of("0/0/0", "1/0/0", "1/0/1", "1/1/1", "1/1/0", "2/0/0", "1/2/0", "1/-1/0")) {
        images.add(api.send(api.request(url.replace("{z}/{x}/{y}", tile))).text());
      }
      assertThat(images).containsExactly("top", "sea", "sea", "", "land", "", "", "");
      api.send(api.request(url.replace("tiles/{z}/{x}/{y}", "start"))).refused(401);
    }
  }

  @Test
  void otherFilesAreRefusedAtOnce() throws IOException {
    Path file = sample(folder);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, 130));
    assertThatThrownBy(() -> new PmTiles(file)).hasMessageContaining("cut short");
    bytes[99] = 1;
    Files.write(file, bytes);
    assertThatThrownBy(() -> new PmTiles(file)).hasMessageContaining("vector tiles");
    Files.writeString(file, "SQLite format 3");
    assertThatThrownBy(() -> new PmTiles(file)).hasMessageContaining("not a PMTiles file");
  }
}
