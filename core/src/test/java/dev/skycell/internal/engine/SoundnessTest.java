package dev.skycell.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Allocator;
import dev.skycell.internal.allocation.Problem;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.FlatGround;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.links.LossBound;
import dev.skycell.internal.links.Tiers;
import dev.skycell.internal.objective.Shortlist;
import dev.skycell.internal.relaxation.Multipliers;
import dev.skycell.internal.relaxation.OptionTable;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.knapsack.Deadline;
import dev.skycell.plan.Plan;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.search.Planner;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The properties that "optimal" rests on, at random points of random boxes in every model variant.
 */
class SoundnessTest {
  private static final double SLOP_METRES = 4e-7;

  private static Position nearAUser(Scenario scenario, Random random) {
    Position user = Scenarios.pick(random, scenario.users()).position();
    double spread = Scenarios.pick(random, List.of(0.0, 0.5, 3.0, 40.0));
    return Nodes.whole(scenario)
        .nearest(
            user.x() + spread * random.nextGaussian(),
            user.y() + spread * random.nextGaussian(),
            user.z() + spread * random.nextGaussian());
  }

  private static BackhaulBound backhaul(ScaledInstance instance, Airspace airspace, Node node) {
    List<Point> hull = airspace.hull(node.box().ground(), node.box().heights().min());
    return new BackhaulBound(instance.links().tiers(), node, hull, SLOP_METRES);
  }

  @Test
  void noBoundedLossExceedsTheTrueOne() {
    int nearlyMet = 0;
    for (int seed = 0; seed < 420; seed++) {
      Scenario scenario = Scenarios.anyModel(seed, 12);
      Links links = new FlatGround(scenario);
      Rules rules = new Rules(scenario);
      Random random = Scenarios.random(seed);
      for (int i = 0; i < 60; i++) {
        Position point = i % 4 == 0 ? nearAUser(scenario, random) : rules.draw(random);
        Box box = Nodes.boxAround(point, scenario, random);
        LossBound bound = links.lossOver(box, SLOP_METRES);
        for (int user = 0; user < links.placeCount(); user++) {
          LossBound.Plane plane = bound.plane(user);
          double onPlane =
              plane.height()
                  + plane.slopeX() * (point.x() - box.centre().x())
                  + plane.slopeY() * (point.y() - box.centre().y())
                  + plane.slopeZ() * (point.z() - box.centre().z());
          double loss = links.loss(user, point);
          if (!(onPlane <= loss && bound.least(user) <= loss)) {
            throw new AssertionError("seed " + seed + ", user " + user + " at " + point);
          }
          nearlyMet += loss - onPlane < 0.2 * (plane.centreLoss() - plane.height()) ? 1 : 0;
        }
      }
    }
    assertThat(nearlyMet).as("points that use up most of a plane's allowance").isGreaterThan(5000);
  }

  @Test
  void noBoundedWeightExceedsTheTrueNeed() {
    int tilted = 0;
    AffineWeights weights = new AffineWeights();
    for (int seed = 0; seed < 350; seed++) {
      Scenario paper =
          Scenarios.anyModel(seed, seed == 7 ? 300 : 16).toBuilder().noFly(List.of()).build();
      Position edge = new Airspace(paper).sample(1, seed).get(0);
      Scenario scenario =
          seed < 210 ? paper : RealRadios.mixed(paper, edge, Scenarios.random(~seed));
      ScaledInstance instance = new ScaledInstance(scenario);
      Airspace airspace = new Airspace(scenario);
      Random random = Scenarios.random(seed);
      for (Position drawn : airspace.sample(50, seed)) {
        Position point =
            Scenarios.pick(random, List.of(nearAUser(scenario, random), edge, drawn, drawn, drawn));
        Node node =
            Nodes.root(instance)
                .withBox(Nodes.boxAround(point, scenario, random))
                .withStations(List.of(Scenarios.pick(random, instance.links().stations())));
        // A least rate cuts the region, and so moves its mean off the box's centre.
        node = node.withRates((long) node.stations().get(0).capacityBelow(point), Long.MAX_VALUE);
        BackhaulBound backhaul = backhaul(instance, airspace, node);
        Multipliers likely = new Multipliers(0, random.nextInt(4) > 0 ? 0 : 1e-4);
        weights.fill(instance.problem(), node.shortlist(), backhaul, SLOP_METRES, likely);
        tilted += checkWeights(instance, weights, backhaul, point, seed);
      }
    }
    assertThat(tilted).as("weights that took the second-order form").isGreaterThan(50_000);
  }

