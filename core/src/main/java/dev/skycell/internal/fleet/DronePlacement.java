package dev.skycell.internal.fleet;

import dev.skycell.internal.allocation.CountedSelection;
import dev.skycell.internal.links.BackhaulLink;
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

/**
 * A position and a station, with users yet to be chosen. It keeps its losses, so that it can be
 * valued under many charges. Immutable. No bound rests on it.
 */
final class DronePlacement {

  /**
   * The master sees only a <i>view</i> of the places: this many times those served, and some more.
   */
  private static final double VIEW = 1.6;

  /** Those further places have at least so many users, and are at least so many. */
  private static final int FEW_USERS = 30;

  private static final int FEW_PLACES = 5;

  /** Where the band is free, users are still ranked as if it were worth this share of the value. */
  private static final double TIE_BREAK = 0.02;

  /**
   * The linear relaxation of a placement's knapsack.
   *
   * @param value what it earns
   * @param inView the places that are served, or nearly worth it
   */
  record Appraisal(double value, BitSet inView) {}

  private final Links links;
  private final BackhaulLink station;
  private final Position position;
  private final long capacity;

  /** Each place's loss, or 0 until it is asked for. A race only costs a recomputation. */
  private final float[] losses;

  DronePlacement(FleetProblem problem, BackhaulLink station, Position position) {
    links = problem.links();
    this.station = station;
    this.position = position;
    capacity = links.tiers().planTotalWithin(station.capacityBelow(position));
    losses = new float[links.placeCount()];
  }

  /** Returns the share of the band that a user needs. */
  private double share(int place, int tier) {
    float loss = losses[place];
    if (loss == 0) {
      loss = (float) links.loss(place, position);
      losses[place] = loss;
    }
    return station.band().need(tier, loss) / (double) station.band().planCapacity();
  }

  BackhaulLink station() {
    return station;
  }

  Position position() {
    return position;
  }

  /** Returns the options at some places, with weights as shares of the two capacities. */
  OptionTable options(Objective objective, int[] places) {
    Tiers tiers = links.tiers();
    OptionTable table = new OptionTable(places.length * tiers.count());
    for (int place : places) {
      double lightest = 1;
      for (int tier = 0; tier < tiers.count() && objective.count(place) > 0; tier++) {
        long profit = objective.profit(place, tier);
        if (profit > 0 && tiers.planRate(tier) <= capacity) {
          double share = share(place, tier);
          if (share <= 1) {
            double rate = (double) tiers.planRate(tier) / (double) capacity;
            table.add(Shortlist.tag(place, tier), (double) profit, rate, share);
            lightest = Math.min(lightest, rate > share ? rate : share);
          }
        }
      }
      table.endGroup((int) Math.min(objective.count(place), 1 / lightest + 1e-9));
    }
    return table;
  }

  Appraisal appraise(Objective objective) {
    OptionTable table = options(objective, objective.payingPlaces());
    Lagrangian lagrangian = new Lagrangian();
    double value = lagrangian.minimise(table, Capacities.fixed(1, 1), Multipliers.NONE, 0, 1e-4);
    double lambda = lagrangian.multipliers().lambda();
    double mu = lagrangian.multipliers().mu() + TIE_BREAK * value;

    // Rank by the ratio of cost to profit, which puts a distant user last whatever the price.
    double[] costs = new double[table.groupCount()];
    int[] users = new int[costs.length];
    int served = 0;
    for (int g = 0; g < costs.length; g++) {
      costs[g] = Double.POSITIVE_INFINITY;
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        double cost = (lambda * table.first(i) + mu * table.second(i)) / table.profit(i);
        costs[g] = cost < costs[g] ? cost : costs[g];
      }
      // A large place counts as a few users, so that the view does not end with it.
      users[g] = Math.min(table.copies(g), FEW_USERS / FEW_PLACES);
      served += costs[g] * (1 - 4 * TIE_BREAK) < 1 ? users[g] : 0;
    }
    long wanted =
        (long) (VIEW * (double) Math.min(served, links.tiers().mostUsers(capacity))) + FEW_USERS;
    double most = CountedSelection.smallest(costs.clone(), users, wanted);
    BitSet inView = new BitSet();
    for (int g = 0; g < costs.length; g++) {
      if (costs[g] <= most) {
        inView.set(Shortlist.placeOf(table.tag(table.start(g))));
      }
    }
    return new Appraisal(value, inView);
  }
}
