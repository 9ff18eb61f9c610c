package dev.skycell.formats.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.skycell.formats.internal.text.InputFiles;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.InputException;
import dev.skycell.scenario.Scenario;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final JsonParser parser;
  private final @Nullable Consumer<Json> features;
  private int values;

  private JsonReader(JsonParser parser, @Nullable Consumer<Json> features) {
    this.parser = parser;
    this.features = features;
  }

  public static Json read(TextFile file) {
    return parse(file, null);
  }

  /** Reads GeoJSON, handing over each of the top level's features instead of keeping it. */
  public static Json stream(TextFile file, Consumer<Json> features) {
    return parse(file, features);
  }

  private static Json parse(TextFile file, @Nullable Consumer<Json> features) {
    try (JsonParser parser = FACTORY.createParser(file.open())) {
      try {
        if (parser.nextToken() == null) {
          throw new InputException(file.path().toString(), "the file is empty");
        }
        Json root = new JsonReader(parser, features).value(file.path(), null, 0, 0);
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
      throw InputFiles.unreadable(file.path(), e);
    }
  }

  private static InputException broken(TextFile file, JsonLocation at, String problem) {
    return new InputException(
        file.path() + ", line " + at.getLineNr() + ", column " + at.getColumnNr(),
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
      case START_OBJECT -> json.setMembers(members(json, depth));
      case START_ARRAY -> json.set(items(json, depth == 1 ? key : null, depth));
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
      Json member = value(object, name, 0, depth + 1);
      if (members.put(name, member) != null) {
        throw member.fault("the key " + Text.quote(name) + " is given twice; keep one");
      }
    }
    return members;
  }

  private Json[] items(Json array, @Nullable String topKey, int depth) throws IOException {
    List<Json> items = new ArrayList<>();
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      if (index == Scenario.MAX_USERS && "users".equals(topKey)) {
        throw array.fault(
            "there are more than the limit of " + Text.count(Scenario.MAX_USERS, "user"));
      }
      int before = values;
      Json item = value(array, null, index, depth + 1);
      if (features != null && "features".equals(topKey)) {
        features.accept(item);
        values = before;
      } else {
        items.add(item);
      }
    }
    return items.toArray(new Json[0]);
  }
}
