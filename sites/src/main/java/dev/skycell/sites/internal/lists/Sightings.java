package dev.skycell.sites.internal.lists;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The times under which each place is listed. Of a long list it follows an even sample of the
 * places, which keeps the shares that tell a series, and costs little time or memory.
 */
final class Sightings {
  private static final int MOST_PLACES = 4096;

  /**
   * What was seen.
   *
   * @param rows how many rows
   * @param places how many different places
   * @param recurring how many of those are under several times
   * @param times how many different times
   * @param pairs how many different pairs of a place and a time
   * @param fullest the most places under one time
   */
  record Tally(int rows, int places, int recurring, int times, int pairs, int fullest) {
    /** Returns whether most places come back, and some time lists most of them, each once. */
    boolean isRegular() {
      return recurring > 0 && 2 * recurring >= places && 2 * fullest > places && pairs > 0.9 * rows;
    }

    /** Returns whether places come back, but no time lists most of them. */
    boolean isPatchy() {
      return recurring > 0 && 2 * fullest <= places;
    }

    /** Returns whether each place reports at times of its own, so that there are no snapshots. */
    boolean isLog() {
      return isPatchy() && 2 * times > rows;
    }
  }

  private final List<Integer> placeColumns;
  private final TimeColumns timeColumns;
  private final Map<Long, List<String>> timesByPlace = new HashMap<>();

  /** A place is followed if its key has none of these bits. */
  private long mask;

  /** Rows are of the same place if they agree in {@code placeColumns}. */
  Sightings(List<Integer> placeColumns, TimeColumns timeColumns) {
    this.placeColumns = placeColumns;
    this.timeColumns = timeColumns;
  }

  TimeColumns timeColumns() {
    return timeColumns;
  }

  /** Returns a 64-bit FNV hash of a row's place. */
  long key(Row row) {
    long hash = 0xcbf29ce484222325L;
    for (int column : placeColumns) {
      String cell = row.cell(column);
      for (int i = 0; i < cell.length(); i++) {
        hash = (hash ^ cell.charAt(i)) * 0x100000001b3L;
      }
      hash *= 0x100000001b3L;
    }
    return hash ^ (hash >>> 32);
  }

  void add(Row row) {
    long key = key(row);
    if ((key & mask) == 0) {
      timesByPlace.computeIfAbsent(key, place -> new ArrayList<>()).add(timeColumns.text(row));
      if (timesByPlace.size() > MOST_PLACES) {
        mask = 2 * mask + 1;
        timesByPlace.keySet().removeIf(place -> (place & mask) != 0);
      }
    }
  }

  Tally tally() {
    Map<String, Integer> placesByTime = new HashMap<>();
    int rows = 0;
    int recurring = 0;
    int pairs = 0;
    for (List<String> times : timesByPlace.values()) {
      Set<String> different = Set.copyOf(times);
      different.forEach(time -> placesByTime.merge(time, 1, Integer::sum));
      rows += times.size();
      recurring += different.size() > 1 ? 1 : 0;
      pairs += different.size();
    }
    int fullest = placesByTime.values().stream().reduce(0, Math::max);
    return new Tally(rows, timesByPlace.size(), recurring, placesByTime.size(), pairs, fullest);
  }
}
