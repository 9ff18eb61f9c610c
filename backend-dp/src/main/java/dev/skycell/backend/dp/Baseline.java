package dev.skycell.backend.dp;

import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.knapsack.Choice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.KthSelector;

/**
 * The choice that the Lagrangian prefers, and what each other option loses against it.
 *
 * <p>A feasible choice earns at most the Lagrangian bound less its options' reduced costs. Among
 * options that tie, the baseline takes as many as fit, so that the optimum is only a few changes
 * away.
 */
final class Baseline {
  /** Reduced costs below this fraction of the mean group's profit count as ties. */
  private static final double TIE = 1e-9;

  /** A resource that is worth this share of the bound does little to rank the options. */
  private static final double NEGLIGIBLE = 0.01;

  final double lambda;
  final double mu;

  /** The Lagrangian at these multipliers, with its margin. */
  final double bound;

  /** A reduced cost up to this is taken for none. */
  final double tie;

  /** For each group, its option or {@link Choice#NONE}. The total may be over capacity. */
  final int[] picks;

  /** For each group, the least reduced cost of any change. */
  final double[] leastCost;

  long profit;
  long firstSlack;
  long secondSlack;

  /** The reduced cost of the baseline's own picks, which is above 0 where it took near ties. */
  double ownCost;

  private final Items items;
  private final double[] bestReduced;

  private record Upgrade(int group, int option, double efficiency) {}

  Baseline(Items items, Multipliers multipliers, double bound) {
    this.items = items;
    this.bound = bound;
    lambda = multipliers.lambda();
    mu = multipliers.mu();
    OptionTable table = items.table;
    picks = new int[table.groupCount()];
    leastCost = new double[picks.length];
    bestReduced = new double[picks.length];
    firstSlack = items.firstCapacity;
    secondSlack = items.secondCapacity;
    tie = TIE * bound / Math.max(1, picks.length);
    List<Upgrade> upgrades = new ArrayList<>();
    for (int g = 0; g < picks.length; g++) {
      double best = 0;
      double runnerUp = Double.NEGATIVE_INFINITY;
      int pick = Choice.NONE;
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        double reduced = table.reducedProfit(i, lambda, mu);
        if (reduced > best) {
          runnerUp = best;
          best = reduced;
          pick = i;
        } else if (reduced > runnerUp) {
          runnerUp = reduced;
        }
      }
      bestReduced[g] = best;
      leastCost[g] = best - runnerUp <= tie ? 0 : best - runnerUp;
      picks[g] = Choice.NONE;
      change(g, leastCost[g] == 0 ? lightestTie(g, pick, upgrades) : pick);
    }
    upgrades.sort(Comparator.comparingDouble(upgrade -> -upgrade.efficiency()));
    upgrades.forEach(this::takeIfItFits);
    upgrades.stream()
        .mapToInt(Upgrade::group)
        .distinct()
        .forEach(g -> ownCost += reducedCost(g, picks[g]));
  }

  /** Returns the reduced cost of a group's option, or of {@link Choice#NONE}. */
  double reducedCost(int group, int option) {
    return bestReduced[group] - (option < 0 ? 0 : items.table.reducedProfit(option, lambda, mu));
  }

  private int lightestTie(int group, int best, List<Upgrade> upgrades) {
    OptionTable table = items.table;
    int lightest = reducedCost(group, Choice.NONE) <= tie ? Choice.NONE : best;
    for (int i = table.start(group); i < table.start(group + 1); i++) {
      lightest = reducedCost(group, i) <= tie && size(i) < size(lightest) ? i : lightest;
    }
    for (int i = table.start(group); i < table.start(group + 1); i++) {
      if (reducedCost(group, i) <= tie && i != lightest) {
        double gain = (double) (items.profitOf(i) - items.profitOf(lightest));
        upgrades.add(new Upgrade(group, i, gain / (size(i) - size(lightest) + Double.MIN_NORMAL)));
      }
    }
    return lightest;
  }

  private double size(int option) {
    return items.firstOf(option) / (items.firstCapacity + 1.0)
        + items.secondOf(option) / (items.secondCapacity + 1.0);
  }

  private void takeIfItFits(Upgrade upgrade) {
    int old = picks[upgrade.group()];
    int option = upgrade.option();
    if (items.profitOf(option) > items.profitOf(old)
        && items.firstOf(option) - items.firstOf(old) <= Math.max(0, firstSlack)
        && items.secondOf(option) - items.secondOf(old) <= Math.max(0, secondSlack)) {
      change(upgrade.group(), option);
    }
  }

  private void change(int group, int option) {
    profit += items.profitOf(option) - items.profitOf(picks[group]);
    firstSlack -= items.firstOf(option) - items.firstOf(picks[group]);
    secondSlack -= items.secondOf(option) - items.secondOf(picks[group]);
    picks[group] = option;
  }

  /**
   * Returns a feasible choice near the baseline, as an answer to fall back on: the groups keep
   * their picks, surest first, while they fit.
   */
  int[] trimmed() {
    int[] kept = picks.clone();
    long first = items.firstCapacity;
    long second = items.secondCapacity;
    int[] order = groupsByCost(Double.POSITIVE_INFINITY);
    for (int i = order.length - 1; i >= 0; i--) {
      int pick = picks[order[i]];
      if (items.firstOf(pick) <= first && items.secondOf(pick) <= second) {
        first -= items.firstOf(pick);
        second -= items.secondOf(pick);
      } else {
        kept[order[i]] = Choice.NONE;
      }
    }
    return kept;
  }

  /** Returns whether the second resource can run out, yet its multiplier is next to nothing. */
  boolean ignoresSecond() {
    return items.secondCapacity > 0 && mu * (double) items.secondCapacity <= NEGLIGIBLE * bound;
  }

  /** Returns whether most groups can change for free. */
  boolean isMostlyTies() {
    int tied = 0;
    for (double cost : leastCost) {
      tied += cost == 0 ? 1 : 0;
    }
    return tied > 2 + picks.length / 2;
  }

  /**
   * Returns the groups that can change within a budget, by rising reduced cost to a float's
   * precision.
   */
  int[] groupsByCost(double budget) {
    long[] keys = new long[picks.length];
    int count = 0;
    for (int g = 0; g < picks.length; g++) {
      if (leastCost[g] <= budget) {
        keys[count++] = (long) Float.floatToIntBits((float) leastCost[g]) << 32 | g;
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    Arrays.setAll(order, i -> (int) keys[i]);
    return order;
  }

  /** Returns a budget within which about {@code count} groups can change. */
  double budgetFor(int count) {
    if (count >= picks.length) {
      return Double.POSITIVE_INFINITY;
    }
    return new KthSelector().select(leastCost.clone(), null, count);
  }
}
