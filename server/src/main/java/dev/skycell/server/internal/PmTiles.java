package dev.skycell.server.internal;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.TextFile;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** Reads the images of a PMTiles file, version 3. Safe for several threads. */
final class PmTiles {
  private static final int HEADER_BYTES = 127;

  // Where the header has each field. A section has an offset and then a length.
  private static final int ROOT = 8;
  private static final int METADATA = 24;
  private static final int LEAVES = 40;
  private static final int IMAGES = 56;
  private static final int INTERNAL_COMPRESSION = 97;
  private static final int TILE_COMPRESSION = 98;
  private static final int TILE_TYPE = 99;
  private static final int MIN_ZOOM = 100;
  private static final int MAX_ZOOM = 101;
  private static final int BOUNDS = 102;

  private static final int GZIP = 2;
  private static final Map<Integer, String> TYPES =
      Map.of(2, "image/png", 3, "image/jpeg", 4, "image/webp", 5, "image/avif");
  private static final int MAX_PART_BYTES = 16 << 20;
  private static final int MAX_DEPTH = 4;
  private static final int DEEPEST_ZOOM = 30;

  /**
   * Some tiles from an id on, which all have one image.
   *
   * @param run how many; 0 stands for a further directory
   */
  private record Run(long id, long run, long length, long offset) {}

  private final Path path;
  private final Place place;
  private final ByteBuffer header;
  private final List<Run> root;

  PmTiles(Path path) {
    this.path = path;
    place = Place.of(Setting.TILES.mention(String.valueOf(path.getFileName())));
    try {
      try (InputStream in = Files.newInputStream(path)) {
        header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
      }
      if (header.limit() < HEADER_BYTES
          || !new String(header.array(), StandardCharsets.ISO_8859_1).startsWith("PMTiles\3")) {
        throw place.fault(
            "this is not a PMTiles file of version 3; make one with 'pmtiles convert', or give an address like https://HOST/{z}/{x}/{y}.png");
      }
      if (!TYPES.containsKey(field(TILE_TYPE))) {
        throw place.fault(
            "its tiles are not images, and vector tiles are not drawn; give a file of PNG, JPEG, WebP or AVIF tiles");
      }
      if (Math.max(field(INTERNAL_COMPRESSION), field(TILE_COMPRESSION)) > GZIP) {
        throw place.fault("it is compressed with Brotli or Zstandard; write it again with gzip");
      }
      root = directory(header.getLong(ROOT), header.getLong(ROOT + Long.BYTES));
    } catch (IOException e) {
      throw place.unreadable(e);
    }
  }

  private int field(int at) {
    return Byte.toUnsignedInt(header.get(at));
  }

  String type() {
    return Objects.requireNonNull(TYPES.get(field(TILE_TYPE)));
  }

  int minZoom() {
    return field(MIN_ZOOM);
  }

  int maxZoom() {
    return field(MAX_ZOOM);
  }

  /** Returns its west, south, east and north, in degrees. */
  List<Double> bounds() {
    return IntStream.range(0, 4)
        .mapToObj(side -> header.getInt(BOUNDS + Integer.BYTES * side) / 1e7)
        .toList();
  }

  /** Returns whom it says its tiles are owed to, without any markup. */
  String attribution() {
    long length = header.getLong(METADATA + Long.BYTES);
    try {
      byte[] json =
          length == 0 ? new byte[0] : read(header.getLong(METADATA), length, INTERNAL_COMPRESSION);
      return JsonReader.member(TextFile.of(place, json), "attribution")
          .filter(Json::isText)
          .map(
              html ->
                  html.text()
                      .replaceAll("<[^<>]*>", "")
                      .replace("&copy;", "©")
                      .replace("&amp;", "&"))
          .orElse("Base map: " + path.getFileName());
    } catch (IOException e) {
      throw place.unreadable(e);
    }
  }

  Optional<byte[]> tile(int z, int x, int y) {
    if (z < 0 || z > DEEPEST_ZOOM || (x | y) >> z != 0) {
      return Optional.empty();
    }
    long id = id(z, x, y);
    try {
      List<Run> directory = root;
      for (int depth = 0; depth < MAX_DEPTH; depth++) {
        int found =
            Collections.binarySearch(
                directory, new Run(id, 0, 0, 0), Comparator.comparingLong(Run::id));
        if (found == -1) {
          return Optional.empty();
        }
        Run entry = directory.get(found >= 0 ? found : -found - 2);
        if (entry.run() > 0) {
          return id - entry.id() < entry.run()
              ? Optional.of(
                  read(header.getLong(IMAGES) + entry.offset(), entry.length(), TILE_COMPRESSION))
              : Optional.empty();
        }
        directory = directory(header.getLong(LEAVES) + entry.offset(), entry.length());
      }
      throw new EOFException();
    } catch (IOException e) {
      throw place.unreadable(e);
    }
  }

  /** Tiles are numbered zoom by zoom, and within a zoom along a Hilbert curve. */
  static long id(int z, int column, int row) {
    long id = ((1L << (2 * z)) - 1) / 3;
    int x = column;
    int y = row;
    for (int half = (1 << z) / 2; half > 0; half /= 2) {
      int right = (x & half) == 0 ? 0 : 1;
      int low = (y & half) == 0 ? 0 : 1;
      id += (long) half * half * ((3 * right) ^ low);
      if (low == 0) {
        int turned = right == 1 ? ~y : y;
        y = right == 1 ? ~x : x;
        x = turned;
      }
    }
    return id;
  }

  /** A directory has its count, and then all the ids, the runs, the lengths and the offsets. */
  private List<Run> directory(long offset, long length) throws IOException {
    InputStream in = new ByteArrayInputStream(read(offset, length, INTERNAL_COMPRESSION));
    long count = varint(in);
    if (count < 0 || count > in.available() / 4) {
      throw new EOFException();
    }
    long[][] columns = new long[4][(int) count];
    for (long[] column : columns) {
      for (int i = 0; i < count; i++) {
        column[i] = varint(in);
      }
    }
    List<Run> runs = new ArrayList<>();
    Run last = new Run(0, 0, 0, 0);
    for (int i = 0; i < count; i++) {
      // An id is a step from the last. An offset is stored plus 1, and 0 means straight after.
      long start = columns[3][i] == 0 ? last.offset() + last.length() : columns[3][i] - 1;
      last = new Run(last.id() + columns[0][i], columns[1][i], columns[2][i], start);
      runs.add(last);
    }
    return runs;
  }

  private static long varint(InputStream in) throws IOException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      int next = in.read();
      value |= (long) (next & 0x7f) << shift;
      if (next >= 0 && next < 0x80) {
        return value;
      }
    }
    throw new EOFException();
  }

  private byte[] read(long offset, long length, int compressionField) throws IOException {
    if (offset < 0 || length < 0 || length > MAX_PART_BYTES) {
      throw new EOFException();
    }
    byte[] bytes = new byte[(int) length];
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(offset);
      file.readFully(bytes);
    }
    if (field(compressionField) != GZIP) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return in.readNBytes(MAX_PART_BYTES);
    }
  }
}
