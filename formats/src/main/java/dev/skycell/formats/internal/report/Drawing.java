package dev.skycell.formats.internal.report;

import static dev.skycell.sites.internal.json.JsonWriter.object;

import dev.skycell.formats.internal.markup.Palette;
import dev.skycell.formats.internal.summary.PlanView;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.analysis.Reach;
import dev.skycell.internal.analysis.Unserved;
import dev.skycell.internal.analysis.UnservedLink;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a map is drawn from, in the report and in the app. The {@linkplain Scripts drawing modules}
 * paint it, and their {@code types.js} describes it. Each method returns a new map for {@code
 * JsonWriter}, which the caller may change.
 */
public final class Drawing {
  private final Site site;
  private final Scenario scenario;
  private final boolean fleet;
  private final List<FleetPlan.Drone> drones;
  private final Map<String, PlanView.Sale> sales;
  private final Optional<Unserved> unserved;

  private Drawing(
      Site site, boolean fleet, List<FleetPlan.Drone> drones, Optional<Unserved> unserved) {
    this.site = site;
    this.fleet = fleet;
    this.drones = drones;
    this.unserved = unserved;
    scenario = site.scenario();
    sales = PlanView.sales(drones);
  }

  /**
   * Draws a site that has no plan yet.
   *
   * @param off the stations that are switched off, which the site itself no longer has
   */
  public static Map<String, Object> of(Site site, List<Station> off) {
    Drawing drawing = new Drawing(site, false, List.of(), Optional.empty());
    return drawing.data(false, site.scenario().crowd().rows(), off);
  }

  /**
   * Draws any plan, such as the best so far. It gives no reasons and no shadows, so it is quick.
   *
   * @param fleet whether a fleet was asked for, even if it has one drone
   */
  public static Map<String, Object> of(
      Site site, FleetPlan plan, boolean fleet, List<Station> off) {
    List<FleetPlan.Drone> drones =
        fleet ? plan.drones() : plan.drones().stream().map(PlanView::namedUav).toList();
    Drawing drawing = new Drawing(site, fleet, drones, Optional.empty());
    return drawing.data(true, PlanView.marks(site.scenario().crowd(), drawing.sales.keySet()), off);
  }

  /** Draws a result, with why each user is left out and who is in a hill's shadow. */
  public static Map<String, Object> of(PlanView view, List<Station> off) {
    return finished(view, off, Map.of());
  }

  /** Does the same for a report, which leaves out the stations and bases that are far away. */
  static Map<String, Object> forReport(PlanView view, Map<Position, UnservedLink> links) {
    Map<String, Object> data = finished(view, List.of(), links);
    data.put("stations", stations(view.nearbyStations(), List.of()));
    data.put("bases", bases(view.nearbyBases()));
    return data;
  }

  private static Map<String, Object> finished(
      PlanView view, List<Station> off, Map<Position, UnservedLink> links) {
    Drawing drawing =
        new Drawing(view.site(), view.isFleet(), view.plan().drones(), view.result().unserved());
    Map<String, Object> data = drawing.data(true, view.marks(), off);
    data.put("sightlines", Sightlines.of(view, links));
    return data;
  }

  private Map<String, Object> data(boolean planned, List<Crowd.Row> marks, List<Station> off) {
    return object(
        "origin", site.map().map(MapProjection::centre).map(Drawing::degrees),
        "planned", planned,
        "fleet", fleet,
        "colours", fleet ? Palette.drones(drones.size()) : Palette.tiers(scenario.tiersMbps()),
        "tiers", scenario.tiersMbps(),
        "drift", scenario.driftMetres(),
        "outline", ring(PlanView.outline(scenario)),
        "zones", scenario.noFly().stream().map(Drawing::zone).toList(),
        "masts", masts(),
        "mastClearance", scenario.mastClearanceMetres(),
        "stations", stations(scenario.stations(), off),
        "bases", bases(scenario.flights().map(Flights::bases).orElse(List.of())),
        "range", scenario.flights().map(Flights::rangeMetres).orElse(0.0),
        "drones", drones.stream().map(this::drone).toList(),
        "users", marks.stream().map(this::user).toList(),
        "relief", scenario.terrain().map(terrain -> ReliefGrid.around(terrain, shown())),
        "sightlines", Optional.empty());
  }

  private static Map<String, Object> degrees(LatLon at) {
    return object("lat", at.lat(), "lon", at.lon());
  }

  /** Returns the positions that the relief must lie under. */
  private List<Position> shown() {
    List<Position> shown = new ArrayList<>(scenario.crowd().positions());
    PlanView.outline(scenario).forEach(at -> shown.add(new Position(at.x(), at.y(), 0)));
    for (FleetPlan.Drone drone : drones) {
      feed(drone).ifPresent(station -> shown.add(station.position()));
      drone.flight().ifPresent(flight -> shown.addAll(flight.route()));
    }
    return shown;
  }

  private Optional<Station> feed(FleetPlan.Drone drone) {
    return scenario.stations().stream()
        .filter(station -> station.id().equals(drone.backhaul().station()))
        .findFirst();
  }

  private Map<String, Object> drone(FleetPlan.Drone drone) {
    List<Position> route = drone.flight().map(Flight::route).orElse(List.of());
    return object(
        "id", drone.id(),
        "x", drone.uav().x(),
        "y", drone.uav().y(),
        "z", drone.uav().z(),
        "station", feed(drone).map(Station::id),
        "frequency", drone.access().frequency().stream().boxed().findFirst(),
        "route", ring(route.stream().map(at -> new Point(at.x(), at.y())).toList()),
        "reach", Math.floor(Reach.metres(scenario, drone)));
  }

  private static List<Map<String, Object>> stations(List<Station> on, List<Station> off) {
    return Stream.concat(
            on.stream().map(each -> station(each, false)),
            off.stream().map(each -> station(each, true)))
        .toList();
  }

  private static Map<String, Object> station(Station station, boolean off) {
    Map<String, Object> data = named(station.id(), station.position());
    data.put("off", off);
    return data;
  }

  private static List<Map<String, Object>> bases(List<Base> bases) {
    return bases.stream().map(base -> named(base.id(), base.above(0))).toList();
  }

  private List<Map<String, Object>> masts() {
    return PlanView.nearbyMasts(scenario).stream()
        .map(mast -> named(mast.id(), mast.top()))
        .toList();
  }

  private static Map<String, Object> named(String id, Position at) {
    return object("id", id, "x", hundredths(at.x()), "y", hundredths(at.y()));
  }

  /** A list and not an object, since there may be 100,000. */
  private List<Object> user(Crowd.Row mark) {
    User user = mark.user();
    PlanView.Sale sale = sales.get(user.id());
    Assignment gets = sale == null ? new Assignment(user.id(), 0, 0, 0) : sale.assignment();
    return List.of(
        user.id(),
        hundredths(user.position().x()),
        hundredths(user.position().y()),
        scenario.tiersMbps().indexOf(gets.rateMbps()),
        Math.round(gets.bandwidthHz()),
        gets.profit(),
        sale == null ? -1 : sale.drone(),
        mark.count(),
        sale == null ? unserved.map(reasons -> reasons.of(user).label()).orElse("") : "");
  }

  private static Map<String, Object> zone(NoFlyZone zone) {
    return object(
        "name",
        zone.name(),
        "ceiling",
        zone.ceiling(),
        "rings",
        Stream.concat(Stream.of(zone.polygon().shell()), zone.polygon().holes().stream())
            .map(Drawing::ring)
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
