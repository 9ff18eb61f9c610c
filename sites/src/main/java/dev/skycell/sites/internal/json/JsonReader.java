package dev.skycell.sites.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.skycell.formats.site.InputException;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a file into {@link Json} values, within limits on depth and size. */
public final class JsonReader {
  private static final int MAX_DEPTH = 64;

  /**
   * Enough for the largest scenario or knapsack, and it keeps a file of tiny values out of the
   * heap.
   */
  private static final int MAX_VALUES = 8_000_000;

  /** NaN is let through so that the message can name its place and not just its column. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .build();

  /**
   * What to hand over instead of keeping.
   *
   * @param lists the keys of the top level's lists whose items are handed over
   * @param shapes whether a top level that is a list is too, and rings of coordinates are packed
   * @param visitor takes each item
   */
  private record Streaming(Set<String> lists, boolean shapes, Consumer<Json> visitor) {}

  private static final Streaming NOTHING = new Streaming(Set.of(), false, item -> {});

  private final JsonParser parser;
  private final Streaming streaming;
  private int values;
  private boolean inCoordinates;

  private JsonReader(JsonParser parser, Streaming streaming) {
    this.parser = parser;
    this.streaming = streaming;
  }

  public static Json read(TextFile file) {
    return parse(file, NOTHING);
  }

  /** Reads GeoJSON, handing over each of the top level's features instead of keeping it. */
  public static Json stream(TextFile file, Consumer<Json> features) {
    return parse(file, new Streaming(Set.of("features"), false, features));
  }

  /**
   * Hands over the items of the top level, or of its named lists. Their rings of coordinates can be
   * read only with {@link Json#positions}.
   */
  public static Json streamShapes(TextFile file, Set<String> lists, Consumer<Json> items) {
    return parse(file, new Streaming(lists, true, items));
  }

  /** Skims a file for one member of its top level. It finds none in text that is not JSON. */
  public static Optional<Json> member(TextFile file, String key) {
    try (JsonParser parser = FACTORY.createParser(file.open())) {
      boolean isObject = parser.nextToken() == JsonToken.START_OBJECT;
      while (isObject && parser.nextToken() == JsonToken.FIELD_NAME) {
        boolean wanted = parser.currentName().equals(key);
        parser.nextToken();
        if (wanted) {
          Json root = new Json(file.describe(), null, 0, 1, 1);
          return Optional.of(new JsonReader(parser, NOTHING).value(root, key, 0, 1));
        }
        parser.skipChildren();
      }
      return Optional.empty();
    } catch (JsonProcessingException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static Json parse(TextFile file, Streaming streaming) {
    try (JsonParser parser = FACTORY.createParser(file.open())) {
      try {
        if (parser.nextToken() == null) {
          throw file.fault("the file is empty");
        }
        Json root = new JsonReader(parser, streaming).value(file.describe(), null, 0, 0);
        if (parser.nextToken() != null) {
          throw broken(
              file, parser.currentTokenLocation(), "there is more after the end of the document");
        }
        return root;
      } catch (JsonProcessingException e) {
        throw broken(
            file, Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()), plain(e));
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  private static InputException broken(TextFile file, JsonLocation at, String problem) {
    return new InputException(
        file.describe() + ", line " + at.getLineNr() + ", column " + at.getColumnNr(),
        "this is not valid JSON: " + problem + file.encodingAdvice());
  }

  /** Leaves out Jackson's advice to programmers, and names the usual slips. */
  private static String plain(JsonProcessingException e) {
    String message = e.getOriginalMessage();
    if (message.contains("comment")) {
      return "JSON has no comments; remove this one";
    }
    if (message.contains("'`'")) {
      return "it has a code fence (```); remove those lines";
    }
    String cut =
        message.replaceAll(
            "(?s) \\((start marker|for \\w+ starting).*|: enable `.*|, from `[^`]*`", "");
    return message.matches("Unexpected character \\('[]}]'.*")
        ? cut + "; is there a trailing comma before it?"
        : cut;
  }

  private Json value(Object parent, @Nullable String key, int index, int depth) throws IOException {
    JsonLocation at = parser.currentTokenLocation();
    Json json = new Json(parent, key, index, at.getLineNr(), at.getColumnNr());
    if (depth > MAX_DEPTH) {
      throw json.fault("the nesting is deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw json.fault("the file has more than the limit of " + Text.count(MAX_VALUES, "value"));
    }
    switch (parser.currentToken()) {
      case START_OBJECT -> json.set(new Json.Members(members(json, depth)));
      case START_ARRAY -> items(json, depth == 1 ? key : null, depth);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.set(number());
      case VALUE_STRING -> json.set(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> json.set(parser.getBooleanValue());
      default -> json.set(null);
    }
    return json;
  }

  /**
   * A whole number stays exact however it is written, since a knapsack's may exceed a double's
   * digits.
   */
  private Number number() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER) {
      return parser.getLongValue();
    }
    double value = parser.getDoubleValue();
    if (value == Math.rint(value) && Math.abs(value) < 0x1p63) {
      BigDecimal exact = value == 0 ? BigDecimal.ZERO : new BigDecimal(parser.getText());
      if (exact.stripTrailingZeros().scale() <= 0) {
        return exact.longValue();
      }
    }
    return value;
  }

  private Map<String, Json> members(Json object, int depth) throws IOException {
    Map<String, Json> members = new LinkedHashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      boolean outer = inCoordinates;
      inCoordinates = streaming.shapes() && name.equals("coordinates") && !object.isProperties();
      Json member = value(object, name, 0, depth + 1);
      inCoordinates = outer;
      if (members.put(name, member) != null) {
        throw member.fault("the key " + Text.quote(name) + " is given twice; keep one");
      }
    }
    return members;
  }

  private void items(Json array, @Nullable String topKey, int depth) throws IOException {
    List<Json> items = new ArrayList<>();
    List<double[]> positions = new ArrayList<>();
    boolean handOver =
        depth == 0 ? streaming.shapes() : topKey != null && streaming.lists().contains(topKey);
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      if (index == Require.MAX_ROWS && "users".equals(topKey)) {
        throw array.fault(
            "there are more than the limit of "
                + Text.count(Require.MAX_ROWS, "place")
                + "; give those who are together as one, with a \"count\"");
      }
      int before = values;
      Json item = value(array, null, index, depth + 1);
      if (handOver) {
        streaming.visitor().accept(item);
        values = before;
      } else if (inCoordinates && items.isEmpty() && (item.isPosition() || index > 0)) {
        positions.add(item.position());
        values = before + 1;
      } else {
        items.add(item);
      }
    }
    array.set(positions.isEmpty() ? items.toArray(new Json[0]) : new Json.Positions(positions));
  }
}
