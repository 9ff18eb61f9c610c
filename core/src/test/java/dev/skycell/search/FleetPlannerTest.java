package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.fleet.Separation;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.FlatGround;
import dev.skycell.internal.space.Exclusion;
import dev.skycell.knapsack.Choice;
import dev.skycell.knapsack.KnapsackResult;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Scenarios;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FleetPlannerTest {

  private static final SearchOptions EXACT = Scenarios.UNTIMED.withGap(0);

  private final FleetPlanner planner = new Planner("oracle", Oracle.SOLVER).fleets();

  private FleetPlan solve(Scenario scenario, FleetSearch search, SearchOptions options) {
    FleetPlan plan = planner.solve(scenario, search, options);
    assertThat(new PlanVerifier(scenario).fleetViolations(plan)).isEmpty();
    return plan;
  }

  private FleetPlan solve(Scenario scenario) {
    return solve(scenario, FleetSearch.GLOBAL, Scenarios.UNTIMED);
  }

  private FleetPlan cover(Scenario scenario, double share, FleetSearch search) {
    FleetPlan plan = planner.cover(scenario, share, search, Scenarios.UNTIMED);
    assertThat(new PlanVerifier(scenario).fleetViolations(plan)).isEmpty();
    assertThat(plan.status()).isEqualTo(Status.HEURISTIC);
    return plan;
  }

  private static Scenario three(long seed) {
    return Scenarios.small(seed).toBuilder().drones(3).build();
  }

  /** Villages of four, 20 km apart, each with a tower whose channel carries two of them. */
  private static Scenario villages(int count, int channels) {
    List<User> users = new ArrayList<>();
    List<Station> stations = new ArrayList<>();
    for (int v = 0; v < count; v++) {
      stations.add(new Station("t" + v, new Position(2e4 * v, 0, 0), 0.5, 15, channels));
      for (int i = 0; i < 4; i++) {
        users.add(
            new User("u" + users.size(), new Position(2e4 * v + 10 * i, 10, 0), List.of(1.0 + v)));
      }
    }
    Scenario scenario =
        Scenario.builder().tiersMbps(List.of(2.0)).stations(stations).users(users).build();
    assertThat(Oracle.backhaulBps(scenario, new Position(0, 0, 50), stations.get(0)))
        .isBetween(4.5e6, 5.9e6);
    return scenario;
  }

  @Test
  void oneDroneEarnsWhatThePlannerProves() {
    for (int seed = 0; seed < 4; seed++) {
      Scenario scenario = Scenarios.small(seed);
      FleetPlan plan = solve(scenario.toBuilder().drones(1).build(), FleetSearch.GLOBAL, EXACT);
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      assertThat(plan.profit())
          .isEqualTo(new Planner("oracle", Oracle.SOLVER).solve(scenario, EXACT).profit());
    }
  }

  @Test
  void dronesGoWhereTheyEarnMostAsFarAsTheChannelsAllow() {
    FleetPlan single = solve(villages(3, 1).toBuilder().drones(2).build());
    assertThat(single.profit()).isEqualTo(2 * 3 + 2 * 2);
    assertThat(single.drones())
        .extracting(drone -> drone.id() + drone.backhaul().station())
        .containsExactly("d1t2", "d2t1");
    FleetPlan twin = solve(villages(3, 2).toBuilder().drones(3).build());
    assertThat(twin.profit()).isEqualTo(4 * 3 + 2 * 2);
    assertThat(List.of(single.status(), twin.status())).containsOnly(Status.OPTIMAL);
  }

  @Test
  void aDroneThatWouldServeNobodyIsLeftOut() {
    FleetPlan plan = solve(villages(1, 9).toBuilder().drones(9).build());
    assertThat(plan.drones()).hasSize(2);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
    for (FleetSearch search : FleetSearch.values()) {
      assertThat(solve(three(1).toBuilder().users(List.of()).build(), search, EXACT).drones())
          .isEmpty();
    }
  }

  @Test
  void aSeparationThatLeavesRoomForOneDroneIsProvedTo() {
    Scenario scenario =
        villages(1, 2).toBuilder()
            .drones(2)
            .altitude(new AltitudeRange(50, 60))
            .separationMetres(500)
            .build();
    FleetPlan plan = solve(scenario);
    assertThat(plan.profit()).isEqualTo(2);
    assertThat(plan.upperBound()).hasValue(2);
    assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
  }

  @Test
  void dronesMayBeExactlyTheSeparationApartAboveOneSpot() {
    Scenario scenario =
        villages(1, 2).toBuilder()
            .drones(2)
            .area(new Area(0, 0, 0, 0))
            .altitude(new AltitudeRange(30, 50))
            .build();
    BackhaulLink tower = new FlatGround(scenario).stations().get(0);
    Exclusion taken =
        Separation.within(scenario.area(), 20, Ground.FLAT)
            .around(List.of(new Allocation(new Position(0, 0, 30), tower, new int[0], 0)));
    assertThat(taken.excludes(new Position(0, 0, 50))).isFalse();
    assertThat(taken.excludes(new Position(0, 0, 49.999))).isTrue();
  }

  @Test
  void farFromAMapsCentreDronesKeepWhatTheProjectionAdds() {
    BackhaulLink tower = new FlatGround(villages(1, 1)).stations().get(0);
    Exclusion taken =
        Separation.within(new Area(0, 900, 0, 89_000), 400, Ground.FLAT)
            .around(List.of(new Allocation(new Position(0, 89_000, 50), tower, new int[0], 0)));
    double angle = 89.0 / 6371;
    assertThat(taken.excludes(new Position(400 * angle / Math.sin(angle), 89_000, 50))).isTrue();
    assertThat(taken.excludes(new Position(400.02, 89_000, 50))).isFalse();
  }

  @Test
  void aCoverThatOneDronesBoundRefutesSaysSoHoweverSoonItStops() {
    AtomicInteger reports = new AtomicInteger();
    SearchOptions brief =
        Scenarios.UNTIMED
            .withListener(p -> reports.incrementAndGet())
            .withCancellation(() -> reports.get() > 3);
    FleetPlan plan = planner.cover(villages(3, 1), 1, FleetSearch.GLOBAL, brief);
    assertThat(plan.cover().orElseThrow().shortfall().orElseThrow().atMost()).isEqualTo(6);
  }

  @Test
  void theGlobalSearchBeatsBothBaselinesAndBoundsThem() {
    double[] totals = new double[FleetSearch.values().length];
    for (int seed = 0; seed < 5; seed++) {
      FleetPlan best = solve(three(seed), FleetSearch.GLOBAL, Scenarios.UNTIMED.withGap(0.01));
      totals[0] += best.profit();
      for (FleetSearch search : List.of(FleetSearch.GREEDY, FleetSearch.KMEANS)) {
        FleetPlan plan = solve(three(seed), search, Scenarios.UNTIMED);
        assertThat(plan.status()).isEqualTo(Status.HEURISTIC);
        assertThat(plan.upperBound()).isEmpty();
        assertThat(plan.profit()).isPositive().isLessThanOrEqualTo(best.upperBound().orElseThrow());
        totals[search == FleetSearch.GREEDY ? 1 : 2] += plan.profit();
      }
    }
    assertThat(totals[0]).isGreaterThan(Math.max(totals[1], totals[2]));
  }

  @Test
  void greedyStartsFromTheBestSingleDroneAndKMeansHoversOverCentres() {
    assertThat(solve(three(2), FleetSearch.GREEDY, EXACT).drones().get(0).profit())
        .isEqualTo(new Planner("oracle", Oracle.SOLVER).solve(three(2), EXACT).profit());
    FleetPlan plan = solve(villages(2, 1).toBuilder().drones(2).build(), FleetSearch.KMEANS, EXACT);
    assertThat(plan.drones())
        .extracting(drone -> List.of(drone.uav().x(), drone.uav().y()))
        .containsExactly(List.of(20_015.0, 10.0), List.of(15.0, 10.0));
  }

  @Test
  void anyNumberOfThreadsGivesTheSamePlan() {
    for (int seed = 0; seed < 3; seed++) {
      SearchOptions options = Scenarios.UNTIMED.withGap(0.005);
      FleetPlan alone = solve(three(seed), FleetSearch.GLOBAL, options.withThreads(1));
      for (int threads : new int[] {3, 13}) {
        assertThat(solve(three(seed), FleetSearch.GLOBAL, options.withThreads(threads)))
            .usingRecursiveComparison()
            .ignoringFields("run")
            .isEqualTo(alone);
      }
    }
  }

  @Test
  void everyBoundOnTheWayIsTrueAndNeverRises() {
    List<Progress> seen = new ArrayList<>();
    FleetPlan plan = solve(three(3), FleetSearch.GLOBAL, Scenarios.UNTIMED.withListener(seen::add));
    assertThat(seen).hasSizeGreaterThan(3);
    assertThat(seen.stream().map(Progress::profit)).isSorted();
    assertThat(seen.stream().map(p -> -p.upperBound().orElseThrow())).isSorted();
    for (int reports = 0; reports < Math.min(12, seen.size() - 1); reports++) {
      AtomicInteger left = new AtomicInteger(reports);
      FleetPlan early =
          solve(
              three(3),
              FleetSearch.GLOBAL,
              Scenarios.UNTIMED
                  .withListener(p -> left.decrementAndGet())
                  .withCancellation(() -> left.get() <= 0));
      assertThat(early.stalled()).isFalse();
      assertThat(early.profit()).isPositive();
      assertThat(early.upperBound().orElseThrow()).isGreaterThanOrEqualTo(plan.profit());
    }
  }

  @Test
  void pricesThatAreNoDecimalsAreStillProved() {
    Scenario scenario = villages(2, 2);
    List<User> users = new ArrayList<>();
    scenario
        .users()
        .forEach(
            u -> users.add(new User(u.id(), u.position(), List.of(Math.sqrt(2 + users.size())))));
    FleetPlan plan = solve(scenario.toBuilder().users(users).drones(2).build());
    assertThat(plan.profit())
        .isCloseTo(IntStream.of(6, 7, 8, 9).mapToDouble(Math::sqrt).sum(), within(1e-12));
    assertThat(plan.status()).isIn(Status.OPTIMAL, Status.WITHIN_GAP);
  }

  @Test
  void aCoverFliesTheProvedLeast() {
    assertThat(cover(villages(3, 2), 0.5, FleetSearch.GLOBAL).cover())
        .hasValue(new FleetPlan.Cover(0.5, 6, 3, 3, Optional.empty()));
    assertThat(cover(villages(3, 2), 0.51, FleetSearch.GLOBAL).cover())
        .hasValue(new FleetPlan.Cover(0.51, 7, 4, 4, Optional.empty()));
    assertThat(cover(villages(3, 2), 0, FleetSearch.GLOBAL).cover())
        .hasValue(new FleetPlan.Cover(0, 0, 0, 0, Optional.empty()));
    for (FleetSearch search : List.of(FleetSearch.GREEDY, FleetSearch.KMEANS)) {
      FleetPlan plan = cover(villages(3, 2), 0.5, search);
      assertThat(plan.served()).isGreaterThanOrEqualTo(6);
      assertThat(plan.cover().orElseThrow().atLeast()).isEqualTo(3);
    }
  }

  @Test
  void aShareIsTakenAsTheDecimalWritten() {
    Scenario hundred = ScenarioGenerator.paper(100, List.of(1.0)).generate(1);
    SearchOptions noTime = Scenarios.UNTIMED.withTimeLimit(Duration.ZERO);
    // As doubles, 0.07 times 100 is just over 7.
    assertThat(
            planner.cover(hundred, 0.07, FleetSearch.GLOBAL, noTime).cover().orElseThrow().users())
        .isEqualTo(7);
    assertThatThrownBy(() -> planner.cover(hundred, 90, FleetSearch.GLOBAL, noTime))
        .hasMessage("share must be from 0 to 1, but is 90");
  }

  @Test
  void aCoverThatFailsSaysWhy() {
    FleetPlan fewChannels = cover(villages(3, 1), 1, FleetSearch.GLOBAL);
    assertThat(fewChannels.served()).isEqualTo(6);
    assertThat(fewChannels.cover().orElseThrow().shortfall())
        .hasValue(new FleetPlan.Shortfall(6, 0, 3, 3));
    assertThat(cover(villages(3, 2).toBuilder().drones(2).build(), 1, FleetSearch.GLOBAL).cover())
        .hasValue(
            new FleetPlan.Cover(1, 12, 2, 6, Optional.of(new FleetPlan.Shortfall(4, 0, 6, 2))));

    Scenario near = villages(1, 5);
    User hermit = new User("hermit", new Position(9e5, 0, 0), List.of(1.0));
    FleetPlan outOfReach =
        cover(
            near.toBuilder()
                .users(Stream.concat(near.users().stream(), Stream.of(hermit)).toList())
                .build(),
            1,
            FleetSearch.GLOBAL);
    assertThat(outOfReach.drones()).hasSize(2);
    assertThat(outOfReach.cover().orElseThrow().shortfall())
        .hasValue(new FleetPlan.Shortfall(4, 1, 5, 5));
  }

  @Test
  void aBackendThatLiesIsCaught() {
    KnapsackSolver liar =
        (problem, limits) ->
            KnapsackResult.optimal(
                Choice.of(new int[problem.groupCount()]), problem.profitBound() + 1);
    assertThatThrownBy(
            () -> new FleetPlanner("liar", liar).solve(three(0), FleetSearch.GLOBAL, EXACT))
        .isInstanceOf(SolverException.class)
        .hasMessageContaining("liar");
  }
}
