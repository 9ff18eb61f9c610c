package dev.skycell.formats.internal.missions;

import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.OutputFile;
import dev.skycell.sites.internal.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Geometry;

/** One drone's mission: its two files, and what its pilot should be told. For one thread. */
public final class Mission {
  /** No autopilot holds its position more closely. */
  private static final double LEAST_DRIFT_METRES = 1;

  /** The hover when no aircraft says how long a battery lasts: enough to try the route. */
  private static final long TRIAL_HOVER_SECONDS = 60;

  private final String drone;
  private final boolean inFleet;
  private final Scenario scenario;
  private final MapProjection map;
  private final Flight flight;
  private final OptionalDouble stayMinutes;
  private final Itinerary itinerary;
  private final Geometry track;
  private final List<Hazard> hazards;
  private Optional<Fence> fence = Optional.empty();
  private boolean fenceWasSought;

  private Mission(Result result, String drone, Flight flight) {
    this.drone = drone;
    this.flight = flight;
    inFleet = result.goal().isFleet();
    scenario = result.site().scenario();
    map = result.site().map().orElseThrow();
    stayMinutes = stayMinutes(result.plan(), drone, flight);
    itinerary = new Itinerary(scenario, map, flight.route());
    track = Shapes.track(flight.route());
    hazards = Hazard.near(scenario, track, scenario.driftMetres() + Corridor.REACH_METRES + 1);
  }

  /** Says what a site lacks for a mission, and how to mend that, if it lacks anything. */
  public static Optional<String> objection(Site site) {
    List<String> needs = new ArrayList<>();
    if (site.map().isEmpty()) {
      needs.add("a map: give the users and stations in latitude and longitude, not in metres");
    }
    if (site.scenario().flights().isEmpty()) {
      needs.add("a place to launch from: add " + Setting.BASE.mention("LAT,LON"));
    }
    if (site.scenario().driftMetres() < LEAST_DRIFT_METRES) {
      needs.add(
          "a drift of at least 1 m, since no aircraft flies a route exactly: add "
              + Setting.DRIFT.mention(5)
              + ", or what yours keeps to");
    }
    return needs.isEmpty()
        ? Optional.empty()
        : Optional.of("a mission needs " + String.join("; and ", needs));
  }

  /**
   * Returns a mission for each drone that flies, in the plan's order.
   *
   * @param blamed the place of the fault if there is an {@link #objection}, or a drone has no route
   */
  public static List<Mission> of(Result result, Place blamed) {
    Optional<String> objection = objection(result.site());
    if (objection.isPresent()) {
      throw blamed.fault(objection.get());
    }
    List<Mission> missions = new ArrayList<>();
    for (FleetPlan.Drone drone : result.flown()) {
      Flight flight =
          drone
              .flight()
              .filter(each -> each.route().size() >= 2)
              .orElseThrow(
                  () ->
                      blamed.fault(
                          "drone " + drone.id() + " has no route; plan it again with the bases"));
      missions.add(new Mission(result, drone.id(), flight));
    }
    return missions;
  }

  /** One file serves all of a rotation's sorties, so it has the longest stay among them. */
  private static OptionalDouble stayMinutes(FleetPlan plan, String drone, Flight flight) {
    OptionalDouble longest =
        plan.rotation().stream()
            .flatMap(rotation -> rotation.sorties().stream())
            .filter(sortie -> sortie.drone().equals(drone))
            .mapToDouble(sortie -> sortie.leave() - sortie.arrive())
            .max();
    return longest.isPresent()
        ? longest
        : flight.minutes().stream().mapToDouble(Flight.Minutes::onStation).findFirst();
  }

  /** Returns the id of its drone. */
  public String drone() {
    return drone;
  }

  /** Returns QGroundControl's {@code .plan}, with the fence if one fits. */
  public OutputFile.Contents qgcPlan() {
    return QgcPlan.of(itinerary, items(), fence());
  }

  /** Returns Mission Planner's {@code .waypoints}. */
  public OutputFile.Contents waypoints() {
    return WaypointList.of(itinerary, items());
  }

  /** Returns what a pilot should know of the flight, whichever file is loaded. */
  public List<Notice> flightNotices() {
    List<Notice> notices = new ArrayList<>();
    if (stayMinutes.isEmpty()) {
      notices.add(
          Notice.warning(
              "the mission hovers for only "
                  + TRIAL_HOVER_SECONDS
                  + " s, and nothing checks that a battery lasts the route; "
                  + Setting.HOVER_MINUTES.mention()
                  + " gives it the time on station"));
    }
    String failsafe = "a failsafe flies straight home, not along the route";
    notices.add(
        new StraightHome(scenario, flight.route(), hazards)
            .obstruction()
            .map(obstruction -> ownWarning(failsafe + "; " + obstruction))
            .orElse(ownWarning(failsafe)));
    return notices;
  }

  /** Returns what the fence in the {@code .plan} cannot do, or that there is none. */
  private List<Notice> fenceNotices() {
    if (fence().isEmpty()) {
      return List.of(
          ownWarning(
              "the mission has no fence: none of "
                  + Corridor.MOST_CORNERS
                  + " points was found that holds the route and keeps out the zones and masts;"
                  + " a base nearer the position may give a simpler route"));
    }
    Fence found = fence().orElseThrow();
    List<Notice> notices = new ArrayList<>();
    notices.add(
        found.ceilings().isEmpty()
            ? Notice.note("a fence has no heights, so set the autopilot's own limit of altitude")
            : ownWarning(
                "a fence has no heights, so only the mission keeps the drone under "
                    + Hazard.named(found.ceilings())));
    if (found.crossesAntimeridian()) {
      notices.add(
          ownWarning(
              "the fence crosses longitude 180, where an autopilot may misread it; check it on the ground"));
    }
    return notices;
  }

  /** Returns all that a pilot who loads the {@code .plan} should know, as a briefing has it. */
  public List<Notice> notices() {
    List<Notice> notices = new ArrayList<>(flightNotices());
    notices.addAll(fenceNotices());
    return notices;
  }

  /** Returns a warning that is true of this drone only, and so names it in a fleet. */
  private Notice ownWarning(String message) {
    return inFleet ? Place.of(drone).warning(message) : Notice.warning(message);
  }

  private List<Item> items() {
    // Rounding down never outstays the battery. The millionth undoes the error of a subtraction.
    return itinerary.items(
        stayMinutes.isPresent()
            ? Math.max(0, (long) (stayMinutes.getAsDouble() * 60 + 1e-6))
            : TRIAL_HOVER_SECONDS);
  }

  private Optional<Fence> fence() {
    if (!fenceWasSought) {
      fence = Fence.around(track, scenario.driftMetres(), hazards, map);
      fenceWasSought = true;
    }
    return fence;
  }
}
