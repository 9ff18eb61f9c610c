package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves charges against the users whom the priced drones share or leave, by Polyak's step with a
 * deflected direction (Camerini, Fratta and Maffioli, 1975). Unlike the master, it sees that
 * knapsacks are whole, which matters where a drone has few users.
 */
final class Subgradient {

  private static final double DEFLECTION = 0.5;
  private static final int MISSES_TO_SHORTEN = 3;

  private final Objective objective;
  private final double[] direction;
  private double length = 1;
  private int misses;

  Subgradient(Objective objective) {
    this.objective = objective;
    direction = new double[objective.userCount()];
  }

  /**
   * Returns the next charges.
   *
   * @param excess how far their outcome's bound is above the best fleet
   * @param improved whether that bound was the best so far
   */
  long[] step(long[] charges, Pricing.Outcome outcome, long excess, boolean improved) {
    misses = improved ? 0 : misses + 1;
    length *= misses > 0 && misses % MISSES_TO_SHORTEN == 0 ? 0.5 : 1;
    int[] served = new int[charges.length];
    for (Allocation drone : outcome.chosen()) {
      IntStream.of(drone.tags()).forEach(tag -> served[Shortlist.userOf(tag)]++);
    }
    double norm = 0;
    for (int user = 0; user < charges.length; user++) {
      double slope = served[user] - 1 + DEFLECTION * direction[user];
      direction[user] = slope < 0 && charges[user] == 0 ? 0 : slope;
      norm += direction[user] * direction[user];
    }
    double size = length * (double) excess / Math.max(1, norm);
    long[] next = new long[charges.length];
    Arrays.setAll(
        next,
        user ->
            Math.max(
                0,
                Math.min(
                    objective.highest(user), charges[user] + Math.round(size * direction[user]))));
    return next;
  }
}
