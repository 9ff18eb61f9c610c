package dev.skycell.formats.internal.table;

import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.internal.text.Text;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers, over a table's rows, what was read in a way that the user may not expect. */
final class Remarks {
  /** Few people or antennas are higher above the ground than this. */
  private static final double TALL_METRES = 300;

  /**
   * Few stations have more bands to lend than this, and many radio channels have higher numbers.
   */
  private static final int MANY_CHANNELS = 8;

  private final Path file;
  private final Header header;
  private final EntryParser parser;
  private @Nullable Place firstHidden;
  private long hidden;
  private long fractional;
  private double people;
  private long users;
  private double highest;
  private int mostChannels;

  Remarks(Path file, Header header, EntryParser parser) {
    this.file = file;
    this.header = header;
    this.parser = parser;
  }

  void add(Row row, Entry entry) {
    if (row.hidden() && hidden++ == 0) {
      firstHidden = row.place();
    }
    double count = parser.people(row);
    fractional += count == entry.count() ? 0 : 1;
    people += count;
    users += entry.count();
    highest = Math.max(highest, entry.z());
    mostChannels = Math.max(mostChannels, entry.channels().orElse(0));
  }

  void tell(Consumer<String> notes) {
    if (firstHidden != null) {
      notes.accept(
          "warning: "
              + Text.count(hidden, "row")
              + (hidden == 1 ? " is hidden, and is" : " are hidden, and are")
              + " used all the same, first "
              + firstHidden.describe()
              + "; delete any that should not count");
    }
    if (fractional > 0) {
      notes.accept(
          (Math.abs(users - people) > Math.max(1, people / 20) ? "warning: " : "")
              + file
              + ": the count is rounded to whole people in "
              + Text.count(fractional, "row")
              + ", so a total of "
              + Text.decimals(people, 2)
              + " makes "
              + Text.count(users, "user"));
    }
    if (mostChannels > MANY_CHANNELS && !header.isMapped(Field.CHANNELS)) {
      notes.accept(
          "warning: "
              + file
              + ": the column "
              + Text.quote(header.name(header.column(Field.CHANNELS)))
              + " is read as how many drones a station can feed, up to "
              + mostChannels
              + "; if it holds the numbers of radio channels, leave it out with --column channels=");
    }
    if (header.has(Field.Z)) {
      heights(header.name(header.column(Field.Z)), notes);
    }
  }

  private void heights(String name, Consumer<String> notes) {
    String word = Field.normalise(name);
    // On a map, a GIS writes the height above the sea as Z.
    boolean doubtful =
        highest > TALL_METRES
            || (highest > 0 && word.startsWith("z") && parser.coordinates().onAMap());
    if (word.matches("(elev|alt).*")) {
      notes.accept(
          "warning: z is the height above the ground, and "
              + Text.quote(name)
              + " is usually above sea level");
    } else if (doubtful && !header.isMapped(Field.Z)) {
      notes.accept(
          "warning: "
              + file
              + ": the column "
              + Text.quote(name)
              + " is read as the height above the ground, up to "
              + Text.decimals(highest, 2)
              + " m; if it is above sea level or no height, leave it out with --column z=");
    }
  }
}
