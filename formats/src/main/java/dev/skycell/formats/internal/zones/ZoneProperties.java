package dev.skycell.formats.internal.zones;

import dev.skycell.formats.internal.table.ColumnMap;
import dev.skycell.formats.internal.table.Field;
import dev.skycell.formats.internal.table.Role;
import dev.skycell.formats.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the names and limits of one file's zones among their properties. Beside a lower limit, a
 * "ceiling" is the zone's top, and to fly under that is to fly inside the zone.
 */
public final class ZoneProperties {
  private static final Predicate<String> LOWER =
      matching(
          "(floor|lower|lowlimit|bottom|min(imum)?(alt|height|level|fl)|(alt|altitude|height)(min|lower|floor)).*"
              + "|base((alt|height|level|unit|uom|ref|datum).*|m|ft|feet|fl)?");
  private static final Predicate<String> UPPER = matching("upper.*");
  private static final Predicate<String> CEILING = matching("(ceiling|maxalt|maxheight).*");
  private static final Predicate<String> UNIT = matching(".*(units?|uom)|(units?|uom).*");
  private static final Predicate<String> DATUM = matching(".*(ref|reference|datum|code|type|mode)");
  private static final Predicate<String> REMARK = matching(".*(desc|description)");
  private static final Predicate<String> ANY_LIMITS =
      matching(
          "(alt|altitude|height|vertical|limit|z)?(units?(ofmeasure(ment)?)?|uom(dimensions)?)"
              + "|(units?|uom)(ceiling|alt|altitude|height)"
              + "|(alt|altitude|height|vertical|limit|z)(ref|reference|datum|type)");
  private static final Predicate<String> MAYBE_DATUM =
      matching("ref|reference|datum|referencedatum");
  private static final Predicate<String> CONTRARY =
      matching("gnd|sfc|surface|ground|a?msl|asl|absolute|prohibited");
  private static final Predicate<String> FEET = matching("ft|feet|foot");
  private static final Predicate<String> ANY_LOWER =
      matching("(lwr|lowalt|lowheight).*|.*(limits?|alt|vertical)(lower|floor).*");
  private static final Pattern BETWEEN_WORDS =
      Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final List<String> NAMES =
      List.of(
          "name",
          "zonename",
          "title",
          "nom",
          "nombre",
          "nome",
          "naam",
          "label",
          "apt1name",
          "facility",
          "identifier",
          "designator",
          "ident",
          "apt1faaid",
          "id");

  /** OpenAIP's codes for a flight information region, its upper part, and a sector of one. */
  private static final Set<String> INFORMATION_TYPES = Set.of("10", "11", "33");

  private static final int LONGEST_NAME = 120;

  private final Map<String, String> plain = new LinkedHashMap<>();
  private final List<String> ceilings;
  private final List<String> lowers;
  private final boolean chosen;

  /** Takes the names of all the file's properties. */
  public ZoneProperties(List<String> keys, ColumnMap columns) {
    keys.forEach(key -> plain.put(key, Field.normalise(key)));
    int mapped = columns.find(Role.ZONES, Field.CEILING.label(), keys);
    chosen = mapped >= 0;
    boolean omitted = columns.omits(Role.ZONES, Field.CEILING.label());
    ceilings =
        chosen
            ? List.of(keys.get(mapped))
            : keys(key -> !omitted && Field.CEILING.match(key).isPresent());
    lowers = chosen ? List.of() : keys(LOWER.and(ZoneProperties::isValue));
  }

  private static Predicate<String> matching(String regex) {
    return Pattern.compile(regex).asMatchPredicate();
  }

  private static boolean isValue(String key) {
    return !UNIT.or(DATUM).or(REMARK).test(key);
  }

