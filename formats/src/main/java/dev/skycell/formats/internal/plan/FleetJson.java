package dev.skycell.formats.internal.plan;

import static dev.skycell.formats.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A fleet's JSON, both ways. Each drone has the keys of a {@linkplain PlanJson plan for one}. */
public final class FleetJson {
  private static final List<String> DRONE_KEYS =
      List.of("id", "profit", "uav", "backhaul", "access", "assignments");

  private FleetJson() {}

  public static boolean holdsFleet(Json root) {
    return root.find("drones").isPresent();
  }

  public static Map<String, Object> write(Site site, FleetPlan plan) {
    Map<String, Object> json =
        object(
            "version", Json.VERSION,
            "status", plan.status().label(),
            "profit", plan.profit(),
            "upperBound", plan.upperBound(),
            "gap", plan.gap(),
            "drones", plan.drones().stream().map(drone -> drone(site, plan, drone)).toList());
    plan.cover().ifPresent(cover -> json.put("cover", cover(cover)));
    if (plan.stalled()) {
      json.put("stalled", true);
    }
    json.put("run", PlanJson.run(plan.run()));
    return json;
  }

  private static Map<String, Object> drone(Site site, FleetPlan plan, FleetPlan.Drone drone) {
    Map<String, Object> json =
        object("id", drone.id(), "profit", drone.profit(), "uav", PlanJson.uav(site, drone.uav()));
    json.putAll(PlanJson.service(drone.toPlan(plan.run())));
    return json;
  }

  private static Map<String, Object> cover(FleetPlan.Cover cover) {
    Map<String, Object> json =
        object(
            "share", cover.share(),
            "users", cover.users(),
            "drones", cover.drones(),
            "atLeast", cover.atLeast());
    cover.shortfall().ifPresent(shortfall -> json.put("shortfall", shortfall(shortfall)));
    return json;
  }

  private static Map<String, Object> shortfall(FleetPlan.Shortfall shortfall) {
    return object(
        "atMost", shortfall.atMost(),
        "outOfReach", shortfall.outOfReach(),
        "channels", shortfall.channels(),
        "mostDrones", shortfall.mostDrones());
  }

  /** Reads a fleet. As for one drone, only what a check needs is required. */
  public static FleetPlan read(Json root, Site site) {
    if (!holdsFleet(root) && root.find("uav").isPresent()) {
      throw root.get("uav").fault("this is one drone's plan; read it with PlanFiles");
    }
    root.document(
        "status", "profit", "upperBound", "gap", "area", "drones", "cover", "stalled", "run");
    Map<String, User> users = PlanJson.usersById(site);
    List<FleetPlan.Drone> drones = new ArrayList<>();
    for (Json drone : root.get("drones").items()) {
      String id =
          drone.only(DRONE_KEYS).find("id").map(Json::label).orElse("d" + (drones.size() + 1));
      drones.add(PlanJson.drone(id, drone, site, users));
    }
    return new FleetPlan(
        PlanJson.status(root),
        root.get("profit").number(),
        PlanJson.upperBound(root),
        drones,
        root.findNotNull("cover").map(FleetJson::readCover),
        root.find("stalled").map(Json::truth).orElse(false),
        PlanJson.readRun(root));
  }

  private static FleetPlan.Cover readCover(Json json) {
    json.only(List.of("share", "users", "drones", "atLeast", "shortfall"));
    return new FleetPlan.Cover(
        json.get("share").number(),
        count(json, "users"),
        count(json, "drones"),
        count(json, "atLeast"),
        json.findNotNull("shortfall").map(FleetJson::readShortfall));
  }

  private static FleetPlan.Shortfall readShortfall(Json json) {
    json.only(List.of("atMost", "outOfReach", "channels", "mostDrones"));
    return new FleetPlan.Shortfall(
        count(json, "atMost"),
        count(json, "outOfReach"),
        count(json, "channels"),
        count(json, "mostDrones"));
  }

  private static int count(Json json, String key) {
    return json.get(key).integer(0, Integer.MAX_VALUE);
  }
}
