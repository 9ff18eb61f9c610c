package dev.skycell.internal.global;

import dev.skycell.internal.allocation.Market;
import dev.skycell.internal.allocation.Shortlist;
import dev.skycell.internal.allocation.Tower;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.scenario.AltitudeRange;
import java.util.List;

/**
 * A set of plans still to be examined: those in a box, from some towers, with a total rate in a
 * range, that use only shortlisted options.
 *
 * @param box where the UAV is
 * @param towers the stations it may use, by falling band
 * @param minRate the least total of bound rates
 * @param maxRate the largest total of bound rates
 * @param shortlist the options that a better plan could use
 * @param multipliers where the Lagrangian starts
 * @param bound none of these plans earns more
 * @param strikes how often the solver has hit a limit on the way here
 */
record Node(
    Box box,
    List<Tower> towers,
    long minRate,
    long maxRate,
    Shortlist shortlist,
    Multipliers multipliers,
    long bound,
    int strikes) {

  /** Returns the node of all plans. */
  static Node root(Market market, AltitudeRange heights) {
    Box box = new Box(market.scenario().area(), heights);
    return new Node(
        box,
        market.towers(),
        0,
        Long.MAX_VALUE,
        market.everyone(),
        Multipliers.NONE,
        market.profitCeiling(),
        0);
  }

  Node withBox(Box value) {
    return new Node(value, towers, minRate, maxRate, shortlist, multipliers, bound, strikes);
  }

  Node withTowers(List<Tower> value) {
    return new Node(box, value, minRate, maxRate, shortlist, multipliers, bound, strikes);
  }

  Node withRates(long min, long max) {
    return new Node(box, towers, min, max, shortlist, multipliers, bound, strikes);
  }

  Node withStrike() {
    return new Node(box, towers, minRate, maxRate, shortlist, multipliers, bound, strikes + 1);
  }
}
