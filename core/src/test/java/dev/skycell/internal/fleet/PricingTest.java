package dev.skycell.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.testing.JointBruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The two steps that a fleet's bound rests on, away from the charges that a search would pick. */
class PricingTest {

  private static FleetInstance instance(Scenario scenario) {
    Airspace airspace = new Airspace(scenario);
    return new FleetInstance(
        new ScaledInstance(scenario), airspace, airspace.flyableAltitudes().orElseThrow());
  }

  private static double bound(FleetInstance instance, List<Quota> quotas, Random random) {
    FleetProblem problem = instance.problem();
    double level = Scenarios.pick(random, List.of(0.0, 0.3, 0.9, 1.5));
    long[] charges = new long[problem.links().placeCount()];
    Arrays.setAll(
        charges,
        user -> (long) (level * random.nextDouble() * (double) problem.objective().highest(user)));
    List<Pricing.Known> known = new ArrayList<>();
    for (Position at : problem.airspace().sample(random.nextInt(4), random.nextInt())) {
      known.add(
          new Pricing.Known(
              new DronePlacement(
                  problem.links(), Scenarios.pick(random, problem.links().stations()), at),
              0));
    }
    long slack = Scenarios.pick(random, List.of(0L, 0L, problem.objective().ceiling() / 50));
    long nodes = Scenarios.pick(random, List.of(1L, 30L, 3000L));
    try (Workers workers = new Workers(problem, Oracle.SOLVER, 1, 1)) {
      return instance.money(
              new Pricing(problem, workers, Deadline.NEVER)
                  .price(quotas, charges, known, slack, nodes)
                  .bound())
          * (1 + 1e-12);
    }
  }

  @Test
  void anyChargesBoundEveryFleetWhereverTheSearchesStop() {
    for (int seed = 0; seed < 80; seed++) {
      Scenario plain = Scenarios.anyModel(seed, 6);
      Random random = Scenarios.random(seed);
      List<Station> stations = new ArrayList<>(plain.stations());
      // Enough of them to share searches.
      for (int j = seed % 4 == 0 ? 9 : 0; j > 0; j--) {
        stations.add(new Station("t" + j, new Rules(plain).draw(random), 0.7, 30));
      }
      Scenario scenario =
          Scenarios.fleet(
              plain.toBuilder().stations(stations).mastClearanceMetres(0).build(), seed);
      FleetInstance instance = instance(scenario);
      int drones = scenario.drones().orElseThrow();
      assertThat(bound(instance, FleetBranch.root(instance.problem(), drones).quotas(), random))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(
              new JointBruteForce(scenario, JointBruteForce.grid(scenario, 3, 3)).profit(drones));
    }
  }

  @Test
  void quotasBoundTheFleetsWithADroneOnEachSideOfACut() {
    for (int seed = 0; seed < 60; seed++) {
      Scenario scenario = Scenarios.anyModel(seed, 6);
      FleetInstance instance = instance(scenario);
      Box region = instance.problem().region();
      List<Box> sides = region.cutAcross(0, region.centre().x());
      List<JointBruteForce> oracles =
          sides.stream()
              .map(
                  side ->
                      new JointBruteForce(
                          scenario,
                          JointBruteForce.grid(scenario, 5, 2).stream()
                              .filter(side::holds)
                              .toList()))
              .toList();
      List<Quota> quotas =
          sides.stream()
              .map(side -> new Quota(instance.problem().links().stations(), side, 1))
              .toList();
      assertThat(bound(instance, quotas, Scenarios.random(seed)))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(oracles.get(0).profitBeside(oracles.get(1)));
    }
  }

  @Test
  void everyFleetIsInAPartOfEverySplit() {
    int cuts = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = Scenarios.random(seed);
      Scenario scenario = Scenarios.fleet(Scenarios.anyModel(seed, 1), seed);
      FleetProblem problem = instance(scenario).problem();
      int drones = scenario.drones().orElseThrow();
      List<BackhaulLink> channels = new ArrayList<>();
      problem
          .links()
          .stations()
          .forEach(link -> channels.addAll(Collections.nCopies(link.station().channels(), link)));
      Collections.shuffle(channels, random);
      List<DronePlacement> fleet = new ArrayList<>();
      for (Position at :
          problem.airspace().sample(Math.min(channels.size(), 1 + random.nextInt(drones)), seed)) {
        fleet.add(new DronePlacement(problem.links(), channels.get(fleet.size()), at));
      }
      List<Quota> quotas = FleetBranch.root(problem, drones).quotas();
      for (int depth = 0; depth < 6; depth++) {
        Quota quota = Scenarios.pick(random, quotas);
        Position centre = quota.box().centre();
        int axis = random.nextInt(3);
        cuts += quota.stations().size() == 1 ? 1 : 0;
        List<List<Quota>> ways =
            quota.stations().size() == 1
                ? quota.across(axis, List.of(centre.x(), centre.y(), centre.z()).get(axis))
                : quota.apart(Scenarios.pick(random, quota.stations()));
        List<Quota> rest = new ArrayList<>(quotas);
        rest.remove(quota);
        List<List<Quota>> holding =
            ways.stream()
                .map(way -> Stream.concat(rest.stream(), way.stream()).toList())
                .filter(part -> seats(fleet, part, new int[part.size()]))
                .toList();
        assertThat(holding).as("seed %d", seed).isNotEmpty();
        quotas = Scenarios.pick(random, holding);
      }
    }
    assertThat(cuts).isGreaterThan(300);
  }

  private static boolean seats(List<DronePlacement> fleet, List<Quota> quotas, int[] taken) {
    boolean seated = fleet.isEmpty();
    for (int q = 0; q < taken.length && !seated; q++) {
      if (taken[q] < quotas.get(q).drones() && quotas.get(q).holds(fleet.get(0))) {
        taken[q]++;
        seated = seats(fleet.subList(1, fleet.size()), quotas, taken);
        taken[q]--;
      }
    }
    return seated;
  }
}
