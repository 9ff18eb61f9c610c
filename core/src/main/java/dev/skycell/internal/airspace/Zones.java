package dev.skycell.internal.airspace;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** A scenario's zones and geofence, as the highest allowed altitude over each point. */
final class Zones {
  private record Zone(int index, Outline outline, double ceiling) {}

  private final List<Zone> zones = new ArrayList<>();
  private final SpatialIndex<Zone> index;
  private final @Nullable Outline geofence;

  Zones(Scenario scenario) {
    for (NoFlyZone zone : scenario.noFly()) {
      zones.add(
          new Zone(
              zones.size(),
              new Outline(zone.polygon()),
              zone.ceiling().orElse(Double.NEGATIVE_INFINITY)));
    }
    index = new SpatialIndex<>(zones, zone -> zone.outline().envelope());
    geofence = scenario.geofence().map(Outline::new).orElse(null);
  }

  /** Returns the highest allowed altitude over a point: infinite if any is, negative if none is. */
  double top(Coordinate point, double tolerance) {
    if (outsideGeofence(point, tolerance)) {
      return Double.NEGATIVE_INFINITY;
    }
    double top = Double.POSITIVE_INFINITY;
    for (Zone zone : index.near(new Envelope(point))) {
      if (zone.ceiling() < top && zone.outline().holds(point, tolerance)) {
        top = zone.ceiling();
      }
    }
    return top;
  }

  /** Says which rule forbids a position, if one does. */
  Optional<String> objection(Position position, double tolerance) {
    Coordinate point = new Coordinate(position.x(), position.y());
    if (outsideGeofence(point, tolerance)) {
      return Optional.of("outside the area");
    }
    return index.near(new Envelope(point)).stream()
        .filter(zone -> position.z() > zone.ceiling() && zone.outline().holds(point, tolerance))
        .min(Comparator.comparingInt(Zone::index))
        .map(
            zone ->
                "inside no-fly zone "
                    + (zone.index() + 1)
                    + (zone.ceiling() >= 0
                        ? ", above its ceiling of " + Require.text(zone.ceiling()) + " m"
                        : ""));
  }

  private boolean outsideGeofence(Coordinate point, double tolerance) {
    return geofence != null && geofence.excludes(point, tolerance);
  }

  /** Returns the ceilings of the zones that may meet a window. */
  DoubleStream ceilings(Envelope window) {
    return index.near(window).stream().mapToDouble(Zone::ceiling);
  }

  /** Returns the edges of the zones and the geofence that may meet a window. */
  List<LineSegment> edges(Envelope window) {
    return Stream.concat(zones.stream().map(Zone::outline), Stream.ofNullable(geofence))
        .flatMap(outline -> outline.edges().stream())
        .filter(edge -> window.intersects(edge.p0, edge.p1))
        .toList();
  }
}
