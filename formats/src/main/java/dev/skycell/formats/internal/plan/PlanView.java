package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Palette;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/**
 * A plan beside its site, with what every format needs to look up. One drone's plan is seen as a
 * fleet of one, so that each format has one writer.
 */
public final class PlanView {
  /** Stations further than this from the area are left off maps, unless the plan uses one. */
  private static final double SHOWN_METRES = 5000;

  private static final int CIRCLE_CORNERS = 24;

  private final Site site;
  private final FleetPlan plan;
  private final boolean fleet;
  private final Map<String, Sale> sales = new HashMap<>();
  private final Map<String, Station> used = new HashMap<>();

  /**
   * What a user gets, and from whom.
   *
   * @param drone the index in the plan's drones
   */
  record Sale(int drone, Assignment assignment) {}

  private PlanView(Site site, FleetPlan plan, boolean fleet) {
    this.site = site;
    this.plan = plan;
    this.fleet = fleet;
    for (int d = 0; d < plan.drones().size(); d++) {
      FleetPlan.Drone drone = plan.drones().get(d);
      for (Assignment assignment : drone.assignments()) {
        sales.put(assignment.user(), new Sale(d, assignment));
      }
      used.computeIfAbsent(drone.backhaul().station(), id -> stationNamed(site, id));
    }
  }

  /** A search that serves nobody has no reason to fly, so its drone is left out. */
  public static PlanView of(Site site, Plan plan) {
    boolean flies = !plan.assignments().isEmpty() || isAtGivenPosition(plan.run());
    FleetPlan.Drone drone =
        new FleetPlan.Drone(
            "UAV", plan.profit(), plan.uav(), plan.backhaul(), plan.access(), plan.assignments());
    return new PlanView(
        site,
        new FleetPlan(
            plan.status(),
            plan.profit(),
            plan.upperBound(),
            flies ? List.of(drone) : List.of(),
            Optional.empty(),
            false,
            plan.run()),
        false);
  }

  public static PlanView ofFleet(Site site, FleetPlan plan) {
    return new PlanView(site, plan, true);
  }

  private static boolean isAtGivenPosition(Plan.Run run) {
    return run.search().equals("at");
  }

  /** Returns whether the user chose the position, so that nothing was searched. */
  boolean isAtGivenPosition() {
    return isAtGivenPosition(plan.run());
  }

  private static Station stationNamed(Site site, String id) {
    return site.scenario().stations().stream()
        .filter(each -> each.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("the plan's station is not in the scenario"));
  }

  Site site() {
    return site;
  }

  Scenario scenario() {
    return site.scenario();
  }

  boolean overTerrain() {
    return scenario().terrain().isPresent();
  }

  /** Returns a position's height above the sea, to a millimetre, if there is terrain. */
  OptionalDouble aboveSea(Position position) {
    return scenario().terrain().stream()
        .mapToDouble(terrain -> Math.rint(terrain.aboveSea(position) * 1000) / 1000)
        .findFirst();
  }

  FleetPlan plan() {
    return plan;
  }

  /** Returns whether it was planned as a fleet, even of one, so that outputs name the drones. */
  boolean isFleet() {
    return fleet;
  }

  Goal goal() {
    return plan.cover().isPresent() ? Goal.PEOPLE : Goal.of(site);
  }

  /** Returns how much of its goal the plan achieves. */
  double achieved() {
    return plan.cover().isPresent() ? plan.served() : plan.profit();
  }

  Station station(FleetPlan.Drone drone) {
    return Objects.requireNonNull(used.get(drone.backhaul().station()));
  }

  boolean isUsed(Station station) {
    return used.containsKey(station.id());
  }

  Optional<Sale> sale(User user) {
    return Optional.ofNullable(sales.get(user.id()));
  }

  Optional<Assignment> assignment(User user) {
    return sale(user).map(Sale::assignment);
  }

  /** Returns the id of the drone that serves a user, in a fleet only. */
  Optional<String> server(User user) {
    return sale(user).filter(sale -> fleet).map(sale -> plan.drones().get(sale.drone()).id());
  }

  /** Returns the colour of each group of users: by drone in a fleet, and otherwise by tier. */
  List<String> colours() {
    return fleet ? Palette.drones(plan.drones().size()) : Palette.tiers(scenario().tiersMbps());
  }

