package dev.skycell.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.BruteForce.Sale;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Every rule that discards something, against brute force: whenever a node is examined, each of its
 * plans at a chosen point that beats the cutoff must survive in some child. Only dominance may
 * stand another plan in for it, which then has the same tiers at the same prices.
 */
class DiscardTest {
  private static final int SEEDS = Integer.getInteger("nodes", 4000);
  private static final int MOST_NODES = 60;

  private enum Rule {
    HULL,
    HALF_SPACE,
    DROPPED_STATION,
    SPLIT_BY_RATE,
    SHORTLIST,
    TIGHTENED_BOX
  }

  private final Map<Rule, Integer> uses = new EnumMap<>(Rule.class);
  private Scenario scenario;
  private ScaledInstance instance;
  private Airspace airspace;
  private Position point;

  @Test
  void everyPlanThatBeatsTheCutoffSurvivesInSomeChild() {
    for (int seed = 0; seed < SEEDS * 3 / 2; seed++) {
      Random random = Scenarios.random(seed);
      scenario =
          seed % 4 == 0
              ? fewSeats(Scenarios.anyModel(seed, 6), random)
              : Scenarios.drifting(Scenarios.counted(Scenarios.zoned(seed, 5), seed), seed);
      Rules rules = new Rules(scenario);
      point = rules.draw(random);
      scenario = seed < SEEDS ? scenario : RealRadios.mixed(scenario, point, random);
      instance = new ScaledInstance(scenario);
      airspace = new Airspace(scenario);
      BruteForce oracle = new BruteForce(scenario);
      double best = rules.surelyOpen(point) ? oracle.profitAt(point) : 0;
      if (best > 0) {
        double floor = best * (random.nextBoolean() ? 0.999 : 0.75 + 0.25 * random.nextDouble());
        List<Sale> sales = oracle.salesAbove(point, floor);
        Sale sale = Scenarios.pick(random, sales);
        follow(nodeAround(sale, random), sales, profit(sale) - 1, seed);
      }
    }
    for (Rule rule : Rule.values()) {
      assertThat(uses.getOrDefault(rule, 0)).as("uses of %s", rule).isGreaterThan(SEEDS / 200);
    }
  }

  @Test
  void everyPlanOfADominatedUserHasAStandIn() {
    int replaced = 0;
    for (int seed = 0; seed < SEEDS / 5; seed++) {
      Random random = Scenarios.random(seed);
      scenario = fewSeats(Scenarios.anyModel(seed, 8), random);
      point = new Rules(scenario).draw(random);
      scenario = seed < SEEDS / 8 ? scenario : RealRadios.mixed(scenario, point, random);
      instance = new ScaledInstance(scenario);
      List<Sale> sales = new BruteForce(scenario).salesAbove(point, 0);
      if (!sales.isEmpty()) {
        Sale sale = Scenarios.pick(random, sales);
        Node node = nodeAround(sale, random);
        Shortlist thinned =
            instance.problem().thin(node.shortlist(), node.box().ground(), rate(sale));
        assertThat(sales.stream().filter(other -> lists(thinned, other)))
            .as("seed %d", seed)
            .anyMatch(other -> other.station().equals(sale.station()) && standsIn(other, sale));
        replaced += lists(thinned, sale) ? 0 : 1;
      }
    }
    assertThat(replaced).isGreaterThan(SEEDS / 200);
  }

  /** Makes users alike and the backhaul weak, so that some are dominated. */
  private static Scenario fewSeats(Scenario scenario, Random random) {
    List<Double> prices = List.of(1.0);
    return scenario.toBuilder()
        .tiersMbps(List.of(0.5 + 2 * random.nextDouble()))
        .users(scenario.users().stream().map(u -> new User(u.id(), u.position(), prices)).toList())
        .stations(
            scenario.stations().stream()
                .map(s -> new Station(s.id(), s.position(), s.bandwidthMhz(), s.powerDbm() - 10))
                .toList())
        .build();
  }

  /** Returns a node that holds a plan, often at the very end of its range of rates. */
  private Node nodeAround(Sale sale, Random random) {
    return Nodes.root(instance)
        .withBox(Nodes.boxAround(point, scenario, random))
        .withStations(
            instance.links().distinctStations().stream()
                .filter(t -> t.id().equals(sale.station().id()) || random.nextInt(3) > 0)
                .toList())
        .withRates(
            random.nextBoolean() ? rate(sale) : 0,
            random.nextInt(3) == 0 ? rate(sale) : Long.MAX_VALUE);
  }

