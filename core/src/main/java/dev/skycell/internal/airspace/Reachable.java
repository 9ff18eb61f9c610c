package dev.skycell.internal.airspace;

import dev.skycell.internal.battery.Endurance;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The ground that some base reaches. Immutable and safe for several threads. */
public final class Reachable {

  private final Barriers barriers;
  private final SpatialIndex<HomeGround> homes;
  private final List<Base> closed = new ArrayList<>();

  /** Takes a scenario that has flights. */
  Reachable(Scenario scenario, double toleranceMetres) {
    Flights flights = scenario.flights().orElseThrow();
    double lowest = scenario.altitude().min() + scenario.driftMetres();
    barriers = new Barriers(scenario, lowest);
    double radius =
        Math.min(
            flights.rangeMetres(),
            flights
                .aircraft()
                .map(aircraft -> Endurance.furthestMetres(aircraft, lowest))
                .orElse(Double.POSITIVE_INFINITY));
    List<HomeGround> usable = new ArrayList<>();
    for (Base base : flights.basesNear(scenario.area())) {
      if (!barriers.isOpen(new Coordinate(base.point().x(), base.point().y()))) {
        closed.add(base);
      } else if (radius >= 0) {
        usable.add(new HomeGround(base, barriers, flights.rangeMetres(), radius, toleranceMetres));
      }
    }
    homes = new SpatialIndex<>(usable, HomeGround::envelope);
  }

  /** Returns what is in the way at the lowest altitude. */
  public Barriers barriers() {
    return barriers;
  }

  /** Returns the ground of each base that can be used. */
  public List<HomeGround> homes() {
    return homes.all();
  }

  /** Returns the bases that are in range of the area, but stand in closed ground. */
  public List<Base> closedBases() {
    return List.copyOf(closed);
  }

  /** Returns the ground of each base that reaches a point of open ground, the nearest first. */
  public List<HomeGround> reaching(Position position) {
    return homes.near(new Envelope(new Coordinate(position.x(), position.y()))).stream()
        .filter(home -> home.holds(position.x(), position.y()))
        .sorted(
            Comparator.<HomeGround>comparingDouble(
                    home -> home.base().above(0).groundDistance(position))
                .thenComparing(home -> home.base().id()))
        .toList();
  }

  boolean holds(double x, double y) {
    return homes.near(new Envelope(new Coordinate(x, y))).stream()
        .anyMatch(home -> home.holds(x, y));
  }

  /**
   * Returns a convex polygon that holds the reachable points of another, or nothing if it has none.
   */
  List<Point> hull(List<Point> polygon) {
    List<Coordinate> corners =
        polygon.stream().map(corner -> new Coordinate(corner.x(), corner.y())).toList();
    Envelope window = new Envelope();
    corners.forEach(window::expandToInclude);
    List<Coordinate> extremes = new ArrayList<>();
    for (HomeGround home : homes.near(window)) {
      List<Coordinate> part = home.within(corners, window);
      if (part.equals(corners)) {
        return polygon;
      }
      extremes.addAll(part);
    }
    return Hulls.around(extremes);
  }

  /** Moves a position that is a little out of range to the nearest that is in it. */
  Position pulledIn(Position position) {
    Coordinate point = new Coordinate(position.x(), position.y());
    return homes.all().stream()
        .map(home -> home.pulledIn(point))
        .min(Comparator.comparingDouble(point::distance))
        .map(at -> new Position(at.x, at.y, position.z()))
        .orElse(position);
  }
}
