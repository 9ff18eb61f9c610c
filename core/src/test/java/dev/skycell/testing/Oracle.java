package dev.skycell.testing;

import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackLimits;
import dev.skycell.knapsack.KnapsackProblem;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.radio.Channel;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Slow, plain answers that share nothing with the searches but the paper's {@link Channel}. */
public final class Oracle {
  /** An exact solver: all undominated (weight, weight, profit) states, with no bounds. */
  public static final KnapsackSolver SOLVER = Oracle::solve;

  private record State(long first, long second, long profit, int option, State parent) {}

  private Oracle() {}

  private static KnapsackResult solve(KnapsackProblem problem, KnapsackLimits limits) {
    List<State> states = List.of(new State(0, 0, 0, Choice.NONE, null));
    for (int g = 0; g < problem.groupCount(); g++) {
      List<State> next = new ArrayList<>();
      for (State state : states) {
        next.add(new State(state.first(), state.second(), state.profit(), Choice.NONE, state));
        for (int k = 0; k < problem.optionCount(g); k++) {
          long first = state.first() + problem.weight1(g, k);
          long second = state.second() + problem.weight2(g, k);
          if (first <= problem.capacity1() && second <= problem.capacity2()) {
            next.add(new State(first, second, state.profit() + problem.profit(g, k), k, state));
          }
        }
      }
      next.sort(Comparator.comparingLong(State::first).thenComparingLong(State::second));
      states = new ArrayList<>();
      State last = null;
      for (State state : next) {
        if (last == null || last.first() != state.first() || last.profit() < state.profit()) {
          states.add(state);
          last = state;
        }
      }
    }
    State best = Collections.max(states, Comparator.comparingLong(State::profit));
    if (best.profit() <= limits.cutoff().orElse(-1)) {
      return KnapsackResult.nothingAbove(problem, limits.cutoff().getAsLong());
    }
    int[] picks = new int[problem.groupCount()];
    State state = best;
    for (int g = picks.length - 1; g >= 0; g--, state = state.parent()) {
      picks[g] = state.option();
    }
    return KnapsackResult.optimal(Choice.of(picks), best.profit());
  }

  /** Returns the bandwidth that a user needs for a tier. */
  public static double neededHz(
      Scenario scenario, Position uav, int user, int tier, double bandHz) {
    BruteForce formulas = new BruteForce(scenario);
    Position at = scenario.users().get(user).position();
    double bps = scenario.tiersMbps().get(tier) * 1e6;
    if (scenario.radio().power() == PowerModel.SHARED) {
      return formulas.sharedHz(uav, at, bps, bandHz);
    }
    double lossDb = formulas.lossDb(uav, at, false);
    return formulas.hears(lossDb)
        ? new Channel(scenario.radio().withLimits(RadioLimits.NONE))
            .neededBandwidthHz(lossDb, bps, bandHz)
        : Double.POSITIVE_INFINITY;
  }

  /** Returns a station's capacity. */
  public static double backhaulBps(Scenario scenario, Position uav, Station station) {
    return new BruteForce(scenario).backhaulBps(uav, station);
  }

  /** Returns the best profit at a position over every station, for prices with 4 decimals. */
  public static double profitAt(Scenario scenario, Position uav) {
    long best = 0;
    BruteForce formulas = new BruteForce(scenario);
    for (Station station : formulas.feeds()) {
      double bandHz = formulas.bandHz(station);
      KnapsackProblem.Builder builder =
          KnapsackProblem.builder(
              (long) backhaulBps(scenario, uav, station), (long) (bandHz * 1e3));
      for (int i = 0; i < scenario.users().size(); i++) {
        builder.group();
        for (int k = 0; k < scenario.tiersMbps().size(); k++) {
          double hz = neededHz(scenario, uav, i, k, bandHz);
          if (hz <= bandHz) {
            long price = Math.round(scenario.users().get(i).willingness().get(k) * 1e4);
            builder.option(
                price,
                (long) Math.ceil(scenario.tiersMbps().get(k) * 1e6 - 1e-6),
                (long) Math.ceil(hz * 1e3));
          }
        }
      }
      best = Math.max(best, solve(builder.build(), KnapsackLimits.NONE).profit());
    }
    return best / 1e4;
  }
}
