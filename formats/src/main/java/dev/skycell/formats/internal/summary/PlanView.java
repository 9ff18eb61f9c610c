package dev.skycell.formats.internal.summary;

import dev.skycell.formats.internal.markup.Palette;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.analysis.Unserved;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Crowd;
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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/** A result, with what every format needs to look up. It has only the drones that fly. */
public final class PlanView {
  /** Stations further than this from the area are left off maps, unless the plan uses one. */
  private static final double SHOWN_METRES = 5000;

  private static final int CIRCLE_CORNERS = 24;

  private final Result result;
  private final Site site;
  private final Measure measure;
  private final FleetPlan plan;
  private final boolean fleet;
  private final Notice.Wording wording;
  private final Map<String, Sale> sales;
  private final Map<String, Station> used = new HashMap<>();

  /**
   * What a user gets, and from whom.
   *
   * @param drone the index in the plan's drones
   */
  public record Sale(int drone, Assignment assignment) {}

  /** Looks at a result, for a front end that words settings in some way. */
  public PlanView(Result result, Notice.Wording wording) {
    this.result = result;
    this.wording = wording;
    site = result.site();
    measure = result.plan().cover().isPresent() ? Measure.PEOPLE : Measure.of(site);
    fleet = result.goal().isFleet();
    FleetPlan all = result.plan();
    List<FleetPlan.Drone> drones =
        fleet ? result.flown() : result.flown().stream().map(PlanView::namedUav).toList();
    plan =
        new FleetPlan(
            all.status(),
            all.profit(),
            all.upperBound(),
            drones,
            all.cover(),
            all.stalled(),
            all.run(),
            all.rotation());
    sales = sales(drones);
    for (FleetPlan.Drone drone : drones) {
      result.stationOf(drone).ifPresent(station -> used.put(station.id(), station));
    }
  }

  /** Returns what some drones sell, by the users' ids. */
  public static Map<String, Sale> sales(List<FleetPlan.Drone> drones) {
    Map<String, Sale> sales = new HashMap<>();
    for (int d = 0; d < drones.size(); d++) {
      for (Assignment assignment : drones.get(d).assignments()) {
        sales.put(assignment.user(), new Sale(d, assignment));
      }
    }
    return sales;
  }

  /** Outputs call a lone drone "UAV", where a fleet's drones are numbered. */
  public static FleetPlan.Drone namedUav(FleetPlan.Drone drone) {
    return new FleetPlan.Drone(
        "UAV",
        drone.profit(),
        drone.uav(),
        drone.backhaul(),
        drone.access(),
        drone.assignments(),
        drone.spareDb(),
        drone.flight());
  }

  public Result result() {
    return result;
  }

  /** Puts the settings that some text mentions into the front end's words. */
  public String worded(String text) {
    return worded(Notice.note(text));
  }

  /** Returns a notice's text, in the front end's words. */
  public String worded(Notice notice) {
    return notice.text(wording);
  }

  /** Returns the text of the result's notices of one severity. */
  public List<String> notices(Notice.Severity severity) {
    return result.notices().stream()
        .filter(notice -> notice.severity() == severity)
        .map(notice -> notice.text(wording))
        .toList();
  }

  public Site site() {
    return site;
  }

  public Scenario scenario() {
    return site.scenario();
  }

  /**
   * Returns the users to draw on a map, each in a row of its own. In a crowd too large for that,
   * those of one row who are not served stay together.
   */
  public List<Crowd.Row> marks() {
    return marks(scenario().crowd(), sales.keySet());
  }

  /** Does the same for any crowd, given the ids of those who are served. */
  public static List<Crowd.Row> marks(Crowd crowd, Set<String> served) {
    List<Crowd.Row> marks = new ArrayList<>();
    int next = 0;
    for (Crowd.Row row : crowd.rows()) {
      int together = 0;
      for (int end = next + row.count(); next < end; next++) {
        User user = crowd.get(next);
        if (crowd.size() <= Require.MAX_ROWS || served.contains(user.id())) {
          marks.add(new Crowd.Row(user, 1));
        } else {
          together++;
        }
      }
      if (together > 0) {
        marks.add(new Crowd.Row(row.user(), together));
      }
    }
    return marks;
  }

  public boolean overTerrain() {
    return scenario().terrain().isPresent();
  }

