package dev.skycell.internal.airspace;

import dev.skycell.internal.battery.Endurance;
import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Says what keeps each base from being of use. */
public final class BaseWords {

  private static final int MOST_NAMED = 5;

  /** Of a long rim, only about this many corners are looked at. */
  private static final int MOST_CORNERS = 60;

  private BaseWords() {}

  /** Explains why no position is allowed, where some would be without the bases. */
  static String nowhere(Scenario scenario) {
    Flights flights = scenario.flights().orElseThrow();
    Optional<String> battery = Endurance.tooSmallABattery(scenario);
    if (battery.isPresent()) {
      return battery.get();
    }
    Reachable reachable = new Airspace(scenario).reachable().orElseThrow();
    List<String> reasons = new ArrayList<>();
    reachable.closedBases().stream()
        .limit(MOST_NAMED)
        .forEach(base -> reasons.add(closed(scenario, base)));
    reachable.homes().stream()
        .limit(MOST_NAMED)
        .forEach(home -> reasons.add(name(home.base()) + " " + confined(scenario, home)));
    if (reasons.isEmpty()) {
      Base nearest =
          Collections.min(
              flights.bases(),
              Comparator.comparingDouble(base -> scenario.area().distanceTo(base.above(0))));
      reasons.add(
          "the nearest, "
              + name(nearest)
              + ", is "
              + metres(scenario.area().distanceTo(nearest.above(0)))
              + " from the area, and the range is "
              + metres(flights.rangeMetres()));
    }
    return "no position can be reached from a base: "
        + String.join("; ", reasons)
        + ". Add a base, or widen the range or the area";
  }

  /** Says what closes the ground over a base. */
  public static String closed(Scenario scenario, Base base) {
    List<String> names =
        closing(scenario, List.of(new Coordinate(base.point().x(), base.point().y())));
    return name(base)
        + " is in ground that is closed by "
        + (names.isEmpty() ? "a narrow gap between zones" : some(names));
  }

  /** Completes "the UAV is …" for an open position that no base reaches. */
  static String unreached(Scenario scenario, Reachable reachable, Position position) {
    Optional<HomeGround> nearest =
        reachable.homes().stream()
            .min(Comparator.comparingDouble(home -> home.base().above(0).groundDistance(position)));
    if (nearest.isEmpty()) {
      return "out of reach of every base that can be used";
    }
    HomeGround home = nearest.get();
    double distance = home.base().above(0).groundDistance(position);
    if (distance <= home.radiusMetres()) {
      return "cut off from "
          + name(home.base())
          + " by zones or masts, with no way round them within range";
    }
    double range = scenario.flights().orElseThrow().rangeMetres();
    return metres(distance)
        + " from "
        + name(home.base())
        + ", "
        + (distance > range
            ? "beyond the range of " + metres(range)
            : "too far for the battery to leave time on station");
  }

  private static String confined(Scenario scenario, HomeGround home) {
    Coordinate centre = new Coordinate(home.base().point().x(), home.base().point().y());
    List<Coordinate> rim =
        home.rim().stream()
            .filter(
                corner ->
                    corner.distance(centre)
                        <= home.radiusMetres() + 2 * scenario.flights().orElseThrow().rangeMetres())
            .toList();
    int stride = 1 + rim.size() / MOST_CORNERS;
    List<String> names =
        closing(
            scenario,
            IntStream.range(0, rim.size())
                .filter(i -> i % stride == 0)
                .mapToObj(rim::get)
                .toList());
    return names.isEmpty()
        ? "has no allowed position within " + metres(home.radiusMetres())
        : "is shut in by " + some(names);
  }

  /**
   * Names the zones and masts that close the lowest altitude at some points, or just beside them.
   */
  private static List<String> closing(Scenario scenario, List<Coordinate> points) {
    double drift = scenario.driftMetres();
    List<NoFlyZone> zones = scenario.noFly();
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < zones.size() && names.size() <= MOST_NAMED; i++) {
      ZoneShape shape = ZoneShape.of(zones.get(i).polygon());
      if (zones.get(i).ceiling().orElse(-1) < scenario.altitude().min() + 2 * drift
          && points.stream()
              .anyMatch(
                  point -> Obstructions.within(shape, point, drift + Skeleton.SLACK_METRES))) {
        names.add(Obstructions.label(zones, i));
      }
    }
    for (Mast mast : scenario.obstacles()) {
      Coordinate foot = new Coordinate(mast.top().x(), mast.top().y());
      if (points.stream()
          .anyMatch(point -> point.distance(foot) < scenario.mastClearanceMetres() + drift)) {
        names.add("mast '" + mast.id() + "'");
      }
    }
    return List.copyOf(names);
  }

  private static String some(List<String> names) {
    return String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + (names.size() > MOST_NAMED ? " and others" : "");
  }

  private static String name(Base base) {
    return "base '" + base.id() + "'";
  }

  private static String metres(double value) {
    return Require.text(value < 1 ? Math.ceil(value * 1000) / 1000 : Math.rint(value * 10) / 10)
        + " m";
  }
}
