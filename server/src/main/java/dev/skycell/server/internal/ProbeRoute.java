package dev.skycell.server.internal;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.site.InputException;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Positions;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.json.Json;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The route that answers a dragged drone. */
record ProbeRoute(Jobs jobs, Bodies bodies) {
  void probe(Context context) throws IOException {
    Job job = jobs.get(context.pathParam("id"));
    Result result = job.result();
    Json move = bodies.json(context).only(List.of("drone", "position", "draw"));
    List<FleetPlan.Drone> drones = result.plan().drones();
    if (drones.isEmpty()) {
      throw new Refusal(HttpStatus.CONFLICT, "the plan has no drone to move");
    }
    int index = move.findNotNull("drone").map(json -> json.integer(0, drones.size() - 1)).orElse(0);
    boolean draw = move.findNotNull("draw").map(Json::truth).orElse(false);
    Position to = position(move.get("position"), result.site(), drones.get(index).uav().z());

    Map<String, Object> json =
        object(
            "allowed",
            false,
            "position",
            toJson(to, result.site()),
            "planned",
            score(result.plan(), index));
    if (result.plan().cover().isEmpty()) {
      result.plan().upperBound().ifPresent(bound -> json.put("bound", bound));
    }
    try {
      FleetPlan moved = job.probe().moved(index, to);
      json.putAll(object("allowed", true, "here", score(moved, index)));
      if (draw) {
        json.put("drawing", job.drawings().of(job.request(), moved));
      }
    } catch (InputException e) {
      json.put("reason", Notices.toJson(e.notice()));
    }
    Bodies.send(context, json);
  }

  private static Position position(Json json, Site site, double usualZ) {
    double z = json.number("z", usualZ);
    if (json.find("lat").isEmpty()) {
      json.only(List.of("x", "y", "z"));
      return json.check(() -> new Position(json.get("x").number(), json.get("y").number(), z));
    }
    if (site.map().isEmpty()) {
      throw json.fault("the site is in metres and on no map; give x and y");
    }
    json.only(List.of("lat", "lon", "z"));
    return json.check(
        () -> Positions.projected(site, json.get("lat").number(), json.get("lon").number(), z));
  }

  private static Map<String, Object> toJson(Position position, Site site) {
    Map<String, Object> json = object("x", position.x(), "y", position.y(), "z", position.z());
    site.map()
        .map(map -> map.toMap(position.x(), position.y()))
        .ifPresent(at -> json.putAll(object("lat", at.lat(), "lon", at.lon())));
    return json;
  }

  private static Map<String, Object> score(FleetPlan plan, int index) {
    FleetPlan.Drone drone = plan.drones().get(index);
    return object(
        "profit",
        plan.profit(),
        "served",
        plan.served(),
        "droneProfit",
        drone.profit(),
        "droneServed",
        drone.assignments().size(),
        "station",
        drone.backhaul().station());
  }
}
