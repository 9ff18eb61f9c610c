package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A column of the master program: a drone that may be flown by any fraction.
 *
 * @param placement where it is
 * @param drone for a <em>whole</em> column, its fixed allocation. If empty, the master may sell any
 *     fractions of options that fit, which converges sooner but overrates a drone with few users
 */
record Column(DronePlacement placement, Optional<Allocation> drone) {

  boolean stands(BackhaulLink station, Position position) {
    return placement.station() == station && placement.position().equals(position);
  }

  /** Returns whether it can sell all that a drone does. */
  boolean covers(Allocation other) {
    return stands(other.station(), other.position())
        && drone.map(own -> own.sellsAllOf(other)).orElse(true);
  }

  DronePlacement.Appraisal appraise(Objective charged) {
    return drone
        .map(
            own -> new DronePlacement.Appraisal((double) own.under(charged).profit(), new BitSet()))
        .orElseGet(() -> placement.appraise(charged));
  }

  /** Returns its options among some places. A whole column's are known to fit, so weigh nothing. */
  OptionTable options(Objective objective, BitSet inView) {
    if (drone.isEmpty()) {
      return placement.options(objective, inView.stream().toArray());
    }
    int[] tags = IntStream.of(drone.get().tags()).sorted().toArray();
    OptionTable table = new OptionTable(tags.length);
    for (int from = 0, to = 0; from < tags.length; from = to) {
      double profit = 0;
      while (to < tags.length && Shortlist.placeOf(tags[to]) == Shortlist.placeOf(tags[from])) {
        profit += (double) objective.profit(tags[to++]);
      }
      table.add(tags[from], profit / (to - from), 0, 0);
      table.endGroup(to - from);
    }
    return table;
  }
}
