package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A published height.
 *
 * @param datum what it is measured from
 * @param metres how far above that
 * @param doubt why it cannot be used, if its datum is unknown
 * @param datumAssumed whether it stated no datum, and took the usual one
 */
public record Limit(Datum datum, double metres, String doubt, boolean datumAssumed) {
  /** What a height is measured from. */
  public enum Datum {
    GROUND,
    SEA,
    /** A flight level, which is above the sea in the standard atmosphere. */
    PRESSURE,
    UNKNOWN
  }

  static final Limit SURFACE = new Limit(Datum.GROUND, 0, "", false);

  private static final int LONGEST = 200;
  private static final double FLIGHT_LEVEL_METRES = 30.48;
  private static final Pattern WORD = Pattern.compile("\\d+(?:\\.\\d+)?|\\p{L}+|[^\\s()\\[\\]_]");
  private static final Set<String> FILLERS = Set.of("above", "mean", "level");
  private static final Set<String> SURFACES = Set.of("gnd", "sfc", "ground", "surface");
  private static final Map<String, Double> UNITS =
      Text.spelt(
          Map.of(
              "m metre metres meter meters", 1.0,
              "km", 1000.0,
              "ft f feet foot '", 0.3048,
              "fl", FLIGHT_LEVEL_METRES));
  private static final Map<String, Datum> DATUMS =
      Text.spelt(
          Map.of(
              "agl agnd asfc gnd sfc ground surface", Datum.GROUND,
              "amsl msl asl alt qnh sea", Datum.SEA,
              "std fl", Datum.PRESSURE));

  static Limit inDoubt(String why) {
    return new Limit(Datum.UNKNOWN, 0, why, false);
  }

  /** Returns whether a word of a property's name is surely a unit or a datum. */
  static boolean qualifies(String word) {
    return (UNITS.containsKey(word) || DATUMS.containsKey(word))
        && !Set.of("alt", "f").contains(word);
  }

  /** Returns whether text is nothing but a unit or a datum, or both, such as "ft AMSL". */
  static boolean isQualifier(String text) {
    List<String> words = text.length() > LONGEST ? List.of() : words(text);
    return words.stream().anyMatch(Limit::qualifies)
        && words.stream().allMatch(word -> qualifies(word) || FILLERS.contains(word));
  }

  static boolean namesUnit(String text) {
    return words(text).stream().anyMatch(UNITS::containsKey);
  }

  static boolean namesDatum(String text) {
    return words(text).stream().anyMatch(DATUMS::containsKey);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group).toList();
  }

  /** Reads a height that must state its unit and its datum, such as "60 m AGL", "FL95" or "GND". */
  static Limit parse(String text) {
    return parse(text, Double.NaN, Datum.UNKNOWN);
  }

  /** Reads a height, with the unit (in metres) and the datum that hold if it states none. */
  static Limit parse(String text, double usualUnit, Datum usualDatum) {
    String limit = "the limit " + Text.quote(text.strip());
    if (text.length() > LONGEST) {
      return inDoubt(limit + " is not understood");
    }
    List<String> words = words(text);
    List<Double> numbers = new ArrayList<>();
    Set<Double> units = new HashSet<>();
    Set<Datum> datums = new HashSet<>();
    boolean understood = true;
    for (String word : words) {
      if (word.charAt(0) >= '0' && word.charAt(0) <= '9') {
        numbers.add(Double.parseDouble(word));
      } else if (!UNITS.containsKey(word) && !DATUMS.containsKey(word)) {
        understood &= FILLERS.contains(word);
      }
      if (UNITS.containsKey(word)) {
        units.add(UNITS.get(word));
      }
      if (DATUMS.containsKey(word)) {
        datums.add(DATUMS.get(word));
      }
    }
    if (numbers.equals(List.of(0.0)) || (!words.isEmpty() && SURFACES.contains(words.get(0)))) {
      return SURFACE;
    }
    if (units.contains(FLIGHT_LEVEL_METRES)) {
      datums.remove(Datum.SEA);
    }
    if (!understood || numbers.size() != 1 || units.size() > 1 || datums.size() > 1) {
      return inDoubt(limit + " is not understood");
    }
    double unit = units.stream().findFirst().orElse(usualUnit);
    Datum datum = datums.stream().findFirst().orElse(usualDatum);
    if (Double.isNaN(unit)) {
      return inDoubt(limit + " has no unit");
    }
    return datum == Datum.UNKNOWN
        ? inDoubt(limit + " does not say whether it is above the ground or the sea")
        : new Limit(datum, numbers.get(0) * unit, "", datums.isEmpty());
  }

  /** Returns this lower limit, unless the upper one shows that the two are mixed up. */
  Limit under(Limit upper) {
    boolean comparable = datum == upper.datum || upper.equals(SURFACE);
    return comparable && upper.metres < metres
        ? inDoubt("the lower limit is above the upper one")
        : this;
  }
}
