package dev.skycell.sites.internal.scenario;

import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.text.Place;
import dev.skycell.sites.internal.text.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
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

  String claim(String id, Place place) {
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
