package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.objective.Objective;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The latest drones that any search has found, in any branch. A master looks here for the columns
 * that it lacks, which is far cheaper than searching for them again. Only one thread adds to it.
 */
final class ColumnPool {
  private static final int MOST = 1500;

  /** Its drones together serve at most this many users, since each user takes memory. */
  private static final long MOST_USERS = 5_000_000;

  /** A drone, with each tag that it sells and how often. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the arrays.
  record Entry(Allocation drone, int[] tags, int[] times) {
    static Entry of(Allocation drone) {
      int[] sorted = drone.tags().clone();
      Arrays.sort(sorted);
      int[] tags = new int[sorted.length];
      int[] times = new int[sorted.length];
      int count = 0;
      for (int tag : sorted) {
        count += count > 0 && tags[count - 1] == tag ? 0 : 1;
        tags[count - 1] = tag;
        times[count - 1]++;
      }
      return new Entry(drone, Arrays.copyOf(tags, count), Arrays.copyOf(times, count));
    }

    long profit(Objective objective) {
      long profit = 0;
      for (int i = 0; i < tags.length; i++) {
        profit += times[i] * objective.profit(tags[i]);
      }
      return profit;
    }
  }

  private final Map<List<Object>, Entry> entries = new LinkedHashMap<>();

  private long users;

  void add(List<Allocation> drones) {
    for (Allocation drone : drones) {
      Entry entry = Entry.of(drone);
      List<Object> key =
          List.of(
              drone.station(),
              drone.position(),
              Arrays.hashCode(entry.tags),
              Arrays.hashCode(entry.times));
      users += entries.putIfAbsent(key, entry) == null ? drone.tags().length : 0;
      while (entries.size() > MOST || users > MOST_USERS) {
        Iterator<Entry> oldest = entries.values().iterator();
        users -= oldest.next().drone.tags().length;
        oldest.remove();
      }
    }
  }

  /** Returns those that it holds now. */
  List<Entry> entries() {
    return List.copyOf(entries.values());
  }
}
