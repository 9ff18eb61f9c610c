package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Ceilings;
import dev.skycell.internal.ground.Ground;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The heights above the sea that a drone may have along a path: over the ground and under the
 * ceilings, with room for its drift. A straight line between allowed heights at two neighbouring
 * <i>gates</i> is allowed throughout. Immutable.
 */
final class Corridor {

  /** Under a ceiling, gates are at most this far apart, so a drone stays low this much too long. */
  private static final double UNDER_CEILING_METRES = 4;

  /** Between two gates, the ground's height varies by at most this, unless they are this near. */
  private static final double RELIEF_METRES = 1;

  private static final double NEAREST_METRES = 0.02;

  /**
   * A place along the path.
   *
   * @param along its distance from the start
   * @param corner whether the path bends there
   */
  record Gate(Coordinate at, double along, double low, double high, boolean corner) {}

  private final Scenario scenario;
  private final Ground ground;
  private final Ceilings ceilings;
  private final List<Gate> gates = new ArrayList<>();
  private boolean passable = true;

  private Corridor(Scenario scenario, Ground ground, Ceilings ceilings) {
    this.scenario = scenario;
    this.ground = ground;
    this.ceilings = ceilings;
  }

  /** Returns the gates along a path, unless it leaves the terrain, or has no room somewhere. */
  static Optional<List<Gate>> along(
      List<Coordinate> path, Scenario scenario, Ground ground, Ceilings ceilings) {
    Corridor corridor = new Corridor(scenario, ground, ceilings);
    corridor.gates.add(
        new Gate(path.get(0), 0, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true));
    for (int i = 1; i < path.size(); i++) {
      corridor.extend(path.get(i - 1), path.get(i), true);
    }
    return corridor.passable ? Optional.of(corridor.gates) : Optional.empty();
  }

  private void extend(Coordinate from, Coordinate to, boolean corner) {
    if (!passable) {
      return;
    }
    double drift = scenario.driftMetres();
    double metres = from.distance(to);
    Ground.Patch patch =
        ground.under(
            new Area(
                Math.min(from.x, to.x),
                Math.max(from.x, to.x),
                Math.min(from.y, to.y),
                Math.max(from.y, to.y)));
    // A narrow gap between zones is closed too, at most two slivers' widths from either.
    double ceiling = ceilings.near(from, to, drift + 2 * scenario.sliverMetres());
    double top = Math.min(ceiling, scenario.altitude().max()) - drift;
    double bottom = scenario.altitude().min() + drift;
    boolean rough =
        patch.highest() - patch.lowest()
            > Math.max(NEAREST_METRES, Math.min(RELIEF_METRES, (top - bottom) / 4));
    if ((rough && metres > NEAREST_METRES)
        || (Double.isFinite(ceiling) && metres > UNDER_CEILING_METRES)) {
      Coordinate middle = LineSegment.midPoint(from, to);
      extend(from, middle, false);
      extend(middle, to, corner);
      return;
    }
    double low = patch.highest() + bottom;
    double high = patch.lowest() + top;
    Gate last = gates.remove(gates.size() - 1);
    Gate narrowed =
        new Gate(
            last.at, last.along, Math.max(last.low, low), Math.min(last.high, high), last.corner);
    gates.add(narrowed);
    gates.add(new Gate(to, last.along + metres, low, high, corner));
    passable =
        narrowed.low <= narrowed.high
            && scenario.terrain().stream()
                .allMatch(terrain -> knowsGroundRound(terrain, to, drift));
  }

  private static boolean knowsGroundRound(Terrain terrain, Coordinate at, double metres) {
    return terrain.covers(at.x - metres, at.y)
        && terrain.covers(at.x + metres, at.y)
        && terrain.covers(at.x, at.y - metres)
        && terrain.covers(at.x, at.y + metres);
  }
}
