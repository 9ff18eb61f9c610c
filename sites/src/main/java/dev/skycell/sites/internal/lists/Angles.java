package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads latitudes and longitudes that have minutes, seconds or a hemisphere. */
final class Angles {
  private static final int LONGEST = 100;
  private static final String PART = "(\\d{1,2}(?:[.,]\\d+)?)";
  private static final Pattern SPELLED =
      Pattern.compile(
          "([NSEW])? ?([-+])? ?(\\d{1,3}(?:[.,]\\d+)?)"
              + "(?:(?: ?[°:-] ?| )"
              + PART
              + "(?:(?: ?[':-] ?| )"
              + PART
              + " ?\"?| ?')?| ?°)? ?([NSEW])?");

  /** As aviation writes it: 470007N or 4700.12N, and 0090007E or 00900.12E. */
  private static final Pattern PACKED =
      Pattern.compile(
          "(\\d{2}(?=[\\d.]+ ?[NS])|\\d{3}(?=[\\d.]+ ?[EW]))(\\d{2})(\\d{2})?(\\.\\d+)? ?([NSEW])");

  private static final Pattern LETTERED =
      Pattern.compile("(\\d) ?D(?:EG)? ?([\\d.,]+) ?M(?:IN)?(?: ?([\\d.,]+) ?S(?:EC)?)?");

  /**
   * An angle as written.
   *
   * @param degrees its signed value
   * @param hemisphere N, S, E, W or nothing
   */
  private record Angle(double degrees, String hemisphere) {
    boolean fits(Field axis) {
      return (axis == Field.LAT ? "NS" : "EW").contains(hemisphere);
    }
  }

  private Angles() {}

  /**
   * Returns the degrees in a cell, unless it is a plain number or no angle at all.
   *
   * @throws IllegalArgumentException if it is an angle that cannot be right
   */
  static Optional<Double> parse(String cell, Field axis) {
    if (cell.length() > LONGEST || Numbers.isSimple(cell, Numbers.Kind.DEGREES)) {
      return Optional.empty();
    }
    if (axis == Field.LAT && cell.strip().matches("\\d+ ?D ?\\d+ ?M ?[\\d.,]+ ?S")) {
      throw new IllegalArgumentException(
          "the S of " + Text.quote(cell) + " may mean seconds or south; add N or S after it");
    }
    Angle angle = read(tidy(cell));
    if (angle != null && !angle.fits(axis)) {
      throw new IllegalArgumentException(wrongAxis(cell, axis));
    }
    return Optional.ofNullable(angle).map(Angle::degrees);
  }

  /** Returns the (longitude, latitude) in a cell that can be split into angles in just one way. */
  static Optional<double[]> pair(String cell, boolean latFirst) {
    if (cell.length() > LONGEST) {
      return Optional.empty();
    }
    String text = tidy(cell).replaceAll("^[(\\[] ?| ?[)\\]]$", "");
    if (!text.matches(".*[NSEW°':].*")) {
      return Optional.empty();
    }
    List<double[]> readings = new ArrayList<>();
    Matcher gap =
        Pattern.compile(" ?[,;/|] ?| |(?<=[NSEW])(?=\\d)|(?<=[\\d\"'])(?=[NSEW])").matcher(text);
    while (gap.find()) {
      Angle first = readOrNull(text.substring(0, gap.start()));
      Angle second = readOrNull(text.substring(gap.end()));
      if (first != null && second != null) {
        boolean asNamed =
            latFirst
                ? first.fits(Field.LAT) && second.fits(Field.LON)
                : first.fits(Field.LON) && second.fits(Field.LAT);
        Angle lat = asNamed == latFirst ? first : second;
        Angle lon = asNamed == latFirst ? second : first;
        if (lat.fits(Field.LAT)
            && lon.fits(Field.LON)
            && first.hemisphere().isEmpty() == second.hemisphere().isEmpty()) {
          readings.add(new double[] {lon.degrees(), lat.degrees()});
        }
      }
    }
    return readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty();
  }

