package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.sites.internal.lists.Numbers.Kind;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the numbers in a table's cells, in the scenario's units. */
final class Cells {
  /** Two numbers apart by a semicolon, a comma and a space, a space, or a lone comma. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("\\s*[;|]\\s*", "\\s*,\\s+", "\\s+", ",").map(Pattern::compile).toList();

  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,30}\\d) ?([A-Za-z]{1,10})");

  /** Feet and perhaps inches, as OpenStreetMap writes them: 98' or 98'6". */
  private static final Pattern FEET_AND_INCHES =
      Pattern.compile("(\\d{1,4}(?:\\.\\d+)?) ?['′’](?: ?(\\d\\d?(?:\\.\\d+)?) ?(?:\"|″|”|''))?");

  private final Header header;
  private final Numbers numbers;
  private final Map<Field, Integer> unitColumns;

  /** The fields with other units than the default, which an empty unit may then not mean. */
  private final Set<Field> unusual = EnumSet.noneOf(Field.class);

  Cells(Header header, List<Row> sample, Numbers numbers) {
    this.header = header;
    this.numbers = numbers;
    unitColumns = UnitColumns.find(header, sample);
    unitColumns.forEach(
        (field, column) -> {
          if (sample.stream()
              .flatMap(row -> field.unit(row.cell(column)).stream())
              .anyMatch(unit -> unit.applyAsDouble(1) != 1)) {
            unusual.add(field);
          }
        });
  }

  /** Returns the column that holds a field's unit, or -1. */
  int unitColumn(Field field) {
    return unitColumns.getOrDefault(field, -1);
  }

  double optional(Row row, Field field, double otherwise) {
    return row.cell(header.column(field)).isEmpty() ? otherwise : required(row, field);
  }

  double required(Row row, Field field) {
    double value = unconverted(row, field);
    return unit(row, field).map(unit -> unit.applyAsDouble(value)).orElse(value);
  }

  /** Returns a field's number, in whatever unit it is written in. */
  double unconverted(Row row, Field field) {
    int column = header.column(field);
    String cell = cell(row, field);
    Matcher parts = withUnit(cell, field).orElse(null);
    return number(row, column, parts == null ? cell : parts.group(1), Kind.ANY);
  }

  /** Returns the conversion from the unit in a field's header, cell or unit column, if any. */
  Optional<DoubleUnaryOperator> unit(Row row, Field field) {
    int column = header.column(field);
    Optional<DoubleUnaryOperator> unit = header.unit(field);
    String inCell = withUnit(cell(row, field), field).map(parts -> parts.group(2)).orElse("");
    for (String word : List.of(row.cell(unitColumn(field)), inCell)) {
      if (word.isEmpty()) {
        continue;
      }
      Optional<DoubleUnaryOperator> stated = field.unit(word);
      if (stated.isEmpty()) {
        throw at(row, unitColumn(field))
            .fault(Text.quote(word) + " is not a known unit; use " + field.usualUnits());
      }
      if (unit.isPresent() && unit.get().applyAsDouble(1) != stated.get().applyAsDouble(1)) {
        throw at(row, column)
            .fault("it is given two units, one of them " + Text.quote(word) + "; keep one");
      }
      unit = stated;
    }
    if (unit.isEmpty() && unusual.contains(field)) {
      throw at(row, unitColumn(field)).fault("the unit is empty; use " + field.usualUnits());
    }
    return unit;
  }

  /** Returns a field's cell, with feet and inches written as feet. */
  private String cell(Row row, Field field) {
    String cell = row.cell(header.column(field));
    if (field != Field.Z || Numbers.isSimple(cell, Kind.DEGREES)) {
      return cell;
    }
    Matcher parts = FEET_AND_INCHES.matcher(cell);
    if (!parts.matches()) {
      return cell;
    }
    double inches = parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2));
    // Six decimals cannot be taken for a group of thousands.
    return String.format(Locale.ROOT, "%.6f ft", Double.parseDouble(parts.group(1)) + inches / 12);
  }

  private static Optional<Matcher> withUnit(String cell, Field field) {
    return cell.isEmpty() || !Character.isLetter(cell.charAt(cell.length() - 1))
        ? Optional.empty()
        : Optional.of(WITH_UNIT.matcher(cell))
            .filter(parts -> parts.matches() && field.unit(parts.group(2)).isPresent());
  }

  List<Double> list(Row row, int column, Kind kind) {
    String text = row.cell(column).replaceAll("^[(\\[]\\s*|\\s*[)\\]]$", "");
    Pattern separator =
        SEPARATORS.stream()
            .filter(pattern -> pattern.matcher(text).find())
            .findFirst()
            .orElse(SEPARATORS.get(0));
    return Stream.of(separator.split(text, -1))
        .map(part -> number(row, column, part, kind))
        .toList();
  }

  double number(Row row, int column, Kind kind) {
    return number(row, column, row.cell(column), kind);
  }

  private double number(Row row, int column, String text, Kind kind) {
    requireSound(row, column);
    // Degrees are never grouped, and neither is a number that the file stores as one.
    return at(row, column)
        .check(() -> numbers.parse(text, row.exact().get(column) ? Kind.DEGREES : kind));
  }

  /** Fails if a workbook's cell does not hold what it seems to. */
  void requireSound(Row row, int column) {
    String fault = row.faults().get(column);
    if (fault != null) {
      throw at(row, column).fault(fault);
    }
  }

  /** Returns a cell's place. A fault in a column that was only guessed says how to leave it out. */
  Place at(Row row, int column) {
    return new Place() {
      @Override
      public String describe() {
        return row.place().describe() + ", column " + Text.quote(header.name(column));
      }

      @Override
      public InputException fault(String problem) {
        return new InputException(
            describe(),
            problem
                + header
                    .guess(column)
                    .map(
                        field ->
                            "; if the column means something else, "
                                + header.role().wayToOmit(field))
                    .orElse(""));
      }
    };
  }
}
