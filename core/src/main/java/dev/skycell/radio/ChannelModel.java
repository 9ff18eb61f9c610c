package dev.skycell.radio;

import java.util.OptionalDouble;

/**
 * A model of the loss between a drone and a user, in place of the built-in one. The backhaul keeps
 * its line of sight, and over terrain the diffraction loss is added.
 *
 * <p>An implementation is immutable and safe for several threads. To be found by name, it is
 * public, has a public constructor without arguments, and is listed in {@code
 * META-INF/services/dev.skycell.radio.ChannelModel}. Test it with {@code ChannelModelContract}.
 */
public interface ChannelModel {

  /**
   * A closed range of distances or heights, in metres.
   *
   * @param min the least, which is not negative
   * @param max the greatest
   */
  record Range(double min, double max) {}

  /** Returns the name that chooses it, in lower-case letters, digits and hyphens. */
  String name();

  /**
   * Returns the path loss, or positive infinity where there is no link. Each height is above the
   * ground at its own end. No argument is negative, and any may be 0.
   *
   * @param radio gives the carrier and the environment
   */
  double lossDb(Radio radio, double groundMetres, double uavMetres, double userMetres);

  /**
   * Returns no more than the least {@link #lossDb} within some ranges. The global search needs this
   * bound, and its claims are only as true as the bound is. It should approach the loss as the
   * ranges shrink. A model gives it always or never.
   */
  default OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
    return OptionalDouble.empty();
  }
}
