package dev.skycell.sites.internal.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a file that is not text before any of it can be quoted in a message. */
final class Binary {
  static final int SAMPLE_BYTES = 2048;

  /** What to say of a file, by a pattern for its first bytes. */
  private static final Map<String, String> KNOWN =
      Map.of(
          "%PDF-", "a PDF",
          "\\x89PNG|\\xff\\xd8\\xff|GIF8[79]a|II\\*\\x00|MM\\x00\\*", "an image",
          "PK\\x03\\x04", "a zip archive",
          "7z\\xbc\\xaf|Rar!\\x1a|BZh\\d1AY|\\xfd7zXZ|\\x28\\xb5\\x2f\\xfd", "a compressed archive",
          "PAR1\\x15", "a Parquet file",
          "fgb\\x03", "a FlatGeobuf file",
          "\\x00\\x00\\x27\\x0a", "a Shapefile",
          "SQLite format 3\\x00", "a GeoPackage or another SQLite database",
          "\\x03.[\\x01-\\x0c][\\x01-\\x1f]",
              "a dBase table, such as goes with a Shapefile's .shp");

  private Binary() {}

  /** Fails on a known binary format, or on an opening that is rich in control characters. */
  static void refuse(Place file, byte[] start, @Nullable Charset wide) {
    String bytes = new String(start, StandardCharsets.ISO_8859_1);
    String text = new String(start, Objects.requireNonNullElse(wide, StandardCharsets.ISO_8859_1));
    // Exports pad text with zeros, and old ones end it with Ctrl-Z.
    long controls =
        text.chars().filter(c -> c < ' ' ? "\0\t\n\f\r\32\33".indexOf(c) < 0 : c == 0xfffd).count();
    String kind =
        KNOWN.entrySet().stream()
            .filter(known -> bytes.matches("(?s)(" + known.getKey() + ").*"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(controls > 3 && controls * 40 > text.length() ? "a binary file" : "");
    if (!kind.isEmpty()) {
      throw file.fault(
          "this is " + kind + ", where text is needed; unpack or export its data as CSV or JSON");
    }
  }
}
