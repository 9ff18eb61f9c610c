package dev.skycell.planning.internal;

import dev.skycell.internal.search.Goal;
import dev.skycell.internal.settings.Setting;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.sites.internal.text.Text;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Notices when an area that the user did not give may hold a plan back.
 *
 * <p>A drone on the rim is not enough. In open sky over flat ground, nothing is gained outside a
 * box that holds the users and the stations. So there must also be a reason to go further: hills, a
 * better station outside, another drone in the way, or a zone that reaches past the area.
 */
final class AreaPressure {
  /** A plan that is moved to where it has room can end this far from the rim or from a zone. */
  private static final double NEAR_METRES = 3;

  private static final String AMONG_HILLS =
      "among hills, a drone may do better outside the default area";
  private static final String ADVICE =
      ", and all that is proved is for that area; a wider "
          + Setting.AREA.mention()
          + " may allow a better plan";

  /** A station further than this from the area is too far to be worth flying towards. */
  private static final double FURTHEST_STATION_METRES = 20_000;

  private final Result result;
  private final Scenario scenario;
  private final Area area;
  private final FleetPlan plan;

  AreaPressure(Result result) {
    this.result = result;
    scenario = result.site().scenario();
    area = scenario.area();
    plan = result.plan();
  }

  private boolean matters() {
    return result.site().defaults().area() && !(result.goal() instanceof Goal.At) && wantsMore();
  }

  /**
   * Among hills, no box is sure to be enough. That is so of every such plan, so it is only a note.
   */
  Optional<String> note() {
    return scenario.terrain().isPresent() && matters() && warning().isEmpty()
        ? Optional.of(AMONG_HILLS + ADVICE)
        : Optional.empty();
  }

  Optional<String> warning() {
    if (!matters()) {
      return Optional.empty();
    }
    if (result.flown().stream().anyMatch(this::pressesOnRim)) {
      return Optional.of("the plan is up against the edge of the default area" + ADVICE);
    }
    if (result.flown().stream()
        .flatMap(drone -> result.stationOf(drone).stream())
        .anyMatch(station -> area.distanceTo(station.position()) > 0)) {
      return Optional.of("the plan uses a station outside the default area" + ADVICE);
    }
    Optional<Station> rival = scenario.stations().stream().filter(this::mayDoBetter).findFirst();
    if (rival.isPresent()) {
      return Optional.of(
          "station "
              + Text.quote(rival.get().id())
              + " may do better, but is outside the default area"
              + ADVICE);
    }
    boolean verdict = result.flown().isEmpty() || result.fallsShort();
    if (scenario.noFly().stream()
        .anyMatch(zone -> (verdict || holdsBack(zone)) && reachesPast(zone))) {
      return Optional.of("a no-fly zone reaches past the edge of the default area" + ADVICE);
    }
    return verdict && scenario.terrain().isPresent()
        ? Optional.of(AMONG_HILLS + ADVICE)
        : Optional.empty();
  }

  /** Returns whether any plan could be better. */
  private boolean wantsMore() {
    if (plan.cover().isPresent()) {
      return plan.cover().get().shortfall().isPresent() || result.flown().size() > 1;
    }
    double demand =
        scenario.crowd().rows().stream()
            .mapToDouble(row -> row.count() * Collections.max(row.user().willingness()))
            .sum();
    return plan.profit() < demand * (1 - 1e-9);
  }

  private boolean pressesOnRim(FleetPlan.Drone drone) {
    Position uav = drone.uav();
    double toRim =
        Math.min(
            Math.min(uav.x() - area.xMin(), area.xMax() - uav.x()),
            Math.min(uav.y() - area.yMin(), area.yMax() - uav.y()));
    return toRim <= NEAR_METRES
        && (scenario.terrain().isPresent()
            || result.mayInterfere()
            || result.flown().stream()
                .filter(other -> !other.id().equals(drone.id()))
                .anyMatch(
                    other ->
                        other.uav().groundDistance(uav)
                            < scenario.separationMetres() + NEAR_METRES));
  }

  /**
   * Returns whether a station outside the area has more band, power or capacity than any inside it.
   */
  private boolean mayDoBetter(Station station) {
    double away = area.distanceTo(station.position());
    return away > 0
        && away <= FURTHEST_STATION_METRES
        && scenario.stations().stream()
            .noneMatch(
                inside ->
                    inside.bandwidthMhz() >= station.bandwidthMhz()
                        && inside.powerDbm() >= station.powerDbm()
                        && inside.capacityMbps().orElse(Double.MAX_VALUE)
                            >= station.capacityMbps().orElse(Double.MAX_VALUE)
                        && area.distanceTo(inside.position()) == 0);
  }

  /** Returns whether some drone is up against a zone's ceiling, or one of its sides. */
  private boolean holdsBack(NoFlyZone zone) {
    double near = scenario.driftMetres() + NEAR_METRES;
    return result.flown().stream()
        .map(FleetPlan.Drone::uav)
        .filter(uav -> uav.z() + near > zone.ceiling().orElse(-1))
        .map(uav -> new Coordinate(uav.x(), uav.y()))
        .anyMatch(
            uav ->
                encloses(zone, uav)
                    || rings(zone)
                        .anyMatch(ring -> Distance.pointToSegmentString(uav, ring) <= near));
  }

  private static boolean encloses(NoFlyZone zone, Coordinate point) {
    return rings(zone).filter(ring -> PointLocation.isInRing(point, ring)).count() % 2 == 1;
  }

  private boolean reachesPast(NoFlyZone zone) {
    if (zone.ceiling().orElse(-1) >= scenario.altitude().max()) {
      return false;
    }
    Envelope box = new Envelope(area.xMin(), area.xMax(), area.yMin(), area.yMax());
    RectangleLineIntersector inBox = new RectangleLineIntersector(box);
    return encloses(zone, new Coordinate(area.xMin(), area.yMin()))
        || rings(zone)
            .anyMatch(
                ring -> {
                  for (int i = 1; i < ring.length; i++) {
                    if (!(box.contains(ring[i - 1]) && box.contains(ring[i]))
                        && inBox.intersects(ring[i - 1], ring[i])) {
                      return true;
                    }
                  }
                  return false;
                });
  }

  private static Stream<Coordinate[]> rings(NoFlyZone zone) {
    return Stream.concat(Stream.of(zone.polygon().shell()), zone.polygon().holes().stream())
        .map(AreaPressure::closed);
  }

  private static Coordinate[] closed(List<Point> ring) {
    return Stream.concat(ring.stream(), Stream.of(ring.get(0)))
        .map(point -> new Coordinate(point.x(), point.y()))
        .toArray(Coordinate[]::new);
  }
}
