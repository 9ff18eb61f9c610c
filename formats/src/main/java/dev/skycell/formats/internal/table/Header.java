package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of column names, and the field that each column holds. */
final class Header {
  /** The columns of OpenCelliD's country files, which come without a header. */
  static final List<String> OPENCELLID =
      List.of(
          "radio",
          "mcc",
          "net",
          "area",
          "cell",
          "unit",
          "lon",
          "lat",
          "range",
          "samples",
          "changeable",
          "created",
          "updated",
          "averageSignal");

  private static final List<List<Field>> COORDINATES =
      List.of(
          List.of(Field.LAT, Field.LON),
          List.of(Field.X, Field.Y),
          List.of(Field.LATLON),
          List.of(Field.LONLAT));

  private final Place place;
  private final List<String> names;
  private final List<String> normalised;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final Map<Field, Integer> rivals = new EnumMap<>(Field.class);
  private final Map<Field, DoubleUnaryOperator> conversions = new EnumMap<>(Field.class);
  private final List<Field> coordinates;
  private final boolean idMapped;

  Header(Row row, Role role, ColumnMap map) {
    place = row.place();
    names = IntStream.range(0, row.cells().size()).mapToObj(row::cell).toList();
    normalised = names.stream().map(Field::normalise).toList();
    for (Field field : role.fields()) {
      int column = map.find(role, field.label(), names);
      if (column >= 0) {
        columns.put(field, column);
      }
    }
    Set<Field> mapped = Set.copyOf(columns.keySet());
    idMapped = mapped.contains(Field.ID);
    role.fields().stream().filter(field -> !mapped.contains(field)).forEach(this::recognise);
    coordinates =
        COORDINATES.stream()
            .filter(columns.keySet()::containsAll)
            .min(
                Comparator.comparing((List<Field> set) -> Collections.disjoint(set, mapped))
                    .thenComparing(set -> !isGeometry(column(set.get(0)))))
            .orElse(List.of());
    COORDINATES.stream()
        .filter(set -> !set.equals(coordinates))
        .flatMap(List::stream)
        .forEach(columns::remove);
    columns.forEach((field, column) -> conversions.put(field, field.conversion(names.get(column))));
  }

  private void recognise(Field field) {
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < names.size(); column++) {
      Optional<Field.Match> match = field.match(normalised.get(column));
      if (match.isEmpty() || columns.containsValue(column)) {
        continue;
      }
      // Lists often have several kinds of name, and GeoJSON repeats its geometry; all else must be
      // unique.
      boolean ranked = field == Field.ID || field == Field.LATLON || isGeometry(column(field));
      if (has(field) && !ranked) {
        rivals.put(field, column);
      } else if (match.get().rank() < bestRank) {
        bestRank = match.get().rank();
        columns.put(field, column);
      }
    }
  }

  private boolean isGeometry(int column) {
    return column >= 0 && normalised.get(column).startsWith("geometry");
  }

  /** Returns how many fields were recognised, or 0 if they do not say where a row is. */
  int score() {
    return coordinates.isEmpty() ? 0 : columns.size();
  }

  void requireUnambiguous() {
    rivals.forEach(
        (field, rival) -> {
          if (has(field)) {
            throw place.fault(
                "both "
                    + Text.quote(name(column(field)))
                    + " and "
                    + Text.quote(name(rival))
                    + " could be the "
                    + field.label()
                    + "; choose with --column "
                    + field.label()
                    + "=HEADER");
          }
        });
  }

  Place place() {
    return place;
  }

  List<String> names() {
    return names;
  }

  String name(int column) {
    return names.get(column);
  }

  boolean has(Field field) {
    return columns.containsKey(field);
  }

  /** Returns a field's column, or -1. */
  int column(Field field) {
    return columns.getOrDefault(field, -1);
  }

  Map<Field, Integer> columns() {
    return columns;
  }

  double convert(Field field, double value) {
    return Objects.requireNonNull(conversions.get(field)).applyAsDouble(value);
  }

  boolean inDegrees() {
    return !coordinates.contains(Field.X);
  }

  /** Returns the columns that together name a row. An OpenCelliD cell takes several. */
  List<Integer> idColumns() {
    if (!idMapped && !has(Field.ID) && normalised.contains("mcc") && normalised.contains("cell")) {
      return Stream.of("mcc", "net", "area", "cell")
          .map(normalised::indexOf)
          .filter(column -> column >= 0)
          .toList();
    }
    return has(Field.ID) ? List.of(column(Field.ID)) : List.of();
  }

  /** Returns whether the id comes from names or cell numbers, which may rightly repeat. */
  boolean idsMayRepeat() {
    return !idMapped && (!has(Field.ID) || !normalised.get(column(Field.ID)).endsWith("id"));
  }
}
