package dev.skycell.internal.instance;

import dev.skycell.internal.allocation.Neighbours;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A crowd as the search sees it. A <em>place</em> holds all the users who have one position and one
 * willingness, however they were listed. They can stand in for each other in any plan, so the
 * search only decides how many of them get each tier. Immutable.
 */
public final class Places {
  private record Key(Position position, List<Double> willingness) {}

  private final Crowd crowd;
  private final List<User> samples = new ArrayList<>();
  private final int[] counts;
  private final int[] placeOfRow;

  /**
   * For each place, its first row. For each row, the next of the same place, and its first user.
   */
  private final int[] firstRow;

  private final int[] nextRow;
  private final int[] firstUser;

  Places(Crowd crowd) {
    this.crowd = crowd;
    int rows = crowd.rows().size();
    placeOfRow = new int[rows];
    nextRow = new int[rows];
    firstUser = new int[rows + 1];
    Map<Key, Integer> known = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      User user = crowd.rows().get(row).user();
      Integer place =
          known.putIfAbsent(new Key(user.position(), user.willingness()), samples.size());
      placeOfRow[row] = place == null ? samples.size() : place;
      firstUser[row + 1] = firstUser[row] + crowd.rows().get(row).count();
      if (place == null) {
        samples.add(crowd.get(firstUser[row]));
      }
    }
    counts = new int[samples.size()];
    firstRow = new int[samples.size()];
    for (int row = rows - 1; row >= 0; row--) {
      counts[placeOfRow[row]] += crowd.rows().get(row).count();
      nextRow[row] = firstRow[placeOfRow[row]];
      firstRow[placeOfRow[row]] = row;
    }
  }

  public int size() {
    return counts.length;
  }

  /** Returns the first user of each place. */
  public List<User> samples() {
    return samples;
  }

  public Neighbours neighbours() {
    return new Neighbours(samples.stream().map(User::position).toList());
  }

  int[] counts() {
    return counts.clone();
  }

  /** Returns the place of the user with an id, or -1. */
  public int of(String id) {
    int row = crowd.rowOf(id);
    return row < 0 ? -1 : placeOfRow[row];
  }

  /** Hands out each place's users in the order that they were listed, so that none comes twice. */
  public final class Queue {
    private final int[] rows = firstRow.clone();
    private final int[] taken = new int[rows.length];

    /** Returns the index in the crowd of a place's next user. */
    int next(int place) {
      if (firstUser[rows[place]] + taken[place] == firstUser[rows[place] + 1]) {
        rows[place] = nextRow[rows[place]];
        taken[place] = 0;
      }
      return firstUser[rows[place]] + taken[place]++;
    }
  }
}