  /** Adds minutes and seconds to degrees, whose sign may be that of -0. */
  static double join(double degrees, double minutes, double seconds) {
    // Rounding writes 59.9996 seconds as 60.
    if (!(minutes >= 0 && minutes < 60 && seconds >= 0 && seconds <= 60)) {
      throw new IllegalArgumentException("minutes and seconds must be from 0 to 60; correct them");
    }
    if ((degrees % 1 != 0 && minutes + seconds > 0) || (minutes % 1 != 0 && seconds > 0)) {
      throw new IllegalArgumentException(
          "only the last of degrees, minutes and seconds may have decimals; correct them");
    }
    return Math.copySign(Math.abs(degrees) + minutes / 60 + seconds / 3600, degrees);
  }

  /** Gives degrees the sign of a hemisphere's letter or name, which may be empty. */
  static double inHemisphere(double degrees, String hemisphere, Field axis) {
    String word = hemisphere.toUpperCase(Locale.ROOT);
    if (!word.matches("|N|S|E|W|NORTH|SOUTH|EAST|WEST")) {
      throw new IllegalArgumentException(
          Text.quote(hemisphere) + " is not a hemisphere; write N, S, E or W");
    }
    Angle angle = signed(degrees, word.isEmpty() ? "" : word.substring(0, 1));
    if (!angle.fits(axis)) {
      throw new IllegalArgumentException(wrongAxis(hemisphere, axis));
    }
    return angle.degrees();
  }

  private static Angle signed(double degrees, String hemisphere) {
    boolean negative = hemisphere.equals("S") || hemisphere.equals("W");
    if (degrees < 0 && !negative && !hemisphere.isEmpty()) {
      throw new IllegalArgumentException(
          "the minus sign contradicts the hemisphere " + hemisphere + "; keep one of them");
    }
    return new Angle(negative ? -Math.abs(degrees) : degrees, hemisphere);
  }

  private static String wrongAxis(String cell, Field axis) {
    return Text.quote(cell)
        + (axis == Field.LAT ? " is not north or south" : " is not east or west")
        + "; latitude and longitude look swapped";
  }

  private static @Nullable Angle readOrNull(String text) {
    try {
      return read(text);
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  private static @Nullable Angle read(String text) {
    Matcher packed = PACKED.matcher(text);
    if (packed.matches()) {
      double fraction = number(packed.group(4));
      boolean seconds = packed.group(3) != null;
      return signed(
          join(
              number(packed.group(1)),
              number(packed.group(2)) + (seconds ? 0 : fraction),
              seconds ? number(packed.group(3)) + fraction : 0),
          packed.group(5));
    }
    Matcher parts = SPELLED.matcher(text);
    if (!parts.matches() || (parts.group(1) != null && parts.group(6) != null)) {
      return null;
    }
    String hemisphere = parts.group(1) == null ? parts.group(6) : parts.group(1);
    // Without any mark, "47 12" could as well be a number that lost its decimal comma.
    if (hemisphere == null && parts.group(5) == null && !text.matches(".*[°':].*")) {
      return null;
    }
    double size = join(number(parts.group(3)), number(parts.group(4)), number(parts.group(5)));
    return signed("-".equals(parts.group(2)) ? -size : size, hemisphere == null ? "" : hemisphere);
  }

  private static double number(@Nullable String digits) {
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  /** Reduces the many marks that keyboards and word processors make to °, ' and ". */
  private static String tidy(String cell) {
    String marked =
        // Among small letters for the parts, a capital S is the south.
        cell.replaceAll("(\\d ?m(?:in)? ?[\\d.,]+) ?S\\b", "$1s S")
            .replaceAll("[º˚度]", "°")
            .replaceAll("[′’‘´`分]", "'")
            .replaceAll("[″”“秒]", "\"");
    String text =
        Normalizer.normalize(marked, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replace("''", "\"")
            .replaceAll("[\u2212\u2013]", "-")
            .replaceAll("\\s+", " ")
            .strip();
    return LETTERED.matcher(text).replaceAll("$1°$2'$3");
  }
}