  private static int checkWeights(
      ScaledInstance instance,
      AffineWeights weights,
      BackhaulBound backhaul,
      Position point,
      int seed) {
    Polytope region = backhaul.region();
    Band band = backhaul.band();
    double x = point.x() - region.box().centre().x() - region.meanOffset(0);
    double y = point.y() - region.box().centre().y() - region.meanOffset(1);
    double z = point.z() - region.box().centre().z() - region.meanOffset(2);
    OptionTable table = weights.table();
    Map<Integer, Double> bounded = new HashMap<>();
    int tilted = 0;
    for (int g = 0; g < table.groupCount(); g++) {
      for (int i = table.start(g); i < table.start(g + 1); i++) {
        bounded.put(table.tag(i), table.second(i) + weights.slope(i) * weights.rise(g, x, y, z));
        tilted += weights.slope(i) > 0 ? 1 : 0;
      }
    }
    Tiers tiers = instance.links().tiers();
    for (int user = 0; user < instance.links().placeCount(); user++) {
      int listed = instance.scenario().users().indexOf(instance.places().samples().get(user));
      for (int tier = 0; tier < tiers.count(); tier++) {
        double need = Oracle.neededHz(instance.scenario(), point, listed, tier, band.hz());
        // An option that was left out claims not to fit.
        double weight =
            band.toHz(
                bounded.getOrDefault(Shortlist.tag(user, tier), (double) band.boundCapacity()));
        if (instance.problem().objective().profit(user, tier) > 0
            && tiers.boundRate(tier) <= backhaul.topRate()
            && !(weight >= 0 && weight <= need)) {
          throw new AssertionError("seed " + seed + ": " + weight + " > " + need + " at " + point);
        }
      }
    }
    return tilted;
  }

  @Test
  void whatIsLeftOfABoxHoldsTheProfitAtEachOfItsPoints() {
    for (int seed = 0; seed < 210; seed++) {
      Scenario scenario = Scenarios.anyModel(seed, 14);
      Airspace airspace = new Airspace(scenario);
      Random random = Scenarios.random(seed);
      for (Position point : airspace.sample(10, seed)) {
        for (Scenario each : List.of(scenario, RealRadios.mixed(scenario, point, random))) {
          ScaledInstance instance = new ScaledInstance(each);
          long profit = Math.round(Oracle.profitAt(each, point) / instance.prices().money(1));
          Node node = Nodes.root(instance).withBox(Nodes.boxAround(point, each, random));
          if (profit > 0) {
            NodeBound bound =
                new NodeRelaxation(airspace)
                    .bound(instance.problem(), node, profit - 1, true, (n, e) -> false);
            assertThat(bound).as("seed %d in %s", seed, node.box()).isNotNull();
            assertThat(bound.node().bound()).isGreaterThanOrEqualTo(profit);
            assertThat(bound.node().box().holds(point)).as("seed %d", seed).isTrue();
          }
        }
      }
    }
  }

