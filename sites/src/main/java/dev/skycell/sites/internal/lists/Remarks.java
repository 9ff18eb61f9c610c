package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gathers, over a table's rows, what was read in a way that the user may not expect. */
final class Remarks {
  /**
   * Few stations have more bands to lend than this, and many radio channels have higher numbers.
   */
  private static final int MANY_CHANNELS = 8;

  private final Place file;
  private final Header header;
  private final HeightRemarks heights;
  private @Nullable Place firstHidden;
  private @Nullable Place firstBlank;
  private long rows;
  private long hidden;
  private long blank;
  private int mostChannels;

  Remarks(Place file, Layout layout, EntryParser parser) {
    this.file = file;
    header = layout.header();
    heights = new HeightRemarks(file, layout, parser);
  }

  void add(Row row, Coordinates.Spot spot, Entry entry) {
    rows++;
    if (row.hidden() && hidden++ == 0) {
      firstHidden = row.place();
    }
    if (header.has(Field.COUNT) && row.cell(header.column(Field.COUNT)).isEmpty() && blank++ == 0) {
      firstBlank = row.place();
    }
    mostChannels = Math.max(mostChannels, entry.channels().orElse(0));
    heights.add(row, spot, entry);
  }

  void tell(Consumer<Notice> notices) {
    if (firstHidden != null) {
      notices.accept(
          Notice.warning(
              Text.count(hidden, "row")
                  + (hidden == 1 ? " is hidden, and is" : " are hidden, and are")
                  + " used all the same, first "
                  + firstHidden.describe()
                  + "; delete any that should not count"));
    }
    if (firstBlank != null) {
      notices.accept(
          Notice.warning(
              String.format(Locale.ROOT, "%,d of the ", blank)
                  + Text.count(rows, "count")
                  + (blank == 1 ? " is blank, and is" : " are blank, and each is")
                  + " taken as one person, first at "
                  + firstBlank.describe()
                  + "; fill them in, with 0 where there is nobody"));
    }
    counts(notices);
    header.wordColumns().forEach((column, field) -> notices.accept(words(column, field)));
    if (mostChannels > MANY_CHANNELS && !header.isMapped(Field.CHANNELS)) {
      notices.accept(
          file.warning(
              header.about(header.column(Field.CHANNELS))
                  + " is read as how many drones a station can feed, up to "
                  + mostChannels
                  + "; if it holds the numbers of radio channels, "
                  + header.role().wayToOmit(Field.CHANNELS)));
    }
    heights.tell(notices);
  }

  private void counts(Consumer<Notice> notices) {
    int count = header.column(Field.COUNT);
    if (count >= 0
        && header.normalised().get(count).matches(".*(dens|dichte|km2|sqkm|sqmi|perha).*")) {
      notices.accept(
          file.warning(
              header.about(count)
                  + " is read as a number of people, but its name is that of a density; if it is one, multiply it by the area first"));
    }
    if (count < 0 && header.role() == Role.USERS && !header.isOmitted(Field.COUNT)) {
      IntStream.range(0, header.names().size())
          .filter(header.tags()::countsPeople)
          .findFirst()
          .ifPresent(
              column ->
                  notices.accept(
                      file.warning(
                          header.about(column)
                              + " is not used, since its tag "
                              + header.tags().tag(column)
                              + " may count only some people or households, so each row is one person; to use it, add "
                              + header.role().flag(Field.COUNT, header.name(column)))));
    }
  }

  /** Without a count or a height the plan changes, unless another column gives it. */
  private Notice words(int column, Field field) {
    boolean missed = (field == Field.COUNT || field == Field.Z) && !header.has(field);
    return file.notice(
        missed,
        header.about(column)
            + " holds words and no numbers, so it is not used as the "
            + (field == Field.Z ? "height" : field.label()));
  }
}