  /** Returns the index of a sale's colour. */
  int group(Sale sale) {
    return fleet ? sale.drone() : scenario().tiersMbps().indexOf(sale.assignment().rateMbps());
  }

  List<Station> nearbyStations() {
    return scenario().stations().stream()
        .filter(
            each -> isUsed(each) || scenario().area().distanceTo(each.position()) <= SHOWN_METRES)
        .toList();
  }

  /** Returns every mast, the stations' and the others, whatever its height. */
  List<Mast> towers() {
    return Stream.concat(
            scenario().stations().stream().map(each -> new Mast(each.id(), each.position())),
            scenario().masts().stream())
        .toList();
  }

  /** Returns the ground that each mast near the area closes, as a zone that is named for it. */
  List<NoFlyZone> mastZones() {
    double radius = scenario().mastClearanceMetres();
    return scenario().obstacles().stream()
        .filter(mast -> scenario().area().distanceTo(mast.top()) <= SHOWN_METRES)
        .map(
            mast ->
                new NoFlyZone(
                    circle(mast.top(), radius), OptionalDouble.empty(), Optional.of(mast.id())))
        .toList();
  }

  private static Polygon circle(Position centre, double radius) {
    return new Polygon(
        IntStream.range(0, CIRCLE_CORNERS)
            .mapToDouble(k -> 2 * Math.PI * k / CIRCLE_CORNERS)
            .mapToObj(
                turn ->
                    new Point(
                        centre.x() + radius * Math.cos(turn), centre.y() + radius * Math.sin(turn)))
            .toList());
  }

  /** Returns [x, y] or, on a map, [longitude, latitude] to about a hundredth of a millimetre. */
  List<Double> coordinates(double x, double y) {
    return site.map()
        .map(map -> map.toMap(x, y))
        .map(at -> List.of(degrees(at.lon()), degrees(at.lat())))
        .orElse(List.of(x, y));
  }

  List<Double> coordinates(Position position) {
    // A drone may be within a hair of an edge, so its position keeps every digit.
    return site.map()
        .filter(map -> plan.drones().stream().anyMatch(drone -> drone.uav().equals(position)))
        .map(map -> map.toMap(position.x(), position.y()))
        .map(at -> List.of(at.lon(), at.lat()))
        .orElseGet(() -> coordinates(position.x(), position.y()));
  }

  static double degrees(double value) {
    return Math.rint(value * 1e10) / 1e10;
  }

  /** Returns a polygon's rings, closed, the shell anticlockwise and the holes clockwise. */
  List<List<List<Double>>> rings(Polygon polygon) {
    List<List<List<Double>>> rings = new ArrayList<>(List.of(ring(polygon.shell(), true)));
    polygon.holes().forEach(hole -> rings.add(ring(hole, false)));
    return rings;
  }

  private List<List<Double>> ring(List<Point> points, boolean anticlockwise) {
    CoordinateList corners = new CoordinateList();
    points.forEach(point -> corners.add(new Coordinate(point.x(), point.y()), false));
    corners.closeRing();
    if (Orientation.isCCWArea(corners.toCoordinateArray()) != anticlockwise) {
      Collections.reverse(corners);
    }
    return path(corners.stream().map(corner -> new Position(corner.x, corner.y, 0)).toList());
  }

  /**
   * Returns a line's coordinates. Across the antimeridian, longitude runs on past 180 and does not
   * jump.
   */
  List<List<Double>> path(List<Position> positions) {
    List<List<Double>> path = new ArrayList<>();
    for (Position position : positions) {
      List<Double> next = coordinates(position);
      double turns =
          path.isEmpty() || site.map().isEmpty()
              ? 0
              : Math.rint((path.get(path.size() - 1).get(0) - next.get(0)) / 360);
      path.add(List.of(next.get(0) + 360 * turns, next.get(1)));
    }
    return path;
  }

  /** Returns the border of what was searched. */
  static List<Point> outline(Scenario scenario) {
    Area a = scenario.area();
    return scenario
        .geofence()
        .map(Polygon::shell)
        .orElse(
            List.of(
                new Point(a.xMin(), a.yMin()),
                new Point(a.xMax(), a.yMin()),
                new Point(a.xMax(), a.yMax()),
                new Point(a.xMin(), a.yMax())));
  }
}
