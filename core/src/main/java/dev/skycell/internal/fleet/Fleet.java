package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A feasible fleet in whole numbers.
 *
 * @param drones each of which earns something
 */
public record Fleet(List<Allocation> drones) {

  public static final Fleet EMPTY = new Fleet(List.of());

  /** Leaves out the drones that serve nobody. */
  public Fleet {
    drones = drones.stream().filter(drone -> drone.profit() > 0).toList();
  }

  public long profit() {
    return drones.stream().mapToLong(Allocation::profit).sum();
  }

  public int size() {
    return drones.size();
  }

  Fleet with(Allocation drone) {
    return new Fleet(Stream.concat(drones.stream(), Stream.of(drone)).toList());
  }

  /** Returns the fleet without some of its drones. */
  public Fleet without(List<Allocation> some) {
    return new Fleet(drones.stream().filter(drone -> !some.contains(drone)).toList());
  }

  /** Returns the drones that earn most. */
  public Fleet best(int count) {
    return new Fleet(
        drones.stream()
            .sorted(Comparator.comparingLong(Allocation::profit).reversed())
            .limit(count)
            .toList());
  }

  /** Returns the better of two fleets; on a tie the smaller, and then this. */
  Fleet orBetter(Fleet other) {
    return other.profit() > profit() || (other.profit() == profit() && other.size() < size())
        ? other
        : this;
  }
}
