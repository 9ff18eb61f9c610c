package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Users who fill a band or a backhaul to the last bit are all served, and one more is not. */
class ExactTiesTest {
  private static final Position MAST = new Position(-50, 0, 0);

  private static void assertFilledBy(int users, double mbps, Scenario.Builder builder) {
    for (int spare = 0; spare <= 1; spare++) {
      Random random = Scenarios.random(users);
      List<User> people = new ArrayList<>();
      for (int i = 0; i < users + spare; i++) {
        Position at = new Position(random.nextDouble(100), random.nextDouble(100), 0);
        people.add(new User("u" + i, at, List.of(1.0)));
      }
      Scenario scenario = builder.tiersMbps(List.of(mbps)).users(people).build();

      Plan plan = new Planner("oracle", Oracle.SOLVER).solve(scenario, Scenarios.UNTIMED);

      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(plan.assignments()).hasSize(users);
      assertThat(new BruteForce(scenario).holds(plan)).isTrue();
      assertThat(new PlanVerifier(scenario).violations(plan)).isEmpty();
    }
  }

  @Test
  void aBandAtItsTopRate() {
    OwnBackhaul plenty = new OwnBackhaul(1000);
    assertFilledBy(44, 1, Scenario.builder().radio(Radio.LTE_800).ownBackhaul(plenty));
    assertFilledBy(360, 0.5, Scenario.builder().radio(Radio.NR_3600).ownBackhaul(plenty));
  }

  @Test
  void aTowersBackhaulAtItsTopRate() {
    assertFilledBy(
        60, 1, Scenario.builder().radio(Radio.NR_3600).stations(List.of(new Station("g", MAST))));
  }

  @Test
  void anOwnBackhaul() {
    assertFilledBy(100, 0.5, Scenario.builder().ownBackhaul(new OwnBackhaul(50)));
  }

  @Test
  void aStationsCapacity() {
    Station station = new Station("g", MAST, 10, 46, 1, OptionalDouble.of(50));
    assertFilledBy(100, 0.5, Scenario.builder().stations(List.of(station)));
  }
}