  private List<String> keys(Predicate<String> test) {
    return plain.entrySet().stream()
        .filter(key -> test.test(key.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private List<String> values(Map<String, String> zone, Predicate<String> test) {
    return zone.entrySet().stream()
        .filter(entry -> test.test(plain.getOrDefault(entry.getKey(), "")))
        .map(entry -> entry.getValue().strip())
        .filter(value -> !value.isEmpty())
        .toList();
  }

  /** Returns what a zone is called. */
  public Optional<String> name(Map<String, String> zone) {
    return NAMES.stream()
        .flatMap(key -> values(zone, key::equals).stream())
        .findFirst()
        .flatMap(ZoneProperties::tidy);
  }

  /** Returns a name that is fit to print: on one line, and not too long. */
  public static Optional<String> tidy(String name) {
    String line = Text.printable(name.replaceAll("[\\s\\h]+", " ")).strip();
    return line.codePointCount(0, line.length()) > LONGEST_NAME
        ? Optional.of(line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "...")
        : Optional.of(line).filter(text -> !text.isEmpty());
  }

  /** Returns whether the publisher says that a zone restricts nothing. */
  public boolean restrictsNothing(Map<String, String> zone) {
    String type = zone.getOrDefault("type", "");
    return zone.getOrDefault("restriction", type).equals("NO_RESTRICTION")
        || (zone.containsKey("icaoClass") && INFORMATION_TYPES.contains(type))
        || Set.of("FIR", "UIR", "FIS").contains(zone.getOrDefault(OpenAirZones.KIND, ""));
  }

  /**
   * Returns the heights above any of which a zone applies: none if it applies at every height.
   *
   * @param stated the lower limit that the format gives outside the properties
   */
  public List<Limit> limits(Map<String, String> zone, Optional<Limit> stated) {
    if (stated.isPresent() && !(chosen && zone.containsKey(ceilings.get(0)))) {
      return List.of(stated.get());
    }
    List<String> tops = ceilings.stream().filter(key -> has(zone, key)).toList();
    List<Limit> limits = new ArrayList<>();
    for (String key : lowers) {
      // An export may leave an empty lower limit out.
      if (has(zone, key)
          || (!tops.isEmpty()
              && (zone.containsKey(key) || lowers.stream().noneMatch(each -> has(zone, each))))) {
        limits.add(lower(zone, key, !tops.isEmpty()));
      }
    }
    if (!limits.isEmpty()) {
      return limits;
    }
    if (!chosen && !tops.isEmpty() && !values(zone, LOWER).isEmpty()) {
      return List.of(Limit.inDoubt("there is a ceiling beside a lower limit that has no value"));
    }
    // The FAA's facility maps are in feet, even if an export leaves their UNIT out.
    double unit = plain.containsValue("apt1faaid") ? 0.3048 : 1;
    for (String key : tops) {
      double named = Field.CEILING.conversion(key).applyAsDouble(1);
      Limit limit = Limit.parse(written(zone, key), named == 1 ? unit : named, Limit.Datum.GROUND);
      limits.add(chosen ? limit : contradiction(zone, key).map(Limit::inDoubt).orElse(limit));
    }
    return limits;
  }

  /** Looks, among properties of any name, for a sign that a ceiling is no height to stay under. */
  private Optional<String> contradiction(Map<String, String> zone, String ceiling) {
    List<String> read =
        List.of(written(zone, ceiling).toLowerCase(Locale.ROOT).split("[^a-z]+", -1));
    boolean hasUnit = read.stream().anyMatch(FEET.or(matching("k?m|met(re|er)s?")));
    for (Map.Entry<String, String> other : zone.entrySet()) {
      String key = Field.normalise(other.getKey());
      String value = other.getValue().strip().toLowerCase(Locale.ROOT);
      if (!value.isEmpty()
          && !NAMES.contains(key)
          && !read.contains(value)
          && (CONTRARY.test(value)
              || (FEET.test(value) && !hasUnit)
              || ANY_LOWER.test(key)
              || value.matches("(?s)\\{.*(lower|floor).*"))) {
        return Optional.of(
            Text.quote(other.getKey())
                + " is "
                + Text.quote(other.getValue())
                + ", so the ceiling may not be a height to stay under; if it is, in metres above the"
                + " ground, add --column ceiling="
                + Text.printable(ceiling));
      }
    }
    return Optional.empty();
  }

  private static boolean has(Map<String, String> zone, String key) {
    return !zone.getOrDefault(key, "").isBlank();
  }

  private Limit lower(Map<String, String> zone, String key, boolean besideCeiling) {
    Limit limit = has(zone, key) ? Limit.parse(written(zone, key)) : Limit.SURFACE;
    for (String other : zone.keySet()) {
      if (ceilings.contains(other) && has(zone, other)) {
        limit = limit.under(Limit.parse(written(zone, other), 1, Limit.Datum.GROUND));
      } else if (UPPER.and(ZoneProperties::isValue).test(plain.getOrDefault(other, ""))) {
        limit = limit.under(Limit.parse(written(zone, other)));
      }
    }
    String fix =
        "; if the lower limit is above the ground and you may fly below it, add --column ceiling="
            + Text.printable(key);
    if (besideCeiling && limit.metres() == 0) {
      return Limit.inDoubt(
          "a ceiling beside the lower limit "
              + Text.quote(key)
              + " is a zone's top, not a height to stay under"
              + fix);
    }
    if (limit.datum() != Limit.Datum.UNKNOWN) {
      return limit;
    }
    boolean readable =
        Limit.parse(written(zone, key), 1, Limit.Datum.GROUND).datum() != Limit.Datum.UNKNOWN;
    return Limit.inDoubt(limit.doubt() + (readable ? fix : "; write one height, as in '60 m AGL'"));
  }

  /** Returns a limit with the unit and the datum that its name or other properties give it. */
  private String written(Map<String, String> zone, String key) {
    String own = plain.getOrDefault(key, "");
    Predicate<String> family =
        LOWER.test(own)
            ? LOWER
            : UPPER.test(own) ? UPPER : CEILING.test(own) ? CEILING : name -> name.startsWith(own);
    List<String> parts = new ArrayList<>(List.of(zone.getOrDefault(key, "")));
    BETWEEN_WORDS
        .splitAsStream(key)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .filter(Limit::qualifies)
        .forEach(parts::add);
    Predicate<String> shared = UNIT.or(name -> name.contains("ofmeasure") || name.contains("uom"));
    List<String> units = values(zone, family.and(UNIT).and(name -> !name.equals(own)));
    List<String> datums = values(zone, family.and(DATUM).and(name -> !name.equals(own)));
    parts.addAll(units.isEmpty() ? values(zone, ANY_LIMITS.and(shared)) : units);
    parts.addAll(datums.isEmpty() ? values(zone, ANY_LIMITS.and(shared.negate())) : datums);
    // A bare "reference" is as often a document's number.
    values(zone, MAYBE_DATUM).stream()
        .filter(value -> datums.isEmpty() && Limit.qualifies(value.toLowerCase(Locale.ROOT)))
        .forEach(parts::add);
    return String.join(" ", parts);
  }

  /** Says which properties hold limits, if any do. */
  public Optional<String> describe() {
    List<String> parts = new ArrayList<>();
    if (!lowers.isEmpty()) {
      parts.add("lower limit=" + String.join(" or ", lowers));
    }
    if (!ceilings.isEmpty()) {
      parts.add("ceiling=" + String.join(" or ", ceilings));
    }
    return Optional.of(Text.printable(String.join(", ", parts))).filter(text -> !text.isEmpty());
  }
}