  /** Returns a position's height above the sea, to a millimetre, if there is terrain. */
  public OptionalDouble aboveSea(Position position) {
    return scenario().terrain().stream()
        .mapToDouble(terrain -> Math.rint(terrain.aboveSea(position) * 1000) / 1000)
        .findFirst();
  }

  public FleetPlan plan() {
    return plan;
  }

  /** Returns whether it was planned as a fleet, even of one, so that outputs name the drones. */
  public boolean isFleet() {
    return fleet;
  }

  public Measure measure() {
    return measure;
  }

  /** Returns how much of its goal the plan achieves. */
  public double achieved() {
    return plan.cover().isPresent() ? plan.served() : plan.profit();
  }

  /** Returns the station that feeds a drone, unless it has its own backhaul. */
  public Optional<Station> station(FleetPlan.Drone drone) {
    return Optional.ofNullable(used.get(drone.backhaul().station()));
  }

  /** Returns why a user is not served, unless the user is or no drone flies. */
  public Optional<Unserved.Reason> whyLeftOut(User user) {
    return sales.containsKey(user.id())
        ? Optional.empty()
        : result.unserved().map(unserved -> unserved.of(user));
  }

  /** Returns the bases that have some of the area in range. */
  public List<Base> nearbyBases() {
    return scenario()
        .flights()
        .map(flights -> flights.basesNear(scenario().area()))
        .orElse(List.of());
  }

  public boolean isUsed(Base base) {
    return plan.drones().stream()
        .flatMap(drone -> drone.flight().stream())
        .anyMatch(flight -> flight.base().equals(base.id()));
  }

  public boolean isUsed(Station station) {
    return used.containsKey(station.id());
  }

  public Optional<Sale> sale(User user) {
    return Optional.ofNullable(sales.get(user.id()));
  }

  public Optional<Assignment> assignment(User user) {
    return sale(user).map(Sale::assignment);
  }

  /** Returns the id of the drone that serves a user, in a fleet only. */
  public Optional<String> server(User user) {
    return sale(user).filter(sale -> fleet).map(sale -> plan.drones().get(sale.drone()).id());
  }

  /** Returns the colour of each group of users: by drone in a fleet, and otherwise by tier. */
  public List<String> colours() {
    return fleet ? Palette.drones(plan.drones().size()) : Palette.tiers(scenario().tiersMbps());
  }

  /** Returns the index of a sale's colour. */
  public int group(Sale sale) {
    return fleet ? sale.drone() : scenario().tiersMbps().indexOf(sale.assignment().rateMbps());
  }

  public List<Station> nearbyStations() {
    return scenario().stations().stream()
        .filter(
            each -> isUsed(each) || scenario().area().distanceTo(each.position()) <= SHOWN_METRES)
        .toList();
  }

  /** Returns the ground that each mast near the area closes, as a zone that is named for it. */
  public List<NoFlyZone> mastZones() {
    double radius = scenario().mastClearanceMetres();
    return nearbyMasts(scenario()).stream()
        .map(
            mast ->
                new NoFlyZone(
                    circle(mast.top(), radius), OptionalDouble.empty(), Optional.of(mast.id())))
        .toList();
  }

  public static List<Mast> nearbyMasts(Scenario scenario) {
    return scenario.obstacles().stream()
        .filter(mast -> scenario.area().distanceTo(mast.top()) <= SHOWN_METRES)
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
  public List<Double> coordinates(Position position) {
    if (site.map().isEmpty()) {
      return List.of(position.x(), position.y());
    }
    LatLon at = site.map().get().toMap(position.x(), position.y());
    // A drone may be within a hair of an edge, so its position keeps every digit.
    return plan.drones().stream().anyMatch(drone -> drone.uav().equals(position))
        ? List.of(at.lon(), at.lat())
        : List.of(degrees(at.lon()), degrees(at.lat()));
  }

  public static double degrees(double value) {
    return Math.rint(value * 1e10) / 1e10;
  }

  /** Returns a polygon's rings, closed, the shell anticlockwise and the holes clockwise. */
  public List<List<List<Double>>> rings(Polygon polygon) {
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
  public List<List<Double>> path(List<Position> positions) {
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
  public static List<Point> outline(Scenario scenario) {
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
