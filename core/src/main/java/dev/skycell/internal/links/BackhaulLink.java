package dev.skycell.internal.links;

import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A station or the drones' own backhaul, and what it gives at each position, in bit/s. Immutable.
 */
public interface BackhaulLink {

  /** What a station gives throughout one box. */
  interface Range {
    /** Returns no more than the least capacity. */
    double least();

    /** Estimates the lowest value of {@link #limits} in the box. No bound rests on it. */
    default double low() {
      return least();
    }

    /** Returns no less than the greatest capacity. */
    double most();

    /**
     * Returns, at a polytope's vertices, a convex function that is nowhere below the capacity.
     *
     * @param slopMetres more than the rounding error of any vertex
     */
    double[] limits(Polytope region, double slopMetres);

    /** Returns, likewise, an affine function that is positive only where a rate is not carried. */
    double[] shortOf(long rateBps, Polytope region, double slopMetres);
  }

  /** Returns its name in plans. */
  String id();

  /** Returns how many drones it can feed. */
  int channels();

  /** Returns where its antenna is, unless it is the drones' own. */
  Optional<Position> mast();

  /** Returns the band that a drone which it feeds shares among its users. */
  Band band();

  double capacity(Position uav);

  /** Returns no more than the true capacity. */
  double capacityBelow(Position uav);

  /** Returns no less than the true capacity. */
  double capacityAbove(Position uav);

  /** Returns the most that a plan can count on, however strong the signal. It may be infinite. */
  double ceiling();

  /**
   * Returns how much more loss it could take, and still carry a rate that is within the ceiling.
   */
  double spareNats(long rateBps, Position uav);

  /** Returns the same link with another band for the users, and some more loss on the backhaul. */
  BackhaulLink with(Band band, double marginNats);

  Range over(Box box);

  /**
   * Suggests positions of a region, near {@code from}, at which a plan can count on a rate. No
   * bound rests on them.
   */
  List<Position> carrying(long rateBps, Position from, Polytope region);

  /**
   * Returns the indices of the stations that no other beats on both band and capacity. A wider band
   * never hurts, even with shared power: the fraction of the band that a user needs falls as the
   * band grows. The exception is a least signal, which the power on a wider band reaches less far
   * with.
   *
   * @param stations in order of falling band, which the result keeps
   * @param least each one's capacity at its worst position
   * @param most each one's capacity at its best position
   */
  static int[] undominated(List<BackhaulLink> stations, double[] least, double[] most) {
    int[] kept = new int[stations.size()];
    int count = 0;
    int leader = 0;
    for (int from = 0, to = 0; from < stations.size(); from = to) {
      leader =
          stations.get(from).band().reach() > stations.get(leader).band().reach() ? from : leader;
      while (to < stations.size() && stations.get(to).band() == stations.get(from).band()) {
        leader = least[to] > least[leader] ? to : leader;
        to++;
      }
      for (int j = from; j < to; j++) {
        if (j == leader || most[j] > least[leader]) {
          kept[count++] = j;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
