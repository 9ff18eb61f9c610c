package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.Plan;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.JointBruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Where everyone is served, the plan has the most signal to spare, to within 0.1 dB. */
class RoomToSpareTest {
  private static final int SEEDS = Integer.getInteger("scenarios", 50);
  private static final int CLIMBS = 200;

  /** Returns a few users who want little, under the paper's radio, a preset or a mix of limits. */
  private static Scenario easy(int seed) {
    Scenario any = seed % 2 == 0 ? Scenarios.zoned(seed, 5) : Scenarios.varied(seed, 5);
    Scenario scenario =
        Scenarios.hilly(Scenarios.drifting(any, seed), seed / 2).toBuilder()
            .tiersMbps(List.of(0.1))
            .users(
                any.users().stream()
                    .map(u -> new User(u.id(), u.position(), List.of(1.0)))
                    .toList())
            .build();
    return switch (seed % 5) {
      case 0 -> scenario;
      case 1 -> scenario.toBuilder().radio(Radio.DEFAULT).build();
      case 2 -> scenario.toBuilder().radio(Radio.LTE_800).build();
      case 3 -> scenario.toBuilder().radio(Radio.NR_3600).build();
      default -> RealRadios.mixed(scenario, seed);
    };
  }

  @Test
  void noPositionHasMuchMoreToSpare() {
    int compared = 0;
    List<String> faults = new ArrayList<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Scenario scenario = easy(seed);
      Plan plan;
      try {
        plan =
            new Planner("oracle", Oracle.SOLVER).solve(scenario, Scenarios.UNTIMED.withThreads(1));
      } catch (NoAllowedPositionException refusal) {
        continue;
      }
      if (plan.assignments().size() == scenario.users().size()) {
        double stated = plan.spareDb().orElseThrow();
        assertThat(stated)
            .as("seed %d", seed)
            .isCloseTo(new BruteForce(scenario).spareDb(plan), within(0.002));
        double most = mostToSpare(scenario, plan, Scenarios.random(seed));
        if (most > stated + 0.1) {
          faults.add("seed " + seed + ": " + most + " dB, not " + stated);
        }
        compared++;
      }
    }
    assertThat(faults).isEmpty();
    assertThat(compared).isGreaterThan(SEEDS / 2);
  }

  /** Tries each station on a grid, and then climbs from the best point. */
  private static double mostToSpare(Scenario scenario, Plan plan, Random random) {
    BruteForce oracle = new BruteForce(scenario);
    Rules rules = new Rules(scenario);
    List<Position> grid = JointBruteForce.grid(scenario, 13, 6);
    Position best = plan.uav();
    double most = oracle.spareDb(plan);
    for (int i = 0; i < grid.size() + CLIMBS; i++) {
      double step = Math.pow(10, 3 * random.nextDouble() - 1);
      Position at =
          i < grid.size()
              ? grid.get(i)
              : rules.clamp(
                  best.x() + step * random.nextGaussian(),
                  best.y() + step * random.nextGaussian(),
                  best.z() + step * random.nextGaussian() * random.nextInt(2));
      for (Station feed : oracle.feeds()) {
        double db = oracle.spareDb(at, feed, plan.assignments(), most);
        if (db > most && rules.surelyOpen(at)) {
          most = db;
          best = at;
        }
      }
    }
    return most;
  }
}
