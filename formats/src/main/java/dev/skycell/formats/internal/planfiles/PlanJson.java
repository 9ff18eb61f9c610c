package dev.skycell.formats.internal.planfiles;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Position;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.scenario.ScenarioWriter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Writes a plan's JSON. One drone's keys are at the top, and a fleet has them in each of its
 * drones.
 */
public final class PlanJson {
  private PlanJson() {}

  public static Map<String, Object> write(Site site, FleetPlan plan, boolean fleet) {
    Map<String, Object> json =
        object(
            "version", Json.VERSION,
            "status", plan.status().label(),
            "profit", plan.profit(),
            "upperBound", plan.upperBound(),
            "gap", plan.gap());
    if (fleet) {
      plan.spareDb().ifPresent(db -> json.put("spareDb", db));
      json.put("drones", plan.drones().stream().map(drone -> drone(site, drone)).toList());
    } else {
      json.put("uav", uav(site, plan.drones().get(0).uav()));
      json.put("area", area(site));
      json.putAll(service(site, plan.drones().get(0)));
    }
    plan.cover().ifPresent(cover -> json.put("cover", cover(cover)));
    plan.rotation().ifPresent(rotation -> json.put("rotation", FlightJson.write(rotation)));
    if (fleet && plan.stalled()) {
      json.put("stalled", true);
    }
    json.put("run", run(plan.run()));
    return json;
  }

  private static Map<String, Object> drone(Site site, FleetPlan.Drone drone) {
    Map<String, Object> json =
        object("id", drone.id(), "profit", drone.profit(), "uav", uav(site, drone.uav()));
    json.putAll(service(site, drone));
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

  private static Map<String, Object> uav(Site site, Position uav) {
    Map<String, Object> json =
        site.map()
            .map(map -> map.toMap(uav.x(), uav.y()))
            .map(at -> object("lat", at.lat(), "lon", at.lon(), "z", uav.z()))
            .orElseGet(() -> object("x", uav.x(), "y", uav.y(), "z", uav.z()));
    site.scenario().terrain().ifPresent(terrain -> json.put("amsl", terrain.aboveSea(uav)));
    return json;
  }

  /** Returns a drone's flight, links and users. */
  private static Map<String, Object> service(Site site, FleetPlan.Drone drone) {
    Map<String, Object> json = object();
    drone.spareDb().ifPresent(db -> json.put("spareDb", db));
    drone.access().frequency().ifPresent(frequency -> json.put("frequency", frequency));
    drone
        .flight()
        .ifPresent(
            flight -> json.put("flight", FlightJson.write(flight, point -> uav(site, point))));
    json.put("backhaul", backhaul(drone.backhaul()));
    json.put(
        "access",
        object("bandwidthHz", drone.access().bandwidthHz(), "usedHz", drone.access().usedHz()));
    json.put("assignments", drone.assignments().stream().map(PlanJson::sale).toList());
    return json;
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

  private static Map<String, Object> run(Plan.Run run) {
    return object("search", run.search(), "solver", run.solver(), "seconds", run.seconds());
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
}
