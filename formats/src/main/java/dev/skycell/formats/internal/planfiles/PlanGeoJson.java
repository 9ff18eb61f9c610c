package dev.skycell.formats.internal.planfiles;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.internal.analysis.Reach;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A plan as GeoJSON. Heights are properties, since a third coordinate would be above the ellipsoid.
 * A scenario in metres keeps its metres.
 */
public final class PlanGeoJson {
  private PlanGeoJson() {}

  public static Map<String, Object> write(PlanView view) {
    List<Map<String, Object>> features = new ArrayList<>();
    for (FleetPlan.Drone drone : view.plan().drones()) {
      features.add(uav(view, drone));
      view.station(drone).ifPresent(station -> features.add(backhaul(view, drone, station)));
    }
    for (FleetPlan.Drone drone : view.plan().drones()) {
      drone.flight().ifPresent(flight -> features.addAll(route(view, drone, flight)));
    }
    for (Base base : view.nearbyBases()) {
      features.add(
          point(
              view,
              base.above(0),
              object("kind", "base", "name", base.id(), "chosen", view.isUsed(base))));
    }
    for (Station station : view.nearbyStations()) {
      features.add(
          point(
              view,
              station.position(),
              object(
                  "kind",
                  "station",
                  "name",
                  station.id(),
                  "height_m",
                  station.position().z(),
                  "chosen",
                  view.isUsed(station))));
    }
    for (NoFlyZone zone : view.scenario().noFly()) {
      Map<String, Object> properties = object("kind", "no-fly", "ceiling_m", zone.ceiling());
      zone.name().ifPresent(name -> properties.put("name", name));
      features.add(feature("Polygon", view.rings(zone.polygon()), properties));
    }
    for (Crowd.Row mark : view.marks()) {
      User user = mark.user();
      Optional<Assignment> served = view.assignment(user);
      Map<String, Object> properties =
          object(
              "kind",
              "user",
              "name",
              user.id(),
              "height_m",
              user.position().z(),
              "served",
              served.isPresent());
      if (mark.count() > 1) {
        properties.put("count", mark.count());
      }
      served.ifPresent(
          a ->
              properties.putAll(
                  object(
                      "rate_mbps",
                      a.rateMbps(),
                      "bandwidth_hz",
                      a.bandwidthHz(),
                      "profit",
                      a.profit())));
      view.whyLeftOut(user).ifPresent(reason -> properties.put("left_out", reason.label()));
      view.server(user).ifPresent(id -> properties.put("drone", id));
      served.ifPresent(sale -> addLoss(properties, sale.terrainLossDb()));
      features.add(point(view, user.position(), properties));
    }
    return object("type", "FeatureCollection", "features", features);
  }

  private static Map<String, Object> uav(PlanView view, FleetPlan.Drone drone) {
    Map<String, Object> properties =
        object(
            "kind", "uav",
            "name", drone.id(),
            "height_m", drone.uav().z(),
            "status", view.plan().status().label(),
            "profit", drone.profit());
    properties.putAll(
        view.isFleet()
            ? object(
                "drone", drone.id(),
                "fleet_profit", view.plan().profit(),
                "fleet_upper_bound", view.plan().upperBound())
            : object("upper_bound", view.plan().upperBound()));
    properties.put("station", drone.backhaul().station());
    properties.put("reach_m", Math.floor(Reach.metres(view.scenario(), drone)));
    drone.spareDb().ifPresent(db -> properties.put("spare_db", db));
    drone.access().frequency().ifPresent(frequency -> properties.put("frequency", frequency));
    return point(view, drone.uav(), properties);
  }

  private static Map<String, Object> backhaul(
      PlanView view, FleetPlan.Drone drone, Station station) {
    Map<String, Object> properties =
        object(
            "kind", "backhaul",
            "name", station.id(),
            "capacity_mbps", drone.backhaul().capacityMbps(),
            "rate_mbps", drone.backhaul().usedMbps());
    if (view.isFleet()) {
      properties.put("drone", drone.id());
    }
    addLoss(properties, drone.backhaul().terrainLossDb());
    return feature("LineString", view.path(List.of(station.position(), drone.uav())), properties);
  }

  /**
   * Returns a route as a line, unless it goes straight up, and then its points with their heights.
   */
  private static List<Map<String, Object>> route(
      PlanView view, FleetPlan.Drone drone, Flight flight) {
    List<Map<String, Object>> features = new ArrayList<>();
    List<Position> route = flight.route();
    if (route.size() > 2) {
      Map<String, Object> properties =
          object(
              "kind",
              "route",
              "name",
              "Route of " + drone.id(),
              "drone",
              drone.id(),
              "base",
              flight.base(),
              "length_m",
              flight.metres());
      flight
          .minutes()
          .ifPresent(
              minutes ->
                  properties.putAll(
                      object(
                          "out_min",
                          minutes.out(),
                          "on_station_min",
                          minutes.onStation(),
                          "back_min",
                          minutes.back())));
      features.add(feature("LineString", view.path(route.subList(1, route.size())), properties));
    }
    for (int i = 1; i < route.size(); i++) {
      features.add(
          point(
              view,
              route.get(i),
              object(
                  "kind",
                  "waypoint",
                  "name",
                  drone.id() + "/" + i,
                  "drone",
                  drone.id(),
                  "height_m",
                  route.get(i).z())));
    }
    return features;
  }

  private static void addLoss(Map<String, Object> properties, OptionalDouble terrainLossDb) {
    terrainLossDb.ifPresent(loss -> properties.put("terrain_loss_db", loss));
  }

  private static Map<String, Object> point(
      PlanView view, Position position, Map<String, Object> properties) {
    view.aboveSea(position).ifPresent(amsl -> properties.put("amsl_m", amsl));
    return feature("Point", view.coordinates(position), properties);
  }

  private static Map<String, Object> feature(
      String type, List<?> coordinates, Map<String, Object> properties) {
    return object(
        "type",
        "Feature",
        "geometry",
        object("type", type, "coordinates", coordinates),
        "properties",
        properties);
  }
}
