package dev.skycell.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * No rule loses a fleet. Each test draws a feasible fleet by brute force, follows it down random
 * splits, and holds the bound of every branch on the way against its profit.
 */
class BranchingRulesTest {
  private record Drone(Position at, BruteForce.Sale sale) {}

  private Scenario scenario;
  private FleetInstance instance;
  private FleetProblem problem;
  private Random random;

  /**
   * Draws drones that are often only just apart, each with the best sale of the users who are left.
   */
  private List<Drone> fleet() {
    List<Drone> fleet = new ArrayList<>();
    Rules rules = new Rules(scenario);
    BruteForce oracle = new BruteForce(scenario);
    for (int trial = 0; trial < 12 && fleet.size() < scenario.drones().orElseThrow(); trial++) {
      Position at = rules.draw(random);
      if (!fleet.isEmpty() && random.nextBoolean()) {
        double bearing = random.nextDouble(2 * Math.PI);
        double metres = 1.001 * scenario.separationMetres();
        Position near = fleet.get(0).at;
        at =
            rules.clamp(
                near.x() + metres * Math.cos(bearing),
                near.y() + metres * Math.sin(bearing),
                near.z());
      }
      Position here = at;
      if (rules.surelyOpen(at)
          && fleet.stream().allMatch(other -> oracle.areApart(other.at, here))) {
        oracle.salesAbove(at, 0).stream()
            .filter(
                sale ->
                    fleet.stream()
                            .filter(other -> other.sale.station().equals(sale.station()))
                            .count()
                        < sale.station().channels())
            .filter(
                sale ->
                    fleet.stream()
                        .allMatch(other -> Collections.disjoint(served(other.sale), served(sale))))
            .max(Comparator.comparingDouble(BruteForce.Sale::profit))
            .ifPresent(sale -> fleet.add(new Drone(here, sale)));
      }
    }
    return fleet;
  }

  private static List<Integer> served(BruteForce.Sale sale) {
    return IntStream.range(0, sale.tiers().size())
        .filter(i -> sale.tiers().get(i) >= 0)
        .boxed()
        .toList();
  }

  private boolean serves(Drone drone, int place) {
    String id = instance.scaled().places().samples().get(place).id();
    return served(drone.sale).stream().anyMatch(user -> scenario.users().get(user).id().equals(id));
  }

  private static boolean seats(List<Drone> fleet, Quotas quotas, int[] taken) {
    if (fleet.isEmpty()) {
      return IntStream.range(0, taken.length).allMatch(q -> taken[q] <= quotas.caps().get(q));
    }
    Drone drone = fleet.get(0);
    for (Quotas.Cell cell : quotas.cells()) {
      int[] more = taken.clone();
      cell.quotas().forEach(quota -> more[quota]++);
      if (cell.box().holds(drone.at)
          && cell.stations().stream().anyMatch(link -> link.id().equals(drone.sale.station().id()))
          && seats(fleet.subList(1, fleet.size()), quotas, more)) {
        return true;
      }
    }
    return false;
  }

  private boolean holds(FleetBranch branch, List<Drone> fleet) {
    for (Pairing rule : branch.pairings()) {
      for (Drone drone : fleet) {
        int served = (serves(drone, rule.first()) ? 1 : 0) + (serves(drone, rule.second()) ? 1 : 0);
        if (served == (rule.together() ? 1 : 2)) {
          return false;
        }
      }
    }
    return seats(fleet, branch.quotas(), new int[branch.quotas().caps().size()]);
  }

  /** Splits by a station, by a pair, or by a box round one of the drones. */
  private List<FleetBranch> split(FleetBranch branch, List<Drone> fleet) {
    Quotas quotas = branch.quotas();
    int most = random.nextInt(3) > 0 ? 0 : random.nextInt(quotas.drones());
    int first = random.nextInt(problem.links().placeCount());
    int second = random.nextInt(problem.links().placeCount());
    int kind = random.nextInt(5);
    if (kind < 2
        && first != second
        && problem.objective().count(first) * problem.objective().count(second) == 1) {
      return Stream.of(true, false)
          .map(together -> branch.keeping(new Pairing(first, second, together)))
          .toList();
    }
    if (kind == 2) {
      return quotas.byStation(Scenarios.pick(random, problem.links().stations()), most).stream()
          .map(branch::within)
          .toList();
    }
    Position at = Scenarios.pick(random, fleet).at;
    int cell =
        IntStream.range(0, quotas.cells().size())
            .filter(c -> quotas.cells().get(c).box().holds(at))
            .findFirst()
            .orElseThrow();
    Box part =
        quotas
            .cells()
            .get(cell)
            .box()
            .around(at, Scenarios.pick(random, List.of(0.0, 0.5, 30.0, 400.0)));
    return quotas.byBox(cell, part, most).stream().map(branch::within).toList();
  }

  /** Returns charges that no search would pick, with rooms at and between the drones. */
  private Charges anyCharges(List<Drone> fleet) {
    double level = Scenarios.pick(random, List.of(0.0, 0.3, 1.0));
    long[] users = new long[problem.links().placeCount()];
    Arrays.setAll(
        users,
        place ->
            (long) (level * random.nextDouble() * (double) problem.objective().highest(place)));
    List<Crowding> rooms = new ArrayList<>();
    Separation separation = problem.separation();
    for (int room = separation.metres() > 0 ? random.nextInt(3) : 0; room > 0; room--) {
      Position a = Scenarios.pick(random, fleet).at;
      Position b = Scenarios.pick(random, fleet).at;
      rooms.add(
          new Crowding(
              separation,
              (a.x() + b.x()) / 2,
              (a.y() + b.y()) / 2,
              (separation.aboveSea(a) + separation.aboveSea(b)) / 2));
    }
    return new Charges(
        users,
        rooms,
        random.longs(rooms.size(), 0, 1 + problem.objective().ceiling() / 2).toArray());
  }

