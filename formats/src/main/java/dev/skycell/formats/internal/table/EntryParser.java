package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.table.Numbers.Kind;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.text.Normalizer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns the rows below a header into entries. */
final class EntryParser {
  /** Two numbers apart by a semicolon, a comma and a space, a space, or a lone comma. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("\\s*[;|]\\s*", "\\s*,\\s+", "\\s+", ",").map(Pattern::compile).toList();

  private final Header header;
  private final List<Integer> tierColumns;
  private final List<Integer> idColumns;
  private final Numbers numbers;

  EntryParser(Header header, List<Integer> tierColumns, char usualDecimalMark) {
    this.header = header;
    this.tierColumns = tierColumns;
    idColumns = header.idColumns();
    numbers = new Numbers(usualDecimalMark);
  }

  /** Learns the file's decimal mark from a row. */
  void learn(Row row) {
    header
        .columns()
        .forEach(
            (field, column) -> {
              if (field != Field.ID && !row.exact().get(column)) {
                numbers.learn(row.cell(column), kind(field));
              }
            });
    tierColumns.stream()
        .filter(column -> !row.exact().get(column))
        .forEach(column -> numbers.learn(row.cell(column), Kind.ANY));
  }

  private static Kind kind(Field field) {
    return switch (field) {
      case LAT, LON, LATLON, LONLAT -> Kind.DEGREES;
      case COUNT -> Kind.WHOLE;
      default -> Kind.ANY;
    };
  }

  Entry parse(Row row) {
    if (row.cell(0).startsWith("```")) {
      throw row.place()
          .fault("this is a code fence, as copied from a chat or a README; remove the ``` lines");
    }
    if (!row.hasDigit()) {
      throw row.place()
          .fault(
              "this row has no numbers, like a row of units or a note; remove it, and put any units in the header, as in 'X (m)'");
    }
    if (row.width() > header.names().size()) {
      throw row.place()
          .fault(
              "the row has "
                  + row.width()
                  + " cells, but the header has "
                  + header.names().size()
                  + "; put quotes round any cell that holds the separator, such as a decimal comma");
    }
    double east;
    double north;
    if (header.has(Field.LATLON) || header.has(Field.LONLAT)) {
      boolean latFirst = header.has(Field.LATLON);
      int column = header.column(latFirst ? Field.LATLON : Field.LONLAT);
      List<Double> pair = list(row, column, Kind.DEGREES);
      if (pair.size() != 2) {
        throw at(row, column)
            .fault(
                Text.quote(row.cell(column))
                    + " is not a pair of coordinates; write it like "
                    + (latFirst ? "-37.81, 144.96" : "144.96, -37.81"));
      }
      north = pair.get(latFirst ? 0 : 1);
      east = pair.get(latFirst ? 1 : 0);
    } else {
      east = required(row, header.inDegrees() ? Field.LON : Field.X);
      north = required(row, header.inDegrees() ? Field.LAT : Field.Y);
    }
    return new Entry(
        row.place(),
        id(row),
        header.inDegrees(),
        east,
        north,
        optional(row, Field.Z, 0),
        count(row),
        willingness(row),
        optional(row, Field.BANDWIDTH, Station.DEFAULT_BANDWIDTH_MHZ),
        optional(row, Field.POWER, Station.DEFAULT_POWER_DBM));
  }

  private String id(Row row) {
    StringJoiner id = new StringJoiner("-");
    for (int column : idColumns) {
      id.add(row.cell(column));
    }
    return Normalizer.normalize(id.toString(), Normalizer.Form.NFC);
  }

  private int count(Row row) {
    double count = optional(row, Field.COUNT, 1);
    if (count != Math.rint(count) || count < 0 || count > Scenario.MAX_USERS) {
      throw at(row, header.column(Field.COUNT))
          .fault(
              "the count must be a whole number from 0 to 100,000, but is " + Require.text(count));
    }
    return (int) count;
  }

  private List<Double> willingness(Row row) {
    if (tierColumns.isEmpty()) {
      int column = header.column(Field.WILLINGNESS);
      return row.cell(column).isEmpty() ? List.of() : list(row, column, Kind.ANY);
    }
    if (tierColumns.stream().allMatch(column -> row.cell(column).isEmpty())) {
      return List.of();
    }
    return tierColumns.stream()
        .map(column -> number(row, column, row.cell(column), Kind.ANY))
        .toList();
  }

  private List<Double> list(Row row, int column, Kind kind) {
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

  private double optional(Row row, Field field, double otherwise) {
    return row.cell(header.column(field)).isEmpty() ? otherwise : required(row, field);
  }

  private double required(Row row, Field field) {
    int column = header.column(field);
    return header.convert(field, number(row, column, row.cell(column), kind(field)));
  }

  private double number(Row row, int column, String text, Kind kind) {
    // Degrees are never grouped, and neither is a number that the file stores as one.
    try {
      return numbers.parse(text, row.exact().get(column) ? Kind.DEGREES : kind);
    } catch (IllegalArgumentException e) {
      throw at(row, column).fault(String.valueOf(e.getMessage()));
    }
  }

  private Place at(Row row, int column) {
    return () -> row.place().describe() + ", column " + Text.quote(header.name(column));
  }
}
