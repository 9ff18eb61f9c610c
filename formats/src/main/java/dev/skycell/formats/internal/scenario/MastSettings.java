package dev.skycell.formats.internal.scenario;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.table.Entry;
import dev.skycell.formats.internal.table.Role;
import dev.skycell.formats.internal.text.Place;
import dev.skycell.formats.site.Overrides;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a scenario file and the overrides say of masts. */
final class MastSettings {
  private static final List<String> KEYS = List.of("id", "x", "y", "lat", "lon", "z");

  private MastSettings() {}

  static double clearanceMetres(Optional<Json> stated, Overrides overrides) {
    return overrides
        .mastClearanceMetres()
        .map(metres -> clearance(Place.of("--mast-clearance"), metres))
        .or(() -> stated.map(json -> clearance(json, json.number())))
        .orElse(Scenario.DEFAULT_MAST_CLEARANCE_METRES);
  }

  private static double clearance(Place place, double metres) {
    return place.check(
        () ->
            Require.between("mastClearanceMetres", metres, 0, Scenario.MAX_MAST_CLEARANCE_METRES));
  }

  /** Returns the masts of some towers that give no backhaul, but for any that is a station's. */
  static List<Mast> of(Collection<Entry> towers, List<Station> stations, Frame frame) {
    Set<Position> known = stations.stream().map(Station::position).collect(Collectors.toSet());
    return towers.stream()
        .map(
            tower ->
                new Mast(
                    tower.id().isBlank() ? tower.place().describe() : tower.id(),
                    frame.position(tower)))
        .filter(mast -> !known.contains(mast.top()))
        .toList();
  }

  /** Reads the masts that a scenario lists apart from its stations. */
  static List<Mast> masts(Json list, Frame frame) {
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
