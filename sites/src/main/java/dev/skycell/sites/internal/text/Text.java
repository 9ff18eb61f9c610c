package dev.skycell.sites.internal.text;

import dev.skycell.internal.validation.Require;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Users' text made safe for each kind of output, and numbers made readable. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** Escapes text for HTML or XML, in content or a quoted attribute. */
  public static String markup(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              boolean illegal =
                  (c < ' ' && c != '\t' && c != '\n' && c != '\r')
                      || (c >= 0xd800 && c <= 0xdfff)
                      || c == 0xfffe
                      || c == 0xffff;
              if (illegal) {
                out.append('\uFFFD');
              } else if ("<>&\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.toString();
  }

  /**
   * Keeps a spreadsheet from running text as a formula, with the apostrophe that marks text there.
   */
  public static String spreadsheet(String text) {
    String start = text.stripLeading();
    return !start.isEmpty() && ("=+-@".indexOf(start.charAt(0)) >= 0 || text.charAt(0) < ' ')
        ? "'" + text
        : text;
  }

  /** Replaces control characters, which a terminal would obey. */
  public static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\n]]", "?");
  }

  /** Quotes text for a message, on one line and cut short if long. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + printable(shown).replace('\n', ' ') + "'";
  }

  /**
   * Writes a file's name as one word of a command for a POSIX shell. A name that starts with '-'
   * would be taken for an option, so it gets "./" before it.
   */
  public static String shellWord(String name) {
    String word = name.startsWith("-") ? "./" + name : name;
    return word.matches("[\\p{L}\\p{N}_./:+,@%-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Writes a number with at most this many decimals, and no trailing zeros. */
  public static String decimals(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Writes a number with at most this many significant digits. */
  public static String digits(double value, int digits) {
    return Require.text(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }

  /** Writes "1 user" or "1,200 users". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Writes a whole number with commas between its thousands. */
  public static String grouped(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** Says which of the known words was probably meant, and lists them all. */
  public static String suggest(String typed, Collection<String> known) {
    String lower =
        typed.substring(0, Math.min(LONGEST_QUOTE, typed.length())).toLowerCase(Locale.ROOT);
    ToDoubleFunction<String> distance =
        word -> {
          String other = word.toLowerCase(Locale.ROOT);
          boolean shortened =
              Math.min(lower.length(), other.length()) >= 3
                  && (other.startsWith(lower) || lower.startsWith(other));
          return edits(lower, other) / (shortened ? 4.0 : 1.0);
        };
    String nearest = Collections.min(known, Comparator.comparingDouble(distance));
    String all = String.join(", ", known);
    return distance.applyAsDouble(nearest) <= Math.max(2, nearest.length() / 2.0)
        ? "did you mean '" + nearest + "'? (known: " + all + ")"
        : "use one of " + all;
  }

  /** The Levenshtein distance. */
  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < b.length(); j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replaced, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[b.length()];
  }

  /** Expands each key, which lists the spellings of one value with spaces between them. */
  public static <T> Map<String, T> spelt(Map<String, T> bySpellings) {
    Map<String, T> words = new HashMap<>();
    bySpellings.forEach(
        (spellings, value) -> List.of(spellings.split(" ")).forEach(w -> words.put(w, value)));
    return Map.copyOf(words);
  }
}
