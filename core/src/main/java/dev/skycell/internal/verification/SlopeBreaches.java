package dev.skycell.internal.verification;

import dev.skycell.scenario.CellMap;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * How far a drone that holds its height above the sea could drift through a limit.
 *
 * <p>A plan's drift counts from the ground under its position. Limits follow the ground, so one
 * that is kept there can be broken a few metres down or up a slope. Bilinear ground is highest and
 * lowest at a cell's centre or on a region's rim, so only those places are looked at.
 */
public final class SlopeBreaches {
  private static final double RIM_STEP_METRES = 0.05;
  private static final int FEWEST_BEARINGS = 72;
  private static final int MOST_BEARINGS = 7200;
  private static final int NEWTON_STEPS = 4;

  /**
   * A limit that is broken.
   *
   * @param metres by how much
   * @param limit completes "it can end 3 m …". For a ceiling, the zone's name is still to follow
   * @param zone for a ceiling, the zone's place in the scenario's list
   */
  public record Breach(double metres, String limit, OptionalInt zone) {}

  /** A place to drift to, relative to the drone, and the drone's height above the ground there. */
  private record Spot(double east, double north, double aboveGround) {}

  private final Terrain terrain;
  private final Position uav;
  private final double aboveSea;
  private final double radius;
  private final int bearings;
  private final List<Spot> spots = new ArrayList<>();

  private SlopeBreaches(Terrain terrain, Position uav, double radius) {
    this.terrain = terrain;
    this.uav = uav;
    this.radius = radius;
    aboveSea = terrain.aboveSea(uav);
    int rounds = (int) Math.ceil(2 * Math.PI * radius / RIM_STEP_METRES / FEWEST_BEARINGS);
    bearings = Math.min(MOST_BEARINGS, rounds * FEWEST_BEARINGS);
    for (int bearing = 0; bearing < bearings; bearing++) {
      double angle = 2 * Math.PI * bearing / bearings;
      spots.add(spot(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    addCellCentres();
  }

  /**
   * Returns the worst breach by some drones of a ceiling, of the greatest altitude and of the
   * least, in that order, leaving out those that are too small.
   *
   * @param slackMetres how much of the drift along the ground is forgiven
   */
  public static List<Breach> of(
      Scenario scenario, List<Position> drones, double slackMetres, double leastMetres) {
    double drift = scenario.driftMetres();
    if (scenario.terrain().isEmpty() || drift <= slackMetres) {
      return List.of();
    }
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    List<Breach> ceilings = new ArrayList<>();
    for (Position uav : drones) {
      SlopeBreaches disc = new SlopeBreaches(scenario.terrain().get(), uav, drift - slackMetres);
      DoubleSummaryStatistics own =
          disc.spots.stream().mapToDouble(Spot::aboveGround).summaryStatistics();
      heights.combine(own);
      for (int i = 0; i < scenario.noFly().size(); i++) {
        NoFlyZone zone = scenario.noFly().get(i);
        double allowed = zone.ceiling().orElse(Double.POSITIVE_INFINITY) - drift;
        if (own.getMax() > allowed) {
          double over = disc.highestOver(zone) - allowed;
          ceilings.add(new Breach(over, "over the ceiling of ", OptionalInt.of(i)));
        }
      }
    }
    Optional<Breach> ceiling = ceilings.stream().max(Comparator.comparingDouble(Breach::metres));
    double lowest = heights.getMin() - drift;
    Breach top =
        new Breach(
            heights.getMax() + drift - scenario.altitude().max(),
            "over the greatest altitude",
            OptionalInt.empty());
    Breach bottom =
        new Breach(
            scenario.altitude().min() - lowest,
            "under the least altitude" + (lowest < 0 ? ", which is in the ground" : ""),
            OptionalInt.empty());
    return Stream.concat(ceiling.stream(), Stream.of(top, bottom))
        .filter(breach -> breach.metres() >= leastMetres)
        .toList();
  }

  private Spot spot(double east, double north) {
    return new Spot(east, north, aboveSea - terrain.heightAt(uav.x() + east, uav.y() + north));
  }

  /** Finds each cell's centre by Newton's method, with the raster's scale at the drone. */
  private void addCellCentres() {
    CellMap cells = terrain.cells();
    double column = cells.columnAt(uav.x(), uav.y());
    double row = cells.rowAt(uav.x(), uav.y());
    double columnsEast = cells.columnAt(uav.x() + 1, uav.y()) - column;
    double columnsNorth = cells.columnAt(uav.x(), uav.y() + 1) - column;
    double rowsEast = cells.rowAt(uav.x() + 1, uav.y()) - row;
    double rowsNorth = cells.rowAt(uav.x(), uav.y() + 1) - row;
    double determinant = columnsEast * rowsNorth - columnsNorth * rowsEast;
    double columns = radius * Math.hypot(columnsEast, columnsNorth) + 1;
    double rows = radius * Math.hypot(rowsEast, rowsNorth) + 1;
    int lastColumn = (int) Math.min(terrain.columns() - 1, column + columns);
    int lastRow = (int) Math.min(terrain.rows() - 1, row + rows);
    for (int c = (int) Math.max(0, column - columns); c <= lastColumn; c++) {
      for (int r = (int) Math.max(0, row - rows); r <= lastRow; r++) {
        double east = 0;
        double north = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
          double across = c - cells.columnAt(uav.x() + east, uav.y() + north);
          double down = r - cells.rowAt(uav.x() + east, uav.y() + north);
          east += (across * rowsNorth - down * columnsNorth) / determinant;
          north += (down * columnsEast - across * rowsEast) / determinant;
        }
        if (Math.hypot(east, north) <= radius) {
          spots.add(spot(east, north));
        }
      }
    }
  }

  /** Returns the greatest height above the ground within a zone, or minus infinity. */
  private double highestOver(NoFlyZone zone) {
    LocalView view = new LocalView(zone.polygon(), uav, radius);
    double highest = Double.NEGATIVE_INFINITY;
    if (view.sides().isEmpty() && !view.mayHold(0, 0)) {
      return highest;
    }
    for (Spot spot : spots) {
      if (spot.aboveGround() > highest && view.mayHold(spot.east(), spot.north())) {
        highest = spot.aboveGround();
      }
    }
    for (LocalView.Side side : view.sides()) {
      double half = Math.sqrt(Math.max(0, radius * radius - side.distance() * side.distance()));
      double start = Math.max(side.start(), -half);
      double length = Math.min(side.end(), half) - start;
      int steps = 1 + (int) (length / (2 * Math.PI * radius) * bearings);
      for (int k = 0; k <= steps; k++) {
        double mark = start + length * k / steps;
        double east = side.normalX() * side.distance() + side.normalY() * mark;
        double north = side.normalY() * side.distance() - side.normalX() * mark;
        highest = Math.max(highest, spot(east, north).aboveGround());
      }
    }
    return highest;
  }
}
