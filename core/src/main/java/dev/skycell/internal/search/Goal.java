package dev.skycell.internal.search;

import dev.skycell.internal.validation.Require;
import dev.skycell.scenario.Position;
import java.util.OptionalInt;

/** What a search is asked for. */
public sealed interface Goal {
  /** Returns whether the plan is a fleet's, even if it has only one drone. */
  default boolean isFleet() {
    return this instanceof BestFleet || this instanceof Cover;
  }

  /** The best station and tiers at one position. */
  record At(Position position) implements Goal {}

  /** The best position for one drone, whatever number of drones the scenario allows. */
  record BestPosition() implements Goal {}

  /** The fleet that earns most, of at most some drones, or else of the scenario's. */
  record BestFleet(OptionalInt drones) implements Goal {
    public BestFleet() {
      this(OptionalInt.empty());
    }
  }

  /** The fewest drones that serve a share of the users, from 0 to 1. */
  record Cover(double share) implements Goal {
    public Cover {
      Require.between("share", share, 0, 1);
    }
  }
}
