package dev.skycell.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.FlatGround;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.knapsack.KnapsackSolver;
import dev.skycell.knapsack.SolverException;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The engine as a caller with an objective of its own uses it. */
class SearchEngineTest {
  /** Prices less a charge on each user, so that many are zero or negative and some tie. */
  private static long[] charged(Scenario scenario, Random random) {
    int tiers = scenario.tiersMbps().size();
    long[] profits = new long[scenario.users().size() * tiers];
    for (int user = 0; user < scenario.users().size(); user++) {
      int charge = 5 * random.nextInt(3);
      for (int tier = 0; tier < tiers; tier++) {
        double price = scenario.users().get(user).willingness().get(tier);
        profits[user * tiers + tier] = Math.round(10 * price) - charge;
      }
    }
    return profits;
  }

  private static Objective oneEach(long[] profits, int tiers) {
    int[] counts = new int[profits.length / tiers];
    Arrays.fill(counts, 1);
    return new Objective(profits, counts, tiers);
  }

  /** Writes a request out as a scenario, for the oracle. */
  private static Scenario asScenario(Scenario scenario, SearchRequest request) {
    List<User> users = new ArrayList<>();
    for (User user : scenario.users()) {
      int i = users.size();
      List<Double> prices =
          IntStream.range(0, scenario.tiersMbps().size())
              .mapToObj(tier -> (double) Math.max(0, request.objective().profit(i, tier)))
              .toList();
      // A hair apart, so that no two are merged into one place.
      Position at = user.position();
      users.add(new User(user.id(), new Position(at.x(), at.y(), at.z() + 1e-13 * i), prices));
    }
    return scenario.toBuilder()
        .area(request.region().ground())
        .altitude(request.region().heights())
        .stations(
            request.stations().stream()
                .map(link -> new BruteForce(scenario).feed(link.id()))
                .toList())
        .masts(Scenarios.allMasts(scenario))
        .users(users)
        .build();
  }

  private static SearchRequest randomRequest(Scenario scenario, Links links, Random random) {
    BackhaulLink one = Scenarios.pick(random, links.stations());
    return new SearchRequest(
        random.nextBoolean()
            ? Nodes.whole(scenario)
            : Nodes.boxAround(new Rules(scenario).draw(random), scenario, random),
        random.nextBoolean() ? links.stations() : List.of(one),
        oneEach(charged(scenario, random), scenario.tiersMbps().size()));
  }

