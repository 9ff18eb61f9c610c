package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Turns a zone's JSON properties into text, which is how every other format gives them. */
final class PropertyText {
  private static final Map<String, String> OPENAIP_UNITS = Map.of("0", "m", "1", "ft", "6", "FL");
  private static final Map<String, String> OPENAIP_DATUMS =
      Map.of("0", "AGL", "1", "MSL", "2", "STD");

  private PropertyText() {}

  static Map<String, String> of(Map<String, Json> properties) {
    Map<String, String> text = new LinkedHashMap<>();
    properties.forEach((key, value) -> text.put(key, asText(value)));
    return text;
  }

  /** Spells out OpenAIP's limits, and picks from ED-318's names in several languages. */
  private static String asText(Json value) {
    if (value.isArray()) {
      List<Json> texts = value.items().stream().filter(Json::isObject).toList();
      return Stream.concat(
              texts.stream().filter(text -> word(text, "lang").startsWith("en")), texts.stream())
          .map(text -> word(text, "text"))
          .filter(text -> !text.isBlank())
          .findFirst()
          .orElse("[...]");
    }
    if (!value.isObject()) {
      return value.isNull() ? "" : value.label();
    }
    if (value.find("value").isEmpty()) {
      return value
          .find("text")
          .map(PropertyText::asText)
          .orElse("{" + String.join(", ", value.members().keySet()) + "}");
    }
    String unit = word(value, "unit");
    String datum = word(value, "referenceDatum");
    // Whatever else the object says of its value is kept, to be understood or doubted.
    return String.join(
            " ",
            word(value, "value"),
            OPENAIP_UNITS.getOrDefault(unit, unit),
            OPENAIP_DATUMS.getOrDefault(datum, datum),
            word(value, "units"),
            word(value, "uom"),
            word(value, "reference"),
            word(value, "datum"))
        .strip();
  }

  /** Returns a member as text, which is empty if there is none. */
  static String word(Json object, String key) {
    return object.find(key).map(PropertyText::asText).orElse("");
  }
}
