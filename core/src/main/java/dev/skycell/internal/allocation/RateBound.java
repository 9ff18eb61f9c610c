package dev.skycell.internal.allocation;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Position;
import java.util.HashMap;
import java.util.Map;

/**
 * What the backhaul could earn if bandwidth were free. It rules out a position that is far from
 * every station without computing a single loss. One instance serves one thread.
 */
public final class RateBound {
  private final Problem problem;
  private final OptionTable table = new OptionTable(256);
  private final Lagrangian lagrangian = new Lagrangian();
  private final Map<Long, Double> byCapacity = new HashMap<>();

  public RateBound(Problem problem) {
    this.problem = problem;
    Tiers tiers = problem.links().tiers();
    Shortlist everyone = problem.everyone();
    for (int i = 0; i < everyone.size(); i++) {
      int place = everyone.place(i);
      for (int tier = 0; tier < tiers.count(); tier++) {
        table.add(
            tier,
            (double) problem.objective().profit(place, tier),
            (double) tiers.boundRate(tier),
            0);
      }
      table.endGroup(problem.objective().count(place));
    }
  }

  /** Returns whether an allocation at a position could earn more than {@code cutoff}. */
  public boolean mayBeat(Position position, long cutoff) {
    double most = 0;
    for (BackhaulLink station : problem.links().distinctStations()) {
      most = Math.max(most, station.capacityAbove(position));
    }
    // Rounded up to eight bits, so that few bounds are ever computed.
    long capacity = problem.links().tiers().boundTotalWithin(most);
    long rounded = capacity | (Long.highestOneBit(capacity | 128) / 128 - 1);
    return byCapacity.computeIfAbsent(rounded, this::bound) >= cutoff + 1;
  }

  private double bound(long capacity) {
    return lagrangian.minimise(
        table, Capacities.fixed((double) capacity, 0), lagrangian.multipliers(), 0, 1e-3);
  }
}
