package dev.skycell.formats.internal.plan;

import static dev.skycell.formats.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.json.Json;
import dev.skycell.formats.internal.scenario.ScenarioWriter;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A plan's JSON, both ways. */
public final class PlanJson {
  private PlanJson() {}

  public static Map<String, Object> write(Site site, Plan plan) {
    Position uav = plan.uav();
    Optional<LatLon> onMap = site.map().map(map -> map.toMap(uav.x(), uav.y()));
    return object(
        "version", Json.VERSION,
        "status", plan.status().label(),
        "profit", plan.profit(),
        "upperBound", plan.upperBound(),
        "gap", plan.gap(),
        "uav",
            onMap
                .map(at -> object("lat", at.lat(), "lon", at.lon(), "z", uav.z()))
                .orElseGet(() -> object("x", uav.x(), "y", uav.y(), "z", uav.z())),
        "area", area(site),
        "backhaul",
            object(
                "station",
                plan.backhaul().station(),
                "capacityMbps",
                plan.backhaul().capacityMbps(),
                "usedMbps",
                plan.backhaul().usedMbps()),
        "access",
            object("bandwidthHz", plan.access().bandwidthHz(), "usedHz", plan.access().usedHz()),
        "assignments",
            plan.assignments().stream()
                .map(
                    a ->
                        object(
                            "user",
                            a.user(),
                            "rateMbps",
                            a.rateMbps(),
                            "bandwidthHz",
                            a.bandwidthHz(),
                            "profit",
                            a.profit()))
                .toList(),
        "run",
            object(
                "search",
                plan.run().search(),
                "solver",
                plan.run().solver(),
                "seconds",
                plan.run().seconds()));
  }

  /** On a map, the box round the outline of what was searched. */
  private static Map<String, Object> area(Site site) {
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
    Json backhaul = root.get("backhaul").only(List.of("station", "capacityMbps", "usedMbps"));
    Optional<Json> access =
        root.find("access").map(json -> json.only(List.of("bandwidthHz", "usedHz")));
    Optional<Json> run = root.find("run");
    Map<String, User> users =
        site.scenario().users().stream().collect(Collectors.toMap(User::id, user -> user));
    return new Plan(
        root.find("status").map(PlanJson::status).orElse(Status.HEURISTIC),
        root.get("profit").number(),
        root.findNotNull("upperBound").stream().mapToDouble(Json::number).findFirst(),
        position(root.get("uav"), site),
        new Plan.Backhaul(
            backhaul.get("station").label(),
            backhaul.number("capacityMbps", 0),
            backhaul.number("usedMbps", 0)),
        access
            .map(json -> new Plan.Access(json.number("bandwidthHz", 0), json.number("usedHz", 0)))
            .orElse(new Plan.Access(0, 0)),
        root.get("assignments").items().stream()
            .map(json -> assignment(json, users, site.scenario().tiersMbps()))
            .toList(),
        new Plan.Run(
            run.flatMap(json -> json.find("search")).map(Json::text).orElse("unknown"),
            run.flatMap(json -> json.find("solver")).map(Json::text).orElse("unknown"),
            run.map(json -> json.number("seconds", 0)).orElse(0.0)));
  }

  private static Status status(Json json) {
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
    uav.only(keys);
    return uav.check(
        () ->
            site.position(
                uav.get(keys.get(0)).number(),
                uav.get(keys.get(1)).number(),
                uav.get("z").number()));
  }

  private static Assignment assignment(Json json, Map<String, User> users, List<Double> tiersMbps) {
    json.only(List.of("user", "rateMbps", "bandwidthHz", "profit"));
    String id = json.get("user").label();
    double rate = json.get("rateMbps").number();
    User user = users.get(id);
    double price =
        user != null && tiersMbps.contains(rate)
            ? user.willingness().get(tiersMbps.indexOf(rate))
            : 0;
    return new Assignment(id, rate, json.get("bandwidthHz").number(), json.number("profit", price));
  }
}
