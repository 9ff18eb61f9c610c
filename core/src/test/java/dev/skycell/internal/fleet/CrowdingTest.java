package dev.skycell.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.engine.SearchLimits;
import dev.skycell.internal.engine.SearchRequest;
import dev.skycell.internal.engine.SearchResult;
import dev.skycell.internal.ground.Ground;
import dev.skycell.internal.instance.FleetInstance;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.space.Box;
import dev.skycell.internal.space.Polytope;
import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CrowdingTest {
  private static final Separation FORTY = new Separation(40, 1, Ground.FLAT);

  @Test
  void dronesThatKeepApartNeverOverfillARoom() {
    double fullest = 0;
    for (int seed = 0; seed < 3000; seed++) {
      Random random = Scenarios.random(seed);
      List<Position> fleet = new ArrayList<>();
      for (int trial = 0; trial < 60; trial++) {
        Position at =
            new Position(
                random.nextDouble(-30, 30), random.nextDouble(-30, 30), random.nextDouble(70, 130));
        if (fleet.stream()
            .allMatch(other -> Math.hypot(other.groundDistance(at), other.z() - at.z()) >= 40)) {
          fleet.add(at);
        }
      }
      Crowding room = new Crowding(FORTY, random.nextDouble(-9, 9), random.nextDouble(-9, 9), 100);
      fullest = Math.max(fullest, fleet.stream().mapToDouble(room::shareAt).sum());
    }
    assertThat(fullest).isBetween(0.95, 1.0);
  }

  @Test
  void aRegularTetrahedronFillsOneExactly() {
    double half = 40 / Math.sqrt(8);
    Crowding room = new Crowding(FORTY, 0, 0, 100);
    double load =
        Stream.of(
                new Position(half, half, 100 + half),
                new Position(half, -half, 100 - half),
                new Position(-half, half, 100 - half),
                new Position(-half, -half, 100 + half))
            .mapToDouble(room::shareAt)
            .sum();
    assertThat(load).isLessThan(1).isCloseTo(1, within(1e-7));
  }

  @Test
  void overRippledSlopesTheTollsBoundIsBelowTheTollAndNearIt() {
    int near = 0;
    for (int seed = 0; seed < 2000; seed++) {
      Random random = Scenarios.random(seed);
      Slope ground = new Slope(random.nextDouble(-1, 1), random.nextDouble(-1, 1), seed % 3);
      Crowding room = new Crowding(new Separation(40, 1, ground), 0, 0, 100);
      Position centre =
          new Position(
              random.nextDouble(-9, 9), random.nextDouble(-9, 9), random.nextDouble(91, 109));
      double half = random.nextDouble(0.1, 6);
      Box box =
          Box.between(
              new Position(centre.x() - half, centre.y() - half, centre.z() - half),
              new Position(centre.x() + half, centre.y() + half, centre.z() + half));
      Area area = box.ground();
      Polytope region =
          Polytope.prism(
              box,
              List.of(
                  new Point(area.xMin(), area.yMin()),
                  new Point(area.xMax(), area.yMin()),
                  new Point(area.xMax(), area.yMax()),
                  new Point(area.xMin(), area.yMax())));
      double slop = seed % 2 * 0.3;
      double[] below = new double[region.size()];
      room.addBelow(region, slop, 1e6, below);

      for (int v = 0; v < below.length; v++) {
        Position vertex = region.vertex(v);
        Position slipped =
            new Position(
                vertex.x() + (random.nextBoolean() ? slop : -slop),
                vertex.y() + (random.nextBoolean() ? slop : -slop),
                vertex.z() + (random.nextBoolean() ? slop : -slop));
        double toll = Math.floor(1e6 * room.shareAt(slipped));
        assertThat(below[v]).as("seed %d", seed).isLessThanOrEqualTo(toll);
        near += below[v] > 0.999 * toll ? 1 : 0;
      }
    }
    assertThat(near).isGreaterThan(2000);
  }

  /** A plane through the origin, with ripples of some height. */
  private record Slope(double east, double north, double ripple) implements Ground {
    @Override
    public double heightAt(double x, double y) {
      return east * x + north * y + ripple * Math.sin(x + 2 * y);
    }

    @Override
    public Patch under(Area area) {
      double height =
          (east * (area.xMin() + area.xMax()) + north * (area.yMin() + area.yMax())) / 2;
      return new Patch(height, east, north, ripple, -100, 100);
    }
  }

  /**
   * At one position the toll is a constant, so brute force there gives what a search must reach.
   */
  @Test
  void aSearchThatPaysRentsBoundsEveryPosition() {
    int dear = 0;
    for (int seed = 0; seed < 160; seed++) {
      Random random = Scenarios.random(seed);
      Scenario scenario = Scenarios.anyModel(seed, 7);
      Airspace airspace = new Airspace(scenario);
      FleetInstance instance =
          new FleetInstance(
              new ScaledInstance(scenario), airspace, airspace.flyableAltitudes().orElseThrow());
      FleetProblem problem = instance.problem();
      Position middle = airspace.sample(1, seed).get(0);
      double metres = Scenarios.pick(random, List.of(2.0, 20.0, 200.0));
      Separation separation = new Separation(metres, 1, problem.links().ground());
      Box box =
          problem.region().around(middle, metres * Scenarios.pick(random, List.of(0.01, 0.2, 0.5)));
      List<Crowding> rooms = new ArrayList<>();
      for (int room = 1 + random.nextInt(3); room > 0; room--) {
        rooms.add(
            new Crowding(
                separation,
                middle.x() + metres * random.nextGaussian() / 5,
                middle.y() + metres * random.nextGaussian() / 5,
                separation.aboveSea(middle)));
      }
      Charges toll =
          new Charges(
              new long[0],
              rooms,
              random.longs(rooms.size(), 0, 1 + problem.objective().ceiling() / 8).toArray());
      SearchResult result;
      try (Workers workers = new Workers(problem, Oracle.SOLVER, 1, 1)) {
        result =
            workers
                .alone()
                .search(
                    new SearchRequest(box, problem.links().stations(), problem.objective())
                        .paying(toll)
                        .within(SearchLimits.withCheapNodes(0.001, 600, Deadline.NEVER)));
      }
      Rules rules = new Rules(scenario);
      double unit = instance.money(problem.step()) / (double) problem.step();
      for (int i = 0; i < 60; i++) {
        Position at =
            box.nearest(
                middle.x() + metres * random.nextGaussian(),
                middle.y() + metres * random.nextGaussian(),
                middle.z() + metres * random.nextGaussian());
        double net =
            rules.surelyOpen(at)
                ? new BruteForce(scenario).profitAt(at) / unit - (double) toll.at(at)
                : 0;
        assertThat((double) result.upperBound() * (1 + 1e-9) + 1)
            .as("seed %d", seed)
            .isGreaterThanOrEqualTo(net);
        dear += toll.at(at) > 0 && net > 0.99 * (double) result.upperBound() ? 1 : 0;
      }
    }
    assertThat(dear).as("positions that pay a toll and nearly meet the bound").isGreaterThan(200);
  }
}
