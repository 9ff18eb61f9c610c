package dev.skycell.sites.internal.lists.time;

import dev.skycell.formats.site.InputException;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The times in a column. Dates such as 01/02/2025 are read both ways, unless one of them shows the
 * order, and a question is answered only if both readings agree.
 */
public final class Timeline {
  private static final int SHOWN_AT_EACH_END = 3;
  private static final Pattern STEP = Pattern.compile("([^-\\d]*)(\\d{1,15})(\\D*)");

  /** One order of day and month, under which every time can be read. */
  private record Reading(boolean dayFirst, Map<String, WrittenTime> times) {
    /** A time without a zone is on the same clock as the first that has one. */
    ZoneOffset usualZone() {
      return times.values().stream()
          .flatMap(time -> time.zone().stream())
          .findFirst()
          .orElse(ZoneOffset.UTC);
    }
  }

  private final Place column;
  private final Map<String, Place> firstRows;
  private final List<Reading> readings = new ArrayList<>();

  /**
   * Reads the times.
   *
   * @param firstRows where each time is first written
   */
  public Timeline(Place column, Map<String, Place> firstRows) {
    this.column = column;
    this.firstRows = firstRows;
    for (boolean dayFirst : new boolean[] {true, false}) {
      Map<String, WrittenTime> times = new LinkedHashMap<>();
      for (String text : firstRows.keySet()) {
        WrittenTime.parse(text, dayFirst).ifPresent(time -> times.put(text, time));
      }
      if (times.size() == firstRows.size()
          && times.values().stream().map(WrittenTime::hasDate).distinct().count() == 1) {
        readings.add(new Reading(dayFirst, times));
      }
    }
  }

  /** Returns the times as they are written, in order if they have one. */
  public List<String> texts() {
    return readings.isEmpty()
        ? List.copyOf(firstRows.keySet())
        : inOrder(readings.get(0), Optional.empty()).stream().flatMap(Set::stream).toList();
  }

  /** Counts the times, and lists the first and the last few. */
  public String describe() {
    List<String> shown = new ArrayList<>(texts().stream().map(Text::quote).toList());
    if (shown.size() > 2 * SHOWN_AT_EACH_END) {
      shown.subList(SHOWN_AT_EACH_END, shown.size() - SHOWN_AT_EACH_END).clear();
      shown.add(SHOWN_AT_EACH_END, "...");
    }
    return Text.count(firstRows.size(), "time") + " (" + String.join(", ", shown) + ")";
  }

  /** Mentions settings that would choose among these times. */
  public String advice() {
    return example() + (readings.isEmpty() ? "" : " or " + Setting.WHEN.mention("latest"));
  }

  private String example() {
    return Setting.WHEN.mention(
        Text.shellWord(texts().stream().filter(text -> !text.isEmpty()).findFirst().orElse("")));
  }

  /** Returns the ways in which the latest time at or before {@code when} is written. */
  public Set<String> latest(When when) {
    return agreed(when, all -> all.subList(Math.max(0, all.size() - 1), all.size())).get(0);
  }

  /** Returns the times at or before {@code when} in order, each with the ways it is written. */
  public List<Set<String>> upTo(When when) {
    return agreed(when, all -> all);
  }

  private List<Set<String>> agreed(When when, UnaryOperator<List<Set<String>>> wanted) {
    if (readings.isEmpty()) {
      List<Set<String>> steps = steps(when);
      return steps.isEmpty() ? List.of(Set.of(label(when))) : wanted.apply(steps);
    }
    List<List<Set<String>>> answers =
        readings.stream()
            .map(reading -> wanted.apply(inOrder(reading, limit(when, reading))))
            .distinct()
            .toList();
    if (answers.size() > 1) {
      throw ambiguous(when);
    }
    if (answers.get(0).isEmpty()) {
      throw column.fault(
          "no snapshot is at or before "
              + Text.quote(when.text())
              + ", since it has "
              + describe()
              + "; give a later time, such as "
              + advice());
    }
    return answers.get(0);
  }

