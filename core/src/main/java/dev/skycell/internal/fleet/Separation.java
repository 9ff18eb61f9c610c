package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.scenario.Position;
import java.util.List;

/**
 * The least distance between two drones.
 *
 * @param metres in 3-D
 */
public record Separation(double metres) {

  /** Plans keep this much more, so that no rounding brings two too close. */
  private static final double MARGIN = 1e-9;

  /** Returns the positions that are too close to some drones. */
  public Exclusion around(List<Allocation> drones) {
    return metres == 0 || drones.isEmpty()
        ? Exclusion.NONE
        : new Balls(drones.stream().map(Allocation::position).toList(), metres * (1 + MARGIN));
  }

  private record Balls(List<Position> centres, double radius) implements Exclusion {

    private static double distance(Position a, Position b) {
      double ground = a.groundDistance(b);
      return Math.sqrt(ground * ground + (a.z() - b.z()) * (a.z() - b.z()));
    }

    @Override
    public boolean excludes(Position position) {
      for (Position centre : centres) {
        if (distance(centre, position) < radius) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean excludesAll(Box box) {
      for (Position centre : centres) {
        if (distance(centre, box.furthest(centre)) < radius) {
          return true;
        }
      }
      return false;
    }

    /** Moves along the ground, where there is most room. */
    @Override
    public Position pushedOut(Position position) {
      Position at = position;
      for (Position centre : centres) {
        if (distance(centre, at) < radius) {
          double rise = at.z() - centre.z();
          double needed = Math.sqrt(radius * radius - rise * rise) * (1 + MARGIN) + 1e-6;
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