  private void follow(Node start, List<Sale> sales, long cutoff, int seed) {
    NodeProcessor processor = new NodeProcessor(airspace, Oracle.SOLVER);
    Random random = Scenarios.random(seed);
    Incumbent incumbent =
        new Incumbent(new Allocation(point, start.stations().get(0), new int[0], cutoff), 0, 0);
    Deque<Node> open = new ArrayDeque<>(List.of(start));
    for (int i = 0; i < MOST_NODES && !open.isEmpty(); i++) {
      Node node = open.remove();
      NodeOutcome outcome =
          processor.process(
              instance.problem(),
              node,
              incumbent,
              Nodes.effort(random),
              new SearchLimits(0, 1, i % 2 == 0, Deadline.NEVER));
      long settled = Math.max(outcome.incumbent().cutoff(), outcome.abandoned());
      List<Sale> held = sales.stream().filter(s -> profit(s) > settled && holds(node, s)).toList();
      List<Sale> kept =
          sales.stream()
              .filter(s -> outcome.children().stream().anyMatch(child -> holds(child, s)))
              .toList();
      for (Sale sale : held) {
        if (!kept.contains(sale) && kept.stream().noneMatch(other -> standsIn(other, sale))) {
          throw new AssertionError("seed " + seed + ": lost " + sale + " at " + point);
        }
      }
      if (!held.isEmpty()) {
        count(node, outcome.children());
        outcome.children().stream()
            .filter(child -> held.stream().anyMatch(sale -> holds(child, sale)))
            .forEach(open::add);
      }
    }
  }

  private void count(Node node, List<Node> children) {
    List<Point> hull = airspace.hull(node.box().ground(), node.box().heights().min());
    BackhaulBound backhaul = new BackhaulBound(instance.links().tiers(), node, hull, 1e-6);
    List<BackhaulLink> stations =
        children.stream().flatMap(c -> c.stations().stream()).distinct().toList();
    Node child = children.get(0);
    note(Rule.HULL, hull.size() == 3 || hull.size() > 4);
    note(Rule.HALF_SPACE, backhaul.region() != backhaul.prism());
    note(Rule.DROPPED_STATION, stations.size() < node.stations().size());
    note(Rule.SPLIT_BY_RATE, child.rates().min() > node.rates().min());
    note(
        Rule.TIGHTENED_BOX,
        children.stream().noneMatch(c -> c.box().ground().xMin() == node.box().ground().xMin()));
    note(Rule.SHORTLIST, child.shortlist().size() < node.shortlist().size());
  }

  private void note(Rule rule, boolean used) {
    uses.merge(rule, used ? 1 : 0, Integer::sum);
  }

  private boolean standsIn(Sale other, Sale sale) {
    return buyers(other).equals(buyers(sale));
  }

  /** Lists what is sold to whom, with users told apart only by their prices. */
  private List<String> buyers(Sale sale) {
    List<User> users = scenario.users();
    return IntStream.range(0, users.size())
        .filter(i -> sale.tiers().get(i) >= 0)
        .mapToObj(i -> sale.tiers().get(i) + " to " + users.get(i).willingness())
        .sorted(Comparator.naturalOrder())
        .toList();
  }

  private boolean holds(Node node, Sale sale) {
    return node.box().holds(point)
        && node.stations().stream().anyMatch(link -> link.id().equals(sale.station().id()))
        && node.rates().min() <= rate(sale)
        && rate(sale) <= node.rates().max()
        && profit(sale) <= node.bound()
        && lists(node.shortlist(), sale);
  }

  private int place(int user) {
    return instance.places().of(scenario.users().get(user).id());
  }

  private boolean lists(Shortlist shortlist, Sale sale) {
    int[] listed = new int[sale.tiers().size()];
    for (int i = 0; i < shortlist.size(); i++) {
      listed[shortlist.place(i)] = shortlist.tiers(i);
    }
    return IntStream.range(0, listed.length)
        .allMatch(
            i -> sale.tiers().get(i) < 0 || (listed[place(i)] >> sale.tiers().get(i) & 1) == 1);
  }

  private long rate(Sale sale) {
    return sale.tiers().stream()
        .filter(k -> k >= 0)
        .mapToLong(instance.links().tiers()::boundRate)
        .sum();
  }

  private long profit(Sale sale) {
    return IntStream.range(0, sale.tiers().size())
        .filter(i -> sale.tiers().get(i) >= 0)
        .mapToLong(i -> instance.problem().objective().profit(place(i), sale.tiers().get(i)))
        .sum();
  }
}
