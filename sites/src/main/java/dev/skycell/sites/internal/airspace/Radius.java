package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.lists.Field;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds, among a zone's properties, how far it reaches from the point or the shape that is drawn.
 */
public record Radius(Map<String, String> properties, Place place, ZoneNotes notices) {
  private static final Map<String, Double> UNITS =
      Text.spelt(
          Map.of(
              "m metre metres meter meters", 1.0,
              "km kilometre kilometres kilometer kilometers", 1000.0,
              "ft feet foot", 0.3048,
              "yd yard yards", 0.9144,
              "sm statutemile statutemiles mi mile miles", 1609.344,
              "nm nmi nauticalmile nauticalmiles", 1852.0));
  private static final String STEMS = "radius|rad|rayon|raggio|raio|straal|diameter|buffer";

  /** A name's stem, and the rest of it, which may be a unit. */
  private static final Pattern KEY =
      Pattern.compile(
          "(?:circle|zone|nofly|outer|max|safety)?("
              + STEMS
              + ")(?:val|value|dist|distance|size)?(?:in)?(.*)");

  /** A Shapefile cuts a name to ten letters. */
  private static final Pattern UNIT_KEY = Pattern.compile("u|un|uni|units?|uo|uom");

  private static final Pattern VALUE =
      Pattern.compile("(\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d+)?)([^\\d,]*)");

  /** No zone is this small, so a bare radius under it is likely in miles or kilometres. */
  private static final double SMALLEST_METRES = 15;

  /** Returns whether a property's name speaks of a radius, in a way that is understood or not. */
  static boolean isNamedBy(String key) {
    return Field.normalise(key).contains("radius") || lengthKey(key).isPresent();
  }

  private static Optional<Matcher> lengthKey(String key) {
    return Optional.of(KEY.matcher(Field.normalise(key)))
        .filter(
            name ->
                name.matches() && (name.group(2).isEmpty() || UNITS.containsKey(name.group(2))));
  }

  /** Returns the radius of a circle that is drawn as a point, with any buffer round it. */
  OptionalDouble ofCircle() {
    double radius = 0;
    double buffer = 0;
    boolean found = false;
    for (String key : properties.keySet()) {
      Optional<Matcher> name = lengthKey(key).filter(any -> !value(key).isEmpty());
      if (name.isPresent()) {
        found = true;
        double metres = metres(key, name.get());
        switch (name.get().group(1)) {
          case "buffer" -> buffer = Math.max(buffer, metres);
          case "diameter" -> radius = Math.max(radius, metres / 2);
          default -> radius = Math.max(radius, metres);
        }
      }
    }
    for (String key : properties.keySet()) {
      if (!found && isNamedBy(key) && !value(key).isEmpty()) {
        throw place.fault(
            "the property "
                + Text.quote(key)
                + " is not understood; give a circle a 'radius', as in '300 m'");
      }
    }
    return found ? OptionalDouble.of(radius + buffer) : OptionalDouble.empty();
  }

  /** Returns the widest buffer that a property gives as a length, or 0. */
  public double bufferMetres() {
    double widest = 0;
    for (String key : properties.keySet()) {
      Optional<Matcher> name = lengthKey(key).filter(found -> found.group(1).equals("buffer"));
      // Words such as "yes" say that there is a buffer, and not how wide.
      if (name.isPresent() && value(key).matches("(?s)[\\d.]*[1-9].*")) {
        try {
          widest = Math.max(widest, metres(key, name.get()));
        } catch (InputException e) {
          // Unlike a circle, a polygon can be drawn without it.
          notices.warn(
              place,
              Text.quote(key)
                  + " is not understood, so the zone is not widened by it; write it as in '300 m'");
        }
      }
    }
    return widest;
  }

  private String value(String key) {
    return properties.getOrDefault(key, "").strip();
  }

  private double metres(String key, Matcher name) {
    Matcher value = VALUE.matcher(value(key));
    if (!value.matches()) {
      throw notUnderstood(key, value(key));
    }
    double number = Double.parseDouble(value.group(1));
    List<String> own = new ArrayList<>(List.of(name.group(2), value.group(2).replace("'", "ft")));
    List<String> shared = new ArrayList<>();
    for (String other : properties.keySet()) {
      String plain = Field.normalise(other);
      Matcher beside = KEY.matcher(plain);
      if (UNIT_KEY.matcher(plain).matches()) {
        shared.add(value(other));
      } else if (beside.matches()
          && beside.group(1).equals(name.group(1))
          && UNIT_KEY.matcher(beside.group(2)).matches()) {
        own.add(value(other));
      }
    }
    List<Double> stated = units(key, own);
    if (stated.size() > 1) {
      throw notUnderstood(key, value(key) + " " + String.join(" ", own).strip());
    }
    double unit = stated.isEmpty() ? assumedUnit(key, number, shared) : stated.get(0);
    // Nobody gives a zone's size to the millimetre, but many write a thousand as 1.000.
    if (unit <= 1 && value.group(1).matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      notices.warn(
          place,
          "the point in "
              + Text.quote(value(key))
              + " is taken for a decimal point, which makes the zone very small; if it marks thousands, leave it out");
    }
    return number * unit;
  }

  /** A bare "unit" may be that of the zone's heights, so it counts only if it closes more. */
  private double assumedUnit(String key, double number, List<String> shared) {
    double unit = units(key, shared).stream().reduce(1.0, Math::max);
    String taken =
        Text.quote(key)
            + " is taken to be in "
            + (unit == 1 ? "metres" : Text.quote(String.join(" ", shared)));
    String fix = "; for another unit, write it as in '0.5 NM'";
    if (number > 0 && number * unit < SMALLEST_METRES) {
      notices.warn(place, taken + ", which makes the zone very small" + fix);
    } else {
      notices.note(place, taken + fix);
    }
    return unit;
  }

  private List<Double> units(String key, List<String> words) {
    return words.stream()
        .filter(word -> !word.isBlank())
        .map(
            word ->
                Optional.ofNullable(UNITS.get(Field.normalise(word)))
                    .orElseThrow(() -> notUnderstood(key, word.strip())))
        .distinct()
        .toList();
  }

  private InputException notUnderstood(String key, String written) {
    return place.fault(
        "the length in "
            + Text.quote(key)
            + " is not understood ("
            + Text.quote(written)
            + "); write a number and one unit, as in '300 m': m, km, ft, yd, mi or NM");
  }
}
