package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Hills;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Fleets whose drones must share frequencies. */
class FrequenciesTest {
  /** Returns three crowds, each too large for one drone, and near enough to disturb each other. */
  private static Scenario crowds(int seed) {
    Random random = Scenarios.random(seed);
    List<User> users = new ArrayList<>();
    for (int i = 0; i < 18; i++) {
      Position at = new Position(700 * (i % 3) + random.nextDouble(300), random.nextDouble(300), 0);
      users.add(new User("u" + i, at, List.of(1.0 + random.nextInt(3))));
    }
    Scenario flat =
        Scenario.builder()
            .radio(Radio.LTE_800.withLimits(Radio.LTE_800.limits().withAccessMhz(1)))
            .tiersMbps(List.of(0.8))
            .users(users)
            .ownBackhaul(new OwnBackhaul(50))
            .drones(3)
            .frequencies(1 + seed % 2)
            .driftMetres(seed % 2 == 0 ? 5 : 0)
            .build();
    return seed == 2 ? Hills.under(flat, random) : flat;
  }

  private static FleetPlan solve(Scenario scenario, int threads) {
    return new FleetPlanner("oracle", Oracle.SOLVER)
        .solve(scenario, FleetSearch.GLOBAL, Scenarios.UNTIMED.withThreads(threads));
  }

  @Test
  void aFinishedSearchGivesOnePlanOnAnyNumberOfThreads() {
    for (int seed = 0; seed < 2; seed++) {
      FleetPlan alone = solve(crowds(seed), 1);
      FleetPlan shared = solve(crowds(seed), 2 + 3 * seed);

      assertThat(shared.drones())
          .as("seed %d", seed)
          .hasSizeGreaterThan(1 + seed % 2)
          .isEqualTo(alone.drones());
      assertThat(shared.upperBound()).isEqualTo(alone.upperBound());
    }
  }

  @Test
  void eachDroneHoldsAndStatesItsRoomUnderInterference() {
    int disturbed = 0;
    for (int seed = 0; seed < 3; seed++) {
      Scenario scenario = crowds(seed);
      FleetPlan plan = solve(scenario, 1);
      for (FleetPlan.Drone drone : plan.drones()) {
        Plan own = drone.toPlan(plan.run());
        BruteForce oracle = new BruteForce(scenario, BruteForce.rivals(plan, drone));

        assertThat(oracle.holds(own)).as("seed %d", seed).isTrue();
        assertThat(drone.spareDb().orElseThrow()).isCloseTo(oracle.spareDb(own), within(0.002));
        disturbed += new BruteForce(scenario).spareDb(own) > oracle.spareDb(own) + 1 ? 1 : 0;
      }
    }
    assertThat(disturbed).isGreaterThan(4);
  }
}
