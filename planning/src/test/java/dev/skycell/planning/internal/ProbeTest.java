package dev.skycell.planning.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.formats.site.Site;
import dev.skycell.internal.search.Goal;
import dev.skycell.internal.search.Method;
import dev.skycell.internal.search.Steering;
import dev.skycell.internal.search.Watcher;
import dev.skycell.plan.FleetPlan;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.User;
import dev.skycell.wiring.Solvers;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbeTest {
  private static final Backends DP = Backends.named(Solvers.discover(), "dp");
  private static final Scenario CROWD =
      ScenarioGenerator.paper(150, List.of(2.0, 4.0, 8.0)).generate(3);

  private static Result solve(Scenario scenario, Goal goal, Method method) {
    Steering steering = Steering.DEFAULT.withMethod(method).withTimeLimit(Duration.ofDays(1));
    return Planning.solve(new Request(Site.of(scenario), goal, steering, DP), Watcher.NONE);
  }

  @Test
  void oneDroneEarnsWhatItDoesWhenItsPositionIsGiven() {
    Probe probe = new Probe(solve(CROWD, new Goal.BestPosition(), Method.CENTROID), DP);
    Position there = new Position(400, 900, 200);
    assertThat(probe.moved(0, there).drones())
        .isEqualTo(solve(CROWD, new Goal.At(there), Method.GLOBAL).plan().drones());
    assertThatThrownBy(() -> probe.moved(0, new Position(-1e4, 0, 100)))
        .hasMessageContaining("outside the area");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFleetWithAMovedDronePassesTheVerifier(int frequencies) {
    // Three camps, far enough apart to share a frequency.
    List<User> camps =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    new User(
                        "u" + i,
                        new Position(700 * (i % 3) + i, 1400 * (i % 3 % 2) + i, 0),
                        List.of(1.0, 1.5, 2.0)))
            .toList();
    Scenario scenario =
        CROWD.toBuilder()
            .users(camps)
            .radio(Radio.LTE_800)
            .drones(3)
            .frequencies(frequencies)
            .ownBackhaul(new OwnBackhaul(20, OptionalInt.of(1)))
            .build();
    Result result = solve(scenario, new Goal.BestFleet(), Method.KMEANS);
    List<FleetPlan.Drone> drones = result.plan().drones();
    assertThat(drones.stream().anyMatch(drone -> !result.plan().interferers(drone).isEmpty()))
        .isEqualTo(frequencies < 3);
    Probe probe = new Probe(result, DP);
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      FleetPlan moved =
          probe.moved(
              trial % drones.size(),
              new Position(
                  random.nextDouble(1500), random.nextDouble(1500), random.nextDouble(50, 500)));
      assertThat(result.site().verifier().fleetViolations(moved)).isEmpty();
    }
    assertThat(probe.moved(0, drones.get(0).uav()).profit())
        .isGreaterThanOrEqualTo(result.plan().profit() - 1e-9);
    assertThatThrownBy(() -> probe.moved(0, drones.get(1).uav()))
        .hasMessageContaining("nearer to d2");
  }

  @Test
  void aCoversDroneServesTheMostPeopleAtTheirOwnPrices() {
    Result result = solve(CROWD, new Goal.Cover(0.5), Method.GREEDY);
    FleetPlan same = new Probe(result, DP).moved(0, result.plan().drones().get(0).uav());
    assertThat(same.served()).isGreaterThanOrEqualTo(result.plan().served());
    assertThat(result.site().verifier().fleetViolations(same)).isEmpty();
  }
}
