package dev.skycell.formats.internal.plan;

import static dev.skycell.formats.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.scenario.ScenarioWriter;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan's JSON, both ways. */
public final class PlanJson {
  private PlanJson() {}

  public static Map<String, Object> write(Site site, Plan plan) {
    Map<String, Object> json =
        object(
            "version", Json.VERSION,
            "status", plan.status().label(),
            "profit", plan.profit(),
            "upperBound", plan.upperBound(),
            "gap", plan.gap(),
            "uav", uav(site, plan.uav()),
            "area", area(site));
    json.putAll(service(plan));
    json.put("run", run(plan.run()));
    return json;
  }

  static Map<String, Object> uav(Site site, Position uav) {
    Map<String, Object> json =
        site.map()
            .map(map -> map.toMap(uav.x(), uav.y()))
            .map(at -> object("lat", at.lat(), "lon", at.lon(), "z", uav.z()))
            .orElseGet(() -> object("x", uav.x(), "y", uav.y(), "z", uav.z()));
    site.scenario().terrain().ifPresent(terrain -> json.put("amsl", terrain.aboveSea(uav)));
    return json;
  }

  /** Returns a drone's links and users. */
  static Map<String, Object> service(Plan plan) {
    return object(
        "backhaul",
        backhaul(plan.backhaul()),
        "access",
        object("bandwidthHz", plan.access().bandwidthHz(), "usedHz", plan.access().usedHz()),
        "assignments",
        plan.assignments().stream().map(PlanJson::sale).toList());
  }

  private static Map<String, Object> backhaul(Plan.Backhaul backhaul) {
    Map<String, Object> json =
        object(
            "station", backhaul.station(),
            "capacityMbps", backhaul.capacityMbps(),
            "usedMbps", backhaul.usedMbps());
    backhaul.terrainLossDb().ifPresent(loss -> json.put("terrainLossDb", loss));
    return json;
  }

  private static Map<String, Object> sale(Assignment sale) {
    Map<String, Object> json =
        object(
            "user", sale.user(),
            "rateMbps", sale.rateMbps(),
            "bandwidthHz", sale.bandwidthHz(),
            "profit", sale.profit());
    sale.terrainLossDb().ifPresent(loss -> json.put("terrainLossDb", loss));
    return json;
  }

  static Map<String, Object> run(Plan.Run run) {
    return object("search", run.search(), "solver", run.solver(), "seconds", run.seconds());
  }

  /** On a map, the box round the outline of what was searched. */
  static Map<String, Object> area(Site site) {
    if (site.map().isEmpty()) {
      return ScenarioWriter.area(site.scenario().area());
    }
    MapProjection map = site.map().get();
    List<LatLon> outline =
        PlanView.outline(site.scenario()).stream()
            .map(point -> map.toMap(point.x(), point.y()))
            .toList();
    Comparator<LatLon> eastward =
        Comparator.comparingDouble(at -> Math.IEEEremainder(at.lon() - map.centre().lon(), 360));
    Comparator<LatLon> northward = Comparator.comparingDouble(LatLon::lat);
    return object(
        "west",
        PlanView.degrees(Collections.min(outline, eastward).lon()),
        "east",
        PlanView.degrees(Collections.max(outline, eastward).lon()),
        "south",
        PlanView.degrees(Collections.min(outline, northward).lat()),
        "north",
        PlanView.degrees(Collections.max(outline, northward).lat()));
  }

  /**
   * Reads a plan. Only what a check needs is required, so that other tools' plans can be checked.
   */
  public static Plan read(Json root, Site site) {
    if (FleetJson.holdsFleet(root)) {
      throw root.get("drones").fault("this is a fleet's plan; read it with FleetPlanFiles");
    }
    root.document(
        "status",
        "profit",
        "upperBound",
        "gap",
        "uav",
        "area",
        "backhaul",
        "access",
        "assignments",
        "run");
    FleetPlan.Drone drone = drone("", root, site, usersById(site));
    return new Plan(
        status(root),
        root.get("profit").number(),
        upperBound(root),
        drone.uav(),
        drone.backhaul(),
        drone.access(),
        drone.assignments(),
        readRun(root));
  }

