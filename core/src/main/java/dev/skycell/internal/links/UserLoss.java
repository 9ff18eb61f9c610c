package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;

/**
 * The loss to each user before any diffraction, in nats. With drift, it is the worst. Immutable.
 */
interface UserLoss {

  /** Returns the scenario's own channel model if it has one, and else the built-in one. */
  static UserLoss of(Scenario scenario, LinkBudget budget, Ground ground, double driftMetres) {
    return scenario.radio().model().isPresent()
        ? new ModelLoss(scenario, budget, driftMetres)
        : new StatisticalLoss(
            budget, driftMetres, StatisticalLoss.coordinates(scenario.users(), ground));
  }

  /** Returns it for a UAV that is at some height above the sea. */
  double loss(int user, Position uav, double aboveSea);

  /** Bounds it over a box, whose heights above the sea are between two. */
  LossBound over(Box box, double lowest, double highest, double slopMetres);

  /** Returns whether {@link #over} gives true bounds, and not estimates. */
  default boolean isBounded() {
    return true;
  }
}
