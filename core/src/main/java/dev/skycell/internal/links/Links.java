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
  /** Returns how many users it has, each of whom stands for a whole place in the search. */
  int placeCount();

  Tiers tiers();

  /** Returns the stations, and any own backhaul, by falling band. */
  List<BackhaulLink> stations();

  /** Returns the stations without duplicates, which one drone never needs. */
  List<BackhaulLink> distinctStations();

  /** Returns the loss to a user. If no tier fits any band, it may return any loss as hopeless. */
  double loss(int user, Position uav);

  /** Returns no more than the loss from a drone that serves others, and is taken not to drift. */
  double interferenceLoss(int user, Position uav);

  /**
   * Returns how much more loss a user could take before the drone lost the phone, if the band's
   * reach does not say.
   */
  default double spareForPhone(int user, Position uav) {
    return Double.POSITIVE_INFINITY;
  }

  /** Returns false if {@link #lossOver} only estimates, so that a search on it proves nothing. */
  boolean isBounded();

  /**
   * Bounds every user's loss from below throughout a box.
   *
   * @param slopMetres more than the rounding error of any position in it
   */
  LossBound lossOver(Box box, double slopMetres);

  /** Returns the altitudes, lowest first, at which a user's loss has a kink that no plane spans. */
  double[] kinkAltitudes();

  /** Returns whether losses are so slow to compute that ruling users out early always pays. */
  boolean isCostly();

  /** Returns the ground that heights count from. */
  Ground ground();

  /** Returns the diffraction loss of a link to a user or a station; empty over flat ground. */
  OptionalDouble terrainLossDb(Position uav, Position end);

  /** Returns how users can be ranked by loss without computing it, if they can. */
  Optional<Proximity> proximity();
}
