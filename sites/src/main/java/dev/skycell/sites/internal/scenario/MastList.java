package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The masts that are no station's. */
final class MastList {
  private static final List<String> KEYS = List.of("id", "x", "y", "lat", "lon", "z");

  private MastList() {}

  /** Returns the masts of some towers that give no backhaul, but for any that is a station's. */
  static List<Mast> of(Collection<Entry> towers, List<Station> stations, Frame frame) {
    Set<Position> known = stations.stream().map(Station::position).collect(Collectors.toSet());
    return towers.stream()
        .map(
            tower ->
                new Mast(
                    tower.id().isBlank() ? tower.describe() : tower.id(), frame.position(tower)))
        .filter(mast -> !known.contains(mast.top()))
        .toList();
  }

  /** Reads those that a scenario lists. */
  static List<Mast> read(Json list, Frame frame) {
    // Without its height a mast would be no obstacle, so that must be given.
    list.items().forEach(item -> item.only(KEYS).get("z"));
    List<Mast> masts = new ArrayList<>();
    Listing.inline(list, Role.STATIONS)
        .forEach(
            entry ->
                masts.add(
                    new Mast(
                        entry.id().isBlank() ? "m" + (masts.size() + 1) : entry.id(),
                        frame.position(entry))));
    return masts;
  }
}
