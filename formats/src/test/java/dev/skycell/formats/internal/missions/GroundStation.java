package dev.skycell.formats.internal.missions;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads missions as MAVSDK does, and refuses what it, ArduPilot or PX4 would. */
final class GroundStation {
  /** An item as it is sent: degrees are rounded to 1e-7, and the rest are floats. */
  record Row(int command, int frame, List<Float> params, double lat, double lon, float height) {}

  /** A fence's polygon of [lat, lon]. */
  record Ring(boolean inclusion, List<List<Double>> points) {}

  record Loaded(List<Double> home, List<Row> rows, List<Ring> fence) {
    List<Integer> commands() {
      return rows.stream().map(Row::command).toList();
    }

    List<Float> loiterSeconds() {
      return rows.stream().filter(row -> row.command == 19).map(row -> row.params.get(0)).toList();
    }
  }

  private GroundStation() {}

  static Loaded plan(String text) {
    Object root = parse(text);
    Object mission = at(root, "mission");
    Object fence = at(root, "geoFence");
    assertThat(at(root, "fileType")).isEqualTo("Plan");
    assertThat(at(root, "groundStation")).isInstanceOf(String.class);
    assertThat(
            Stream.of(root, mission, fence, at(root, "rallyPoints"))
                .map(part -> at(part, "version")))
        .containsExactly(1.0, 2.0, 2.0, 2.0);
    assertThat(list(at(at(root, "rallyPoints"), "points"))).isEmpty();
    assertThat(list(at(fence, "circles"))).isEmpty();
    for (String key : List.of("firmwareType", "vehicleType", "cruiseSpeed", "hoverSpeed")) {
      assertThat(at(mission, key)).isInstanceOf(Double.class);
    }
    List<Row> rows = new ArrayList<>();
    for (Object item : list(at(mission, "items"))) {
      assertThat(at(item, "type")).isEqualTo("SimpleItem");
      assertThat(at(item, "autoContinue")).isEqualTo(true);
      assertThat(at(item, "doJumpId")).isEqualTo(rows.size() + 1.0);
      rows.add(
          row(
              (Double) at(item, "command"),
              (Double) at(item, "frame"),
              numbers(at(item, "params"))));
    }
    List<Ring> rings = new ArrayList<>();
    for (Object ring : list(at(fence, "polygons"))) {
      assertThat(at(ring, "version")).isEqualTo(1.0);
      rings.add(
          new Ring(
              (Boolean) at(ring, "inclusion"),
              list(at(ring, "polygon")).stream()
                  .map(point -> numbers(point).stream().map(GroundStation::sent).toList())
                  .toList()));
    }
    return accepted(new Loaded(numbers(at(mission, "plannedHomePosition")), rows, rings));
  }

  static Loaded waypoints(String text) {
    assertThat(text).startsWith("QGC WPL 110\n").doesNotContain("\r");
    List<Row> rows = new ArrayList<>();
    for (String line : text.lines().skip(1).toList()) {
      assertThat(line)
          .matches(
              rows.size()
                  + "\t"
                  + (rows.isEmpty() ? 1 : 0)
                  + "(\t\\d+){2}(\t-?\\d+(\\.\\d+)?){7}\t1");
      List<Double> fields = Stream.of(line.split("\t", -1)).map(Double::valueOf).toList();
      rows.add(row(fields.get(3), fields.get(2), fields.subList(4, 11)));
    }
    Row home = rows.remove(0);
    assertThat(List.of(home.command, home.frame)).containsExactly(16, 0);
    return accepted(new Loaded(List.of(home.lat, home.lon, (double) home.height), rows, List.of()));
  }

  private static Loaded accepted(Loaded loaded) {
    assertThat(loaded.home).hasSize(3);
    assertThat(loaded.commands()).startsWith(22).endsWith(21).isSubsetOf(22, 178, 16, 19, 21);
    for (Row row : loaded.rows) {
      assertThat(row.frame).isEqualTo(row.command == 178 ? 2 : 3);
      assertThat(row.params.subList(0, List.of(16, 21, 22).contains(row.command) ? 3 : 4))
          .allMatch(Float::isFinite);
      assertThat(row.params.get(0)).isBetween(0f, 65_535f);
      assertThat(row.lat).isBetween(-90.0, 90.0);
      assertThat(row.lon).isBetween(-180.0, 180.0);
    }
    assertThat(loaded.fence).allMatch(ring -> ring.points.size() >= 3);
    assertThat(loaded.fence.stream().mapToInt(ring -> ring.points.size()).sum())
        .isLessThanOrEqualTo(70);
    assertThat(loaded.fence.stream().filter(Ring::inclusion))
        .hasSize(Math.min(1, loaded.fence.size()));
    return loaded;
  }

  private static Row row(double command, double frame, List<Double> params) {
    assertThat(params).hasSize(7);
    return new Row(
        (int) command,
        (int) frame,
        params.subList(0, 4).stream().map(Double::floatValue).toList(),
        sent(params.get(4)),
        sent(params.get(5)),
        params.get(6).floatValue());
  }

  private static double sent(double degrees) {
    return Math.rint(degrees * 1e7) / 1e7;
  }

  private static Object at(Object object, String key) {
    return Objects.requireNonNull(((Map<?, ?>) object).get(key), key);
  }

  private static List<?> list(Object value) {
    return (List<?>) value;
  }

  private static List<Double> numbers(Object value) {
    return list(value).stream().map(Double.class::cast).toList();
  }

  private static Object parse(String text) {
    try (JsonParser parser = new JsonFactory().createParser(text)) {
      parser.nextToken();
      return value(parser);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Object value(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> object = new HashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String key = parser.getText();
        parser.nextToken();
        object.put(key, value(parser));
      }
      return object;
    }
    if (token == JsonToken.START_ARRAY) {
      List<Object> array = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        array.add(value(parser));
      }
      return array;
    }
    return switch (token) {
      case VALUE_NULL -> Double.NaN;
      case VALUE_STRING -> parser.getText();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> parser.getDoubleValue();
    };
  }
}
