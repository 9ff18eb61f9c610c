package dev.skycell.sites.internal.lists;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.gis.crs.Crs;
import dev.skycell.sites.internal.lists.Numbers.Kind;
import dev.skycell.sites.internal.text.Text;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** Turns the rows below a header into entries. */
final class EntryParser {
  private final Header header;
  private final List<Integer> tierColumns;
  private final List<Integer> idColumns;
  private final Numbers numbers;
  private final Cells cells;
  private final Coordinates coordinates;
  private final Kind countKind;
  private final int drawnHeightColumn;

  EntryParser(Layout layout, List<Integer> tierColumns, Optional<Crs> crs) {
    header = layout.header();
    this.tierColumns = tierColumns;
    idColumns = header.idColumns();
    drawnHeightColumn = header.names().lastIndexOf(MapFeature.HEIGHT);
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
              if (field != Field.ID && field != Field.TIME && !row.exact().get(column)) {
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

  /** Returns the columns that say where a row is. */
  List<Integer> positionColumns() {
    return header.columns().keySet().stream()
        .filter(
            field -> field.isAngle() || field == Field.X || field == Field.Y || field == Field.WKT)
        .flatMap(field -> columns(field).stream())
        .toList();
  }

  /** Hands over a row's entry, or one for each point of a multipoint. */
  void parse(Row row, BiConsumer<Coordinates.Spot, Entry> visitor) {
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
    header.wordColumns().forEach((column, field) -> requireWord(row, column, field));
    for (Coordinates.Spot spot : coordinates.of(row)) {
      visitor.accept(
          spot,
          new Entry(
              row.place(),
              id(row),
              spot.inDegrees(),
              spot.east(),
              spot.north(),
              spot.outline(),
              height(row, spot),
              spot.outline().isPresent() ? peopleInPolygon(row) : peopleAtPoint(row),
              willingness(row),
              weight(row),
              ifGiven(row, Field.BANDWIDTH),
              cells.optional(row, Field.POWER, Station.DEFAULT_POWER_DBM),
              channels(row),
              ifGiven(row, Field.CAPACITY)));
    }
  }

  private OptionalDouble ifGiven(Row row, Field field) {
    double value = cells.optional(row, field, Double.NaN);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** A column was set aside by its first rows, so a number further down must not be lost. */
  private void requireWord(Row row, int column, Field field) {
    if (!header.has(field) && Numbers.startsAsOne(row.cell(column))) {
      throw cells
          .at(row, column)
          .fault(
              "this is a number, but the rows above hold words; empty those cells, or "
                  + header.role().wayToOmit(field));
    }
  }

  private double height(Row row, Coordinates.Spot spot) {
    if (header.has(Field.Z) && header.column(Field.Z) == coordinates.altitudeColumn()) {
      return Double.isNaN(spot.altitude()) ? 0 : spot.altitude();
    }
    double drawn = header.isOmitted(Field.Z) ? Double.NaN : drawnHeight(row);
    return cells.optional(row, Field.Z, Double.isNaN(drawn) ? 0 : drawn);
  }

  /** Returns the height above the ground that a row's geometry gives, or NaN. */
  double drawnHeight(Row row) {
    return row.cell(drawnHeightColumn).isEmpty()
        ? Double.NaN
        : cells.number(row, drawnHeightColumn, Kind.DEGREES);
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

  private double people(Row row) {
    int column = header.column(Field.COUNT);
    return row.cell(column).isEmpty() ? 1 : cells.number(row, column, countKind);
  }

  /** Only a share of a polygon may be wanted, so its count has no limit here. */
  private double peopleInPolygon(Row row) {
    if (!header.has(Field.COUNT) && !header.isOmitted(Field.COUNT)) {
      List<String> numeric =
          header
              .free(column -> Numbers.startsAsOne(row.cell(column)))
              .limit(20)
              .mapToObj(column -> Text.quote(header.name(column)))
              .toList();
      throw row.place()
          .fault(
              "no column says how many people are in this polygon; name one that is a count, and not a density per km², with "
                  + Setting.COLUMN.mention("count=HEADER")
                  + (numeric.isEmpty()
                      ? ""
                      : " (those with numbers are " + String.join(", ", numeric) + ")")
                  + ", or take each polygon as one person with "
                  + Setting.COLUMN.mention("count="));
    }
    return people(row);
  }

  private double peopleAtPoint(Row row) {
    int column = header.column(Field.COUNT);
    double count = people(row);
    if (count < 0 || count > Scenario.MAX_USERS) {
      throw cells
          .at(row, column)
          .fault("the count must be from 0 to 1,000,000, but is " + Require.text(count));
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
                  + Text.quote(row.cell(column)));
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
