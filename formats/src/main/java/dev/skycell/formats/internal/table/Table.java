package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.text.InputFiles;
import dev.skycell.formats.internal.text.OutputFile;
import dev.skycell.formats.internal.text.Text;
import dev.skycell.formats.internal.text.TextFile;
import dev.skycell.formats.site.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A file's list of users or stations. It can be read any number of times, and keeps no rows. */
public final class Table {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt):?");

  private final Path file;
  private final Role role;
  private final Layout layout;
  private final List<Integer> tierColumns;
  private final EntryParser parser;

  /**
   * Finds the table in a file, whose format is told by its contents.
   *
   * @param notes is told which columns are used, and of anything guessed or skipped
   */
  public Table(
      Path file,
      Role role,
      List<Double> tiersMbps,
      ColumnMap map,
      Optional<Charset> codePage,
      Consumer<String> notes) {
    this.file = file;
    this.role = role;
    layout = Layout.find(file, sheets(file, codePage, notes), role, map);
    Header header = layout.header();
    header.requireUnambiguous();
    tierColumns = role == Role.USERS ? TierColumns.find(header, tiersMbps, map) : List.of();
    parser = new EntryParser(header, tierColumns, layout.sheet().usualDecimalMark());
    layout.sample().forEach(parser::learn);
    notes.accept(describe());
    if (header.has(Field.Z)
        && Field.normalise(header.name(header.column(Field.Z))).matches("(elev|alt).*")) {
      notes.accept(
          "warning: z is the height above the ground, and "
              + Text.quote(header.name(header.column(Field.Z)))
              + " is usually above sea level");
    }
  }

  private static List<Sheet> sheets(Path file, Optional<Charset> codePage, Consumer<String> notes) {
    try (InputStream in = InputFiles.open(file)) {
      String magic = new String(InputFiles.peek(in, 4), StandardCharsets.ISO_8859_1);
      if (magic.equals("PK\3\4")) {
        return WorkbookSheet.candidates(file);
      }
      if (magic.equals("\320\317\21\340")) {
        throw new InputException(
            file.toString(),
            "this is an old .xls workbook, or one with a password; save it as .xlsx or CSV");
      }
      TextFile text = TextFile.of(file, codePage, notes);
      char[] start = new char[1 << 14];
      try (Reader reader = text.open()) {
        String opening = new String(start, 0, Math.max(0, reader.read(start))).stripLeading();
        boolean json = opening.startsWith("{") || OutputFile.extension(file).endsWith("json");
        return json ? List.of(new FeatureSheet(text)) : DelimitedSheet.candidates(text, opening);
      }
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private String describe() {
    Header header = layout.header();
    Map<String, List<Integer>> used = new LinkedHashMap<>();
    used.put("id", header.idColumns());
    header.columns().forEach((field, column) -> used.put(field.label(), List.of(column)));
    if (!tierColumns.isEmpty()) {
      used.put("willingness", tierColumns);
    }
    used.values().removeIf(List::isEmpty);
    List<String> ignored = new ArrayList<>(header.names());
    List<String> pairs = new ArrayList<>();
    used.forEach(
        (field, columns) -> {
          List<String> names = columns.stream().map(header::name).toList();
          pairs.add(field + "=" + String.join("+", names));
          ignored.removeAll(names);
        });
    ignored.removeIf(String::isEmpty);
    String remark = layout.sheet().remark();
    return role.label()
        + " from "
        + file
        + (remark.isEmpty() ? "" : ", " + remark)
        + ": "
        + String.join(", ", pairs)
        + (ignored.isEmpty() ? "" : "; not used: " + String.join(", ", ignored))
        + (layout.titleRows() == 0
            ? ""
            : "; skipped " + Text.count(layout.titleRows(), "row") + " above the header");
  }

  /** Returns whether the ids are names or cell numbers, which may rightly repeat. */
  public boolean idsMayRepeat() {
    return layout.header().idsMayRepeat();
  }

  /** Visits every entry. A row is either empty, or an entry, or an error. */
  public void forEach(Consumer<Entry> visitor) {
    AtomicLong seen = new AtomicLong();
    AtomicReference<Row> last = new AtomicReference<>();
    layout
        .sheet()
        .read(
            row -> {
              if (seen.getAndIncrement() >= layout.firstData() && row.width() > 0) {
                // A row is held back until the next, because only the last can be a totals row.
                Row earlier = last.getAndSet(row);
                if (earlier != null) {
                  visitor.accept(parser.parse(earlier));
                }
              }
              return true;
            });
    Row row = last.get();
    if (row != null) {
      if (!(layout.sheet() instanceof FeatureSheet)
          && row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell.strip()).matches())) {
        throw row.place().fault("this looks like a totals row; remove it");
      }
      visitor.accept(parser.parse(row));
    }
  }
}
