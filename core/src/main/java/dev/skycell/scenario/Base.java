package dev.skycell.scenario;

import dev.skycell.internal.validation.Require;

/**
 * A place on the ground that drones launch from.
 *
 * @param id its name in plans
 * @param point where it is
 */
public record Base(String id, Point point) {

  /** Checks the id. */
  public Base {
    Require.id(id);
  }

  /** Returns the position at some height above it. */
  public Position above(double metres) {
    return new Position(point.x(), point.y(), metres);
  }
}
