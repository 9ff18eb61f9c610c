package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import java.util.List;

/**
 * The least distance between two drones.
 *
 * @param metres in 3-D, between heights above the sea
 * @param stretch distances along the ground are divided by this, as a map may overstate them
 * @param ground what a drone's z counts from
 */
public record Separation(double metres, double stretch, Ground ground) {

  private static final double EARTH_RADIUS_METRES = 6_371_000;

  /** Enough for 150 km from a map's centre. Coordinates beyond that cannot be from a map. */
  private static final double MOST_STRETCH = 1.2e-4;

  /**
   * Returns a separation that also holds on the Earth, if an area is on a map. At a distance ρ from
   * its centre, the projection overstates lengths by up to {@code (ρ / R)² / 6}.
   */
  public static Separation within(Area area, double metres, Ground ground) {
    double angle =
        Math.hypot(Math.max(-area.xMin(), area.xMax()), Math.max(-area.yMin(), area.yMax()))
            / EARTH_RADIUS_METRES;
    return new Separation(metres, 1 + 1e-9 + Math.min(MOST_STRETCH, angle * angle / 5), ground);
  }

  Separation times(double factor) {
    return new Separation(metres * factor, stretch, ground);
  }

  double aboveSea(Position at) {
    return ground.heightAt(at.x(), at.y()) + at.z();
  }

  /** Returns the positions that are too close to some drones. */
  public Exclusion around(List<Allocation> drones) {
    return aroundPositions(drones.stream().map(Allocation::position).toList());
  }

  public Exclusion aroundPositions(List<Position> drones) {
    return metres == 0 || drones.isEmpty()
        ? Exclusion.NONE
        : new Balls(drones, metres, stretch, ground);
  }

  private record Balls(List<Position> centres, double radius, double stretch, Ground ground)
      implements Exclusion {

    private double aboveSea(Position at) {
      return ground.heightAt(at.x(), at.y()) + at.z();
    }

    private boolean isWithin(double along, double rise) {
      return along * along + rise * rise < radius * radius;
    }

    private boolean isNear(Position centre, Position at) {
      double along = centre.groundDistance(at) / stretch;
      return along < radius && isWithin(along, aboveSea(at) - aboveSea(centre));
    }

    @Override
    public boolean excludes(Position position) {
      for (Position centre : centres) {
        if (isNear(centre, position)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean excludesAll(Box box) {
      for (Position centre : centres) {
        double along = centre.groundDistance(box.furthest(centre)) / stretch;
        if (along < radius) {
          Ground.Patch patch = ground.under(box.ground());
          double above = patch.highest() + box.heights().max() - aboveSea(centre);
          double below = aboveSea(centre) - patch.lowest() - box.heights().min();
          if (isWithin(along, Math.max(above, below))) {
            return true;
          }
        }
      }
      return false;
    }

    /** Moves along the ground, where there is most room. */
    @Override
    public Position pushedOut(Position position) {
      Position at = position;
      for (Position centre : centres) {
        if (isNear(centre, at)) {
          double rise = aboveSea(at) - aboveSea(centre);
          double needed = Math.sqrt(radius * radius - rise * rise) * stretch + 1e-6;
          double bearing = Math.atan2(at.y() - centre.y(), at.x() - centre.x());
          at =
              new Position(
                  centre.x() + needed * Math.cos(bearing),
                  centre.y() + needed * Math.sin(bearing),
                  at.z());
        }
      }
      return at;
    }
  }
}
