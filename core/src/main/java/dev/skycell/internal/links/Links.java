package dev.skycell.internal.links;

import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A channel model, as the search sees it. It does not depend on prices, so one serves any number of
 * searches. Immutable and safe for several threads.
 *
 * <p>A loss is a path loss in nats, which a {@link Band} turns into the bandwidth of each tier.
 */
public interface Links {
  int userCount();

  Tiers tiers();

  /** Returns the stations by falling band, and in the scenario's order within one band. */
  List<BackhaulLink> stations();

  /** Returns the same without those that one drone never needs, because another is their equal. */
  List<BackhaulLink> distinctStations();

  /**
   * Returns the loss from a position to a user; or any at which no tier fits a band, if none does.
   */
  double loss(int user, Position uav);

  /**
   * Bounds every user's loss from below throughout a box.
   *
   * @param slopMetres more than the rounding error of any position in it
   */
  LossBound lossOver(Box box, double slopMetres);

  /**
   * Returns, in rising order, the altitudes across which some user's loss has no plane below it.
   */
  double[] kinkAltitudes();

  /** Returns whether a loss costs so much to work out that each user who is ruled out matters. */
  boolean isCostly();

  /** Returns the ground that heights count from. */
  Ground ground();

  /** Returns what the ground costs a link to a user or a station, unless it is flat. */
  OptionalDouble terrainLossDb(Position uav, Position end);

  /** Returns how users can be ranked by loss without computing it, if they can. */
  Optional<Proximity> proximity();
}
