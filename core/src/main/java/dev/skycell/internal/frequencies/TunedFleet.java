package dev.skycell.internal.frequencies;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.fleet.Fleet;
import dev.skycell.scenario.Position;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A fleet that is feasible on some frequencies.
 *
 * @param frequencies for each drone in turn, from 0
 */
public record TunedFleet(Fleet fleet, List<Integer> frequencies) {

  /** Gives each drone a frequency of its own. */
  public static TunedFleet apart(Fleet fleet) {
    return new TunedFleet(
        fleet.best(fleet.size()), IntStream.range(0, fleet.size()).boxed().toList());
  }

  public int frequencyOf(Allocation drone) {
    return frequencies.get(fleet.drones().indexOf(drone));
  }

  /** Returns the positions of the other drones on one's frequency. */
  public List<Position> interferers(Allocation drone) {
    int own = fleet.drones().indexOf(drone);
    return IntStream.range(0, fleet.size())
        .filter(d -> d != own && frequencies.get(d).equals(frequencies.get(own)))
        .mapToObj(d -> fleet.drones().get(d).position())
        .toList();
  }
}