  /**
   * Moves the UAV to the very edge of a plan's feasibility by cutting the band to what the plan
   * uses. Then any weight that is too large, or any region too small, loses that plan.
   */
  @Test
  void noOutcomeLosesAPlanThatOnlyJustFits() {
    int followed = 0;
    for (int seed = 0; seed < 500; seed++) {
      Scenario loose = Scenarios.anyModel(seed, 10);
      Random random = Scenarios.random(seed);
      Position point = new Airspace(loose).sample(1, seed).get(0);
      Plan plan = new Planner("oracle", Oracle.SOLVER).allocate(loose, point, Scenarios.UNTIMED);
      double mhz = Math.max(0.001, Math.ceil(plan.access().usedHz() + 1) / 1e6);
      Scenario tight =
          loose.toBuilder()
              .stations(
                  loose.stations().stream()
                      .map(s -> new Station(s.id(), s.position(), mhz, s.powerDbm() + 30))
                      .toList())
              .build();
      for (Scenario each : List.of(loose, tight, RealRadios.mixed(loose, point, random))) {
        followed += follow(each, point, random, seed);
      }
    }
    assertThat(followed).isGreaterThan(800);
  }

  /** Processes the nodes that hold a point, against an incumbent just below the plan there. */
  private static int follow(Scenario scenario, Position point, Random random, int seed) {
    ScaledInstance instance = new ScaledInstance(scenario);
    Problem problem = instance.problem();
    Allocation there = new Allocator(Oracle.SOLVER).best(problem, point, Deadline.NEVER);
    if (there.profit() == 0) {
      return 0;
    }
    Incumbent justBelow =
        new Incumbent(new Allocation(point, there.station(), new int[0], there.profit() - 1), 0, 0);
    NodeProcessor processor = new NodeProcessor(new Airspace(scenario), Oracle.SOLVER);
    Deque<Node> open = new ArrayDeque<>();
    open.push(Nodes.root(instance).withBox(Nodes.boxAround(point, scenario, random)));
    while (!open.isEmpty()) {
      NodeOutcome outcome =
          processor.process(
              problem, open.pop(), justBelow, Nodes.effort(random), SearchLimits.NONE);
      if (Math.max(outcome.incumbent().profit(), outcome.abandoned()) >= there.profit()) {
        return 1;
      }
      outcome.children().stream().filter(child -> child.box().holds(point)).forEach(open::push);
    }
    throw new AssertionError("seed " + seed + ": lost the plan at " + point);
  }

  @Test
  void theRateLimitsHoldAtEveryPointAndReachKeepsIt() {
    for (int seed = 0; seed < 500; seed++) {
      Scenario varied = Scenarios.anyModel(seed, 0);
      Scenario paper = varied.toBuilder().stations(varied.stations().subList(0, 1)).build();
      List<Position> points = new Airspace(paper).sample(30, seed);
      Scenario scenario =
          seed < 200 ? paper : RealRadios.mixed(paper, points.get(0), Scenarios.random(~seed));
      BruteForce oracle = new BruteForce(scenario);
      ScaledInstance instance = new ScaledInstance(scenario);
      Airspace airspace = new Airspace(scenario);
      Random random = Scenarios.random(seed);
      for (Position point : points) {
        Station feed = Scenarios.pick(random, oracle.feeds());
        double capacity = oracle.backhaulBps(point, feed);
        Node node =
            Nodes.root(instance)
                .withStations(List.of(instance.link(feed.id())))
                .withBox(Nodes.boxAround(point, scenario, random))
                .withRates((long) capacity, Long.MAX_VALUE);
        BackhaulBound bound = backhaul(instance, airspace, node);

        assertThat(bound.isEmpty()).as("seed %d", seed).isFalse();
        assertThat(bound.topRate())
            .isGreaterThanOrEqualTo(instance.links().tiers().boundTotalWithin(capacity));
        // The point and its capacity lie under the hull of the vertices and theirs, seen from any
        // side.
        double[] tilt = random.doubles(3, -1e5, 1e5).toArray();
        ToDoubleFunction<Position> lean =
            p ->
                tilt[0] * (p.x() - point.x())
                    + tilt[1] * (p.y() - point.y())
                    + tilt[2] * (p.z() - point.z());
        double highest =
            IntStream.range(0, bound.region().size())
                .mapToDouble(v -> bound.capacity(v) + lean.applyAsDouble(bound.region().vertex(v)))
                .max()
                .orElseThrow();
        assertThat(highest).as("seed %d", seed).isGreaterThanOrEqualTo(capacity - 0.01);
      }
    }
  }
}
