package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Holds the whole search against {@link BruteForce} and {@link Rules}, on seeded scenarios under
 * realistic zones and among masts, a third of them with {@link RealRadios}. {@code
 * -Dscenarios=COUNT} and {@code -DfirstSeed=SEED} make a long run.
 */
class SearchSoakTest {
  /** A search is stopped after this many nodes, and its bound must hold there too. */
  private static final long MOST_NODES = 5000;

  private static final int DRAWS = 60;
  private static final int CLIMBS = 60;

  private enum Ending {
    PROVED,
    STOPPED,
    NOWHERE
  }

  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void noFalseBoundInfeasiblePlanFalseRefusalOrCrash() {
    int count = Integer.getInteger("scenarios", 750);
    int first = Integer.getInteger("firstSeed", 0);
    Map<Ending, Integer> endings = new EnumMap<>(Ending.class);
    List<String> faults = new ArrayList<>();
    for (int seed = first; seed < first + count && faults.size() < 20; seed++) {
      try {
        endings.merge(check(seed), 1, Integer::sum);
      } catch (AssertionError | RuntimeException fault) {
        faults.add("seed " + seed + ": " + fault);
      }
    }
    System.out.println(count + " scenarios: " + endings + ", " + faults.size() + " faults");
    assertThat(faults).isEmpty();
    assertThat(endings.getOrDefault(Ending.STOPPED, 0)).isLessThanOrEqualTo(count / 25);
    assertThat(endings.getOrDefault(Ending.NOWHERE, 0)).isLessThanOrEqualTo(count / 4);
  }

  private Ending check(int seed) {
    Random random = Scenarios.random(seed);
    Scenario paper =
        Scenarios.hilly(
            Scenarios.masted(
                Scenarios.drifting(
                    Scenarios.counted(Scenarios.zoned(seed, 3 + random.nextInt(5)), seed), seed),
                seed),
            seed);
    Scenario scenario = random.nextInt(3) == 0 ? RealRadios.mixed(paper, seed) : paper;
    Rules rules = new Rules(scenario);
    AtomicLong nodes = new AtomicLong();
    SearchOptions options =
        Scenarios.UNTIMED
            .withThreads(1)
            .withGap(random.nextInt(8) == 0 ? 0.05 : 0)
            .withListener(progress -> nodes.set(progress.steps()))
            .withCancellation(() -> nodes.get() > MOST_NODES);
    Plan plan;
    try {
      plan = planner.solve(scenario, options);
    } catch (NoAllowedPositionException refusal) {
      for (int i = 0; i < 10 * DRAWS; i++) {
        Position drawn = rules.draw(random);
        assertThat(rules.surelyOpen(drawn)).as("refused, but %s is open", drawn).isFalse();
      }
      return Ending.NOWHERE;
    }
    Search heuristic = Scenarios.pick(random, List.of(Search.GSS, Search.RANDOM, Search.CENTROID));
    Plan guess =
        planner.solve(
            scenario,
            Scenarios.UNTIMED.withSearch(heuristic).withGridCells(2).withToleranceMetres(100));
    BruteForce oracle = new BruteForce(scenario);
    for (Plan each : List.of(plan, guess)) {
      assertThat(rules.surelyClosed(each.uav())).as("%s is closed", each.uav()).isFalse();
      assertThat(oracle.holds(each)).as("%s holds", each).isTrue();
      assertThat(new PlanVerifier(scenario).violations(each)).as("%s", each.uav()).isEmpty();
      each.spareDb().ifPresent(db -> assertThat(db).isCloseTo(oracle.spareDb(each), within(0.002)));
    }
    double bound = plan.upperBound().orElseThrow() * (1 + 1e-12);
    assertThat(guess.profit()).as("at %s", guess.uav()).isLessThanOrEqualTo(bound);
    hunt(rules, oracle, random, List.of(plan.uav(), guess.uav()), bound, scenario);
    return plan.status() == Status.LIMIT ? Ending.STOPPED : Ending.PROVED;
  }

  /** Looks for an open position that beats a bound: at random, and by climbing from the best. */
  private static void hunt(
      Rules rules,
      BruteForce oracle,
      Random random,
      List<Position> starts,
      double bound,
      Scenario scenario) {
    double size = Math.max(100, scenario.area().width());
    Position best = starts.get(0);
    double most = -1;
    for (int i = 0; i < DRAWS + CLIMBS; i++) {
      Position from = i % 3 == 0 ? Scenarios.pick(random, starts) : best;
      double step = size * Math.pow(10, -0.5 - 3 * random.nextDouble());
      Position at =
          i < DRAWS
              ? rules.draw(random)
              : rules.clamp(
                  from.x() + step * random.nextGaussian(),
                  from.y() + step * random.nextGaussian(),
                  from.z() + step * random.nextGaussian() * random.nextInt(2));
      double profit = rules.surelyOpen(at) ? oracle.profitAt(at) : -2;
      if (profit > bound) {
        throw new AssertionError(at + " earns " + profit + ", over the bound of " + bound);
      }
      if (profit >= most) {
        most = profit;
        best = at;
      }
    }
  }
}
