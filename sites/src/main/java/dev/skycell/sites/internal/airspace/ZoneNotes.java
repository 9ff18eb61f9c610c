package dev.skycell.sites.internal.airspace;

import dev.skycell.sites.internal.text.Place;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers what there is to say of a file's zones, so that each thing is said once. */
public final class ZoneNotes {
  private static final int MOST_KINDS = 20;

  private record Remark(String prefix, String text) {}

  private final Map<Remark, Set<Place>> places = new LinkedHashMap<>();

  void note(Place place, String text) {
    add(place, new Remark("", text));
  }

  /** Adds a warning. */
  public void warn(Place place, String problem) {
    add(place, new Remark("warning: ", problem));
  }

  private void add(Place place, Remark remark) {
    boolean room = places.size() < MOST_KINDS || places.containsKey(remark);
    Remark listed =
        room ? remark : new Remark("warning: ", "there is more to check than is listed");
    places.computeIfAbsent(listed, key -> new LinkedHashSet<>()).add(place);
  }

  /** Says each thing at the first place where it was found. */
  public void report(Consumer<String> notes) {
    places.forEach(
        (remark, found) ->
            notes.accept(
                remark.prefix()
                    + found.iterator().next().describe()
                    + (found.size() > 1 ? " and " + (found.size() - 1) + " more" : "")
                    + ": "
                    + remark.text()));
  }
}
