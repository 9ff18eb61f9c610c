package dev.skycell.formats.internal.missions;

import dev.skycell.sites.internal.json.JsonWriter;
import dev.skycell.sites.internal.text.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes QGroundControl's {@code .plan}. */
final class QgcPlan {
  private static final int ANY_AUTOPILOT = 0;
  private static final int MULTIROTOR = 2;
  private static final int HEIGHTS_ABOVE_HOME = 1;

  /** QGroundControl's own default. It uses this only to estimate the time. */
  private static final double USUAL_SPEED_MPS = 5;

  private QgcPlan() {}

  static OutputFile.Contents of(Itinerary itinerary, List<Item> items, Optional<Fence> fence) {
    // MAVSDK refuses a file that lacks the last two, or has rally points of a later version.
    Map<String, Object> plan = JsonWriter.object("fileType", "Plan", "version", 1);
    plan.put("groundStation", "Skycell");
    plan.put("mission", mission(itinerary, items));
    plan.put("geoFence", geoFence(fence));
    plan.put("rallyPoints", JsonWriter.object("version", 2, "points", List.of()));
    return JsonWriter.document(plan);
  }

  private static Map<String, Object> mission(Itinerary itinerary, List<Item> items) {
    double speed =
        itinerary.aircraft().map(aircraft -> aircraft.speedMps()).orElse(USUAL_SPEED_MPS);
    Spot home = itinerary.home();
    List<Object> written = new ArrayList<>();
    for (Item item : items) {
      written.add(item(item, written.size() + 1));
    }
    Map<String, Object> mission = JsonWriter.object("version", 2);
    mission.put("firmwareType", ANY_AUTOPILOT);
    mission.put("vehicleType", MULTIROTOR);
    mission.put("globalPlanAltitudeMode", HEIGHTS_ABOVE_HOME);
    mission.put("cruiseSpeed", speed);
    mission.put("hoverSpeed", speed);
    mission.put("plannedHomePosition", List.of(home.lat(), home.lon(), itinerary.homeAboveSea()));
    mission.put("items", written);
    return mission;
  }

  /** NaN is written as null, which the readers turn back into NaN. */
  private static Map<String, Object> item(Item item, int number) {
    List<Double> params = new ArrayList<>(item.params());
    params.addAll(List.of(item.spot().lat(), item.spot().lon(), item.height()));
    Map<String, Object> written = JsonWriter.object("type", "SimpleItem", "doJumpId", number);
    written.put("command", item.command());
    written.put("frame", item.frame());
    written.put("autoContinue", true);
    written.put("params", params);
    return written;
  }

  private static Map<String, Object> geoFence(Optional<Fence> fence) {
    List<Object> polygons = new ArrayList<>();
    if (fence.isPresent()) {
      polygons.add(polygon(fence.get().inclusion(), true));
      fence.get().exclusions().forEach(ring -> polygons.add(polygon(ring, false)));
    }
    return JsonWriter.object("version", 2, "circles", List.of(), "polygons", polygons);
  }

  private static Map<String, Object> polygon(List<Spot> ring, boolean inclusion) {
    List<List<Double>> points = ring.stream().map(spot -> List.of(spot.lat(), spot.lon())).toList();
    return JsonWriter.object("version", 1, "inclusion", inclusion, "polygon", points);
  }
}
