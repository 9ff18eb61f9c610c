package dev.skycell.planning.internal;

import dev.skycell.internal.settings.Setting;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import dev.skycell.sites.internal.airspace.ValidShape;
import dev.skycell.sites.internal.text.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * Warns where a drone that holds its height above the sea could drift through a limit.
 *
 * <p>A plan's drift counts from the ground under its position. Limits follow the ground, so one
 * that is kept there can be broken a few metres down or up a slope.
 */
final class SlopeDrift {
  private static final int RINGS = 8;
  private static final int BEARINGS = 72;

  /** No raster is good to less than this. */
  private static final double NOTABLE_METRES = 0.5;

  /** A place that a drone can drift to, and its height above the ground there. */
  private record Spot(Coordinate at, double aboveGround) {}

  private record Breach(double metres, String limit) {}

  private SlopeDrift() {}

  static Optional<String> warning(Scenario scenario, List<Position> drones) {
    if (scenario.terrain().isEmpty() || scenario.driftMetres() == 0) {
      return Optional.empty();
    }
    double drift = scenario.driftMetres();
    List<Spot> spots =
        drones.stream()
            .flatMap(uav -> spots(scenario.terrain().get(), uav, drift).stream())
            .toList();
    DoubleSummaryStatistics heights =
        spots.stream().mapToDouble(Spot::aboveGround).summaryStatistics();
    double highest = heights.getMax() + drift;
    double lowest = heights.getMin() - drift;
    Optional<Breach> ceiling =
        scenario.noFly().stream()
            .filter(zone -> zone.ceiling().orElse(highest) < highest)
            .flatMap(zone -> overCeiling(zone, spots, drift))
            .max(Comparator.comparingDouble(Breach::metres));
    Breach top = new Breach(highest - scenario.altitude().max(), "over the greatest altitude");
    Breach bottom =
        new Breach(
            scenario.altitude().min() - lowest,
            "under the least altitude" + (lowest < 0 ? ", which is in the ground" : ""));
    List<String> breaches =
        Stream.concat(ceiling.stream(), Stream.of(top, bottom))
            .filter(breach -> breach.metres() >= NOTABLE_METRES)
            .map(breach -> Text.decimals(breach.metres(), 1) + " m " + breach.limit())
            .toList();
    return breaches.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the ground slopes, so a drone that drifts sideways at one height above the sea can end "
                + String.join(", or ", breaches)
                + "; fly it following the terrain, or allow for that in "
                + Setting.ALTITUDE.mention());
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
    Geometry shape = ValidShape.of(zone.polygon());
    return spots.stream()
        .filter(spot -> SimplePointInAreaLocator.locate(spot.at(), shape) == Location.INTERIOR)
        .map(spot -> new Breach(spot.aboveGround() + drift - ceiling, limit));
  }
}
