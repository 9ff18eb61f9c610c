package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.lists.time.When;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file's list of users, stations or bases. It can be read any number of times, and keeps no rows.
 */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt):?");

  private final InputFile file;
  private final Layout layout;
  private final List<Integer> tierColumns;
  private final EntryParser parser;
  private final Consumer<Notice> notices;
  private final Consumer<ListReading> readings;
  private final Optional<When> when;
  private final Optional<Series> series;
  private final Predicate<Row> wanted;
  private boolean remarked;

  /**
   * Finds the table in a file, whose format is told by its contents.
   *
   * @param notices is told which columns are used, and of anything guessed or skipped
   */
  public Table(InputFile file, Role role, ListSettings settings, Consumer<Notice> notices) {
    this.file = file;
    this.notices = notices;
    readings = settings.readings();
    when = settings.when();
    ColumnMap map = settings.columns();
    layout =
        Layout.find(
            file,
            Sheets.of(file, role, settings.codePage(), notices),
            role,
            map,
            notices,
            names -> readings.accept(ListReading.ofHeaders(role, file, names)));
    Header header = layout.header();
    readings.accept(ListReading.ofHeaders(role, file, header.names()));
    header.requireUnambiguous();
    tierColumns =
        role == Role.USERS ? TierColumns.find(header, settings.tiersMbps(), map) : List.of();
    parser = new EntryParser(layout, tierColumns, settings.crs());
    series = when.isPresent() ? surveyAll() : Optional.empty();
    notices.accept(Notice.note(describe()));
    report(series, Optional.empty());
    wanted = series.map(found -> found.rows(when.orElseThrow(), notices)).orElse(row -> true);
    series.ifPresent(found -> report(series, found.chosen(when.orElseThrow())));
  }

  private void report(Optional<Series> found, Optional<String> snapshot) {
    Header header = layout.header();
    Map<String, String> columns = new LinkedHashMap<>();
    used(found).forEach((field, names) -> columns.put(field, String.join("+", names)));
    readings.accept(
        new ListReading(
            header.role(),
            file.describe(),
            header.names(),
            columns,
            found.map(Series::times).orElse(List.of()),
            snapshot));
  }

  private InputException unchosen(Series found) {
    report(Optional.of(found), Optional.empty());
    return found.unchosen();
  }

  private SeriesSurvey newSurvey() {
    return new SeriesSurvey(layout.header(), layout.sample(), parser.positionColumns());
  }

  private Optional<Series> surveyAll() {
    SeriesSurvey survey = newSurvey();
    if (survey.hasTimes()) {
      layout.forEachRow(survey::add);
    }
    return conclude(survey);
  }

  private Optional<Series> conclude(SeriesSurvey survey) {
    Optional<Series> found = survey.series().map(sightings -> new Series(file, layout, sightings));
    if (found.isEmpty()) {
      survey.doubt().ifPresent(doubt -> notices.accept(file.warning(doubt)));
    }
    return found;
  }

  /** Returns the headers that each field is read from. */
  private Map<String, List<String>> used(Optional<Series> times) {
    Header header = layout.header();
    Map<String, List<Integer>> used = new LinkedHashMap<>();
    used.put("id", header.idColumns());
    header.columns().keySet().forEach(field -> used.put(field.label(), parser.columns(field)));
    times.ifPresent(found -> used.put(Field.TIME.label(), found.timeColumns()));
    if (!tierColumns.isEmpty()) {
      used.put("willingness", tierColumns);
    }
    used.values().removeIf(List::isEmpty);
    Map<String, List<String>> names = new LinkedHashMap<>();
    used.forEach((field, columns) -> names.put(field, columns.stream().map(header::name).toList()));
    return names;
  }

  private String describe() {
    Header header = layout.header();
    List<String> ignored = new ArrayList<>(header.names());
    List<String> pairs = new ArrayList<>();
    used(series)
        .forEach(
            (field, names) -> {
              pairs.add(field + "=" + String.join("+", names));
              ignored.removeAll(names);
            });
    ignored.removeAll(List.of("", MapFeature.HEIGHT, MapFeature.ALTITUDE));
    String remark = layout.sheet().remark();
    return header.role().label()
        + " from "
        + file
        + (remark.isEmpty() ? "" : ", " + remark)
        + ": "
        + String.join(", ", pairs)
        + parser.coordinates().crs().map(crs -> "; converted from EPSG:" + crs.code()).orElse("")
        + (ignored.isEmpty() ? "" : "; not used: " + String.join(", ", ignored))
        + (header.tags().tags().isEmpty() ? "" : "; read its HXL tags")
        + (layout.titleRows() == 0
            ? ""
            : "; skipped " + Text.count(layout.titleRows(), "row") + " above the header");
  }

  /** Returns whether its coordinates are converted from the coordinate system that was given. */
  public boolean usesCrs() {
    return parser.coordinates().crs().isPresent();
  }

  /** Returns whether it is a series, and so made use of the setting {@code when}. */
  public boolean usesWhen() {
    return series.isPresent();
  }

  /**
   * Returns whether the ids are names, cell numbers or merged cells, or those of snapshots that are
   * added up, which may rightly repeat.
   */
  public boolean idsMayRepeat() {
    return layout.header().idsMayRepeat()
        || layout.sheet().repeatsCells()
        || (series.isPresent() && when.orElseThrow().isAll());
  }

  /**
   * Visits every entry. A row is either empty, or of another snapshot, or an entry, or an error.
   */
  public void forEach(Consumer<Entry> visitor) {
    Pass pass = new Pass(visitor);
    if (remarked || when.isPresent()) {
      pass.read(row -> {});
    } else {
      readUnlessSeries(pass);
    }
    if (!remarked) {
      remarked = true;
      pass.remarks.tell(notices);
      Stream.concat(layout.sheet().crs().stream(), parser.coordinates().systems())
          .flatMap(crs -> crs.warning(file).stream())
          .forEach(notices);
    }
  }

  /** Visits the entries of the snapshots that are not read, if it is a series. */
  public void forEachLeftOut(Consumer<Entry> visitor) {
    if (series.isPresent()) {
      layout.forEachRow(
          row -> {
            if (!wanted.test(row)) {
              parser.parse(row, (spot, entry) -> visitor.accept(entry));
            }
          });
    }
  }

  /** Looks for a series while it reads, so that an ordinary list is read only once. */
  private void readUnlessSeries(Pass pass) {
    SeriesSurvey survey = newSurvey();
    try {
      pass.read(survey::add);
    } catch (InputException e) {
      // Snapshots that are added up can pass a limit, and then the series is the thing to name.
      throw surveyAll().map(this::unchosen).orElse(e);
    }
    Optional<Series> found = conclude(survey);
    if (found.isPresent()) {
      throw unchosen(found.get());
    }
  }

  /** One reading of the rows. */
  private final class Pass {
    private final Consumer<Entry> visitor;
    private final Remarks remarks = new Remarks(file, layout, parser);
    private final boolean numbersPoints = !idsMayRepeat();
    private @Nullable Row held;
    private @Nullable Place feature;
    private int points;

    Pass(Consumer<Entry> visitor) {
      this.visitor = visitor;
    }

    /** A row is held back until the next, because only the last can be a totals row. */
    void read(Consumer<Row> observer) {
      layout.forEachRow(
          row -> {
            observer.accept(row);
            if (wanted.test(row)) {
              if (held != null) {
                visit(held);
              }
              held = row;
            }
          });
      finish();
    }

    private void finish() {
      Row last = held;
      if (last == null) {
        return;
      }
      if (layout.sheet().mayHaveTotals()
          && last.cells().stream().anyMatch(cell -> TOTAL.matcher(cell.strip()).matches())) {
        throw last.place().fault("this looks like a totals row; remove it");
      }
      visit(last);
    }

    private void visit(Row row) {
      parser.parse(
          row,
          (spot, entry) -> {
            remarks.add(row, spot, entry);
            // The points of one feature share its place and its id.
            points = entry.place().equals(feature) ? points + 1 : 1;
            feature = entry.place();
            visitor.accept(
                points > 1 && numbersPoints && !entry.id().isEmpty()
                    ? entry.part(
                        entry.id() + " (" + points + ")",
                        entry.east(),
                        entry.north(),
                        entry.people())
                    : entry);
          });
    }
  }
}
