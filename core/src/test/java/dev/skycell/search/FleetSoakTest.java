package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.JointBruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Holds fleets and covers against {@link JointBruteForce} and {@link Rules}, on seeded scenarios
 * with counted places, zones, masts, drift, terrain, every radio and few frequencies. {@code
 * -Dscenarios=COUNT} and {@code -DfirstSeed=SEED} make a long run.
 */
class FleetSoakTest {

  /** A search is stopped after this many nodes, and its claims must hold there too. */
  private static final long MOST_NODES = 20_000;

  private enum Ending {
    PROVED,
    OPEN,
    SHORT_OF_THE_GRID,
    NOWHERE
  }

  private final FleetPlanner planner = new FleetPlanner("oracle", Oracle.SOLVER);

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void noFalseBoundInfeasiblePlanOrCrash() {
    int count = Integer.getInteger("scenarios", 160);
    int first = Integer.getInteger("firstSeed", 0);
    Map<Ending, Integer> endings = new EnumMap<>(Ending.class);
    List<String> faults = new ArrayList<>();
    for (int seed = first; seed < first + count && faults.size() < 20; seed++) {
      try {
        endings.merge(check(seed), 1, Integer::sum);
      } catch (NoAllowedPositionException refusal) {
        endings.merge(Ending.NOWHERE, 1, Integer::sum);
      } catch (AssertionError | RuntimeException fault) {
        faults.add("seed " + seed + ": " + fault);
      }
    }
    System.out.println(count + " fleets: " + endings + ", " + faults.size() + " faults");
    assertThat(faults).isEmpty();
    assertThat(endings.getOrDefault(Ending.PROVED, 0)).isGreaterThanOrEqualTo(count / 2);
    assertThat(endings.getOrDefault(Ending.SHORT_OF_THE_GRID, 0)).isLessThanOrEqualTo(count / 30);
  }

  private static SearchOptions options() {
    AtomicLong nodes = new AtomicLong();
    return Scenarios.UNTIMED
        .withThreads(1)
        .withGap(0)
        .withListener(progress -> nodes.set(progress.steps()))
        .withCancellation(() -> nodes.get() > MOST_NODES);
  }

  private Ending check(int seed) {
    Random random = Scenarios.random(seed);
    int users = 4 + random.nextInt(4);
    Scenario one = seed % 2 == 0 ? Scenarios.zoned(seed, users) : Scenarios.varied(seed, users);
    Scenario paper =
        Scenarios.fleet(
            Scenarios.hilly(
                Scenarios.masted(Scenarios.drifting(Scenarios.counted(one, seed), seed), seed),
                seed / 2),
            seed);
    Scenario real = random.nextInt(5) < 2 ? RealRadios.mixed(paper, seed) : paper;
    Scenario scenario =
        random.nextInt(8) == 0 ? RealRadios.tuned(real, 1 + random.nextInt(2)) : real;
    int drones = scenario.drones().orElseThrow();
    FleetPlan plan = planner.solve(scenario, FleetSearch.GLOBAL, options());
    FleetPlan baseline =
        planner.solve(
            scenario,
            Scenarios.pick(random, List.of(FleetSearch.GREEDY, FleetSearch.KMEANS)),
            options());
    FleetPlan cover =
        planner.cover(scenario, (1 + random.nextInt(4)) / 4.0, FleetSearch.GLOBAL, options());

    List<Position> positions = new ArrayList<>();
    Rules rules = new Rules(scenario);
    for (FleetPlan each : List.of(plan, baseline, cover)) {
      assertHolds(scenario, each);
      for (FleetPlan.Drone drone : each.drones()) {
        Position at = drone.uav();
        double step = Math.pow(10, 2 * random.nextDouble());
        Position near =
            rules.clamp(
                at.x() + step * random.nextGaussian(),
                at.y() + step * random.nextGaussian(),
                at.z() + step * random.nextGaussian());
        Stream.of(at, near).filter(rules::surelyOpen).forEach(positions::add);
      }
    }
    // Under a separation the first positions are the ones that are kept.
    Collections.shuffle(positions, random);
    positions.addAll(JointBruteForce.grid(scenario, 4, 3));
    double best = new JointBruteForce(scenario, positions).profit(drones);
    assertThat(Math.max(best, baseline.profit()))
        .isLessThanOrEqualTo(plan.upperBound().orElseThrow() * (1 + 1e-12));
    Scenario stricter =
        scenario.toBuilder().separationMetres(1.2 * scenario.separationMetres()).build();
    assertThat(planner.solve(stricter, FleetSearch.GLOBAL, options()).profit())
        .isLessThanOrEqualTo(plan.upperBound().orElseThrow() * (1 + 1e-12));
    assertClaims(scenario, cover, positions);
    if (plan.status() == Status.OPTIMAL) {
      return Ending.PROVED;
    }
    // The grid knows nothing of interference.
    return scenario.separationMetres() == 0
            && scenario.frequencies().isEmpty()
            && plan.profit() < best * (1 - 1e-9)
        ? Ending.SHORT_OF_THE_GRID
        : Ending.OPEN;
  }

  private static void assertHolds(Scenario scenario, FleetPlan plan) {
    assertThat(new PlanVerifier(scenario).fleetViolations(plan)).isEmpty();
    for (FleetPlan.Drone drone : plan.drones()) {
      assertThat(drone.assignments()).isNotEmpty();
      assertThat(new Rules(scenario).surelyClosed(drone.uav()))
          .as("%s is closed", drone.uav())
          .isFalse();
      OptionalInt frequency = drone.access().frequency();
      assertThat(frequency.isPresent()).isEqualTo(scenario.frequencies().isPresent());
      assertThat(frequency.orElse(1)).isBetween(1, scenario.frequencies().orElse(1));
      BruteForce oracle = new BruteForce(scenario, BruteForce.rivals(plan, drone));
      Plan alone = drone.toPlan(plan.run());
      assertThat(oracle.holds(alone)).as("%s holds", drone).isTrue();
      assertThat(drone.spareDb().orElseThrow()).isCloseTo(oracle.spareDb(alone), within(0.002));
      assertThat(
              plan.drones().stream()
                  .filter(other -> other.backhaul().station().equals(drone.backhaul().station())))
          .hasSizeLessThanOrEqualTo(oracle.feed(drone.backhaul().station()).channels());
    }
  }

  private static void assertClaims(Scenario scenario, FleetPlan plan, List<Position> positions) {
    Scenario counting =
        scenario.toBuilder()
            .tiersMbps(List.of(Collections.min(scenario.tiersMbps())))
            .users(
                scenario.users().stream()
                    .map(u -> new User(u.id(), u.position(), List.of(1.0)))
                    .toList())
            .build();
    JointBruteForce oracle = new JointBruteForce(counting, positions);
    FleetPlan.Cover cover = plan.cover().orElseThrow();
    assertThat(oracle.profit(cover.atLeast() - 1))
        .as("with fewer than %s", cover)
        .isLessThan(cover.users());
    assertThat(cover.shortfall().isPresent()).isEqualTo(plan.served() < cover.users());
    if (cover.shortfall().isPresent()) {
      FleetPlan.Shortfall shortfall = cover.shortfall().get();
      assertThat(oracle.profit(scenario.drones().orElseThrow()))
          .isLessThanOrEqualTo(shortfall.atMost());
      assertThat(
              IntStream.range(0, counting.users().size())
                  .filter(user -> !oracle.reaches(user))
                  .count())
          .isGreaterThanOrEqualTo(shortfall.outOfReach());
    }
  }
}
