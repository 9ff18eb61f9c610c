package dev.skycell.internal.links;

import dev.skycell.scenario.Area;

/**
 * Ranks the users of one layer by a remoteness: wherever the UAV is, the less remote of two has no
 * more loss than the other.
 */
public interface Proximity {
  /** Returns a number that the users who can be ranked together share. */
  int layer(int user);

  /** Returns a user's least remoteness while the UAV is over some ground. */
  double nearest(int user, Area ground);

  /** Returns no less than the greatest. */
  double furthest(int user, Area ground);
}
