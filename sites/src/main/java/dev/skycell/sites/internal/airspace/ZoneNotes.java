package dev.skycell.sites.internal.airspace;

import dev.skycell.formats.site.Notice;
import dev.skycell.sites.internal.text.Place;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Gathers what there is to say of a file's zones, so that each thing is said once. */
public final class ZoneNotes {
  private static final int MOST_KINDS = 20;

  private record Remark(Notice.Severity severity, String text) {}

  private final Map<Remark, Set<Place>> places = new LinkedHashMap<>();

  void note(Place place, String text) {
    add(place, new Remark(Notice.Severity.NOTE, text));
  }

  /** Adds a warning. */
  public void warn(Place place, String problem) {
    add(place, new Remark(Notice.Severity.WARNING, problem));
  }

  private void add(Place place, Remark remark) {
    boolean room = places.size() < MOST_KINDS || places.containsKey(remark);
    Remark listed =
        room
            ? remark
            : new Remark(Notice.Severity.WARNING, "there is more to check than is listed");
    places.computeIfAbsent(listed, key -> new LinkedHashSet<>()).add(place);
  }

  /** Says each thing at the first place where it was found. */
  public void report(Consumer<Notice> notices) {
    places.forEach(
        (remark, found) ->
            notices.accept(
                new Notice(
                    remark.severity(),
                    Optional.of(
                        found.iterator().next().describe()
                            + (found.size() > 1 ? " and " + (found.size() - 1) + " more" : "")),
                    remark.text())));
  }
}
