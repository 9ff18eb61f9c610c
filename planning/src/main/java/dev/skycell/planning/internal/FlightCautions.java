package dev.skycell.planning.internal;

import dev.skycell.internal.airspace.BaseWords;
import dev.skycell.internal.instance.Prepared;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.CGAlgorithms3D;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** What a crew is warned of about bases and routes. Routes are not kept apart in time. */
final class FlightCautions {

  private static final int MOST_NAMED = 6;

  private record Way(FleetPlan.Drone drone, Flight flight, List<LineSegment> legs) {}

  private final Scenario scenario;
  private final List<Way> ways = new ArrayList<>();

  private FlightCautions(Scenario scenario, List<FleetPlan.Drone> drones) {
    this.scenario = scenario;
    for (FleetPlan.Drone drone : drones) {
      drone
          .flight()
          .ifPresent(
              flight -> {
                List<Coordinate> points = flight.route().stream().map(this::aboveSea).toList();
                ways.add(
                    new Way(
                        drone,
                        flight,
                        IntStream.range(1, points.size())
                            .mapToObj(i -> new LineSegment(points.get(i - 1), points.get(i)))
                            .toList()));
              });
    }
  }

  static List<String> of(Prepared prepared, List<FleetPlan.Drone> drones) {
    Scenario scenario = prepared.scenario();
    if (scenario.flights().isEmpty()) {
      return List.of();
    }
    FlightCautions cautions = new FlightCautions(scenario, drones);
    List<Base> closed = prepared.airspace().reachable().orElseThrow().closedBases();
    List<String> warnings = new ArrayList<>();
    closed.stream()
        .limit(MOST_NAMED)
        .forEach(base -> warnings.add(BaseWords.closed(scenario, base) + ", so it is not used"));
    if (closed.size() > MOST_NAMED) {
      warnings.add(
          Text.count(closed.size() - MOST_NAMED, "more base")
              + " in closed ground are not used either");
    }
    cautions
        .pairs(
            cautions::passesNear,
            (flying, other) -> "the route of " + flying + " passes near " + other)
        .ifPresent(
            text ->
                warnings.add(
                    text
                        + ", within the separation of "
                        + Text.digits(scenario.separationMetres(), 6)
                        + " m; the pilots must keep them apart"));
    cautions
        .pairs(
            cautions::crosses,
            (first, second) -> "the routes of " + first + " and " + second + " cross")
        .ifPresent(
            text ->
                warnings.add(
                    text + "; routes are not kept apart in time, so fly them one at a time"));
    return warnings;
  }

  private Coordinate aboveSea(Position at) {
    return new Coordinate(
        at.x(), at.y(), scenario.terrain().map(terrain -> terrain.aboveSea(at)).orElse(at.z()));
  }

  private Optional<String> pairs(BiPredicate<Way, Way> test, BinaryOperator<String> words) {
    List<String> found = new ArrayList<>();
    for (Way first : ways) {
      for (Way second : ways) {
        if (!first.drone.id().equals(second.drone.id()) && test.test(first, second)) {
          found.add(words.apply(first.drone.id(), second.drone.id()));
        }
      }
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            String.join(", ", found.subList(0, Math.min(MOST_NAMED, found.size())))
                + (found.size() > MOST_NAMED
                    ? ", and " + (found.size() - MOST_NAMED) + " more pairs do too"
                    : ""));
  }

  private boolean passesNear(Way flying, Way hovering) {
    Coordinate other = aboveSea(hovering.drone.uav());
    return flying.legs.stream()
        .anyMatch(
            leg ->
                !leg.p0.equals3D(leg.p1)
                    && CGAlgorithms3D.distancePointSegment(other, leg.p0, leg.p1)
                        < scenario.separationMetres() - 1e-6);
  }

  /** Two routes from one base always meet there, which is no crossing. Each pair is taken once. */
  private boolean crosses(Way first, Way second) {
    if (ways.indexOf(first) > ways.indexOf(second)) {
      return false;
    }
    Coordinate base = first.legs.get(0).p0;
    boolean shared = first.flight.base().equals(second.flight.base());
    for (LineSegment one : first.legs) {
      for (LineSegment other : second.legs) {
        LineIntersector meeting = new RobustLineIntersector();
        meeting.computeIntersection(one.p0, one.p1, other.p0, other.p1);
        for (int i = 0; i < meeting.getIntersectionNum(); i++) {
          if (!shared || meeting.getIntersection(i).distance(base) > 1e-3) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