  @Test
  void findsTheBestPlanOfAnyRegionStationsAndObjective() {
    int found = 0;
    for (int seed = 0; seed < 70; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 6);
      Links links = new FlatGround(scenario);
      Random random = Scenarios.random(seed);
      try (SearchEngine engine =
          new SearchEngine(links, new Airspace(scenario), Oracle.SOLVER, 1)) {
        for (int call = 0; call < 3; call++) {
          SearchRequest request = randomRequest(scenario, links, random);
          SearchResult result = engine.search(request);

          Scenario same = asScenario(scenario, request);
          Rules rules = new Rules(same);
          BruteForce oracle = new BruteForce(same);
          assertThat(result.upperBound())
              .as("seed %d", seed)
              .isEqualTo(result.best().map(Allocation::profit).orElse(0L));
          for (int i = 0; i < 40; i++) {
            Position at = rules.draw(random);
            assertThat(rules.surelyOpen(at) ? oracle.profitAt(at) : 0)
                .isLessThanOrEqualTo((double) result.upperBound());
          }
          if (result.best().isPresent()) {
            Allocation best = result.best().get();
            Plan.Run run = new Plan.Run("global", "oracle", 0);
            Plan plan =
                new ScaledInstance(same)
                    .toPlan(best, Status.HEURISTIC, OptionalDouble.empty(), run);
            assertThat(plan.profit()).isEqualTo((double) best.profit());
            assertThat(oracle.holds(plan) && !rules.surelyClosed(plan.uav())).isTrue();
            found++;
          }
        }
      }
    }
    assertThat(found).isGreaterThan(70);
  }

  private final Scenario scenario = Scenarios.small(2);
  private final Links links = new FlatGround(scenario);
  private final SearchRequest whole =
      new SearchRequest(
          Nodes.whole(scenario),
          links.stations(),
          new ScaledInstance(scenario).problem().objective());

  private SearchEngine engine(int threads) {
    return new SearchEngine(links, new Airspace(scenario), Oracle.SOLVER, threads);
  }

  private static SearchLimits nodes(long count) {
    return new SearchLimits(0, count, Deadline.NEVER);
  }

  @Test
  void keepsToANodeLimitWithATrueBound() {
    try (SearchEngine engine = engine(2)) {
      long optimum = engine.search(whole).upperBound();
      for (long limit : new long[] {0, 1, 7, 60}) {
        SearchResult result = engine.search(whole.within(nodes(limit)));
        assertThat(result.nodes()).isEqualTo(limit);
        assertThat(result.upperBound()).isGreaterThan(optimum);
      }
    }
  }

  @Test
  void looksOnlyAboveTheCutoff() {
    try (SearchEngine engine = engine(1)) {
      SearchResult free = engine.search(whole);
      long optimum = free.upperBound();

      SearchResult justBelow = engine.search(whole.above(optimum - 1));
      SearchResult farAbove = engine.search(whole.above(optimum + optimum / 10));

      assertThat(justBelow.best().orElseThrow().profit()).isEqualTo(optimum);
      assertThat(engine.search(whole.above(optimum)).best()).isEmpty();
      assertThat(farAbove.best()).isEmpty();
      assertThat(farAbove.upperBound()).isEqualTo(optimum + optimum / 10);
      assertThat(farAbove.nodes()).isLessThan(free.nodes());
    }
  }

  @Test
  void aGapAndACutoffTogetherKeepTheBoundTrue() {
    try (SearchEngine engine = engine(1)) {
      long optimum = engine.search(whole).upperBound();
      for (double gap : new double[] {0.001, 0.01, 0.05, 0.2}) {
        for (long cutoff : new long[] {optimum - 1, optimum * 99 / 100, optimum * 9 / 10}) {
          SearchLimits limits = new SearchLimits(gap, Long.MAX_VALUE, Deadline.NEVER);
          SearchResult result = engine.search(whole.above(cutoff).within(limits));
          assertThat(result.upperBound()).isGreaterThanOrEqualTo(optimum);
          assertThat(result.best().stream()).allMatch(plan -> plan.profit() > cutoff);
        }
      }
    }
  }

  @Test
  void refusesARegionOrAStartThatTheAirspaceOrTheLinksDoNotAllow() {
    Box tall = new Box(scenario.area(), new AltitudeRange(50, 800));
    int[] everyone = IntStream.range(0, links.placeCount()).map(i -> Shortlist.tag(i, 2)).toArray();
    Allocation greedy =
        new Allocation(whole.region().centre(), links.stations().get(0), everyone, 0);
    try (SearchEngine engine = engine(1)) {
      assertThatThrownBy(
              () -> engine.search(new SearchRequest(tall, whole.stations(), whole.objective())))
          .hasMessageContaining("within the area and the altitudes");
      assertThatThrownBy(() -> engine.search(whole.from(greedy)))
          .hasMessageContaining("does not fit");
    }
  }

  @Test
  void pricesAStartingPlanAnew() {
    try (SearchEngine engine = engine(1)) {
      Allocation start = engine.search(whole).best().orElseThrow();
      long[] profits = new long[3 * links.placeCount()];
      Arrays.fill(profits, -4);
      int tag = start.tags()[0];
      profits[3 * Shortlist.placeOf(tag) + Shortlist.tierOf(tag)] = 9;
      SearchRequest request =
          new SearchRequest(whole.region(), whole.stations(), oneEach(profits, 3));

      SearchResult result = engine.search(request.from(start).within(nodes(0)));

      assertThat(result.best().orElseThrow().tags()).containsExactly(tag);
      assertThat(result.best().orElseThrow().profit()).isEqualTo(9);
      assertThat(result.upperBound()).isEqualTo(9);
    }
  }

  @Test
  void owesNothingToThreadsOrToEarlierSearches() {
    Random random = Scenarios.random(1);
    try (SearchEngine shared = engine(3)) {
      for (int call = 0; call < 12; call++) {
        SearchRequest request =
            randomRequest(scenario, links, random).within(nodes(20 + random.nextInt(300)));
        try (SearchEngine fresh = engine(1)) {
          assertThat(shared.search(request))
              .usingRecursiveComparison()
              .withEqualsForType((a, b) -> a == b, BackhaulLink.class)
              .isEqualTo(fresh.search(request));
        }
      }
    }
  }

  @Test
  void passesOnABackendsFailureAndStaysUsable() {
    AtomicBoolean broken = new AtomicBoolean(true);
    KnapsackSolver flaky =
        (problem, limits) -> {
          if (broken.get()) {
            throw new SolverException("broken");
          }
          return Oracle.SOLVER.solve(problem, limits);
        };
    try (SearchEngine engine = new SearchEngine(links, new Airspace(scenario), flaky, 3)) {
      assertThatThrownBy(() -> engine.search(whole)).hasMessage("broken");
      broken.set(false);
      SearchResult result = engine.search(whole);
      assertThat(result.best().orElseThrow().profit()).isEqualTo(result.upperBound());
    }
  }

  @Test
  void refusesWhatWouldMakeItsResultFalse() {
    Allocation outside =
        new Allocation(new Position(-1, 0, 60), links.stations().get(0), new int[0], 0);
    Station first = scenario.stations().get(0);
    List<BackhaulLink> rising =
        new ArrayList<>(
            new FlatGround(
                    scenario.toBuilder()
                        .stations(List.of(first, new Station("wide", first.position())))
                        .build())
                .stations());
    Collections.reverse(rising);

    assertThatThrownBy(() -> whole.from(outside)).hasMessageContaining("outside the region");
    assertThatThrownBy(() -> whole.above(-1)).hasMessageContaining("cutoff");
    assertThatThrownBy(() -> new SearchRequest(whole.region(), rising, whole.objective()))
        .hasMessageContaining("falling band");
    assertThatThrownBy(
            () -> new Objective(new long[] {Objective.MAX_TOTAL / 2, 1}, new int[] {2, 1}, 1))
        .hasMessageContaining("2^52");
    assertThatThrownBy(() -> new Problem(links, oneEach(new long[3], 3)))
        .hasMessageContaining("other users");
  }
}