  static Map<String, User> usersById(Site site) {
    return site.scenario().users().stream().collect(Collectors.toMap(User::id, user -> user));
  }

  /** Reads the keys that a plan shares with each drone of a fleet. */
  static FleetPlan.Drone drone(String id, Json json, Site site, Map<String, User> users) {
    Json backhaul =
        json.get("backhaul").only(List.of("station", "capacityMbps", "usedMbps", "terrainLossDb"));
    Optional<Json> access =
        json.find("access").map(band -> band.only(List.of("bandwidthHz", "usedHz")));
    Position uav = position(json.get("uav"), site);
    List<Assignment> sales =
        json.get("assignments").items().stream()
            .map(sale -> assignment(sale, users, site.scenario().tiersMbps()))
            .toList();
    return new FleetPlan.Drone(
        id,
        json.number("profit", sales.stream().mapToDouble(Assignment::profit).sum()),
        uav,
        new Plan.Backhaul(
            backhaul.get("station").label(),
            backhaul.number("capacityMbps", 0),
            backhaul.number("usedMbps", 0),
            terrainLossDb(backhaul)),
        access
            .map(band -> new Plan.Access(band.number("bandwidthHz", 0), band.number("usedHz", 0)))
            .orElse(new Plan.Access(0, 0)),
        sales);
  }

  static Plan.Run readRun(Json root) {
    Optional<Json> run = root.find("run");
    return new Plan.Run(
        run.flatMap(json -> json.find("search")).map(Json::text).orElse("unknown"),
        run.flatMap(json -> json.find("solver")).map(Json::text).orElse("unknown"),
        run.map(json -> json.number("seconds", 0)).orElse(0.0));
  }

  static OptionalDouble upperBound(Json root) {
    return root.findNotNull("upperBound").stream().mapToDouble(Json::number).findFirst();
  }

  static Status status(Json root) {
    return root.find("status").map(PlanJson::statusNamed).orElse(Status.HEURISTIC);
  }

  private static Status statusNamed(Json json) {
    List<String> labels = Stream.of(Status.values()).map(Status::label).toList();
    return json.check(() -> Require.named("status", json.text(), labels, List.of(Status.values())));
  }

  private static Position position(Json uav, Site site) {
    List<String> keys =
        site.map().isPresent() ? List.of("lat", "lon", "z") : List.of("x", "y", "z");
    if (uav.find(site.map().isPresent() ? "x" : "lat").isPresent()) {
      throw uav.fault(
          "metres are mixed with degrees: for this scenario the position needs "
              + String.join(", ", keys));
    }
    uav.only(Stream.concat(keys.stream(), Stream.of("amsl")).toList());
    return uav.check(
        () ->
            site.position(
                uav.get(keys.get(0)).number(),
                uav.get(keys.get(1)).number(),
                uav.get("z").number()));
  }

  private static Assignment assignment(Json json, Map<String, User> users, List<Double> tiersMbps) {
    json.only(List.of("user", "rateMbps", "bandwidthHz", "profit", "terrainLossDb"));
    String id = json.get("user").label();
    double rate = json.get("rateMbps").number();
    User user = users.get(id);
    double price =
        user != null && tiersMbps.contains(rate)
            ? user.willingness().get(tiersMbps.indexOf(rate))
            : 0;
    return new Assignment(
        id,
        rate,
        json.get("bandwidthHz").number(),
        json.number("profit", price),
        terrainLossDb(json));
  }

  private static OptionalDouble terrainLossDb(Json link) {
    return link.find("terrainLossDb").stream().mapToDouble(Json::number).findFirst();
  }
}
