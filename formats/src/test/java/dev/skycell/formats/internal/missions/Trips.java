package dev.skycell.formats.internal.missions;

import dev.skycell.formats.internal.output.Output;
import dev.skycell.formats.internal.output.PlanFormat;
import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Notice;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Rotation;
import dev.skycell.plan.Status;
import dev.skycell.planning.internal.Planning;
import dev.skycell.planning.internal.Result;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.sites.internal.text.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** Sites and plans that are made by hand. */
final class Trips {
  static final LatLon ZURICH = new LatLon(47.4, 8.5);

  private Trips() {}

  static Scenario.Builder scenario() {
    return Scenario.builder()
        .area(new Area(-100, 100, -100, 100))
        .tiersMbps(List.of(1.0))
        .users(List.of(new User("u", new Position(0, 0, 0), List.of(1.0))))
        .stations(List.of(new Station("s", new Position(50, 50, 0), 10, 46, 8)))
        .driftMetres(5)
        .flights(pad());
  }

  static Flights pad() {
    return new Flights(List.of(new Base("pad", new Point(0, 0))));
  }

  static Site site(Scenario.Builder scenario, LatLon centre) {
    return new Site(scenario.build(), Optional.of(new MapProjection(centre)), List.of(), List.of());
  }

  /** Returns a route from the ground below its first point. Each point is x, y and z in turn. */
  static List<Position> route(double... xyz) {
    List<Position> route = new ArrayList<>(List.of(new Position(xyz[0], xyz[1], 0)));
    for (int i = 0; i < xyz.length; i += 3) {
      route.add(new Position(xyz[i], xyz[i + 1], xyz[i + 2]));
    }
    return route;
  }

  static Flight flight(List<Position> route, double... onStationMinutes) {
    return new Flight(
        "pad",
        0,
        route,
        DoubleStream.of(onStationMinutes)
            .mapToObj(stay -> new Flight.Minutes(1, stay, 1))
            .findFirst());
  }

  static FleetPlan plan(List<Flight> flights, Optional<Rotation> rotation) {
    List<FleetPlan.Drone> drones = new ArrayList<>();
    for (Flight flight : flights) {
      drones.add(
          new FleetPlan.Drone(
              "d" + (drones.size() + 1),
              0,
              flight.route().get(flight.route().size() - 1),
              new Plan.Backhaul("s", 1, 0),
              new Plan.Access(1e7, 0),
              List.of(),
              OptionalDouble.empty(),
              Optional.of(flight)));
    }
    Plan.Run run = new Plan.Run("at", "dp", 0);
    return new FleetPlan(
        Status.HEURISTIC,
        0,
        OptionalDouble.empty(),
        drones,
        Optional.empty(),
        false,
        run,
        rotation);
  }

  static Output output(PlanFormat format, Site site, Flight flight) {
    Result result =
        Planning.adopt(site, plan(List.of(flight), Optional.empty()), false, Optional.empty());
    return format.output(result, "trip", Notice.Wording.PLAIN, Optional.empty());
  }

  static String text(Output output) {
    return OutputFile.text(output.files().get(0).contents());
  }

  static String notices(Output output) {
    return output.notices().toString();
  }

  static Polygon box(double west, double south, double east, double north) {
    return new Polygon(
        List.of(
            new Point(west, south),
            new Point(east, south),
            new Point(east, north),
            new Point(west, north)));
  }

  static NoFlyZone zone(String name, Polygon polygon, double... ceiling) {
    return new NoFlyZone(polygon, DoubleStream.of(ceiling).findFirst(), Optional.of(name));
  }
}
