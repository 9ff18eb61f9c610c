package dev.skycell.internal.fleet;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Capacities;
import dev.skycell.internal.relaxation.Lagrangian;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.scenario.Position;
import java.util.BitSet;
import org.apache.commons.math3.util.KthSelector;

/**
 * A position and a station, with users yet to be chosen. It keeps its losses, so that it can be
 * valued under many charges. Immutable. No bound rests on it.
 */
final class DronePlacement {

  /**
   * The master sees only a <i>view</i> of the users: this many times those served, and a few more.
   */
  private static final double VIEW = 1.6;

  private static final int FEW = 30;

  /** Where the band is free, users are still ranked as if it were worth this share of the value. */
  private static final double TIE_BREAK = 0.02;

  /**
   * The linear relaxation of a placement's knapsack.
   *
   * @param value what it earns
   * @param inView the users who are served, or nearly worth it
   */
  record Appraisal(double value, BitSet inView) {}

  private final Links links;
  private final BackhaulLink station;
  private final Position position;
  private final long capacity;
  private final float[] losses;

  DronePlacement(Links links, BackhaulLink station, Position position) {
    this.links = links;
    this.station = station;
    this.position = position;
    capacity = links.tiers().planTotalWithin(station.capacityBelow(position));
    losses = new float[links.placeCount()];
    for (int place = 0; place < losses.length; place++) {
      losses[place] = (float) links.loss(place, position);
    }
  }

  BackhaulLink station() {
    return station;
  }

  Position position() {
    return position;
  }

  /** Returns some users' options, with weights as shares of the two capacities. */
  OptionTable options(Objective objective, BitSet places) {
    Tiers tiers = links.tiers();
    Band band = station.band();
    OptionTable table = new OptionTable(places.cardinality() * tiers.count());
    for (int place = places.nextSetBit(0); place >= 0; place = places.nextSetBit(place + 1)) {
      double lightest = 1;
      for (int tier = 0; tier < tiers.count() && objective.count(place) > 0; tier++) {
        long profit = objective.profit(place, tier);
        if (profit > 0 && tiers.planRate(tier) <= capacity) {
          double share = band.need(tier, losses[place]) / (double) band.planCapacity();
          if (share <= 1) {
            double rate = (double) tiers.planRate(tier) / (double) capacity;
            table.add(Shortlist.tag(place, tier), (double) profit, rate, share);
            lightest = Math.min(lightest, Math.max(rate, share));
          }
        }
      }
      table.endGroup((int) Math.min(objective.count(place), 1 / lightest + 1e-9));
    }
    return table;
  }

  Appraisal appraise(Objective objective) {
    BitSet everyone = new BitSet();
    everyone.set(0, losses.length);
    OptionTable table = options(objective, everyone);
    Lagrangian lagrangian = new Lagrangian();
    double value = lagrangian.minimise(table, Capacities.fixed(1, 1), Multipliers.NONE, 0, 1e-4);
    double lambda = lagrangian.multipliers().lambda();
    double mu = lagrangian.multipliers().mu() + TIE_BREAK * value;
    // Rank by the ratio of profit to cost, which puts a distant user last whatever the price.
    double[] returns = new double[table.groupCount()];
    int served = 0;
    for (int g = 0; g < returns.length; g++) {
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        double cost = lambda * table.first(i) + mu * table.second(i);
        returns[g] = Math.max(returns[g], table.profit(i) / cost);
      }
      served += returns[g] > 1 - 4 * TIE_BREAK ? 1 : 0;
    }
    int wanted = (int) (VIEW * (double) Math.min(served, links.tiers().mostUsers(capacity))) + FEW;
    double least =
        wanted >= returns.length
            ? 0
            : new KthSelector().select(returns.clone(), null, returns.length - wanted);
    BitSet inView = new BitSet();
    for (int g = 0; g < returns.length; g++) {
      if (returns[g] >= least) {
        inView.set(Shortlist.placeOf(table.tag(table.start(g))));
      }
    }
    return new Appraisal(value, inView);
  }
}
