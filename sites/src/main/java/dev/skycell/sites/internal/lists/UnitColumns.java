package dev.skycell.sites.internal.lists;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the columns that hold other columns' units, such as {@code power_unit}. */
final class UnitColumns {
  private static final List<Field> MEASURED =
      List.of(Field.X, Field.Y, Field.Z, Field.BANDWIDTH, Field.POWER, Field.CAPACITY);
  private static final Pattern NAME =
      Pattern.compile("(.*?)(?:units?|uom|uomcode|einheit|unité|unidad)(?:of)?(.*)");

  private UnitColumns() {}

  static Map<Field, Integer> find(Header header, List<Row> sample) {
    Map<Field, Integer> found = new EnumMap<>(Field.class);
    for (int column = 0; column < header.names().size(); column++) {
      Matcher parts = NAME.matcher(header.normalised().get(column));
      if (!parts.matches() || header.columns().containsValue(column)) {
        continue;
      }
      String subject = parts.group(1) + parts.group(2);
      for (Field field : MEASURED) {
        if (!header.has(field)) {
          continue;
        }
        if (subject.matches("|measure|measurement")) {
          if (implied(header, field, column, sample)) {
            found.putIfAbsent(field, column);
          }
        } else if (subject.equals(header.normalised().get(header.column(field)))
            || (field.match(subject).isPresent() && !header.normalised().contains(subject))
            || (isPlanar(field) && subject.matches("xy|coords?|coordinates?"))) {
          found.put(field, column);
        }
      }
    }
    return found;
  }

  /** Returns whether a normalised header is that of the unit of another. */
  static boolean isUnitOf(String header, String measured) {
    Matcher parts = NAME.matcher(header);
    return parts.matches() && measured.equals(parts.group(1) + parts.group(2));
  }

  /** A column called just "unit" goes by its values, and by the column that it follows. */
  private static boolean implied(Header header, Field field, int column, List<Row> sample) {
    if (sample.stream().noneMatch(row -> field.unit(row.cell(column)).isPresent())) {
      return false;
    }
    int before = column - 1;
    boolean ofAnother =
        !header.columns().containsValue(before)
            && sample.stream().anyMatch(row -> row.cell(before).matches("[-\\d.,]+"));
    boolean ofHeight = before == header.column(Field.Z) && before >= 0;
    return !ofAnother
        && !(isPlanar(field) && ofHeight && !header.normalised().get(before).equals("z"));
  }

  private static boolean isPlanar(Field field) {
    return field == Field.X || field == Field.Y;
  }
}
