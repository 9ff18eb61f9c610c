package dev.skycell.internal.frequencies;

import dev.skycell.internal.fleet.FleetProblem;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Interference;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Objective;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import java.util.stream.IntStream;

/**
 * The places that would pay, and what each step up in rate earns there. Tiers that are worse value
 * than a faster one are left out, so each place's steps fall in value for each bit. Immutable.
 */
final class Demand {

  final FleetProblem problem;
  final Interference interference;

  /** The problem's index of each place. */
  final int[] places;

  /** How many users each has. */
  final int[] counts;

  /** For each place, its first step; and then the number of steps. */
  final int[] firstSteps;

  /** For each step: what it adds to a user's rate and profit. */
  final double[] rates;

  final double[] profits;

  /** Without drift, a drone's loss to a place is the same whether or not it serves it. */
  private final boolean still;

  private final float marginFactor;

  Demand(FleetProblem problem, Scenario scenario) {
    this.problem = problem;
    interference = new Interference(scenario.radio());
    still = scenario.driftMetres() == 0;
    marginFactor = (float) Math.pow(10, scenario.radio().marginDb() / 10);
    Objective objective = problem.objective();
    Tiers tiers = problem.links().tiers();
    places = objective.payingPlaces();
    counts = IntStream.of(places).map(objective::count).toArray();
    firstSteps = new int[places.length + 1];
    rates = new double[places.length * tiers.count()];
    profits = new double[rates.length];
    int steps = 0;
    for (int p = 0; p < places.length; p++) {
      double rate = 0;
      double profit = 0;
      while (profit < (double) objective.highest(places[p])) {
        for (int tier = 0; tier < tiers.count(); tier++) {
          double moreRate = Math.max(1, (double) tiers.planRate(tier) - rate);
          double more = (double) objective.profit(places[p], tier) - profit;
          if (more > 0 && more * rates[steps] >= profits[steps] * moreRate) {
            rates[steps] = moreRate;
            profits[steps] = more;
          }
        }
        rate += rates[steps];
        profit += profits[steps++];
      }
      firstSteps[p + 1] = steps;
    }
  }

  /** Puts a drone at a position. */
  Transmitter transmitter(Position at, BackhaulLink station, int frequency, double reluctance) {
    Links links = problem.links();
    float[] wanted = new float[places.length];
    float[] unwanted = new float[places.length];
    for (int p = 0; p < places.length; p++) {
      double loss = links.loss(places[p], at);
      wanted[p] = (float) interference.wanted(loss);
      if (still && wanted[p] > 0) {
        unwanted[p] = wanted[p] * marginFactor;
      } else {
        // Over terrain, a loss beyond all use is only an underestimate.
        unwanted[p] =
            (float)
                interference.unwanted(
                    still && !links.isCostly() ? loss : links.interferenceLoss(places[p], at));
      }
    }
    double capacity = (double) links.tiers().planTotalWithin(station.capacityBelow(at));
    return new Transmitter(at, station, capacity, frequency, reluctance, wanted, unwanted);
  }
}
