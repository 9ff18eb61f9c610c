package dev.skycell.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.objective.Objective;
import dev.skycell.testing.Scenarios;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PriceScaleTest {
  private static PriceScale scale(double[] prices, int tiers) {
    int[] counts = new int[prices.length / tiers];
    Arrays.fill(counts, 1);
    return new PriceScale(prices, counts, tiers);
  }

  private static long[] units(double... prices) {
    Objective objective = scale(prices, 1).objective();
    return IntStream.range(0, prices.length).mapToLong(i -> objective.profit(i, 0)).toArray();
  }

  @Test
  void decimalsAreExactAndLoseTheirCommonFactor() {
    assertThat(units(0.25, 1.5, 0, 3.75)).containsExactly(1, 6, 0, 15);
    assertThat(units(0.4, 0.6)).containsExactly(2, 3);
    assertThat(scale(new double[] {0.25, 1.5}, 1).gapInUnits(0)).isZero();
  }

  @Test
  void fractionsShareAMeasure() {
    assertThat(units(1.0 / 3, 2.0 / 7, 5.0 / 3)).containsExactly(7, 6, 35);
    assertThat(units(3 * Math.PI, 8 * Math.PI, 13 * Math.PI)).containsExactly(3, 8, 13);
  }

  @Test
  void noPriceIsRoundedDownAndEveryTotalFits() {
    for (int seed = 0; seed < 600; seed++) {
      Random random = Scenarios.random(seed);
      int kind = seed % 4;
      double unit = Math.pow(10, random.nextInt(40) - 20);
      double[] prices =
          random
              .doubles(2 + 2L * random.nextInt(30))
              .map(
                  u ->
                      switch (kind) {
                        case 0 -> Math.floor(u * 1e15);
                        case 1 -> unit * Math.ceil(u * 20) / 7;
                        case 2 -> unit * Math.ceil(u * 20) / 7 * (1 + 1e-12 * random.nextInt(2));
                        default -> unit * Math.pow(u, 40);
                      })
              .toArray();
      PriceScale scale = scale(prices, 2);
      Objective objective = scale.objective();
      for (int i = 0; i < prices.length; i++) {
        long units = objective.profit(i / 2, i % 2);
        assertThat(scale.money(units)).as("seed %d", seed).isGreaterThanOrEqualTo(prices[i]);
        assertThat(scale.money(units - 1)).as("seed %d", seed).isLessThanOrEqualTo(prices[i]);
      }
      assertThat(scale.gapInUnits(0)).isBetween(0.0, 1e-10);
      assertThat(scale.gapInUnits(0.01)).isBetween(0.01 - 1e-9, 0.01);
    }
  }
}
