package dev.skycell.internal.allocation;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Toll;
import dev.skycell.scenario.Position;
import java.util.stream.IntStream;

/**
 * A feasible plan in whole numbers.
 *
 * @param position where the UAV is
 * @param station its backhaul
 * @param tags a {@link Shortlist#tag} for each user served
 * @param profit what they earn, in the objective's units
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and nobody writes to the array.
public record Allocation(Position position, BackhaulLink station, int[] tags, long profit) {
  /**
   * Returns the plan under another objective, without any sale that earns nothing there, or for
   * which a place has nobody left.
   */
  public Allocation under(Objective objective) {
    int[] left = objective.counts();
    int[] paying =
        IntStream.of(tags)
            .filter(tag -> objective.profit(tag) > 0 && left[Shortlist.placeOf(tag)]-- > 0)
            .toArray();
    return new Allocation(
        position, station, paying, IntStream.of(paying).mapToLong(objective::profit).sum());
  }

  /** Returns the plan with its position's toll taken off its profit. */
  public Allocation less(Toll toll) {
    return new Allocation(position, station, tags, profit - toll.at(position));
  }

  /** Returns whether it sells each option at least as often as another does. */
  public boolean sellsAllOf(Allocation other) {
    int[] wanted = IntStream.of(other.tags).sorted().toArray();
    int matched = 0;
    for (int tag : IntStream.of(tags).sorted().toArray()) {
      matched += matched < wanted.length && wanted[matched] == tag ? 1 : 0;
    }
    return matched == wanted.length;
  }
}
