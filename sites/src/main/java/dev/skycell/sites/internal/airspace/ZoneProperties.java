package dev.skycell.sites.internal.airspace;

import static dev.skycell.sites.internal.airspace.LimitKeys.written;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.lists.ColumnMap;
import dev.skycell.sites.internal.lists.Field;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.text.Text;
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
 * Finds the limits of one file's zones among their properties. Beside a lower limit, a "ceiling" is
 * the zone's top, and to fly under that is to fly inside the zone.
 */
public final class ZoneProperties {
  private static final Predicate<String> CONTRARY =
      LimitKeys.matching("gnd|sfc|surface|ground|absolute|prohibited");

  /** Words that would lower a limit, were they its unit or its datum. */
  private static final Pattern FEET = Pattern.compile("\\b(ft|feet|foot)\\b");

  private static final Pattern SEA = Pattern.compile("\\b(a?msl|asl|sea|qnh)\\b");

  /** OpenAIP's codes for a flight information region, its upper part, and a sector of one. */
  private static final Set<String> INFORMATION_TYPES = Set.of("10", "11", "33");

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
    lowers = chosen ? List.of() : keys(LimitKeys.LOWER.and(LimitKeys::isValue));
  }

  private List<String> keys(Predicate<String> test) {
    return plain.entrySet().stream()
        .filter(key -> test.test(key.getValue()))
        .map(Map.Entry::getKey)
        .toList();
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
    List<String> floors = lowers.stream().filter(key -> !isQualifier(zone, key)).toList();
    List<Limit> limits = new ArrayList<>();
    for (String key : floors) {
      // An export may leave an empty lower limit out.
      if (has(zone, key)
          || (!tops.isEmpty()
              && (zone.containsKey(key) || floors.stream().noneMatch(each -> has(zone, each))))) {
        limits.add(lower(zone, key, !tops.isEmpty()));
      }
    }
    if (!limits.isEmpty()) {
      return limits;
    }
    if (!chosen
        && !tops.isEmpty()
        && keys(LimitKeys.LOWER).stream().anyMatch(key -> has(zone, key))) {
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

  /** A name that was cut short, such as "lowerVerti", shows only by its value what it holds. */
  private static boolean isQualifier(Map<String, String> zone, String key) {
    String value = zone.getOrDefault(key, "");
    return Limit.isQualifier(value) && !Limit.parse(value).equals(Limit.SURFACE);
  }

  /** Looks, among properties of any name, for a sign that a ceiling is no height to stay under. */
  private Optional<String> contradiction(Map<String, String> zone, String ceiling) {
    String read = written(zone, ceiling).toLowerCase(Locale.ROOT);
    for (Map.Entry<String, String> other : zone.entrySet()) {
      String key = Field.normalise(other.getKey());
      String value = other.getValue().strip().toLowerCase(Locale.ROOT);
      // Beside a circle, a bare unit of kilometres is its radius's.
      boolean ofRadius = value.equals("km") && zone.keySet().stream().anyMatch(Radius::isNamedBy);
      boolean unread = !List.of(read.split("[^a-z]+", -1)).contains(value);
      if (!value.isEmpty()
          && !other.getKey().equals(ceiling)
          && ((CONTRARY.test(value) && unread)
              || mayLower(key, value, read)
              || (ofRadius && !unread && !key.startsWith(Field.normalise(ceiling)))
              || LimitKeys.MAYBE_LOWER.test(key)
              || value.matches("(?s)\\{.*(lower|floor).*"))
          && !ZoneNames.isName(key)) {
        return Optional.of(
            quote(other)
                + ", so the ceiling may not be a height to stay under; if it is, in metres above the"
                + " ground, add "
                + flag(ceiling));
      }
    }
    return Optional.empty();
  }

  /** Returns whether a property is a unit or a datum that a limit was read without. */
  private static boolean mayLower(String key, String value, String read) {
    return Limit.isQualifier(value)
        && !Radius.isNamedBy(key)
        && ((FEET.matcher(value).find() && !Limit.namesUnit(read))
            || (SEA.matcher(value).find() && !SEA.matcher(read).find())
            // Florida is FL too.
            || (value.equals("fl") && !LimitKeys.isValue(key) && !Limit.namesUnit(read)));
  }

  /** Warns if the ceiling that the user chose was read without what may be its unit or datum. */
  public Optional<String> doubtOfChosen(Map<String, String> zone) {
    if (!chosen || !has(zone, ceilings.get(0))) {
      return Optional.empty();
    }
    String key = ceilings.get(0);
    String read = written(zone, key).toLowerCase(Locale.ROOT);
    return zone.entrySet().stream()
        .filter(other -> !LimitKeys.isOfTheTop(Field.normalise(other.getKey())))
        .filter(
            other ->
                mayLower(
                    Field.normalise(other.getKey()),
                    other.getValue().strip().toLowerCase(Locale.ROOT),
                    read))
        .findFirst()
        .map(
            other ->
                quote(other)
                    + ", which is not applied to the ceiling "
                    + Text.quote(key)
                    + "; if it should be, write it in the value, as in '500 ft AMSL'");
  }

  private static String quote(Map.Entry<String, String> property) {
    return Text.quote(property.getKey()) + " is " + Text.quote(property.getValue());
  }

  private static String flag(String key) {
    return Setting.COLUMN.mention("ceiling=" + Text.shellWord(Text.printable(key)));
  }

  private static boolean has(Map<String, String> zone, String key) {
    return !zone.getOrDefault(key, "").isBlank();
  }

  private Limit lower(Map<String, String> zone, String key, boolean besideCeiling) {
    String written = written(zone, key);
    Limit limit = has(zone, key) ? Limit.parse(written) : Limit.SURFACE;
    for (String other : zone.keySet()) {
      if (ceilings.contains(other) && has(zone, other)) {
        limit = limit.under(Limit.parse(written(zone, other), 1, Limit.Datum.GROUND));
      } else if (LimitKeys.UPPER.and(LimitKeys::isValue).test(plain.getOrDefault(other, ""))) {
        limit = limit.under(Limit.parse(written(zone, other)));
      }
    }
    // The flag takes metres and the ground for whatever the zone leaves unsaid.
    String assumed =
        (Limit.namesUnit(written) ? "" : " in metres (not feet)")
            + (Limit.namesDatum(written) ? "" : " above the ground");
    String fix =
        "; if you may fly below the lower limit"
            + (assumed.isEmpty() ? "" : ", and it is" + assumed)
            + ", add "
            + flag(key);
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
    boolean readable = Limit.parse(written, 1, Limit.Datum.GROUND).datum() != Limit.Datum.UNKNOWN;
    return Limit.inDoubt(limit.doubt() + (readable ? fix : "; write one height, as in '60 m AGL'"));
  }

  /** Says which properties hold limits, if any do. */
  public Optional<String> describe() {
    List<String> parts = new ArrayList<>();
    if (!lowers.isEmpty()) {
      parts.add("lower limit=" + String.join(" or ", lowers));
    }
    if (!ceilings.isEmpty()) {
      parts.add(
          "ceiling="
              + String.join(" or ", ceilings)
              + (chosen ? ", in metres above the ground unless a zone says otherwise" : ""));
    }
    return Optional.of(Text.printable(String.join(", ", parts))).filter(text -> !text.isEmpty());
  }
}
