package dev.skycell.internal.routes;

import dev.skycell.internal.airspace.Ceilings;
import dev.skycell.internal.airspace.Flyable;
import dev.skycell.internal.ground.Ground;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * The rule that a drone on station keeps its limits while it holds its height above the sea. The
 * limits follow the ground, so on a slope its drift needs more room than on the level.
 */
public final class HoldsHeight implements Flyable {

  /** The ground under the drift is bounded on a grid with this many squares to a side. */
  private static final int SQUARES = 6;

  /** A zone that the drift only touches is not over it. */
  private static final double TOUCHING_METRES = 1e-6;

  private final Scenario scenario;
  private final Ground ground;
  private final Ceilings ceilings;
  private final double drift;

  public HoldsHeight(Scenario scenario, Ground ground) {
    this.scenario = scenario;
    this.ground = ground;
    drift = scenario.driftMetres();
    ceilings = new Ceilings(scenario, scenario.altitude().min() + drift);
  }

  /** Returns whether the rule asks anything of a scenario. */
  public static boolean mattersIn(Scenario scenario) {
    return scenario.terrain().isPresent() && scenario.driftMetres() > 0;
  }

  @Override
  public boolean holds(Position position) {
    return !mattersIn(scenario)
        || altitudesOver(new Point(position.x(), position.y()))
            .filter(range -> range.min() <= position.z() && position.z() <= range.max())
            .isPresent();
  }

  @Override
  public Optional<AltitudeRange> altitudesOver(Point point) {
    double bottom = scenario.altitude().min() + drift;
    double top = scenario.altitude().max() - drift;
    if (mattersIn(scenario)) {
      Coordinate at = new Coordinate(point.x(), point.y());
      DoubleSummaryStatistics relief = relief(point);
      double here = ground.heightAt(point.x(), point.y());
      // A millimetre is far within what any raster knows, and lets level ground count as level.
      bottom += Math.max(0, relief.getMax() - here - 1e-3);
      top =
          Math.min(top, ceilings.near(at, at, drift - TOUCHING_METRES) - drift)
              - Math.max(0, here - relief.getMin() - 1e-3);
    }
    return bottom <= top ? Optional.of(new AltitudeRange(bottom, top)) : Optional.empty();
  }

  /** Returns heights that the ground within the drift of a point stays between. */
  private DoubleSummaryStatistics relief(Point point) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    double half = drift / SQUARES;
    for (int column = 0; column < SQUARES; column++) {
      for (int row = 0; row < SQUARES; row++) {
        double east = (2 * column + 1) * half - drift;
        double north = (2 * row + 1) * half - drift;
        double x = point.x() + east;
        double y = point.y() + north;
        Ground.Patch patch = ground.under(new Area(x - half, x + half, y - half, y + half));
        // The square's plane bounds the part of it that is in the disc, as its own extremes do.
        double middle = patch.height() - patch.slopeX() * east - patch.slopeY() * north;
        double swing = drift * Math.hypot(patch.slopeX(), patch.slopeY()) + patch.error();
        heights.accept(Math.min(middle + swing, Math.max(patch.lowest(), middle - swing)));
        heights.accept(Math.max(middle - swing, Math.min(patch.highest(), middle + swing)));
      }
    }
    return heights;
  }

  /** The ground's slope changes from one cell of a raster to the next. */
  @Override
  public double sampledMetres() {
    return Math.max(drift, scenario.terrain().map(Terrain::stepMetres).orElse(0.0));
  }
}
