package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Barriers;
import dev.skycell.internal.airspace.Ceilings;
import dev.skycell.internal.airspace.HomeGround;
import dev.skycell.internal.airspace.Reachable;
import dev.skycell.internal.battery.Endurance;
import dev.skycell.internal.ground.Ground;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

/** Finds the flights from the bases to a position. Safe for several threads. */
public final class Router {

  /**
   * Over terrain, a route passes under a ceiling only with this much room. Its legs are straight,
   * and the limits follow the ground.
   */
  private static final double HEADROOM_METRES = 4;

  /** A position this near a base is straight above it. */
  private static final double ABOVE_METRES = 1e-5;

  /** A position's flights are from at most this many bases, the nearest that have one. */
  private static final int MOST_BASES = 8;

  /** A way along the ground from a base, along which a drone can fly to any altitude. */
  final class Way {
    private final Base base;

    /** Empty if it goes straight up. */
    private final List<Corridor.Gate> gates;

    private Way(Base base, List<Corridor.Gate> gates) {
      this.base = base;
      this.gates = gates;
    }

    /** Returns the flight to a position at its end, whether or not the battery lasts. */
    Flight to(Position position) {
      List<Position> route = new ArrayList<>(List.of(base.above(0)));
      route.addAll(
          gates.isEmpty()
              ? List.of(position)
              : Profile.through(gates, position, ground, scenario.terrain().isPresent()));
      double metres =
          IntStream.range(1, route.size())
              .mapToDouble(i -> route.get(i).groundDistance(route.get(i - 1)))
              .sum();
      return new Flight(
          base.id(),
          gates.isEmpty() ? 0 : metres,
          route,
          flights.aircraft().map(aircraft -> minutes(route, aircraft)));
    }
  }

  private final Scenario scenario;
  private final Flights flights;
  private final Reachable reachable;
  private final Ground ground;
  private final Barriers barriers;
  private final Ceilings ceilings;
  private final double leastShiftMinutes;
  private final Map<HomeGround, List<Pivot>> pivots = new ConcurrentHashMap<>();

  /** Takes a scenario that has flights, and ground whose bounds hold wherever a route may go. */
  public Router(Scenario scenario, Reachable reachable, Ground ground) {
    this.scenario = scenario;
    this.reachable = reachable;
    this.ground = ground;
    flights = scenario.flights().orElseThrow();
    double lowest = scenario.altitude().min() + scenario.driftMetres();
    boolean needsHeadroom = scenario.terrain().isPresent() && !scenario.noFly().isEmpty();
    double level =
        needsHeadroom
            ? Math.min(lowest + HEADROOM_METRES, scenario.altitude().max() - scenario.driftMetres())
            : lowest;
    barriers = needsHeadroom ? new Barriers(scenario, level) : reachable.barriers();
    ceilings = new Ceilings(scenario, level);
    leastShiftMinutes =
        flights.hours().isPresent() ? leastShift(flights.aircraft().orElseThrow(), lowest) : 1e-6;
  }

  /**
   * A sortie that barely outlasts its handover would need sorties without end. So in a rotation it
   * adds at least a minute, or half of what the nearest position could.
   */
  private static double leastShift(Aircraft aircraft, double lowestMetres) {
    return Math.max(1e-6, Math.min(1, Endurance.longestShiftMinutes(aircraft, lowestMetres) / 2));
  }

  /** Returns each flight to an allowed position that leaves time on station, the quickest first. */
  public List<Flight> flightsTo(Position position) {
    return ways(position)
        .map(way -> way.to(position))
        .filter(this::leavesTime)
        .limit(MOST_BASES)
        .sorted(
            Comparator.comparingDouble(
                flight ->
                    flight.minutes().map(minutes -> -minutes.onStation()).orElse(flight.metres())))
        .toList();
  }

  /** Returns whether there is such a flight. */
  public boolean reaches(Position position) {
    return ways(position).anyMatch(way -> leavesTime(way.to(position)));
  }

  /** Returns whether there is a route, however long it takes. */
  public boolean hasRoute(Position position) {
    return ways(position).findAny().isPresent();
  }

  boolean leavesTime(Flight flight) {
    return flights.aircraft().stream()
        .allMatch(
            aircraft ->
                flight.minutes().orElseThrow().onStation()
                    > aircraft.handoverMinutes() + leastShiftMinutes);
  }

  /**
   * Returns the ways to the ground under a position. Each is only worked out when it is reached.
   */
  Stream<Way> ways(Position position) {
    return reachable.reaching(position).stream().flatMap(home -> way(home, position).stream());
  }

  private Optional<Way> way(HomeGround home, Position position) {
    Base base = home.base();
    Coordinate start = new Coordinate(base.point().x(), base.point().y());
    Coordinate goal = new Coordinate(position.x(), position.y());
    if (start.distance(goal) <= ABOVE_METRES) {
      return Optional.of(new Way(base, List.of()));
    }
    Passage passage = new Passage(barriers, start, flights.rangeMetres());
    Optional<Coordinate> from = passage.footing(start).filter(barriers::isOutsideZones);
    Optional<Coordinate> to = passage.footing(goal).filter(barriers::isOutsideZones);
    if (from.isEmpty() || to.isEmpty()) {
      return Optional.empty();
    }
    return ShortestPath.between(
            from.get(),
            to.get(),
            passage,
            () ->
                pivots.computeIfAbsent(
                    home, key -> Pivot.around(home, barriers, flights.rangeMetres())))
        .flatMap(
            path ->
                Corridor.along(
                    between(start, Waypoints.along(path, passage), goal),
                    scenario,
                    ground,
                    ceilings))
        .map(gates -> new Way(base, gates));
  }

  /**
   * Returns a path with its true ends, which may be micrometres from its own, and no point twice.
   */
  private static List<Coordinate> between(
      Coordinate start, List<Coordinate> path, Coordinate goal) {
    CoordinateList points = new CoordinateList();
    points.add(start, false);
    path.subList(1, path.size() - 1).forEach(corner -> points.add(corner, false));
    points.add(goal, false);
    return points;
  }

  private Flight.Minutes minutes(List<Position> route, Aircraft aircraft) {
    double out = 0;
    double back = 0;
    for (int i = 1; i < route.size(); i++) {
      Position from = route.get(i - 1);
      Position to = route.get(i);
      double rise =
          to.z() + ground.heightAt(to.x(), to.y()) - from.z() - ground.heightAt(from.x(), from.y());
      out += Endurance.legMinutes(aircraft, from.groundDistance(to), rise);
      back += Endurance.legMinutes(aircraft, from.groundDistance(to), -rise);
    }
    return new Flight.Minutes(out, Endurance.onStationMinutes(aircraft, out + back), back);
  }
}
