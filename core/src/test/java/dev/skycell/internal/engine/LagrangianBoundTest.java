package dev.skycell.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Polytope;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Holds the bound's shortcuts against its definition, summed plainly at each vertex. */
class LagrangianBoundTest {
  private final AffineWeights weights = new AffineWeights();

  @Test
  void equalsItsDefinitionAtAnyMultipliers() {
    for (int seed = 0; seed < 150; seed++) {
      Scenario scenario = Scenarios.small(seed);
      ScaledInstance instance = new ScaledInstance(scenario);
      Random random = Scenarios.random(seed);
      Position point = new Rules(scenario).draw(random);
      Node node = Nodes.root(instance).withBox(Nodes.boxAround(point, scenario, random));
      List<Point> hull = new Airspace(scenario).hull(node.box().ground(), 50);
      BackhaulBound backhaul = new BackhaulBound(instance.links().tiers(), node, hull, 1e-8);
      weights.fill(instance.problem(), node.shortlist(), backhaul, 1e-8, Multipliers.NONE);
      double lambda = 0.003 * random.nextDouble();
      double mu = 1e-4 * random.nextDouble();

      LagrangianBound bound =
          new LagrangianBound(
              weights, backhaul, new double[backhaul.region().size()], new Multipliers(lambda, mu));

      double top = (double) backhaul.topRate();
      double highest = 0;
      double withBothLimits = 0;
      double withConvexLimit = 0;
      for (int v = 0; v < backhaul.region().size(); v++) {
        double value = definition(backhaul, v, lambda, mu);
        assertThat(bound.atTopRate()[v] - lambda * top - value)
            .as("seed %d", seed)
            .isBetween(0.0, 1e-6);
        highest = Math.max(highest, value);
        withBothLimits =
            Math.max(withBothLimits, value + lambda * Math.min(top, backhaul.capacity(v)));
        withConvexLimit = Math.max(withConvexLimit, value + lambda * backhaul.capacity(v));
      }
      double either = Math.min(withConvexLimit, highest + lambda * top);
      assertThat(bound.value()).as("seed %d", seed).isBetween(withBothLimits, either * 1.001);
      assertThat(bound.rateNeeded(highest - 1)).isZero();
      assertThat(bound.rateNeeded(highest + lambda * 5e6)).isBetween(5e6 - 1, 5e6);
    }
  }

  private double definition(BackhaulBound backhaul, int vertex, double lambda, double mu) {
    OptionTable table = weights.table();
    Polytope region = backhaul.region();
    double sum = mu * (double) backhaul.band().boundCapacity();
    for (int g = 0; g < table.groupCount(); g++) {
      double rise =
          weights.rise(
              g,
              region.fromMean(vertex, 0),
              region.fromMean(vertex, 1),
              region.fromMean(vertex, 2));
      double best = 0;
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        double weight = table.second(i) + weights.slope(i) * rise;
        best = Math.max(best, table.profit(i) - lambda * table.first(i) - mu * weight);
      }
      sum += best;
    }
    return sum;
  }
}
