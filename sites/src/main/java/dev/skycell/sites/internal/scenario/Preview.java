package dev.skycell.sites.internal.scenario;

import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.sites.internal.lists.ListReading;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.text.Faults;
import dev.skycell.sites.internal.text.FlatFolder;
import dev.skycell.sites.internal.text.Scratch;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * As much of a site as can be read, however incomplete or faulty its settings are.
 *
 * @param site unless it is ready, a {@link Sketch}; or nothing, if nothing has a place yet
 * @param ready whether it is the whole site, which can be planned
 * @param missing the settings that it cannot do without
 * @param notices with an error for each part that could not be read
 */
public record Preview(
    Optional<Site> site,
    boolean ready,
    List<Setting> missing,
    List<Notice> notices,
    List<ListReading> lists) {

  /** Reads a scenario whose names mean the files of a folder. */
  public static Preview of(Given given, FlatFolder folder) {
    Map<Role, ListReading> lists = new EnumMap<>(Role.class);
    Consumer<ListReading> readings = list -> lists.put(list.role(), list);
    List<Setting> missing = given.missing();
    Set<Notice> notices = new LinkedHashSet<>();
    try (Scratch scratch = new Scratch(folder)) {
      if (missing.isEmpty()) {
        try {
          Site site = new SiteReader(given, folder::existing, scratch, readings).site();
          return new Preview(
              Optional.of(site), true, missing, site.notices(), List.copyOf(lists.values()));
        } catch (IllegalArgumentException e) {
          notices.add(Faults.notice(e));
        }
      }
      Optional<Site> site = Optional.empty();
      try {
        Sketch sketch = new Sketch(given, folder::existing, scratch, readings);
        site = sketch.site();
        notices.addAll(sketch.notices());
      } catch (IllegalArgumentException e) {
        notices.add(Faults.notice(e));
      }
      return new Preview(site, false, missing, List.copyOf(notices), List.copyOf(lists.values()));
    }
  }
}
