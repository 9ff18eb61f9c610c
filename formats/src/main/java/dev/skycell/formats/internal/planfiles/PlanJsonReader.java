package dev.skycell.formats.internal.planfiles;

import dev.skycell.formats.site.Site;
import dev.skycell.internal.validation.Require;
import dev.skycell.plan.Assignment;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.planning.internal.Positions;
import dev.skycell.planning.internal.StatedPlan;
import dev.skycell.planning.internal.Verdict;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.json.Json;
import dev.skycell.sites.internal.json.JsonReader;
import dev.skycell.sites.internal.text.Text;
import dev.skycell.sites.internal.text.TextFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Reads a plan's JSON, of either shape. Only what a check needs is required, so that other tools'
 * plans can be checked.
 */
public final class PlanJsonReader {
  private static final List<String> PLAN_KEYS =
      List.of("status", "profit", "upperBound", "gap", "area", "spareDb", "rotation", "run");
  private static final List<String> FLEET_KEYS = List.of("drones", "cover", "stalled");

  /** These are at the top of one drone's plan, and in each drone of a fleet. */
  private static final List<String> DRONE_KEYS =
      List.of(
          "profit", "uav", "spareDb", "frequency", "flight", "backhaul", "access", "assignments");

  private final Site site;
  private final Positions positions;
  private final List<String> misstated = new ArrayList<>();

  private PlanJsonReader(Site site) {
    this.site = site;
    positions = new Positions(site);
  }

  public static Json parse(Path file) {
    return JsonReader.read(TextFile.of(file));
  }

  public static boolean holdsFleet(Json root) {
    return root.find("drones").isPresent();
  }

  /** Reads a plan of one shape, onto the plane of the site that it is for. */
  public static StatedPlan read(Json root, boolean fleet, Site site) {
    root.document(
        Stream.concat(PLAN_KEYS.stream(), (fleet ? FLEET_KEYS : DRONE_KEYS).stream())
            .distinct()
            .toArray(String[]::new));
    PlanJsonReader reader = new PlanJsonReader(site);
    List<FleetPlan.Drone> drones = new ArrayList<>();
    List<Optional<Double>> heights = new ArrayList<>();
    for (Json drone : fleet ? root.get("drones").items() : List.of(root)) {
      Optional<Json> id =
          fleet
              ? drone.only(Stream.concat(Stream.of("id"), DRONE_KEYS.stream()).toList()).find("id")
              : Optional.empty();
      drones.add(reader.drone(id.map(Json::label).orElse("d" + (drones.size() + 1)), drone));
      heights.add(drone.get("uav").find("amsl").map(Json::number));
    }
    FleetPlan plan =
        new FleetPlan(
            root.find("status").map(PlanJsonReader::status).orElse(Status.HEURISTIC),
            root.get("profit").number(),
            root.findNotNull("upperBound").stream().mapToDouble(Json::number).findFirst(),
            drones,
            root.findNotNull("cover").map(PlanJsonReader::cover),
            root.find("stalled").map(Json::truth).orElse(false),
            readRun(root),
            root.findNotNull("rotation").map(FlightJson::rotation));
    return new StatedPlan(plan, fleet, heights, reader.misstated);
  }

  private static FleetPlan.Cover cover(Json json) {
    json.only(List.of("share", "users", "drones", "atLeast", "shortfall"));
    return new FleetPlan.Cover(
        json.get("share").number(),
        count(json, "users"),
        count(json, "drones"),
        count(json, "atLeast"),
        json.findNotNull("shortfall").map(PlanJsonReader::shortfall));
  }

  private static FleetPlan.Shortfall shortfall(Json json) {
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

  /** Reads the keys that a plan shares with each drone of a fleet. */
  private FleetPlan.Drone drone(String id, Json json) {
    Json backhaul =
        json.get("backhaul").only(List.of("station", "capacityMbps", "usedMbps", "terrainLossDb"));
    Optional<Json> access =
        json.find("access").map(band -> band.only(List.of("bandwidthHz", "usedHz")));
    Position uav = positions.snapped(position(json.get("uav")));
    List<Assignment> sales = json.get("assignments").items().stream().map(this::sale).toList();
    return new FleetPlan.Drone(
        id,
        json.number("profit", sales.stream().mapToDouble(Assignment::profit).sum()),
        uav,
        new Plan.Backhaul(
            backhaul.get("station").label(),
            backhaul.number("capacityMbps", 0),
            backhaul.number("usedMbps", 0),
            terrainLossDb(backhaul)),
        new Plan.Access(
            access.map(band -> band.number("bandwidthHz", 0)).orElse(0.0),
            access.map(band -> band.number("usedHz", 0)).orElse(0.0),
            json.findNotNull("frequency").stream()
                .mapToInt(each -> each.integer(1, Scenario.MAX_DRONES))
                .findFirst()),
        sales,
        json.findNotNull("spareDb").stream().mapToDouble(Json::number).findFirst(),
        json.findNotNull("flight").map(flight -> FlightJson.flight(flight, this::routePoint)));
  }

  private static Plan.Run readRun(Json root) {
    Optional<Json> run = root.find("run");
    return new Plan.Run(
        run.flatMap(json -> json.find("search")).map(Json::text).orElse("unknown"),
        run.flatMap(json -> json.find("solver")).map(Json::text).orElse("unknown"),
        run.map(json -> json.number("seconds", 0)).orElse(0.0));
  }

  private static Status status(Json json) {
    List<String> labels = Stream.of(Status.values()).map(Status::label).toList();
    return json.check(() -> Require.named("status", json.text(), labels, List.of(Status.values())));
  }

  /** A pilot may fly by a point's height above the sea, so one that is stated must be right. */
  private Position routePoint(Json json) {
    Position point = position(json);
    Optional<Json> stated = json.find("amsl");
    site.scenario()
        .terrain()
        .filter(terrain -> stated.isPresent() && terrain.covers(point.x(), point.y()))
        .map(terrain -> terrain.aboveSea(point))
        .filter(
            amsl ->
                Math.abs(amsl - stated.orElseThrow().number()) > Verdict.HEIGHT_TOLERANCE_METRES)
        .ifPresent(
            amsl ->
                misstated.add(
                    stated.orElseThrow().describe()
                        + ": the point is "
                        + Text.decimals(amsl, 2)
                        + " m above the sea, not "
                        + Text.digits(stated.orElseThrow().number(), 7)));
    return point;
  }

  private Position position(Json uav) {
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
            Positions.projected(
                site,
                uav.get(keys.get(0)).number(),
                uav.get(keys.get(1)).number(),
                uav.get("z").number()));
  }

  private Assignment sale(Json json) {
    json.only(List.of("user", "rateMbps", "bandwidthHz", "profit", "terrainLossDb"));
    String id = json.get("user").label();
    double rate = json.get("rateMbps").number();
    User user = site.scenario().crowd().find(id).orElse(null);
    int tier = site.scenario().tiersMbps().indexOf(rate);
    double price = user != null && tier >= 0 ? user.willingness().get(tier) : 0;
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
