package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a fraction of a drone may sell in the master.
 *
 * @param placement where it is
 * @param drone for a <em>whole</em> column, the only options that it sells. Without one, it sells
 *     any fractions that fit, which is quicker to converge and overrates a drone that has few users
 */
record Column(DronePlacement placement, Optional<Allocation> drone) {

  boolean stands(BackhaulLink station, Position position) {
    return placement.station() == station && placement.position().equals(position);
  }

  /** Returns whether it can sell all that a drone does. */
  boolean covers(Allocation other) {
    return stands(other.station(), other.position())
        && drone
            .map(
                own ->
                    IntStream.of(other.tags())
                        .allMatch(tag -> IntStream.of(own.tags()).anyMatch(sold -> sold == tag)))
            .orElse(true);
  }

  /** Returns its options among some users in view. Those of a whole column are known to fit. */
  OptionTable options(Objective objective, BitSet inView) {
    if (drone.isEmpty()) {
      return placement.options(objective, inView);
    }
    OptionTable table = new OptionTable(drone.get().tags().length);
    for (int tag : drone.get().tags()) {
      table.add(tag, (double) objective.profit(tag), 0, 0);
      table.endGroup();
    }
    return table;
  }
}
