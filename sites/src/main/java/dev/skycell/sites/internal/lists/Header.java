package dev.skycell.sites.internal.lists;

import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row of column names, and the field that each column holds. */
final class Header implements Place {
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
          List.of(Field.WKT),
          List.of(Field.LATLON),
          List.of(Field.LONLAT));

  private static final Set<Field> NOT_FOUND_BY_NAME = Set.of(Field.WKT, Field.WEIGHT, Field.TIME);

  private final Place place;
  private final Role role;
  private final List<String> names;
  private final List<String> normalised;
  private final HxlTags tags;
  private final Map<Field, Integer> columns = new EnumMap<>(Field.class);
  private final Map<Field, Integer> rivals = new EnumMap<>(Field.class);
  private final Map<Field, DoubleUnaryOperator> units = new EnumMap<>(Field.class);
  private final Map<Integer, Field> wordColumns = new TreeMap<>();
  private final List<Field> coordinates;
  private final Set<Field> mapped;
  private final Set<Field> omitted = EnumSet.noneOf(Field.class);
  private final boolean idMapped;

  /** Reads a row as a header. The rows below show which columns hold geometry, or only words. */
  Header(Row row, HxlTags tags, List<Row> below, Role role, ColumnMap map) {
    this.role = role;
    this.tags = tags;
    place = row.place();
    names = IntStream.range(0, row.cells().size()).mapToObj(row::cell).toList();
    normalised = names.stream().map(Field::normalise).toList();
    for (Field field : role.fields()) {
      int column = map.find(role, field.label(), names);
      if (column >= 0) {
        columns.put(field, column);
      } else if (map.omits(role, field.label())) {
        omitted.add(field);
      }
    }
    mapped = Set.copyOf(columns.keySet());
    idMapped = mapped.contains(Field.ID) || omitted.contains(Field.ID);
    List<Field> sought =
        role.fields().stream()
            .filter(field -> !mapped.contains(field) && !omitted.contains(field))
            .toList();
    sought.stream().filter(field -> field != Field.ID).forEach(this::recogniseTag);
    sought.stream()
        .filter(field -> !has(field) && !NOT_FOUND_BY_NAME.contains(field))
        .forEach(field -> recognise(field, below));
    if (sought.contains(Field.ID) && !has(Field.ID)) {
      recogniseTag(Field.ID);
    }
    if (sought.contains(Field.WKT)) {
      below.stream().filter(next -> next.width() > 0).findFirst().ifPresent(this::findGeometry);
    }
    if (sought.contains(Field.COUNT) && !has(Field.COUNT)) {
      free(column -> Field.COUNT.fallsBackOn(normalised.get(column)))
          .filter(column -> below.stream().anyMatch(next -> Numbers.startsAsOne(next.cell(column))))
          .forEach(column -> claim(Field.COUNT, column));
    }
    if (sought.contains(Field.CAPACITY) && !has(Field.CAPACITY)) {
      free(column -> Field.CAPACITY.fallsBackOn(normalised.get(column)))
          .filter(column -> below.stream().anyMatch(next -> statesARate(next, column)))
          .forEach(column -> claim(Field.CAPACITY, column));
    }
    // A weaker name must not displace coordinates that the usual names give.
    if (COORDINATES.stream().noneMatch(columns.keySet()::containsAll)) {
      sought.stream().filter(field -> field.isAngle() && !has(field)).forEach(this::fallBack);
    }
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
    columns.forEach(
        (field, column) ->
            field.unitIn(names.get(column)).ifPresent(unit -> units.put(field, unit)));
  }

  /** Returns whether a cell is given a unit of rate, after its number or in a column of units. */
  private boolean statesARate(Row row, int column) {
    Stream<String> beside =
        free(other -> UnitColumns.isUnitOf(normalised.get(other), normalised.get(column)))
            .mapToObj(row::cell);
    return Numbers.startsAsOne(row.cell(column))
        && Stream.concat(Stream.of(row.cell(column).replaceFirst("^[\\d.,\\s]+", "")), beside)
            .anyMatch(word -> Field.CAPACITY.unit(word).isPresent());
  }

  private void findGeometry(Row next) {
    int pair = Math.max(column(Field.LATLON), column(Field.LONLAT));
    if (next.cell(pair).matches("[-+\\d.,;|\\s()\\[\\]]+")
        || names.stream().anyMatch(Wkt::isGeometry)) {
      return;
    }
    IntStream.range(0, names.size())
        .filter(column -> Wkt.isGeometry(next.cell(column)))
        .boxed()
        .min(Comparator.comparing(column -> !next.cell(column).matches("(?is)[^(]*POINT.*")))
        .ifPresent(column -> columns.put(Field.WKT, column));
  }

  private void fallBack(Field field) {
    IntStream.range(0, names.size())
        .filter(column -> field.fallsBackOn(normalised.get(column)))
        .findFirst()
        .ifPresent(column -> columns.put(field, column));
  }

  /** Returns the wanted columns of those that hold no field. */
  IntStream free(IntPredicate wanted) {
    return IntStream.range(0, names.size())
        .filter(column -> !columns.containsValue(column) && wanted.test(column));
  }

  private void claim(Field field, int column) {
    if (columns.putIfAbsent(field, column) != null && field != Field.ID) {
      rivals.put(field, column);
    }
  }

  private void recogniseTag(Field field) {
    IntPredicate marked = column -> tags.marks(column, field);
    IntPredicate total = marked.and(column -> tags.tag(column).contains("+total"));
    free(free(total).count() > 0 ? total : marked).forEach(column -> claim(field, column));
  }

  private void recognise(Field field, List<Row> below) {
    int bestRank = Integer.MAX_VALUE;
    for (int column = 0; column < names.size(); column++) {
      Optional<Field.Match> match = field.match(normalised.get(column));
      if (match.isEmpty() || columns.containsValue(column)) {
        continue;
      }
      if (field.isOptionalNumber() && holdsOnlyWords(column, below)) {
        wordColumns.put(column, field);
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

  private static boolean holdsOnlyWords(int column, List<Row> rows) {
    return rows.stream()
            .noneMatch(
                row -> Numbers.startsAsOne(row.cell(column)) || row.faults().containsKey(column))
        && rows.stream().anyMatch(row -> row.cell(column).chars().anyMatch(Character::isLetter));
  }

  private boolean isGeometry(int column) {
    return column >= 0 && normalised.get(column).matches("geometry(lat|lon|x|y).*");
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
                    + "; choose with "
                    + Setting.COLUMN.mention(field.label() + "=HEADER"));
          }
        });
  }

  @Override
  public String describe() {
    return place.describe();
  }

  List<String> names() {
    return names;
  }

  String name(int column) {
    return names.get(column);
  }

  /** Names a column for a message. */
  String about(int column) {
    return "the column " + Text.quote(name(column));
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

  /** Returns the conversion from the unit in a field's header, if it has one. */
  Optional<DoubleUnaryOperator> unit(Field field) {
    return Optional.ofNullable(units.get(field));
  }

  /** Returns whether the user named a field's column. */
  boolean isMapped(Field field) {
    return mapped.contains(field);
  }

  /** Returns whether the user left a field out. */
  boolean isOmitted(Field field) {
    return omitted.contains(field);
  }

  /** Returns the optional field that a column was taken for, unless the user named it. */
  Optional<Field> guess(int column) {
    return columns.keySet().stream()
        .filter(field -> column(field) == column && field.isOptionalNumber() && !isMapped(field))
        .findFirst();
  }

  /** Returns the columns that are named like a field that is a number, but hold only words. */
  Map<Integer, Field> wordColumns() {
    return wordColumns;
  }

  Role role() {
    return role;
  }

  HxlTags tags() {
    return tags;
  }

  List<String> normalised() {
    return normalised;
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

  /**
   * Returns the columns that name a place. A bare "id" may number the rows, so a name is better.
   */
  List<Integer> placeNameColumns() {
    return has(Field.ID) && !idMapped && normalised.get(column(Field.ID)).equals("id")
        ? List.of(
            free(column -> Field.ID.match(normalised.get(column)).isPresent())
                .findFirst()
                .orElse(column(Field.ID)))
        : idColumns();
  }

  /** Returns whether the id comes from names or cell numbers, which may rightly repeat. */
  boolean idsMayRepeat() {
    return !idMapped && (!has(Field.ID) || !normalised.get(column(Field.ID)).endsWith("id"));
  }
}
