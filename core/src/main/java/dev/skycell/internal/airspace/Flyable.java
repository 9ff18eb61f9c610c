package dev.skycell.internal.airspace;

import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import java.util.Optional;

/**
 * A rule that a plan's positions must keep, but that no bound knows of. A search under it proves
 * nothing. Immutable and safe for several threads.
 */
public interface Flyable {

  /** Returns whether a position that the airspace allows keeps the rule. */
  boolean holds(Position position);

  /** Estimates the altitudes at which it is kept over a point, if there are any. */
  Optional<AltitudeRange> altitudesOver(Point point);

  /** Returns the side of a box so small that a few of its points can speak for it. */
  double sampledMetres();
}
