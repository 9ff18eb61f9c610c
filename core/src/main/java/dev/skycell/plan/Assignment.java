package dev.skycell.plan;

import java.util.OptionalDouble;

/**
 * One served user.
 *
 * @param user the user's id
 * @param rateMbps the tier
 * @param bandwidthHz the share of the band that gives that rate
 * @param profit what the user pays
 * @param terrainLossDb over terrain, the link's diffraction loss
 */
public record Assignment(
    String user, double rateMbps, double bandwidthHz, double profit, OptionalDouble terrainLossDb) {

  /** Creates an assignment over flat ground. */
  public Assignment(String user, double rateMbps, double bandwidthHz, double profit) {
    this(user, rateMbps, bandwidthHz, profit, OptionalDouble.empty());
  }
}
