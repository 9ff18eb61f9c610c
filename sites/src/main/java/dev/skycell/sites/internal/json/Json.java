package dev.skycell.sites.internal.json;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A JSON value that can say where it is: its file, line, column and path. */
public final class Json implements Place {
  /** The newest version of every format. */
  public static final int VERSION = 1;

  private final Object parent;
  private final @Nullable String key;
  private final int index;
  private final int line;
  private final int column;

  /** A Long, Double, String or Boolean; an array of Json; Members; Positions; or null. */
  private @Nullable Object value;

  record Members(Map<String, Json> byKey) {}

  /** A ring's positions, which would take four times the memory as values. */
  record Positions(List<double[]> pairs) {}

  /** Creates a value in an object or array, or in a file if it is the root. */
  Json(Object parent, @Nullable String key, int index, int line, int column) {
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.line = line;
    this.column = column;
  }

  void set(@Nullable Object value) {
    this.value = value;
  }

  /** Returns whether this is, or is within, a feature's properties. */
  boolean isProperties() {
    return "properties".equals(key) || (parent instanceof Json outer && outer.isProperties());
  }

  /** Returns whether this is a list that starts with a number. */
  boolean isPosition() {
    return value instanceof Json[] items && items.length > 0 && items[0].isNumber();
  }

  /** Returns the first two numbers of a position. */
  public double[] position() {
    if (!(value instanceof Json[] items) || items.length < 2) {
      throw fault("a position needs two numbers, [longitude, latitude]");
    }
    return new double[] {items[0].number(), items[1].number()};
  }

  /** Returns the first two numbers of each position in a list. */
  public List<double[]> positions() {
    return value instanceof Positions packed
        ? packed.pairs()
        : items().stream().map(Json::position).toList();
  }

  @Override
  public String describe() {
    Object file = parent;
    while (file instanceof Json outer) {
      file = outer.parent;
    }
    String path = path();
    return file
        + ", line "
        + line
        + ", column "
        + column
        + (path.isEmpty() ? "" : " (" + Text.printable(path) + ")");
  }

  private String path() {
    if (!(parent instanceof Json outer)) {
      return "";
    }
    String before = outer.path();
    return key == null ? before + "[" + index + "]" : before.isEmpty() ? key : before + "." + key;
  }

  public boolean isText() {
    return value instanceof String;
  }

  public boolean isNumber() {
    return value instanceof Number;
  }

  public boolean isArray() {
    return value instanceof Json[];
  }

  public boolean isObject() {
    return value instanceof Members;
  }

  public boolean isNull() {
    return value == null;
  }

  private InputException expected(String kind) {
    String found =
        value instanceof Positions
            ? "positions, which belong one level of [ ] deeper"
            : isArray()
                ? "a list"
                : isObject()
                    ? "an object"
                    : isText() ? "the text " + Text.quote(text()) : String.valueOf(value);
    return fault("expected " + kind + ", but found " + found);
  }

  public double number() {
    if (!(value instanceof Number number)) {
      throw expected(isText() ? "a number without quotes" : "a number");
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw fault("the number must be finite, but is " + number);
    }
    return number.doubleValue();
  }

  /** Returns a whole number, which may be written as 12, 12.0 or 1.2e1. */
  public long whole() {
    if (value instanceof Long exact) {
      return exact;
    }
    throw expected("a whole number below 2^63");
  }

  public int integer(int min, int max) {
    long whole = whole();
    return check(() -> (int) Require.between("the value", (double) whole, min, max));
  }

  public boolean truth() {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw expected("true or false");
  }

  public String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("text in quotes");
  }

  /** Returns text, a number or a truth value as text. */
  public String label() {
    if (isArray() || isObject() || isNull() || value instanceof Positions) {
      throw expected("text or a number");
    }
    return value instanceof Double number ? Require.text(number) : String.valueOf(value);
  }

  public List<Json> items() {
    if (value instanceof Json[] items) {
      return Arrays.asList(items);
    }
    throw expected("a list in [ ]");
  }

  public List<Double> numbers() {
    return items().stream().map(Json::number).toList();
  }

  public Map<String, Json> members() {
    if (value instanceof Members members) {
      return members.byKey();
    }
    throw expected("an object in { }");
  }

  public Optional<Json> find(String name) {
    return Optional.ofNullable(members().get(name));
  }

  /** Returns a member that may be left out or be null. */
  public Optional<Json> findNotNull(String name) {
    return find(name).filter(member -> !member.isNull());
  }

  public Json get(String name) {
    return find(name).orElseThrow(() -> fault("the key '" + name + "' is missing; add it"));
  }

  public double number(String name, double otherwise) {
    Json member = members().get(name);
    return member == null ? otherwise : member.number();
  }

  /**
   * Returns it as maps, lists and values, for {@link JsonWriter}.
   *
   * @param texts gives what to write for each text
   */
  public @Nullable Object plain(Function<Json, String> texts) {
    if (isObject()) {
      Map<String, @Nullable Object> object = new LinkedHashMap<>();
      members().forEach((name, member) -> object.put(name, member.plain(texts)));
      return object;
    }
    if (isArray()) {
      List<@Nullable Object> list = new ArrayList<>();
      items().forEach(item -> list.add(item.plain(texts)));
      return list;
    }
    return isText() ? texts.apply(this) : value;
  }

  /** Refuses any other key, and returns this. */
  public Json only(List<String> names) {
    for (Map.Entry<String, Json> member : members().entrySet()) {
      if (!names.contains(member.getKey())) {
        throw member
            .getValue()
            .fault(
                "unknown key "
                    + Text.quote(member.getKey())
                    + "; "
                    + Text.suggest(member.getKey(), names));
      }
    }
    return this;
  }

  /**
   * Checks a document's version and then its keys, and returns this. A newer one may have new keys.
   */
  public Json document(String... names) {
    find("version")
        .ifPresent(
            version -> {
              if (version.integer(1, Integer.MAX_VALUE) > VERSION) {
                throw version.fault(
                    "version "
                        + version.whole()
                        + " is newer than this Skycell reads ("
                        + VERSION
                        + "); upgrade Skycell");
              }
            });
    return only(Stream.concat(Stream.of(names), Stream.of("version", "$schema")).toList());
  }
}
