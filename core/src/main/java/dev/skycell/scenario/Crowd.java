package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;

/**
 * A list of users that keeps each place as one row with a count, so a town takes no more memory or
 * time than one person. Immutable.
 */
public final class Crowd extends AbstractList<User> implements RandomAccess {
  /**
   * Some users who differ only in their ids.
   *
   * @param user what they have in common. If there are several, and its id is {@code camp}, theirs
   *     are {@code camp#1}, {@code camp#2} and so on
   * @param count at least one
   */
  public record Row(User user, int count) {
    /** Checks the count. */
    public Row {
      Require.between("count", count, 1, Scenario.MAX_USERS);
    }
  }

  private final List<Row> rows;

  /** The index of each row's first user, and then the size. */
  private final int[] starts;

  private final Map<String, Integer> rowsById = new HashMap<>();

  private Crowd(List<Row> rows) {
    this.rows = List.copyOf(rows);
    long size = rows.stream().mapToLong(Row::count).sum();
    if (size > Scenario.MAX_USERS) {
      throw new IllegalArgumentException("users: the limit is 1,000,000, but there are " + size);
    }
    starts = new int[rows.size() + 1];
    for (int row = 0; row < rows.size(); row++) {
      starts[row + 1] = starts[row] + this.rows.get(row).count();
      Integer first = rowsById.putIfAbsent(idOf(row), row);
      if (first != null) {
        throw Require.duplicate("users", starts[row], idOf(row), starts[first]);
      }
    }
    for (int row = 0; row < rows.size() && size > rows.size(); row++) {
      int numbered = this.rows.get(row).count() == 1 ? indexOfNumbered(idOf(row)) : -1;
      if (numbered >= 0) {
        throw Require.duplicate("users", starts[row], idOf(row), numbered);
      }
    }
  }

  /**
   * Returns the users of some rows.
   *
   * @throws IllegalArgumentException if two share an id, or there are too many
   */
  public static Crowd of(List<Row> rows) {
    return new Crowd(rows);
  }

  /** Does the same for users who are listed one by one. A crowd is returned as it is. */
  public static Crowd copyOf(List<User> users) {
    return users instanceof Crowd crowd
        ? crowd
        : new Crowd(users.stream().map(user -> new Row(user, 1)).toList());
  }

  /** Returns the rows. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns each row's position. */
  public List<Position> positions() {
    return rows.stream().map(row -> row.user().position()).toList();
  }

  /** Returns the same users, with the willingness that a function gives each row's user. */
  public Crowd paying(Function<User, List<Double>> willingness) {
    List<Row> changed = new ArrayList<>();
    for (Row row : rows) {
      User user = row.user();
      changed.add(
          new Row(new User(user.id(), user.position(), willingness.apply(user)), row.count()));
    }
    return new Crowd(changed);
  }

  /** Returns the user with an id. */
  public Optional<User> find(String id) {
    int index = indexOfId(id);
    return index < 0 ? Optional.empty() : Optional.of(get(index));
  }

  /** Returns the index of the row that has the user with an id, or -1. */
  public int rowOf(String id) {
    int index = indexOfId(id);
    return index < 0 ? -1 : rowAt(index);
  }

  private int indexOfId(String id) {
    Integer row = rowsById.get(id);
    return row != null && rows.get(row).count() == 1 ? starts[row] : indexOfNumbered(id);
  }

  private int indexOfNumbered(String id) {
    int mark = id.lastIndexOf('#');
    Integer row = mark < 0 ? null : rowsById.get(id.substring(0, mark));
    if (row == null || rows.get(row).count() == 1 || id.startsWith("0", mark + 1)) {
      return -1;
    }
    int number = 0;
    for (int at = mark + 1; at < id.length(); at++) {
      int digit = id.charAt(at) - '0';
      number = 10 * number + digit;
      if (digit < 0 || digit > 9 || number > rows.get(row).count()) {
        return -1;
      }
    }
    return number == 0 ? -1 : starts[row] + number - 1;
  }

  private String idOf(int row) {
    return rows.get(row).user().id();
  }

  private int rowAt(int index) {
    int found = size() == rows.size() ? index : Arrays.binarySearch(starts, index);
    return found >= 0 ? found : -found - 2;
  }

  @Override
  public User get(int index) {
    int row = rowAt(Objects.checkIndex(index, size()));
    User user = rows.get(row).user();
    return rows.get(row).count() == 1
        ? user
        : new User(
            user.id() + "#" + (index - starts[row] + 1), user.position(), user.willingness());
  }

  @Override
  public int size() {
    return starts[rows.size()];
  }
}
