package dev.skycell.formats.internal.plan;

import dev.skycell.formats.internal.text.Text;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;

/**
 * Warns where a drone that holds its height above the sea could drift through a limit.
 *
 * <p>A plan's drift counts from the ground under its position. Limits follow the ground, so one
 * that is kept there can be broken a few metres down or up a slope.
 */
public final class SlopeDrift {
  private static final int RINGS = 8;
  private static final int BEARINGS = 72;

  /** No raster is good to less than this. */
  private static final double NOTABLE_METRES = 0.5;

  /** A place that a drone can drift to, and its height above the ground there. */
  private record Spot(Coordinate at, double aboveGround) {}

  private record Breach(double metres, String limit) {}

  private SlopeDrift() {}

  public static Optional<String> warning(Scenario scenario, List<Position> drones) {
    if (scenario.terrain().isEmpty() || scenario.driftMetres() == 0) {
      return Optional.empty();
    }
    double drift = scenario.driftMetres();
    List<Spot> spots =
        drones.stream()
            .flatMap(uav -> spots(scenario.terrain().get(), uav, drift).stream())
            .toList();
    double highest = spots.stream().mapToDouble(Spot::aboveGround).max().orElse(0) + drift;
    Stream<Breach> ceilings =
        scenario.noFly().stream()
            .filter(zone -> zone.ceiling().orElse(highest) < highest)
            .flatMap(zone -> overCeiling(zone, spots, drift));
    List<String> breaches =
        Stream.of(
                ceilings,
                Stream.of(
                    new Breach(highest - scenario.altitude().max(), "over the greatest altitude")),
                spots.stream()
                    .map(
                        spot ->
                            new Breach(
                                scenario.altitude().min() - (spot.aboveGround() - drift),
                                spot.aboveGround() < drift
                                    ? "under the least altitude, which is in the ground"
                                    : "under the least altitude")))
            .flatMap(kind -> kind.max(Comparator.comparingDouble(Breach::metres)).stream())
            .filter(breach -> breach.metres() >= NOTABLE_METRES)
            .map(breach -> Text.decimals(breach.metres(), 1) + " m " + breach.limit())
            .toList();
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the ground slopes, so a drone that drifts sideways at one height above the sea can end "
                + String.join(", or ", breaches)
                + "; fly it following the terrain, or allow for that in --altitude");
  }

  private static List<Spot> spots(Terrain terrain, Position uav, double drift) {
    double aboveSea = terrain.aboveSea(uav);
    List<Spot> spots = new ArrayList<>();
    for (int ring = 1; ring <= RINGS; ring++) {
      for (int bearing = 0; bearing < BEARINGS; bearing++) {
        double angle = 2 * Math.PI * bearing / BEARINGS;
        double x = uav.x() + drift * ring / RINGS * Math.cos(angle);
        double y = uav.y() + drift * ring / RINGS * Math.sin(angle);
        spots.add(new Spot(new Coordinate(x, y), aboveSea - terrain.heightAt(x, y)));
      }
    }
    return spots;
  }

  private static Stream<Breach> overCeiling(NoFlyZone zone, List<Spot> spots, double drift) {
    double ceiling = zone.ceiling().orElseThrow();
    String limit =
        "over the ceiling of "
            + zone.name().map(Text::quote).orElse("a zone")
            + " (unless that is a limit above the sea)";
    return spots.stream()
        .filter(spot -> spot.aboveGround() + drift > ceiling)
        .sorted(Comparator.comparingDouble(Spot::aboveGround).reversed())
        .filter(
            spot ->
                inside(zone.polygon().shell(), spot.at())
                    != zone.polygon().holes().stream().anyMatch(hole -> inside(hole, spot.at())))
        .limit(1)
        .map(spot -> new Breach(spot.aboveGround() + drift - ceiling, limit));
  }

  private static boolean inside(List<Point> ring, Coordinate at) {
    RayCrossingCounter crossings = new RayCrossingCounter(at);
    Point last = ring.get(ring.size() - 1);
    for (Point next : ring) {
      crossings.countSegment(
          new Coordinate(last.x(), last.y()), new Coordinate(next.x(), next.y()));
      last = next;
    }
    return crossings.getLocation() == Location.INTERIOR;
  }
}
