package dev.skycell.planning.internal;

import dev.skycell.formats.site.LatLon;
import dev.skycell.formats.site.MapProjection;
import dev.skycell.formats.site.Site;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Splits a route's legs until it does not matter how they are drawn on a map. They are planned
 * straight on the ground, but a ground station may draw them straight in degrees. That line
 * <i>bows</i> by centimetres in a kilometre, and by metres in ten.
 */
final class MapLegs {

  /** Beside closed ground a leg may bow by the first, and anywhere by the second. */
  private static final double BESIDE_METRES = 0.003;

  private static final double ANYWHERE_METRES = 0.25;

  /** Over terrain, a route keeps out of a zone whose ceiling leaves it less room than this. */
  private static final double LOW_METRES = 10;

  private record Obstacle(LineSegment side, double radius) {}

  private final Scenario scenario;
  private final MapProjection map;
  private final STRtree obstacles = new STRtree();

  private MapLegs(Scenario scenario, MapProjection map) {
    this.scenario = scenario;
    this.map = map;
    double drift = scenario.driftMetres();
    double passable =
        scenario.altitude().min() + 2 * drift + (scenario.terrain().isPresent() ? LOW_METRES : 0);
    for (NoFlyZone zone : scenario.noFly()) {
      if (zone.ceiling().orElse(-1) < passable) {
        add(zone.polygon().shell(), drift);
        zone.polygon().holes().forEach(hole -> add(hole, drift));
      }
    }
    for (Mast mast : scenario.obstacles()) {
      add(
          List.of(new Point(mast.top().x(), mast.top().y())),
          scenario.mastClearanceMetres() + drift);
    }
  }

  private void add(List<Point> ring, double radius) {
    for (int i = 0; i < ring.size(); i++) {
      Point from = ring.get(i);
      Point to = ring.get((i + 1) % ring.size());
      LineSegment side = new LineSegment(from.x(), from.y(), to.x(), to.y());
      Envelope around = new Envelope(side.p0, side.p1);
      around.expandBy(radius + 2 * ANYWHERE_METRES);
      obstacles.insert(around, new Obstacle(side, radius));
    }
  }

  /** Returns the same plan, with more points on its routes where they need them. */
  static FleetPlan of(Site site, FleetPlan plan) {
    if (site.map().isEmpty() || site.scenario().flights().isEmpty()) {
      return plan;
    }
    MapLegs legs = new MapLegs(site.scenario(), site.map().get());
    List<FleetPlan.Drone> drones =
        plan.drones().stream()
            .map(drone -> drone.flight().map(legs::split).map(drone::withFlight).orElse(drone))
            .toList();
    return new FleetPlan(
        plan.status(),
        plan.profit(),
        plan.upperBound(),
        drones,
        plan.cover(),
        plan.stalled(),
        plan.run(),
        plan.rotation());
  }

  private Flight split(Flight flight) {
    List<Position> route = new ArrayList<>(flight.route().subList(0, 1));
    flight.route().stream().skip(1).forEach(next -> extend(route, next));
    return new Flight(flight.base(), flight.metres(), route, flight.minutes());
  }

  private void extend(List<Position> route, Position to) {
    Position from = route.get(route.size() - 1);
    LineSegment leg = new LineSegment(from.x(), from.y(), to.x(), to.y());
    double bow = bow(leg);
    if (bow > ANYWHERE_METRES || (bow > BESIDE_METRES && passesWithin(leg, 1.5 * bow))) {
      extend(route, halfway(from, to));
      extend(route, to);
    } else {
      route.add(to);
    }
  }

  /** Returns how far the leg's middle is from that of the line in degrees. */
  private double bow(LineSegment leg) {
    LatLon from = map.toMap(leg.p0.x, leg.p0.y);
    LatLon to = map.toMap(leg.p1.x, leg.p1.y);
    double lon = from.lon() + Math.IEEEremainder(to.lon() - from.lon(), 360) / 2;
    Point middle =
        map.toPlane(new LatLon((from.lat() + to.lat()) / 2, Math.IEEEremainder(lon, 360)));
    return leg.midPoint().distance(new Coordinate(middle.x(), middle.y()));
  }

  private boolean passesWithin(LineSegment leg, double metres) {
    List<?> near = obstacles.query(new Envelope(leg.p0, leg.p1));
    return near.stream()
        .map(Obstacle.class::cast)
        .anyMatch(obstacle -> obstacle.side.distance(leg) < obstacle.radius + metres);
  }

  /** A leg is straight in height above the sea. */
  private Position halfway(Position from, Position to) {
    double x = (from.x() + to.x()) / 2;
    double y = (from.y() + to.y()) / 2;
    double z =
        scenario
            .terrain()
            .map(
                terrain ->
                    (terrain.aboveSea(from) + terrain.aboveSea(to)) / 2 - terrain.heightAt(x, y))
            .orElse((from.z() + to.z()) / 2);
    return new Position(x, y, Math.max(0, z));
  }
}
