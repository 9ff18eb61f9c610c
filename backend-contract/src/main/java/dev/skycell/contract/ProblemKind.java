package dev.skycell.contract;

import dev.skycell.knapsack.KnapsackProblem;
import java.util.Random;
import java.util.SplittableRandom;

/** Families of seeded random knapsacks, ordinary and awkward. */
public enum ProblemKind {
  /** Profits and weights that have nothing to do with each other. */
  UNCORRELATED,
  /** Profits that follow the weights closely, so that bounds say little. */
  CORRELATED,
  /** A few tiers of rate, with a bandwidth that varies by group, as in a scenario. */
  TIERED,
  /** Many groups and options that are alike. */
  TIES,
  /** Capacities that one choice meets exactly, or misses by one. */
  TIGHT,
  /** Values from 0 to 3, with empty groups. */
  TINY,
  /** Values near 2^50 that differ in their last digits. */
  HUGE,
  /** Values of every size from 1 to 2^40 side by side. */
  MIXED;

  /** Returns the problem of a seed, with up to 4 options in each of up to 1,000 groups. */
  public KnapsackProblem generate(int groups, long seed) {
    Random random = new Random(new SplittableRandom(seed * 31 + name().hashCode()).nextLong());
    long[][][] options = new long[groups][][];
    long[] capacities = new long[2];
    double load = 0.15 + 0.7 * random.nextDouble();
    for (int g = 0; g < groups; g++) {
      options[g] = new long[this == TINY ? random.nextInt(4) : 1 + random.nextInt(4)][];
      long need = 60_000_000L + random.nextInt(90_000_000);
      for (int k = 0; k < options[g].length; k++) {
        options[g][k] = option(random, k, need);
      }
      if (options[g].length > 0 && random.nextDouble() < load) {
        long[] picked = options[g][random.nextInt(options[g].length)];
        capacities[0] += picked[1];
        capacities[1] += picked[2];
      }
    }
    for (int r = 0; r < 2; r++) {
      boolean exact = this == TIGHT || this == HUGE;
      long shift =
          exact ? -random.nextInt(2) : (long) (capacities[r] * (random.nextDouble() - 0.5) / 2);
      capacities[r] = Math.max(0, capacities[r] + shift);
    }
    return problem(capacities[0], capacities[1], options);
  }

  private long[] option(Random random, int tier, long need) {
    long a = 1L + random.nextInt(1000);
    long b = 1L + random.nextInt(1000);
    return switch (this) {
      case UNCORRELATED -> new long[] {1 + random.nextInt(1000), a, b};
      case CORRELATED -> new long[] {a + b + 100, a, b};
      case TIERED ->
          new long[] {
            (1 + random.nextInt(10_000)) * (1L << tier),
            1_000_000L << tier,
            (long) (need * Math.pow(2.15, tier))
          };
      case TIES -> new long[] {5 + 4L * tier, 1L << tier, (1 + need % 3) << tier};
      case TIGHT -> new long[] {a + b + random.nextInt(500), a * 1_000_003 + b, b * 999_983 + a};
      case TINY -> new long[] {random.nextInt(4), random.nextInt(4), random.nextInt(4)};
      case HUGE -> new long[] {huge(random), huge(random), huge(random)};
      case MIXED -> new long[] {anySize(random), anySize(random), anySize(random)};
    };
  }

  private static long huge(Random random) {
    return ((1L + random.nextInt(64)) << 44) + random.nextInt(3);
  }

  private static long anySize(Random random) {
    return 1 + (random.nextLong() >>> (24 + random.nextInt(40)));
  }

  /** Builds a problem from {profit, first weight, second weight} triples. */
  static KnapsackProblem problem(long capacity1, long capacity2, long[][]... groups) {
    KnapsackProblem.Builder builder = KnapsackProblem.builder(capacity1, capacity2);
    for (long[][] group : groups) {
      builder.group();
      for (long[] option : group) {
        builder.option(option[0], option[1], option[2]);
      }
    }
    return builder.build();
  }
}
