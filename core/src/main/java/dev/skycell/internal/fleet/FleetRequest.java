package dev.skycell.internal.fleet;

import dev.skycell.knapsack.Deadline;

/**
 * What to search for.
 *
 * @param drones the most that may fly
 * @param start a fleet of no more drones to begin from
 * @param gap the fraction of the upper bound that may be left unexplored
 * @param floor a fleet matters only if it earns more than this
 * @param enough a fleet that earns this ends the search
 * @param rounds the most rounds of pricing
 * @param deadline the time limit, or a cancellation
 * @param listener hears of progress, on the caller's thread
 */
public record FleetRequest(
    int drones,
    Fleet start,
    double gap,
    long floor,
    long enough,
    int rounds,
    Deadline deadline,
    Listener listener) {

  /** Hears how far a search has come, in the objective's units. */
  @FunctionalInterface
  public interface Listener {
    void progressed(Fleet best, long upperBound);
  }

  /** Asks for the best fleet, to within a gap. */
  public FleetRequest(int drones, double gap, Deadline deadline) {
    this(drones, Fleet.EMPTY, gap, 0, Long.MAX_VALUE, Integer.MAX_VALUE, deadline, (p, b) -> {});
  }

  public FleetRequest from(Fleet fleet) {
    return new FleetRequest(drones, fleet, gap, floor, enough, rounds, deadline, listener);
  }

  public FleetRequest between(long low, long high) {
    return new FleetRequest(drones, start, gap, low, high, rounds, deadline, listener);
  }

  public FleetRequest withinRounds(int most) {
    return new FleetRequest(drones, start, gap, floor, enough, most, deadline, listener);
  }

  public FleetRequest reportingTo(Listener value) {
    return new FleetRequest(drones, start, gap, floor, enough, rounds, deadline, value);
  }
}
