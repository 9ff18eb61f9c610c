package dev.skycell.scenario;

import dev.skycell.internal.settings.Setting;
import dev.skycell.internal.validation.Require;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How drones get to their positions. With this, a search covers only the positions that can be
 * reached from a base, and each drone of its plan has a route.
 *
 * @param bases at least one, with different ids
 * @param rangeMetres how far a drone may be from its base, along the ground; 0 is a tether
 * @param aircraft if present, a position must leave time on station, and flights have their minutes
 * @param hours if present, a plan has a rotation that lasts this long. It needs the aircraft
 */
public record Flights(
    List<Base> bases, double rangeMetres, Optional<Aircraft> aircraft, OptionalDouble hours) {

  /** Checks the values. */
  public Flights {
    bases = List.copyOf(bases);
    if (bases.isEmpty()) {
      throw new IllegalArgumentException("bases is empty; add at least one, or leave it out");
    }
    Require.distinctIds("bases", bases.stream().map(Base::id).toList());
    Setting.RANGE_FROM_BASE.check(rangeMetres);
    hours.ifPresent(Setting.HOURS::check);
    if (hours.isPresent() && aircraft.isEmpty()) {
      throw new IllegalArgumentException("hours needs the aircraft's hoverMinutes");
    }
  }

  /** Creates flights from some bases, with the default range and no limit of battery. */
  public Flights(List<Base> bases) {
    this(bases, Setting.RANGE_FROM_BASE.usualNumber(), Optional.empty(), OptionalDouble.empty());
  }

  /** Returns these flights with another range. */
  public Flights withRangeMetres(double value) {
    return new Flights(bases, value, aircraft, hours);
  }

  /** Returns these flights with an aircraft. */
  public Flights withAircraft(Aircraft value) {
    return new Flights(bases, rangeMetres, Optional.of(value), hours);
  }

  /** Returns these flights with a rotation of some hours. */
  public Flights withHours(double value) {
    return new Flights(bases, rangeMetres, aircraft, OptionalDouble.of(value));
  }

  /** Returns the bases that have some of an area within range. */
  public List<Base> basesNear(Area area) {
    return bases.stream().filter(base -> area.distanceTo(base.above(0)) <= rangeMetres).toList();
  }

  /** Returns a rectangle that holds an area, and every route that ends in it. */
  public Area groundFor(Area area) {
    Area ground = area;
    for (Base base : basesNear(area)) {
      Point at = base.point();
      ground =
          Area.clamped(
              Math.min(ground.xMin(), at.x() - rangeMetres),
              Math.max(ground.xMax(), at.x() + rangeMetres),
              Math.min(ground.yMin(), at.y() - rangeMetres),
              Math.max(ground.yMax(), at.y() + rangeMetres));
    }
    return ground;
  }
}
