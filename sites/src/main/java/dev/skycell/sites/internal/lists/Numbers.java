package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Text;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads numbers as a file writes them: with a decimal point or comma, and perhaps with grouping. A
 * number such as 1,234 could be either, so the file's other numbers must settle it.
 */
final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)[.,]\\d+)?");

  /** What a number measures, which decides how one that could be grouped is read. */
  enum Kind {
    /** Never grouped. */
    DEGREES,
    /** Never has three decimals. */
    WHOLE,
    ANY
  }

  private final char usualMark;
  private boolean seenPoint;
  private boolean seenComma;

  /** Starts with the mark that the file's format suggests, or any other character if none. */
  Numbers(char usualMark) {
    this.usualMark = usualMark;
  }

  /** Returns whether a cell has a fraction that cannot be a group of thousands. */
  static boolean isFraction(String cell) {
    return PLAIN.matcher(cell).matches()
        && !AMBIGUOUS.matcher(cell).matches()
        && cell.matches(".*[.,]0*[1-9].*");
  }

  /** Returns whether a cell's first letter or digit is a digit, as in "20 W" and not in "Mains". */
  static boolean startsAsOne(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetterOrDigit(cell.charAt(i))) {
        return Character.isDigit(cell.charAt(i));
      }
    }
    return false;
  }

  /** Takes note of a number's decimal mark, if it is beyond doubt. */
  void learn(String cell, Kind kind) {
    String text = tidy(cell);
    if (PLAIN.matcher(text).matches()
        && (kind == Kind.DEGREES || !AMBIGUOUS.matcher(text).matches())) {
      seenPoint |= text.contains(".");
      seenComma |= text.contains(",");
    }
  }

  /**
   * Returns a cell's number.
   *
   * @throws IllegalArgumentException if it has none, or could be read in two ways
   */
  double parse(String cell, Kind kind) {
    if (isSimple(cell, kind)) {
      return Double.parseDouble(cell);
    }
    String text = tidy(cell);
    if (kind != Kind.DEGREES && AMBIGUOUS.matcher(text).matches()) {
      return ambiguous(cell, text, kind);
    }
    if (PLAIN.matcher(text).matches()) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (kind != Kind.DEGREES && grouped.matches()) {
      return Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.'));
    }
    if (cell.isEmpty()) {
      throw new IllegalArgumentException("the cell is empty; fill it in or remove the row");
    }
    throw new IllegalArgumentException(
        Text.quote(cell)
            + " is not a number; write it like "
            + (kind == Kind.DEGREES ? "-37.8141 or 37\u00b048'51\"S" : "12.5 or -3"));
  }

  /**
   * Spots digits with at most a sign and a point that cannot be grouping, sooner than a pattern
   * does.
   */
  static boolean isSimple(String cell, Kind kind) {
    int point = cell.indexOf('.');
    int digits = 0;
    for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '0' && cell.charAt(i) <= '9') {
        digits++;
      } else if (i != point) {
        return false;
      }
    }
    return digits > 0 && (point < 0 || kind == Kind.DEGREES || cell.length() - point != 4);
  }

  private double ambiguous(String cell, String text, Kind kind) {
    char mark = text.contains(".") ? '.' : ',';
    char decimal = seenPoint == seenComma ? (seenPoint ? '?' : usualMark) : seenPoint ? '.' : ',';
    boolean known = decimal == '.' || decimal == ',';
    if (mark == decimal && kind == Kind.ANY) {
      return Double.parseDouble(text.replace(',', '.'));
    }
    if (known
        && mark != decimal
        && (kind == Kind.WHOLE || (seenPoint != seenComma && usualMark == decimal))) {
      return Double.parseDouble(text.replace(String.valueOf(mark), ""));
    }
    throw new IllegalArgumentException(
        Text.quote(cell)
            + " is ambiguous: '"
            + mark
            + "' could be a thousands separator or a decimal mark; write "
            + text.replace(String.valueOf(mark), "")
            + " or "
            + text
            + "0");
  }

  private static String tidy(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > '~') {
        return Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .replace('\u2212', '-')
            .replace('\u2013', '-')
            .replaceAll("\u00b0(?!\\s*\\d)", "")
            .strip();
      }
    }
    return cell;
  }
}
