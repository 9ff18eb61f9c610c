package dev.skycell.sites.internal.scenario;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a scenario in metres into its file's JSON. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  public static Map<String, Object> toJson(Scenario scenario) {
    if (scenario.geofence().isPresent()) {
      throw new IllegalArgumentException(
          "a scenario file cannot hold a geofence; use a no-fly zone with a hole");
    }
    if (scenario.terrain().isPresent()) {
      throw new IllegalArgumentException(
          "a scenario file cannot hold terrain, only name a raster; write the scenario without it, and add the key \"terrain\"");
    }
    Map<String, Map<String, Object>> groups = new HashMap<>();
    Map<String, Object> json =
        object(
            "version", Json.VERSION,
            "area", area(scenario.area()),
            "altitude", object("min", scenario.altitude().min(), "max", scenario.altitude().max()),
            "radio", object(),
            "tiersMbps", scenario.tiersMbps(),
            "stations", scenario.stations().stream().map(ScenarioWriter::station).toList(),
            "users", scenario.crowd().rows().stream().map(ScenarioWriter::users).toList());
    if (!scenario.noFly().isEmpty()) {
      json.put("noFly", scenario.noFly().stream().map(ScenarioWriter::zone).toList());
    }
    scenario
        .flights()
        .ifPresent(
            flights ->
                json.put(
                    "bases",
                    flights.bases().stream()
                        .map(base -> placed(base.id(), base.above(0)))
                        .toList()));
    ScenarioSettings.toState(scenario)
        .forEach(
            (setting, value) -> {
              List<String> keys = setting.keys();
              if (keys.size() == 1) {
                json.put(keys.get(0), value);
              } else {
                Map<String, Object> group = groups.computeIfAbsent(keys.get(0), key -> object());
                group.put(keys.get(1), value);
                json.put(keys.get(0), group);
              }
            });
    if (!scenario.masts().isEmpty()) {
      json.put(
          "masts",
          scenario.masts().stream()
              .map(mast -> placed(mast.id(), mast.top(), "z", mast.top().z()))
              .toList());
    }
    return json;
  }

  private static Map<String, Object> users(Crowd.Row row) {
    User user = row.user();
    Map<String, Object> json =
        placed(user.id(), user.position(), "willingness", user.willingness());
    if (row.count() > 1) {
      json.put("count", row.count());
    }
    return json;
  }

  private static Map<String, Object> station(Station station) {
    Map<String, Object> json =
        placed(
            station.id(),
            station.position(),
            "bandwidthMhz",
            station.bandwidthMhz(),
            "powerDbm",
            station.powerDbm());
    station.capacityMbps().ifPresent(mbps -> json.put("capacityMbps", mbps));
    if (station.channels() > 1) {
      json.put("channels", station.channels());
    }
    return json;
  }

  public static Map<String, Object> area(Area area) {
    return object(
        "xMin", area.xMin(), "xMax", area.xMax(), "yMin", area.yMin(), "yMax", area.yMax());
  }

  private static Map<String, Object> placed(String id, Position at, Object... more) {
    Map<String, Object> json = object("id", id, "x", at.x(), "y", at.y());
    if (at.z() != 0) {
      json.put("z", at.z());
    }
    json.putAll(object(more));
    return json;
  }

  private static Map<String, Object> zone(NoFlyZone zone) {
    Map<String, Object> json = object("polygon", ring(zone.polygon().shell()));
    if (!zone.polygon().holes().isEmpty()) {
      json.put("holes", zone.polygon().holes().stream().map(ScenarioWriter::ring).toList());
    }
    zone.ceiling().ifPresent(ceiling -> json.put("ceiling", ceiling));
    zone.name().ifPresent(name -> json.put("name", name));
    return json;
  }

  private static List<List<Double>> ring(List<Point> ring) {
    return ring.stream().map(point -> List.of(point.x(), point.y())).toList();
  }
}
