package dev.skycell.benchmarks;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Clustering;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A made-up range of 480 km as a GeoTIFF of 1 GB, and a site of 20 km in the middle of it. */
final class Mountains {

  private static final int CELLS = 16_000;
  private static final double CELL_METRES = 30;
  private static final int OCTAVES = 5;
  private static final short SHORT = 3;
  private static final short LONG = 4;
  private static final short DOUBLE = 12;
  private static final int TAGS = 11;

  private Mountains() {}

  static Scenario site() {
    Scenario flat =
        new ScenarioGenerator(
                5000, List.of(1.0, 2.0, 4.0), 10, 20_000, new Clustering(25, 25, 0.8, 0.8, 400))
            .generate(1);
    return flat.toBuilder()
        .altitude(new AltitudeRange(30, 120))
        .users(
            flat.users().stream()
                .map(user -> new User(user.id(), raised(user.position(), 1.5), user.willingness()))
                .toList())
        .stations(
            flat.stations().stream()
                .map(tower -> new Station(tower.id(), raised(tower.position(), 30)))
                .toList())
        .build();
  }

  private static Position raised(Position at, double z) {
    return new Position(at.x(), at.y(), z);
  }

  /** Sums ridges of ever finer scales, with slopes of about 30%. */
  static void write(Path file) throws IOException {
    double[][] ridges = new double[OCTAVES][4 * CELLS];
    for (int octave = 0; octave < OCTAVES; octave++) {
      double period = 9000 / Math.pow(2.1, octave);
      for (int i = 0; i < 4 * CELLS; i++) {
        double phase = i * CELL_METRES / period;
        ridges[octave][i] =
            period / 25 * Math.abs(Math.sin(2 * phase + Math.sin(0.7 * phase + octave)));
      }
    }
    try (FileChannel out = FileChannel.open(file, StandardOpenOption.WRITE)) {
      writeAll(out, header());
      ByteBuffer line = ByteBuffer.allocate(4 * CELLS);
      for (int row = 0; row < CELLS; row++) {
        for (int column = 0; column < CELLS; column++) {
          double height = 800;
          for (int octave = 0; octave < OCTAVES; octave++) {
            height +=
                octave % 2 == 0
                    ? ridges[octave][column + row] + ridges[octave][CELLS + column - row]
                    : ridges[octave][column] + ridges[octave][CELLS + row];
          }
          line.putFloat((float) height);
        }
        writeAll(out, line.flip());
        line.clear();
      }
    }
  }

  private static void writeAll(FileChannel out, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  /** Returns a big-endian directory for one strip a row of plain floats, with its long values. */
  private static ByteBuffer header() {
    int scale = 8 + 2 + 12 * TAGS + 4;
    int tiePoint = scale + 3 * 8;
    int offsets = tiePoint + 6 * 8;
    int lengths = offsets + 4 * CELLS;
    int pixels = lengths + 4 * CELLS;
    ByteBuffer bytes = ByteBuffer.allocate(pixels);
    bytes.putInt(0x4d4d002a).putInt(8).putShort((short) TAGS);
    tag(bytes, 256, LONG, 1, CELLS);
    tag(bytes, 257, LONG, 1, CELLS);
    tag(bytes, 258, SHORT, 1, 32 << 16);
    tag(bytes, 259, SHORT, 1, 1 << 16);
    tag(bytes, 262, SHORT, 1, 1 << 16);
    tag(bytes, 273, LONG, CELLS, offsets);
    tag(bytes, 278, LONG, 1, 1);
    tag(bytes, 279, LONG, CELLS, lengths);
    tag(bytes, 339, SHORT, 1, 3 << 16);
    tag(bytes, 33550, DOUBLE, 3, scale);
    tag(bytes, 33922, DOUBLE, 6, tiePoint);
    bytes.putInt(0);
    double half = CELLS * CELL_METRES / 2;
    DoubleStream.of(CELL_METRES, CELL_METRES, 0, 0, 0, 0, -half, half, 0).forEach(bytes::putDouble);
    IntStream.range(0, CELLS).forEach(row -> bytes.putInt(pixels + 4 * CELLS * row));
    IntStream.range(0, CELLS).forEach(row -> bytes.putInt(4 * CELLS));
    return bytes.flip();
  }

  private static void tag(ByteBuffer bytes, int number, short type, int count, int value) {
    bytes.putShort((short) number).putShort(type).putInt(count).putInt(value);
  }
}
