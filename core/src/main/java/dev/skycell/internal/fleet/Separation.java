package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.scenario.Position;
import java.util.List;

/**
 * The least distance between two drones.
 *
 * @param metres in 3-D, between heights above the sea
 * @param ground what a drone's z counts from
 */
public record Separation(double metres, Ground ground) {

  /** Plans keep this much more, so that no rounding brings two too close. */
  private static final double MARGIN = 1e-9;

  /** Returns the positions that are too close to some drones. */
  public Exclusion around(List<Allocation> drones) {
    return metres == 0 || drones.isEmpty()
        ? Exclusion.NONE
        : new Balls(
            drones.stream().map(Allocation::position).toList(), metres * (1 + MARGIN), ground);
  }

  private record Balls(List<Position> centres, double radius, Ground ground) implements Exclusion {

    private double aboveSea(Position at) {
      return ground.heightAt(at.x(), at.y()) + at.z();
    }

    private boolean isWithin(double along, double rise) {
      return along * along + rise * rise < radius * radius;
    }

    private boolean isNear(Position centre, Position at) {
      double along = centre.groundDistance(at);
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
        double along = centre.groundDistance(box.furthest(centre));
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
