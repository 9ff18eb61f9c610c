package dev.skycell.sites.internal.scenario;

import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.lists.Entry;
import dev.skycell.sites.internal.lists.Role;
import dev.skycell.sites.internal.text.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Users, stations or bases, inline or in a file.
 *
 * @param place the list as a whole
 * @param entries visits them all, any number of times
 * @param idsMayRepeat whether a repeated id is to be numbered and not refused
 * @param inFile whether they come from a table
 */
record Listing(
    Place place, Consumer<Consumer<Entry>> entries, boolean idsMayRepeat, boolean inFile) {
  private static final List<String> USER_KEYS =
      List.of("id", "x", "y", "lat", "lon", "z", "willingness", "count");
  private static final List<String> BASE_KEYS = List.of("id", "x", "y", "lat", "lon");
  private static final List<String> STATION_KEYS =
      List.of(
          "id",
          "x",
          "y",
          "lat",
          "lon",
          "z",
          "bandwidthMhz",
          "powerDbm",
          "channels",
          "capacityMbps");

  static Listing inline(Json list, Role role) {
    List<String> keys =
        switch (role) {
          case USERS -> USER_KEYS;
          case BASES -> BASE_KEYS;
          default -> STATION_KEYS;
        };
    return new Listing(
        list,
        visitor -> list.items().forEach(item -> visitor.accept(entry(item.only(keys)))),
        false,
        false);
  }

  /** Returns a list that was not given. */
  static Listing none(Place place) {
    return new Listing(place, visitor -> {}, false, false);
  }

  private static Entry entry(Json item) {
    Set<String> keys = item.members().keySet();
    boolean inDegrees = keys.contains("lat") || keys.contains("lon");
    if (inDegrees && (keys.contains("x") || keys.contains("y"))) {
      throw item.fault("metres are mixed with degrees; give x and y, or lat and lon");
    }
    Optional<Json> willingness = item.find("willingness");
    if (willingness.isPresent() && willingness.get().items().isEmpty()) {
      throw willingness
          .get()
          .fault("there are no prices; give one for each tier, or leave the key out");
    }
    return new Entry(
        item,
        item.find("id").map(Json::label).orElse(""),
        inDegrees,
        item.get(inDegrees ? "lon" : "x").number(),
        item.get(inDegrees ? "lat" : "y").number(),
        Optional.empty(),
        item.number("z", 0),
        item.find("count").map(count -> count.integer(0, Scenario.MAX_USERS)).orElse(1),
        willingness.map(Json::numbers).orElse(List.of()),
        1,
        item.find("bandwidthMhz").stream().mapToDouble(Json::number).findFirst(),
        item.number("powerDbm", Station.DEFAULT_POWER_DBM),
        item.find("channels").stream()
            .mapToInt(json -> json.integer(1, Scenario.MAX_DRONES))
            .findFirst(),
        item.find("capacityMbps").stream().mapToDouble(Json::number).findFirst());
  }

  void forEach(Consumer<Entry> visitor) {
    entries.accept(visitor);
  }
}
