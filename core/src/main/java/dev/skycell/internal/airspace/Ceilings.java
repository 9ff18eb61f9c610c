package dev.skycell.internal.airspace;

import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The zones that a drone can pass under. Immutable and safe for several threads. */
public final class Ceilings {

  private record Lid(ZoneShape shape, double ceiling) {}

  private final SpatialIndex<Lid> lids;

  /**
   * Takes the zones whose ceiling is in the altitude range, and leaves room for a drone at some
   * altitude.
   */
  public Ceilings(Scenario scenario, double altitude) {
    List<Lid> all = new ArrayList<>();
    for (NoFlyZone zone : scenario.noFly()) {
      double ceiling = zone.ceiling().orElse(Double.NEGATIVE_INFINITY);
      if (ceiling - scenario.driftMetres() >= altitude && ceiling < scenario.altitude().max()) {
        all.add(new Lid(ZoneShape.of(zone.polygon()), ceiling));
      }
    }
    lids = new SpatialIndex<>(all, lid -> lid.shape.envelope());
  }

  /** Returns the lowest ceiling that is nearer than some metres to a line, or infinity. */
  public double near(Coordinate from, Coordinate to, double metres) {
    Envelope around = new Envelope(from, to);
    around.expandBy(metres);
    double lowest = Double.POSITIVE_INFINITY;
    for (Lid lid : lids.near(around)) {
      if (lid.ceiling < lowest
          && (lid.shape.covers(from)
              || lid.shape.edges(around, 0).stream()
                  .anyMatch(
                      edge ->
                          Distance.segmentToSegment(
                                  from, to, edge.point(edge.from(), 0), edge.point(edge.to(), 0))
                              < metres))) {
        lowest = lid.ceiling;
      }
    }
    return lowest;
  }
}
