package dev.skycell.formats.internal.report;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.summary.Measure;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.LatLon;
import dev.skycell.internal.analysis.Reach;
import dev.skycell.internal.analysis.Unserved;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the map and the table of users are drawn from, in any report. */
final class MapData {
  private MapData() {}

  static Map<String, Object> of(PlanView view, Optional<BaseMap> baseMap) {
    Scenario scenario = view.scenario();
    return object(
        "fleet",
        view.isFleet(),
        "profit",
        view.achieved(),
        "goal",
        view.measure().label,
        "priced",
        view.measure() == Measure.PROFIT,
        "drift",
        scenario.driftMetres(),
        "tiles",
        baseMap.flatMap(tiles -> view.site().map().map(map -> tiles(tiles, map.toMap(0, 0)))),
        "drones",
        view.plan().drones().stream().map(drone -> drone(view, drone)).toList(),
        "outline",
        ring(PlanView.outline(scenario)),
        "tiers",
        scenario.tiersMbps(),
        "colours",
        view.colours(),
        "stations",
        view.nearbyStations().stream().map(MapData::station).toList(),
        "bases",
        view.nearbyBases().stream().map(MapData::base).toList(),
        "range",
        scenario.flights().map(Flights::rangeMetres).orElse(0.0),
        "zones",
        scenario.noFly().stream().map(MapData::zone).toList(),
        "masts",
        view.mastZones().stream().map(zone -> ring(zone.polygon().shell())).toList(),
        "users",
        view.marks().stream().map(mark -> user(view, mark)).toList());
  }

  private static Map<String, Object> drone(PlanView view, FleetPlan.Drone drone) {
    return object(
        "id",
        drone.id(),
        "x",
        drone.uav().x(),
        "y",
        drone.uav().y(),
        "z",
        drone.uav().z(),
        "station",
        view.station(drone).map(Station::id),
        "frequency",
        drone.access().frequency().stream().boxed().findFirst(),
        "route",
        ring(
            drone.flight().map(Flight::route).orElse(List.of()).stream()
                .map(at -> new Point(at.x(), at.y()))
                .toList()),
        "reach",
        Math.floor(Reach.metres(view.scenario(), drone)));
  }

  private static Map<String, Object> station(Station station) {
    return object(
        "id",
        station.id(),
        "x",
        hundredths(station.position().x()),
        "y",
        hundredths(station.position().y()));
  }

  private static Map<String, Object> base(Base base) {
    return object(
        "id", base.id(), "x", hundredths(base.point().x()), "y", hundredths(base.point().y()));
  }

  private static Map<String, Object> tiles(BaseMap baseMap, LatLon origin) {
    return object(
        "template",
        baseMap.template(),
        "attribution",
        baseMap.attribution(),
        "lat",
        origin.lat(),
        "lon",
        origin.lon());
  }

  /**
   * A list and not an object, since there may be 100,000: id, x, y, tier, hertz, price, drone, how
   * many, and why left out.
   */
  private static List<Object> user(PlanView view, Crowd.Row mark) {
    User user = mark.user();
    Assignment gets = view.assignment(user).orElse(new Assignment(user.id(), 0, 0, 0));
    return List.of(
        user.id(),
        hundredths(user.position().x()),
        hundredths(user.position().y()),
        view.scenario().tiersMbps().indexOf(gets.rateMbps()),
        Math.round(gets.bandwidthHz()),
        gets.profit(),
        view.sale(user).map(PlanView.Sale::drone).orElse(-1),
        mark.count(),
        view.whyLeftOut(user).map(Unserved.Reason::label).orElse(""));
  }

  private static Map<String, Object> zone(NoFlyZone zone) {
    return object(
        "name",
        zone.name(),
        "ceiling",
        zone.ceiling(),
        "rings",
        Stream.concat(Stream.of(zone.polygon().shell()), zone.polygon().holes().stream())
            .map(MapData::ring)
            .toList());
  }

  private static List<List<Double>> ring(List<Point> points) {
    return points.stream()
        .map(point -> List.of(hundredths(point.x()), hundredths(point.y())))
        .toList();
  }

  static double hundredths(double value) {
    return Math.rint(value * 100) / 100;
  }
}
