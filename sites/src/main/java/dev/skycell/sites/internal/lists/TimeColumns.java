package dev.skycell.sites.internal.lists;

import dev.skycell.sites.internal.lists.time.WrittenTime;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns that together may say when a row was true.
 *
 * @param date one column, or those of the year, the month and perhaps the day
 * @param clock the column of the time of day, if that is apart; or -1
 */
record TimeColumns(List<Integer> date, int clock) {
  /** Enough cells to tell what a column holds. */
  private static final int CELLS_TRIED = 8;

  private static final Pattern YEAR = Pattern.compile("year|yr|jahr|année|annee|año|ano|anno|年");
  private static final Pattern MONTH = Pattern.compile("month|monat|mois|mes|mês|mese|月");
  private static final Pattern DAY = Pattern.compile("day|tag|jour|día|dia|giorno|日");
  private static final Pattern HOUR = Pattern.compile("hour|hr|time|stunde|heure|hora|ora|時");

  /** Under these headers any value is a time, even "Round A" or a count of seconds. */
  private static final Pattern NAMED =
      Pattern.compile(
          "(report|reporting|survey|snapshot|observation|unix)?"
              + "(time|timestamp|date|datetime|epoch|week|weekday|quarter|period|round|snapshot|timestep)(utc)?"
              + "|datum|zeit|fecha|asof|"
              + String.join("|", YEAR.pattern(), MONTH.pattern(), DAY.pattern(), HOUR.pattern()));

  /** These date the thing itself, so two rows at one place with two of them are two things. */
  private static final Pattern LIFE_EVENT =
      Pattern.compile(
          "birth|born|^dob$|arriv|regist|install|commission|built|construct|licen[cs]|expir"
              + "|activat|inservice|onair|opened|opening|closing|established");

  /** A bare number is a time by its value only if it is a recent year or a packed date. */
  private static final Pattern OTHER_NUMBER =
      Pattern.compile("(?!(19[5-9]|20[0-5])\\d(\\d{4}|\\d{8}|\\d{10})?$)[-+]?\\d*[.,]?\\d+");

  /** Returns the columns that could hold a series' times, the fullest first. */
  static List<TimeColumns> candidates(Header header, List<Row> sample) {
    if (header.isOmitted(Field.TIME)) {
      return List.of();
    }
    Finder finder = new Finder(header, sample);
    List<Integer> times = finder.free().filter(finder::holdsTimes).boxed().toList();
    List<List<Integer>> dates = new ArrayList<>(finder.dateInParts().stream().toList());
    if (header.has(Field.TIME)) {
      dates.removeIf(parts -> parts.get(0) != header.column(Field.TIME));
      dates.add(List.of(header.column(Field.TIME)));
    } else {
      times.forEach(column -> dates.add(List.of(column)));
    }
    List<TimeColumns> found = new ArrayList<>();
    for (List<Integer> date : dates) {
      TimeColumns alone = new TimeColumns(date, -1);
      if (finder.mostly(alone, WrittenTime::isSpan)) {
        times.stream()
            .filter(column -> !date.contains(column))
            .map(column -> new TimeColumns(date, column))
            .filter(joined -> finder.mostly(joined, time -> !time.isSpan()))
            .forEach(found::add);
      }
      found.add(alone);
    }
    return found;
  }

  /** Returns a row's time as it is written. */
  String text(Row row) {
    String day =
        date.size() == 1
            ? row.cell(date.get(0))
            : date.stream().map(row::cell).collect(Collectors.joining("-"));
    if (clock < 0) {
      return day;
    }
    String time = row.cell(clock);
    return (day + " " + time + (time.length() == 1 || time.length() == 2 ? ":00" : "")).strip();
  }

  List<Integer> columns() {
    return Stream.concat(date.stream(), Stream.of(clock)).filter(column -> column >= 0).toList();
  }

  String describe(Header header) {
    return (columns().size() == 1 ? "column " : "columns ")
        + columns().stream()
            .map(column -> Text.quote(header.name(column)))
            .collect(Collectors.joining(" and "));
  }

  private record Finder(Header header, List<Row> sample) {
    IntStream free() {
      return IntStream.range(0, header.names().size())
          .filter(
              column ->
                  !header.columns().containsValue(column) || column == header.column(Field.TIME));
    }

    boolean holdsTimes(int column) {
      String name = header.normalised().get(column);
      if (NAMED.matcher(name).matches() || header.tags().tag(column).startsWith("#date")) {
        return true;
      }
      TimeColumns alone = new TimeColumns(List.of(column), -1);
      return !LIFE_EVENT.matcher(name).find()
          && !texts(alone).stream().allMatch(OTHER_NUMBER.asMatchPredicate())
          && mostly(alone, time -> true);
    }

    Optional<List<Integer>> dateInParts() {
      List<Integer> parts =
          Stream.of(YEAR, MONTH, DAY)
              .map(
                  name ->
                      free()
                          .filter(column -> name.matcher(header.normalised().get(column)).matches())
                          .findFirst()
                          .orElse(-1))
              .takeWhile(column -> column >= 0)
              .toList();
      return parts.size() > 1 ? Optional.of(parts) : Optional.empty();
    }

    boolean mostly(TimeColumns columns, Predicate<WrittenTime> kind) {
      List<String> texts = texts(columns);
      return 2
              * texts.stream()
                  .flatMap(text -> WrittenTime.parse(text).stream())
                  .filter(kind)
                  .count()
          > texts.size();
    }

    private List<String> texts(TimeColumns columns) {
      return sample.stream()
          .map(columns::text)
          .filter(text -> !text.isEmpty())
          .limit(CELLS_TRIED)
          .toList();
    }
  }
}
