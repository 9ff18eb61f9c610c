package dev.skycell.sites;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes a GeoTIFF with tags and keys that GDAL would not write. Each of its cells holds 100, and
 * it lies round 0 N, 3 E unless its tags are changed.
 */
final class TinyTiff {
  private static final int SIDE = 4;
  private static final int CELLS_AT = 8;

  private record Value(int type, int count, ByteBuffer bytes) {}

  private final Map<Integer, Value> tags = new TreeMap<>();
  private final Map<Integer, List<Integer>> keys = new TreeMap<>();
  private final List<Double> keyNumbers = new ArrayList<>();

  TinyTiff() {
    shorts(256, SIDE).shorts(257, SIDE).shorts(258, 16).shorts(273, CELLS_AT);
    shorts(279, 2 * SIDE * SIDE).doubles(33_550, 0.02, 0.02, 0);
    doubles(33_922, 0, 0, 0, 2.96, 0.04, 0).keys("1024=2 2048=4326");
  }

  /** Moves it to the same place in UTM zone 31. */
  TinyTiff inUtm() {
    keys.clear();
    doubles(33_550, 2000, 2000, 0).doubles(33_922, 0, 0, 0, 496_000, 4000, 0);
    return keys("1024=1 3072=32631");
  }

  TinyTiff shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
    for (int value : values) {
      bytes.putShort((short) value);
    }
    tags.put(tag, new Value(3, values.length, bytes));
    return this;
  }

  TinyTiff doubles(int tag, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length);
    bytes.asDoubleBuffer().put(values);
    tags.put(tag, new Value(12, values.length, bytes));
    return this;
  }

  TinyTiff text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.US_ASCII);
    tags.put(tag, new Value(2, bytes.length, ByteBuffer.wrap(bytes)));
    return this;
  }

  TinyTiff without(int tag) {
    tags.remove(tag);
    return this;
  }

  /** Sets keys, given as in {@code 2048=4326 2057=6378137.0}. A value with a point is a double. */
  TinyTiff keys(String pairs) {
    for (String pair : pairs.split(" ", -1)) {
      String[] parts = pair.split("=", 2);
      int key = Integer.parseInt(parts[0]);
      if (parts[1].contains(".")) {
        keys.put(key, List.of(key, 34_736, 1, keyNumbers.size()));
        keyNumbers.add(Double.parseDouble(parts[1]));
        doubles(34_736, keyNumbers.stream().mapToDouble(number -> number).toArray());
      } else {
        keys.put(key, List.of(key, 0, 1, Integer.parseInt(parts[1])));
      }
    }
    return shorts(
        34_735,
        Stream.concat(Stream.of(1, 1, 1, keys.size()), keys.values().stream().flatMap(List::stream))
            .mapToInt(number -> number)
            .toArray());
  }

  byte[] bytes() {
    int directory = CELLS_AT + 2 * SIDE * SIDE;
    ByteBuffer out = ByteBuffer.allocate(4096).putInt(0x4d4d002a).putInt(directory);
    while (out.position() < directory) {
      out.putShort((short) 100);
    }
    out.putShort((short) tags.size());
    int spare = directory + 6 + 12 * tags.size();
    for (Map.Entry<Integer, Value> tag : tags.entrySet()) {
      Value value = tag.getValue();
      out.putShort(tag.getKey().shortValue()).putShort((short) value.type()).putInt(value.count());
      int field = out.position();
      byte[] bytes = value.bytes().array();
      boolean inline = bytes.length <= 4;
      out.putInt(inline ? 0 : spare).put(inline ? field : spare, bytes);
      spare += bytes.length;
    }
    return out.array();
  }
}
