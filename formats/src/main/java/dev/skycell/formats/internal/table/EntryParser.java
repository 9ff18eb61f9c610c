package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.geojson.Crs;
import dev.skycell.formats.internal.table.Numbers.Kind;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Turns the rows below a header into entries. */
final class EntryParser {
  private final Header header;
  private final List<Integer> tierColumns;
  private final List<Integer> idColumns;
  private final Numbers numbers;
  private final Cells cells;
  private final Coordinates coordinates;
  private final Kind countKind;

  EntryParser(Layout layout, List<Integer> tierColumns, Optional<Crs> crs) {
    header = layout.header();
    this.tierColumns = tierColumns;
    idColumns = header.idColumns();
    numbers = new Numbers(layout.sheet().usualDecimalMark());
    List<Row> sample = layout.sample().stream().filter(row -> row.width() > 0).toList();
    cells = new Cells(header, sample, numbers);
    coordinates = new Coordinates(header, sample, cells, crs);
    // Among counts such as 3.25, one such as 7.912 is not thousands.
    int count = header.column(Field.COUNT);
    countKind =
        sample.stream().anyMatch(row -> Numbers.isFraction(row.cell(count)))
            ? Kind.ANY
            : Kind.WHOLE;
    sample.forEach(this::learn);
  }

  /** Learns the file's decimal mark from a row. */
  private void learn(Row row) {
    header
        .columns()
        .forEach(
            (field, column) -> {
              if (field != Field.ID && !row.exact().get(column)) {
                numbers.learn(row.cell(column), field.isAngle() ? Kind.DEGREES : Kind.ANY);
              }
            });
    tierColumns.stream()
        .filter(column -> !row.exact().get(column))
        .forEach(column -> numbers.learn(row.cell(column), Kind.ANY));
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** Returns a field's column, and then those of its other parts or its unit. */
  List<Integer> columns(Field field) {
    List<Integer> columns = new ArrayList<>(List.of(header.column(field)));
    columns.addAll(coordinates.partColumns(field));
    columns.add(cells.unitColumn(field));
    return columns.stream().filter(column -> column >= 0).toList();
  }

  /** Returns a row's entry, or one for each point of a multipoint. */
  List<Entry> parse(Row row) {
    if (row.cell(0).startsWith("```")) {
      throw row.place()
          .fault("this is a code fence, as copied from a chat or a README; remove the ``` lines");
    }
    if (!row.hasDigit()
        && row.faults().isEmpty()
        && !Wkt.isGeometry(row.cell(header.column(Field.WKT)))) {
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
    List<Entry> entries = new ArrayList<>();
    for (Coordinates.Spot spot : coordinates.of(row)) {
      entries.add(
          new Entry(
              row.place(),
              id(row),
              spot.inDegrees(),
              spot.east(),
              spot.north(),
              cells.optional(row, Field.Z, 0),
              (int) Math.round(people(row)),
              willingness(row),
              weight(row),
              cells.optional(row, Field.BANDWIDTH, Station.DEFAULT_BANDWIDTH_MHZ),
              cells.optional(row, Field.POWER, Station.DEFAULT_POWER_DBM),
              channels(row)));
    }
    return entries;
  }

  private String id(Row row) {
    StringJoiner id = new StringJoiner("-");
    for (int column : idColumns) {
      // A date will do as a name, but the text of a formula will not.
      if (row.cell(column).startsWith("=")) {
        cells.requireSound(row, column);
      }
      id.add(row.cell(column));
    }
    return Normalizer.normalize(id.toString(), Normalizer.Form.NFC);
  }

  /** Returns a row's count before it is rounded. */
  double people(Row row) {
    int column = header.column(Field.COUNT);
    double count = row.cell(column).isEmpty() ? 1 : cells.number(row, column, countKind);
    if (count < 0 || count > Scenario.MAX_USERS) {
      throw cells
          .at(row, column)
          .fault("the count must be from 0 to 100,000, but is " + Require.text(count));
    }
    return count;
  }

  private double weight(Row row) {
    double weight = cells.optional(row, Field.WEIGHT, 1);
    if (weight < 0 || Double.isInfinite(weight)) {
      throw cells
          .at(row, header.column(Field.WEIGHT))
          .fault("the weight must be 0 or more, and finite, but is " + Require.text(weight));
    }
    return weight;
  }

  private OptionalInt channels(Row row) {
    int column = header.column(Field.CHANNELS);
    if (row.cell(column).isEmpty()) {
      return OptionalInt.empty();
    }
    cells.requireSound(row, column);
    String whole = row.cell(column).replaceFirst("[.,]0{1,2}$", "");
    int count = whole.matches("\\d{1,3}") ? Integer.parseInt(whole) : 0;
    if (count < 1 || count > Scenario.MAX_DRONES) {
      throw cells
          .at(row, column)
          .fault(
              "the channels are how many drones a station can feed, a whole number from 1 to "
                  + Scenario.MAX_DRONES
                  + ", but this is "
                  + Text.quote(row.cell(column))
                  + "; if the column means something else, leave it out with --column channels=");
    }
    return OptionalInt.of(count);
  }

  private List<Double> willingness(Row row) {
    if (tierColumns.isEmpty()) {
      int column = header.column(Field.WILLINGNESS);
      return row.cell(column).isEmpty() ? List.of() : cells.list(row, column, Kind.ANY);
    }
    if (tierColumns.stream().allMatch(column -> row.cell(column).isEmpty())) {
      return List.of();
    }
    return tierColumns.stream().map(column -> cells.number(row, column, Kind.ANY)).toList();
  }
}
