package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.lists.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names under which properties give a zone's limits, and their units and datums. Each test
 * takes a {@linkplain Field#normalise normalised} name.
 */
final class LimitKeys {
  static final Predicate<String> LOWER =
      matching(
          "(floor|lower|lowlimit|bottom|min(imum)?(alt|height|level|fl)|(alt|altitude|height)(min|lower|floor)).*"
              + "|base((alt|height|level|unit|uom|ref|datum).*|m|ft|feet|fl)?");
  static final Predicate<String> UPPER = matching("upper.*");

  /** Names that may be a lower limit's: too unsure to fly under, but enough to doubt a ceiling. */
  static final Predicate<String> MAYBE_LOWER =
      matching(
          "(lwr|lowalt|lowheight|untergrenze|plancher|ondergrens).*|.*(limits?|alt|vertical|vert?)(lower|floor).*"
              + "|(low|flr|bot|btm)(lim|limit|val|value|level|lvl|alt|fl|ft|m)?|zmin|minz|.*inferi(or|eur).*");

  private static final Predicate<String> CEILING = matching("(ceiling|maxalt|maxheight).*");
  private static final Predicate<String> UNIT = matching(".*(units?|uom)|(units?|uom).*");
  private static final Predicate<String> DATUM = matching(".*(ref|reference|datum|code|type|mode)");
  private static final Predicate<String> REMARK = matching(".*(desc|description)");

  /**
   * Units and datums that hold for all of a zone's limits. A Shapefile cuts names to ten letters.
   */
  private static final Predicate<String> SHARED_UNIT =
      matching(
          "(alt|altitude|height|vert|vertical|limit|z)?(units?(ofmea(s(ure(ment)?)?)?)?|uom(dimensi(ons)?)?)"
              + "|(units?|uom)(ceiling|alt|altitude|height)");

  private static final Predicate<String> SHARED_DATUM =
      matching("(alt|altitude|height|vert|vertical|limit|z)(ref|reference|datum|type)");
  private static final Predicate<String> MAYBE_DATUM =
      matching("ref|reference|datum|referencedatum");

  /** What follows a short stem, as in LOW_UOM or UP_REF. */
  private static final String SHORT_TAIL =
      "(lim|limit|alt|vert)?(u|un|uni|units?|uo|uom|ref.*|dat.*|code|cd)";

  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** A unit or a datum that ends a name with no gap before it, as in LOWERFT. */
  private static final Pattern RUN_ON =
      Pattern.compile(
          ".*?(?:lower|floor|base|alt|altitude|height|limit|ceiling)(ft|feet|fl)?(agl|a?msl)?");

  /** One end of a zone's heights, and the names of the properties that qualify it. */
  private enum End {
    BOTTOM("l|ll|lo|low|lwr|flr|bot|btm|min|base", "(low|lwr|flr|bot|btm|min).*|.*(lower|floor).*"),
    TOP("u|ul|up|upr|top|hi|high|max", "(up|top|high).*|.*upper.*"),
    CEILING("ceil|ceilg|clg|max", "(ceil|maxalt|maxheight).*|.*ceiling.*");

    /** Names that can only be those of this end's unit or datum, whatever their values. */
    private final Pattern sure;

    /** Names that are, if their values are nothing but a unit or a datum. */
    private final Pattern likely;

    End(String stems, String likely) {
      sure = Pattern.compile("(" + stems + ")" + SHORT_TAIL);
      this.likely = Pattern.compile(likely);
    }
  }

  private LimitKeys() {}

  static Predicate<String> matching(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  /** Returns whether a name is that of a height itself, and not of its unit or its datum. */
  static boolean isValue(String name) {
    return !UNIT.or(DATUM).or(REMARK).test(name);
  }

  /** Returns whether a property says something of a zone's top. */
  static boolean isOfTheTop(String name) {
    return End.TOP.sure.matcher(name).matches() || End.TOP.likely.matcher(name).matches();
  }

  /** Returns a limit with the unit and the datum that its name or other properties give it. */
  static String written(Map<String, String> zone, String key) {
    String own = Field.normalise(key);
    List<String> parts = new ArrayList<>(List.of(zone.getOrDefault(key, "")));
    parts.addAll(inName(key));
    boolean hasUnit = false;
    boolean hasDatum = false;
    for (Map.Entry<String, String> other : zone.entrySet()) {
      String name = Field.normalise(other.getKey());
      String value = other.getValue().strip();
      if (!value.isEmpty() && !name.equals(own) && qualifies(own, name, value)) {
        parts.add(value);
        hasUnit |= UNIT.test(name) || Limit.namesUnit(value);
        hasDatum |= DATUM.test(name) || Limit.namesDatum(value);
      }
    }
    for (Map.Entry<String, String> other : zone.entrySet()) {
      String name = Field.normalise(other.getKey());
      String value = other.getValue().strip();
      // A bare "reference" is as often a document's number.
      boolean datum =
          SHARED_DATUM.test(name) || (MAYBE_DATUM.test(name) && Limit.isQualifier(value));
      if (!value.isEmpty() && (SHARED_UNIT.test(name) ? !hasUnit : datum && !hasDatum)) {
        parts.add(value);
      }
    }
    return String.join(" ", parts);
  }

  private static List<String> inName(String key) {
    List<String> words = new ArrayList<>();
    BETWEEN_WORDS
        .splitAsStream(key)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .forEach(
            word -> {
              Matcher runOn = RUN_ON.matcher(word);
              if (Limit.qualifies(word)) {
                words.add(word);
              } else if (runOn.matches()) {
                words.add(runOn.replaceFirst("$1 $2").strip());
              }
            });
    words.removeIf(String::isEmpty);
    return words;
  }

  /** Returns whether a property gives the unit or the datum of one limit alone. */
  private static boolean qualifies(String limit, String name, String value) {
    boolean lower = LOWER.or(MAYBE_LOWER).test(limit);
    Predicate<String> family =
        LOWER.test(limit)
            ? LOWER
            : UPPER.test(limit) ? UPPER : CEILING.test(limit) ? CEILING : any -> false;
    String stem = limit.replaceFirst("(?<=.)(val|value)$", "");
    if (family.test(name) || name.startsWith(stem)) {
      return UNIT.or(DATUM).test(name) || (Limit.isQualifier(value) && !REMARK.test(name));
    }
    if (!lower && !UPPER.or(CEILING).test(limit)) {
      return false;
    }
    End end = lower ? End.BOTTOM : UPPER.test(limit) ? End.TOP : End.CEILING;
    return end.sure.matcher(name).matches()
        || (end.likely.matcher(name).matches() && Limit.isQualifier(value));
  }
}
