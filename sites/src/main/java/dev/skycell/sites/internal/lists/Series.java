package dev.skycell.sites.internal.lists;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Notice;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.lists.time.Timeline;
import dev.skycell.sites.internal.lists.time.When;
import dev.skycell.sites.internal.text.InputFile;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A list that has the same places under several times, and the choice of its rows. */
final class Series {
  private final Layout layout;
  private final Sightings sightings;
  private final TimeColumns time;
  private final Place column;
  private final Timeline timeline;

  Series(InputFile file, Layout layout, Sightings sightings) {
    this.layout = layout;
    this.sightings = sightings;
    time = sightings.timeColumns();
    column = () -> file + ", " + time.describe(layout.header());
    Map<String, Place> firstRows = new LinkedHashMap<>();
    layout.forEachRow(row -> firstRows.putIfAbsent(time.text(row), row.place()));
    timeline = new Timeline(column, firstRows);
  }

  List<Integer> timeColumns() {
    return time.columns();
  }

  List<String> times() {
    return timeline.texts();
  }

  /** Returns the time that is read, unless all are. */
  Optional<String> chosen(When when) {
    return when.isAll() ? Optional.empty() : timeline.latest(when).stream().findFirst();
  }

  /** Returns the error for a series of which no snapshot was chosen. */
  InputException unchosen() {
    return column.fault(
        "the same places repeat under "
            + timeline.describe()
            + ", and would be counted more than once; choose a snapshot, as with "
            + timeline.advice()
            + ", or add them up with "
            + Setting.WHEN.mention("all"));
  }

  /** Returns which rows to read, and says which those are. */
  Predicate<Row> rows(When when, Consumer<Notice> notices) {
    if (when.isAll()) {
      notices.accept(column.note("the rows of all " + timeline.describe() + " are added up"));
      return row -> true;
    }
    return sightings.tally().isLog() ? latestOfEachPlace(when, notices) : snapshot(when, notices);
  }

  private Predicate<Row> snapshot(When when, Consumer<Notice> notices) {
    Set<String> chosen = timeline.latest(when);
    Predicate<Row> wanted = row -> chosen.contains(time.text(row));
    Set<Long> everywhere = new HashSet<>();
    Set<Long> listed = new HashSet<>();
    layout.forEachRow(
        row -> {
          everywhere.add(sightings.key(row));
          if (wanted.test(row)) {
            listed.add(sightings.key(row));
          }
        });
    // If no time lists most of the places, the times may be those of updates.
    notices.accept(
        column.notice(
            sightings.tally().isPatchy(),
            "using the snapshot of "
                + Text.quote(chosen.iterator().next())
                + ", which lists "
                + Text.count(listed.size(), "place")
                + (listed.size() < everywhere.size()
                    ? " of the " + Text.count(everywhere.size(), "place") + " in the file"
                    : "")));
    return wanted;
  }

  private Predicate<Row> latestOfEachPlace(When when, Consumer<Notice> notices) {
    List<Set<String>> times = timeline.upTo(when);
    Map<String, Integer> ranks = new HashMap<>();
    for (int rank = 0; rank < times.size(); rank++) {
      for (String text : times.get(rank)) {
        ranks.put(text, rank);
      }
    }
    Map<Long, Integer> latest = new HashMap<>();
    layout.forEachRow(
        row -> {
          Integer rank = ranks.get(time.text(row));
          if (rank != null) {
            latest.merge(sightings.key(row), rank, Math::max);
          }
        });
    notices.accept(
        column.warning(
            "each place has times of its own, so there are no snapshots; using the latest row of each of "
                + Text.count(latest.size(), "place")
                + ", up to "
                + Text.quote(times.get(times.size() - 1).iterator().next())));
    return row -> {
      Integer rank = ranks.get(time.text(row));
      return rank != null && rank.equals(latest.get(sightings.key(row)));
    };
  }
}
