package dev.skycell.internal.airspace;

import dev.skycell.internal.space.Box;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/** Finds an allowed position near a point, by best-first search over halves of the area. */
final class NearestClear {
  private record Cell(Area area, double distance) {}

  private NearestClear() {}

  /**
   * Returns an allowed position at a point's altitude, if there is any.
   *
   * @param slack how much further it may be than the nearest, as a share of its distance; with 1,
   *     any will do
   */
  static Optional<Position> to(Position wanted, Airspace airspace, Area area, double slack) {
    PriorityQueue<Cell> cells = new PriorityQueue<>(Comparator.comparingDouble(Cell::distance));
    cells.add(new Cell(area, 0));
    Position best = null;
    double worthwhile = Double.POSITIVE_INFINITY;
    while (!cells.isEmpty() && cells.element().distance() < worthwhile) {
      Area cell = cells.remove().area();
      List<Point> hull = airspace.hull(cell, wanted.z());
      for (Point corner : hull) {
        Position at = airspace.settled(new Position(corner.x(), corner.y(), wanted.z()));
        if ((best == null || wanted.groundDistance(at) < wanted.groundDistance(best))
            && airspace.allows(at)) {
          best = at;
          worthwhile = wanted.groundDistance(at) * (1 - slack);
        }
      }
      if (!hull.isEmpty() && Math.max(cell.width(), cell.depth()) > airspace.toleranceMetres()) {
        for (Box half : new Box(cell, new AltitudeRange(wanted.z(), wanted.z())).halvesOfGround()) {
          cells.add(new Cell(half.ground(), half.ground().distanceTo(wanted)));
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