  @Test
  void everyFleetIsInAPartOfEverySplitAndWithinThatPartsBound() {
    int tight = 0;
    int paired = 0;
    for (int seed = 0; seed < Integer.getInteger("scenarios", 150); seed++) {
      random = Scenarios.random(seed);
      Scenario plain = Scenarios.anyModel(seed, 6);
      List<Station> stations = new ArrayList<>(plain.stations());
      // Enough of them to share searches.
      for (int j = seed % 10 == 0 ? 9 : 0; j > 0; j--) {
        stations.add(new Station("t" + j, new Rules(plain).draw(random), 0.7, 30));
      }
      scenario =
          Scenarios.fleet(
              plain.toBuilder().stations(stations).mastClearanceMetres(0).build(), seed);
      Airspace airspace = new Airspace(scenario);
      instance =
          new FleetInstance(
              new ScaledInstance(scenario), airspace, airspace.flyableAltitudes().orElseThrow());
      problem = instance.problem();
      List<Drone> fleet = fleet();
      double profit = fleet.stream().mapToDouble(drone -> drone.sale.profit()).sum();
      FleetBranch root =
          FleetBranch.root(problem, Math.max(fleet.size(), 1 + random.nextInt(3)), true);
      FleetBranch branch =
          new FleetBranch(
              root.quotas(), List.of(), root.bound(), root.charges(), List.of(), true, 100);
      try (Workers workers = new Workers(problem, Oracle.SOLVER, 1, 1)) {
        for (int depth = 0; depth < 7 && !fleet.isEmpty(); depth++) {
          List<FleetBranch> holding =
              split(branch, fleet).stream().filter(part -> holds(part, fleet)).toList();
          assertThat(holding).as("seed %d", seed).isNotEmpty();
          branch = Scenarios.pick(random, holding);
          long slack = Scenarios.pick(random, List.of(0L, problem.objective().ceiling() / 50));
          long bound =
              new Pricing(problem, branch, anyCharges(fleet), Deadline.NEVER)
                  .price(List.of(), slack, Scenarios.pick(random, List.of(1L, 40L)), workers)
                  .bound();
          assertThat(instance.money(bound))
              .as("seed %d", seed)
              .isGreaterThanOrEqualTo(profit * (1 - 1e-12));
        }
        ColumnGeneration bounding = new ColumnGeneration(problem, branch, Deadline.NEVER);
        for (int round = 0; round < 8 && !bounding.isFinished(); round++) {
          bounding.round(new Aim(Fleet.EMPTY, 0, bounding.bound() / 2), List.of(), workers);
        }
        double bound = instance.money(bounding.bound());
        assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(profit * (1 - 1e-12));
        tight += profit > 0 && bound < 1.05 * profit ? 1 : 0;
        paired += branch.pairings().stream().anyMatch(Pairing::together) ? 1 : 0;
      }
    }
    assertThat(tight).as("bounds that a small error would make false").isGreaterThan(15);
    assertThat(paired).isGreaterThan(30);
  }

  @Test
  void aSearchWithPairingsBoundsEverySaleThatKeepsThem() {
    int lowered = 0;
    for (int seed = 0; seed < 300; seed++) {
      random = Scenarios.random(seed);
      scenario =
          Scenarios.fleet(
              Scenarios.varied(seed, 6).toBuilder().noFly(List.of()).mastClearanceMetres(0).build(),
              seed);
      instance =
          new FleetInstance(
              new ScaledInstance(scenario), new Airspace(scenario), scenario.altitude());
      problem = instance.problem();
      Objective prices = problem.objective();
      if (prices.placeCount() < 6) {
        continue;
      }
      List<Pairing> rules = new ArrayList<>();
      for (int rule = 1 + random.nextInt(4); rule > 0; rule--) {
        int first = random.nextInt(6);
        rules.add(new Pairing(first, (first + 1 + random.nextInt(5)) % 6, random.nextBoolean()));
      }
      long[] charges = new long[6];
      Arrays.setAll(
          charges,
          place ->
              (long) (Math.min(1, 1.3 * random.nextDouble()) * (double) prices.highest(place)));
      Position at = new Rules(scenario).draw(random);
      long best = 0;
      long unruled = 0;
      for (BruteForce.Sale sale : new BruteForce(scenario).salesAbove(at, 0)) {
        List<Integer> users = served(sale);
        long value =
            users.stream()
                .mapToLong(user -> prices.profit(user, sale.tiers().get(user)) - charges[user])
                .sum();
        boolean keeps =
            rules.stream()
                .allMatch(
                    rule ->
                        Stream.of(rule.first(), rule.second()).filter(users::contains).count()
                            != (rule.together() ? 1 : 2));
        best = keeps ? Math.max(best, value) : best;
        unruled = Math.max(unruled, value);
      }
      SearchRequest request =
          new SearchRequest(Box.between(at, at), problem.links().stations(), prices.less(charges));
      try (Workers workers = new Workers(problem, Oracle.SOLVER, 1, 1)) {
        long bound = PairedSearch.of(prices, charges, rules, request, workers.alone()).upperBound();
        assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(best);
        lowered += best < unruled && bound == best ? 1 : 0;
      }
    }
    assertThat(lowered).as("bounds that the rules lower, right to the best sale").isGreaterThan(25);
  }
}
