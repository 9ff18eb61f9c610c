package dev.skycell.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Selection;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds a node's knapsack against the weights that it was made from, at every vertex. */
class AffineKnapsackTest {
  private final AffineWeights weights = new AffineWeights();
  private final OptionTable filled = new OptionTable(1);

  private double weight(int group, int option, Polytope region, int v) {
    double rise =
        weights.rise(group, region.fromMean(v, 0), region.fromMean(v, 1), region.fromMean(v, 2));
    return weights.table().second(option) + weights.slope(option) * rise;
  }

  @Test
  void fixedAndFreeOptionsKeepTheirWeights() {
    int dominated = 0;
    for (int seed = 0; seed < 100; seed++) {
      Scenario scenario = Scenarios.small(seed);
      ScaledInstance instance = new ScaledInstance(scenario);
      Random random = Scenarios.random(seed);
      Node node =
          Nodes.root(instance)
              .withBox(Nodes.boxAround(new Rules(scenario).draw(random), scenario, random));
      List<Point> hull = new Airspace(scenario).hull(node.box().ground(), 50);
      BackhaulBound backhaul = new BackhaulBound(instance.links().tiers(), node, hull, 1e-8);
      weights.fill(instance.problem(), node.shortlist(), backhaul, 1e-8, Multipliers.NONE);
      // Every group keeps its first option, and those before the split must take it.
      int[] options = new int[weights.table().groupCount()];
      boolean[] served = new boolean[options.length];
      int split = Math.max(0, options.length - random.nextInt(4));
      Arrays.fill(options, 1);
      Arrays.fill(served, 0, split, true);
      Polytope region = backhaul.region();

      AffineKnapsack core =
          new AffineKnapsack(
              weights, new LagrangianBound.Survivors(node.shortlist(), options, served), region);

      checkTotals(core, split);
      for (int v = 0; v < region.size(); v++) {
        double[] here = weightsAt(region, v, split);
        core.fill(filled, v, Long.MAX_VALUE);
        assertThat((double) core.fixedWeight(v)).isCloseTo(here[0] - 0.5, within(0.501));
        assertThat(filled.optionCount()).isEqualTo(here.length - 1);
        for (int i = 1; i < here.length; i++) {
          assertThat(filled.second(i - 1)).isCloseTo(here[i] - 0.5, within(0.501));
        }
        for (int by = 0; by < v; by++) {
          double[] there = weightsAt(region, by, split);
          if (core.isDominated(v, by)) {
            assertThat(IntStream.range(0, here.length)).allMatch(i -> here[i] >= there[i] - 1e-3);
            dominated++;
          }
        }
      }
    }
    assertThat(dominated).isGreaterThan(50);
  }

  /** Returns the fixed options' total, and then each free option's weight. */
  private double[] weightsAt(Polytope region, int vertex, int split) {
    double[] result = new double[1 + weights.table().groupCount() - split];
    for (int g = 0; g < weights.table().groupCount(); g++) {
      result[Math.max(0, g - split + 1)] += weight(g, weights.table().start(g), region, vertex);
    }
    return result;
  }

  private void checkTotals(AffineKnapsack core, int split) {
    OptionTable table = weights.table();
    int[] fixed = IntStream.range(0, split).map(table::start).toArray();
    long profit = (long) IntStream.of(fixed).mapToDouble(table::profit).sum();
    Selection whole = core.complete(new Selection(new int[] {-7}, 3, 5, false));

    assertThat(core.fixedProfit()).isEqualTo(profit);
    assertThat(core.fixedRate())
        .isEqualTo((long) IntStream.of(fixed).mapToDouble(table::first).sum());
    assertThat(whole.tags())
        .containsExactly(
            IntStream.concat(IntStream.of(fixed).map(table::tag), IntStream.of(-7)).toArray());
    assertThat(List.of(whole.profit(), whole.upperBound())).containsExactly(profit + 3, profit + 5);
    assertThat(core.complete(Selection.none(5)).found()).isFalse();
  }
}
