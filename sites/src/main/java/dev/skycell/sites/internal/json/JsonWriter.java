package dev.skycell.sites.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.skycell.internal.validation.Require;
import dev.skycell.sites.internal.text.OutputFile;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Writes maps, lists, text, numbers and optionals as JSON. Numbers keep full precision. The top two
 * levels get a line for each entry, so that a user or an assignment is one line.
 */
public final class JsonWriter {
  private JsonWriter() {}

  /** Returns an ordered map of alternating keys and values, which may be added to. */
  public static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /**
   * Returns a document, in ASCII and without {@code <}, so it is safe on any console and in a page.
   */
  public static OutputFile.Contents document(Object value) {
    return out -> {
      write(value, 0, out);
      out.write('\n');
    };
  }

  private static void write(@Nullable Object value, int depth, Writer out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      writeAll("{", map.entrySet(), "}", depth == 0, depth, out);
    } else if (value instanceof List<?> list) {
      boolean records =
          depth == 1
              && !list.isEmpty()
              && (list.get(0) instanceof Map || list.get(0) instanceof List);
      writeAll("[", list, "]", records, depth, out);
    } else if (value instanceof Map.Entry<?, ?> entry) {
      write(entry.getKey(), depth, out);
      out.write(": ");
      write(entry.getValue(), depth, out);
    } else if (value instanceof Optional<?> optional) {
      write(optional.orElse(null), depth, out);
    } else if (value instanceof OptionalDouble optional) {
      write(optional.isPresent() ? optional.getAsDouble() : null, depth, out);
    } else if (value instanceof Double number) {
      out.write(!Double.isFinite(number) ? "null" : Require.text(number));
    } else if (value instanceof String text) {
      writeText(text, out);
    } else {
      out.write(String.valueOf(value));
    }
  }

  private static void writeAll(
      String open, Collection<?> entries, String close, boolean lines, int depth, Writer out)
      throws IOException {
    String indent = lines ? "\n" + "  ".repeat(depth + 1) : "";
    String before = indent;
    out.write(open);
    for (Object entry : entries) {
      out.write(before);
      write(entry, depth + 1, out);
      before = lines ? "," + indent : ", ";
    }
    out.write(lines ? "\n" + "  ".repeat(depth) + close : close);
  }

  private static void writeText(String text, Writer out) throws IOException {
    out.write('"');
    for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
      if (c > '~' || c == '<') {
        out.write("\\u" + Integer.toHexString(0x10000 | c).substring(1));
      } else {
        out.write(c);
      }
    }
    out.write('"');
  }
}