  /** Puts labels that differ only in a number, such as "Day 7", in order up to {@code when}. */
  private List<Set<String>> steps(When when) {
    List<String> labels = new ArrayList<>(firstRows.keySet());
    if (!when.isLatest()) {
      labels.add(when.text());
    }
    Map<Long, Set<String>> byNumber = new TreeMap<>();
    Set<String> wordings = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    long number = 0;
    for (String label : labels) {
      Matcher parts = STEP.matcher(label);
      if (!parts.matches()) {
        return List.of();
      }
      wordings.add(parts.group(1) + "#" + parts.group(3));
      number = Long.parseLong(parts.group(2));
      if (firstRows.containsKey(label)) {
        byNumber.computeIfAbsent(number, step -> new TreeSet<>()).add(label);
      }
    }
    long limit = when.isLatest() ? Long.MAX_VALUE : number;
    byNumber.keySet().removeIf(step -> step > limit);
    return wordings.size() == 1 ? List.copyOf(byNumber.values()) : List.of();
  }

  /** Times that have no order, such as "Round A", can still be chosen by name. */
  private String label(When when) {
    Place blank = firstRows.get("");
    if (blank != null) {
      throw blank.fault("this row of a series has no time; fill it in, or remove the row");
    }
    List<String> unread =
        firstRows.keySet().stream().filter(text -> WrittenTime.parse(text).isEmpty()).toList();
    Place first = unread.isEmpty() ? column : firstRows.getOrDefault(unread.get(0), column);
    String problem =
        unread.isEmpty()
            ? "the times are not all written in the same way"
            : Text.quote(unread.get(0)) + " is not a date or a time";
    if (!unread.isEmpty() && 2 * unread.size() < firstRows.size()) {
      // Among real times this is a slip, and its row may belong to any snapshot.
      throw first.fault(problem + "; correct it, or remove the row");
    }
    return firstRows.keySet().stream()
        .filter(when.text()::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                first.fault(
                    problem
                        + ", so the snapshots cannot be put in order; write times like 2025-03-01 18:00, or name one as it is written, as in "
                        + example()));
  }

  private InputException ambiguous(When when) {
    String doubtful =
        Stream.concat(firstRows.keySet().stream(), Stream.of(when.text()))
            .filter(text -> !WrittenTime.parse(text, true).equals(WrittenTime.parse(text, false)))
            .findFirst()
            .orElseThrow();
    return firstRows
        .getOrDefault(doubtful, when.place())
        .fault(
            Text.quote(doubtful)
                + " is ambiguous: the day or the month could come first, and that decides the snapshot; write dates like 2025-03-01, or name a time as the list writes it, as in "
                + example());
  }

  private Optional<WrittenTime> limit(When when, Reading reading) {
    if (when.isLatest()) {
      return Optional.empty();
    }
    Optional<WrittenTime> limit =
        WrittenTime.parse(when.text(), reading.dayFirst()).or(() -> WrittenTime.parse(when.text()));
    String problem;
    if (limit.isEmpty()) {
      problem = " is not a time";
    } else if (limit.get().hasDate() != reading.times().values().iterator().next().hasDate()) {
      problem =
          limit.get().hasDate()
              ? " has a date, and the list's times have none"
              : " has no date, and the list's times have one";
    } else if (limit.get().zone().isPresent()
        && reading.times().values().stream().allMatch(time -> time.zone().isEmpty())) {
      problem = " has a time zone, and the list's times have none";
    } else {
      return limit;
    }
    throw when.place().fault(Text.quote(when.text()) + problem + "; write it like " + advice());
  }

  private static List<Set<String>> inOrder(Reading reading, Optional<WrittenTime> limit) {
    ZoneOffset usual = reading.usualZone();
    Map<Instant, Set<String>> byInstant = new TreeMap<>();
    reading
        .times()
        .forEach(
            (text, time) -> {
              if (limit.isEmpty() || !isAfter(time, limit.get(), usual)) {
                byInstant.computeIfAbsent(start(time, usual), at -> new TreeSet<>()).add(text);
              }
            });
    return List.copyOf(byInstant.values());
  }

  private static Instant start(WrittenTime time, ZoneOffset usual) {
    return time.first().toInstant(time.zone().orElse(usual));
  }

  /** A limit without a zone is on the list's own clock. */
  private static boolean isAfter(WrittenTime time, WrittenTime limit, ZoneOffset usual) {
    ZoneOffset clock = limit.zone().or(time::zone).orElse(usual);
    return start(time, usual).isAfter(limit.last().toInstant(clock));
  }
}
