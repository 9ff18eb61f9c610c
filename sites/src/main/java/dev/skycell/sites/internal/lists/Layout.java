package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Where a sheet's table is.
 *
 * @param sheet the way to read the file
 * @param header the column names
 * @param titleRows how many rows with text are above the header
 * @param firstData how many rows, empty ones included, come before the data
 * @param sample the first rows of data
 */
record Layout(Sheet sheet, Header header, int titleRows, int firstData, List<Row> sample) {
  private static final int ROWS_SEARCHED = 50;
  private static final int ROWS_SAMPLED = 500;

  /**
   * Returns the reading of a file under which the most columns are recognised.
   *
   * @param unrecognised is given the likeliest headers, if none names the coordinates
   */
  static Layout find(
      Place file,
      List<Sheet> sheets,
      Role role,
      ColumnMap map,
      Consumer<Notice> notices,
      Consumer<List<String>> unrecognised) {
    List<Layout> found = new ArrayList<>();
    List<String> widest = List.of();
    InputException fault = null;
    for (Sheet sheet : sheets) {
      List<Row> rows = new ArrayList<>();
      try {
        sheet.read(
            row -> {
              rows.add(row);
              if (rows.size() == ROWS_SAMPLED) {
                throw new Sheet.Enough();
              }
            });
      } catch (Sheet.Enough e) {
        // The sample is full.
      } catch (InputException e) {
        // A wrong separator misplaces quotes. Under the right one, the full reading meets the fault
        // again.
        fault = fault == null ? e : fault;
      }
      in(sheet, rows, role, map).ifPresent(found::add);
      for (Row row : rows.subList(0, Math.min(rows.size(), ROWS_SEARCHED))) {
        widest = row.width() > widest.size() ? row.cells() : widest;
      }
    }
    if (!found.isEmpty()) {
      Layout chosen = choose(file, found, role);
      found.stream()
          .filter(other -> other.hasOutlines() && !other.sheet().equals(chosen.sheet()))
          .forEach(
              other ->
                  notices.accept(
                      file.notice(
                          other.header().has(Field.COUNT),
                          "the polygons of "
                              + other.sheet().remark()
                              + " are not used; to use them, name only that layer 'users'")));
      return chosen;
    }
    if (widest.isEmpty()) {
      throw fault != null ? fault : file.fault("the file is empty");
    }
    unrecognised.accept(widest);
    throw file.fault(
        "no header row names the coordinates. Found "
            + widest.stream().limit(20).map(Text::quote).toList()
            + "; call them lat and lon (or x and y), or map them with "
            + Setting.COLUMN.mention("lat=HEADER")
            + " "
            + Setting.COLUMN.mention("lon=HEADER"));
  }

  private static Layout choose(Place file, List<Layout> found, Role role) {
    if (found.size() == 1 || found.get(0).sheet() instanceof DelimitedSheet) {
      return Collections.max(found, Comparator.comparingInt(layout -> layout.header().score()));
    }
    String names =
        switch (role) {
          case USERS -> "user|people|crowd";
          case BASES -> "base(?!.?station)|launch|pad|take.?off";
          default -> "station|tower|site|cell";
        };
    // Beside a layer of points, a GIS project's polygons are more often its zones than its people.
    List<Layout> points = found.stream().filter(layout -> !layout.hasOutlines()).toList();
    List<Layout> named =
        found.stream()
            .filter(
                layout ->
                    points.isEmpty() || !layout.hasOutlines() || layout.header().has(Field.COUNT))
            .filter(layout -> layout.sheet().remark().matches("(?is).*(" + names + ").*"))
            .toList();
    List<Layout> likely =
        points.isEmpty()
            ? found.stream().filter(layout -> layout.header().has(Field.COUNT)).toList()
            : points;
    if (named.size() != 1 && likely.size() == 1) {
      return likely.get(0);
    }
    if (named.size() != 1) {
      throw file.fault(
          (found.get(0).sheet() instanceof WorkbookSheet ? "several sheets" : "several layers")
              + " have coordinates: "
              + found.stream().map(layout -> layout.sheet().remark()).toList()
              + "; name only the right one '"
              + role.label()
              + "'");
    }
    return named.get(0);
  }

  private boolean hasOutlines() {
    return sample.stream().anyMatch(row -> row.outline() != null);
  }

  /** Visits the rows below the header that are not empty. */
  void forEachRow(Consumer<Row> visitor) {
    AtomicLong seen = new AtomicLong();
    sheet.read(
        row -> {
          if (seen.getAndIncrement() >= firstData && row.width() > 0) {
            visitor.accept(row);
          }
        });
  }

  /** Reads a row as the header. It, or the next row with any text, may hold HXL tags. */
  private static Layout at(
      Sheet sheet, List<Row> rows, int index, int titles, Role role, ColumnMap map) {
    int next = index + 1;
    while (next < rows.size() && rows.get(next).width() == 0) {
      next++;
    }
    Optional<HxlTags> below = next < rows.size() ? HxlTags.of(rows.get(next)) : Optional.empty();
    HxlTags tags = below.or(() -> HxlTags.of(rows.get(index))).orElse(HxlTags.NONE);
    int firstData = below.isPresent() ? next + 1 : index + 1;
    List<Row> sample = rows.subList(firstData, rows.size());
    return new Layout(
        sheet, new Header(rows.get(index), tags, sample, role, map), titles, firstData, sample);
  }

  private static Optional<Layout> in(Sheet sheet, List<Row> rows, Role role, ColumnMap map) {
    int titles = 0;
    for (int i = 0; i < rows.size() && titles < ROWS_SEARCHED; i++) {
      Row row = rows.get(i);
      if (row.width() == 0 || row.cell(0).toLowerCase(Locale.ROOT).startsWith("sep=")) {
        continue;
      }
      if (row.cells().size() == Header.OPENCELLID.size()
          && row.cell(0).matches("GSM|UMTS|CDMA|LTE|NR")) {
        return Optional.of(
            new Layout(
                sheet,
                new Header(
                    new Row(row.place(), Header.OPENCELLID), HxlTags.NONE, List.of(), role, map),
                titles,
                i,
                rows.subList(i, rows.size())));
      }
      Layout layout = at(sheet, rows, i, titles, role, map);
      Header header = layout.header();
      // One column called "Location" could be a line of a title block; then a fuller header
      // follows.
      boolean outdone =
          header.score() == 1
              && IntStream.range(i + 1, rows.size())
                  .limit(ROWS_SEARCHED)
                  .anyMatch(later -> at(sheet, rows, later, 0, role, map).header().score() > 1);
      if (header.score() > 0 && !outdone) {
        return Optional.of(layout);
      }
      titles++;
    }
    return Optional.empty();
  }
}
