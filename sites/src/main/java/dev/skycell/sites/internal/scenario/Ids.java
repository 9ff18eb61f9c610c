package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Crowd;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each entry of a list a different id. */
final class Ids {
  private final Map<String, Place> taken = new HashMap<>();
  private final Map<String, Integer> repeats = new HashMap<>();
  private final Set<String> given;
  private final String prefix;
  private final boolean mayRepeat;

  /** Prepares to name entries; those without an id get {@code prefix} and their number. */
  Ids(Collection<Entry> entries, String prefix, boolean mayRepeat) {
    given = entries.stream().map(Entry::id).collect(Collectors.toSet());
    this.prefix = prefix;
    this.mayRepeat = mayRepeat;
  }

  /** Returns the id of the entry with a number, counted from 1. */
  String of(Entry entry, long number) {
    String id = entry.id();
    if (id.isBlank()) {
      id = prefix + number;
      while (given.contains(id)) {
        id += "'";
      }
    } else if (mayRepeat && taken.containsKey(id)) {
      do {
        id = entry.id() + " (" + (repeats.merge(entry.id(), 1, Integer::sum) + 1) + ")";
      } while (given.contains(id));
    }
    return claim(id, entry.place());
  }

  /** Refuses an id that a row with a count also gives to one of its users, such as "camp#2". */
  void requireNoneNumbered(List<Crowd.Row> rows) {
    Crowd counted = Crowd.of(rows.stream().filter(row -> row.count() > 1).toList());
    for (int row = 0; row < rows.size() && !counted.isEmpty(); row++) {
      String id = rows.get(row).user().id();
      int other = counted.rowOf(id);
      if (other >= 0) {
        String owner = counted.rows().get(other).user().id();
        throw Objects.requireNonNull(taken.get(id))
            .fault(
                "duplicate id '"
                    + id
                    + "', which the count of '"
                    + owner
                    + "' gives to one of its users; rename one of the two");
      }
    }
  }

  private String claim(String id, Place place) {
    Place first = taken.putIfAbsent(id, place);
    if (first != null) {
      throw place.fault(
          "duplicate id "
              + Text.quote(id)
              + ", first used at "
              + first.describe()
              + "; rename one");
    }
    return id;
  }
}
