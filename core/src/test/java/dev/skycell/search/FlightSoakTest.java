package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Flight;
import dev.skycell.plan.Plan;
import dev.skycell.plan.PlanVerifier;
import dev.skycell.plan.Status;
import dev.skycell.scenario.Aircraft;
import dev.skycell.scenario.Base;
import dev.skycell.scenario.Flights;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.BruteForce;
import dev.skycell.testing.JointBruteForce;
import dev.skycell.testing.Maze;
import dev.skycell.testing.MazeWalker;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.Rules;
import dev.skycell.testing.Scenarios;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Holds searches from bases against {@link MazeWalker} and {@link BruteForce}, in seeded mazes.
 * {@code -Dscenarios=COUNT} and {@code -DfirstSeed=SEED} make a long run.
 */
class FlightSoakTest {
  /** A search is stopped after this many nodes, and its bound must hold there too. */
  private static final long MOST_NODES = 20_000;

  private static final int DRAWS = 100;
  private static final int CLIMBS = 3;
  private static final int NEIGHBOURS = 25;
  private static final double AMPLE_MINUTES = 600;

  /** A ceiling with no room to spare is passed or not by rounding. */
  private static final double FLAT_HEADROOM_METRES = 1e-3;

  /** Over terrain, a passage less than 10 m high may count as closed for a plan. */
  private static final double TERRAIN_HEADROOM_METRES = 10.5;

  /** No hill of a maze is steeper than this. */
  private static final double STEEPEST = 2.4;

  private enum Ending {
    PROVED,
    OPEN,
    NOWHERE
  }

  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  /** How many routes round something the walker has matched to within 1%. */
  private int matched;

  @Test
  @Timeout(value = 1, unit = TimeUnit.DAYS)
  void noFalseBoundClosedRouteDetourOrFalseRefusal() {
    int count = Integer.getInteger("scenarios", 40);
    int first = Integer.getInteger("firstSeed", 0);
    Map<Ending, Integer> endings = new EnumMap<>(Ending.class);
    List<String> faults = new ArrayList<>();
    for (int seed = first; seed < first + count && faults.size() < 20; seed++) {
      try {
        endings.merge(check(new Maze(seed), Scenarios.random(-seed)), 1, Integer::sum);
      } catch (AssertionError | RuntimeException fault) {
        faults.add("seed " + seed + ": " + fault);
      }
    }
    System.out.println(
        count
            + " mazes: "
            + endings
            + ", "
            + matched
            + " detours matched, "
            + faults.size()
            + " faults");
    assertThat(faults).isEmpty();
    assertThat(matched).isGreaterThanOrEqualTo(count / 10);
    assertThat(endings.getOrDefault(Ending.NOWHERE, 0)).isLessThanOrEqualTo(count / 3);
  }

  private Ending check(Maze maze, Random random) {
    Scenario scenario = maze.scenario();
    AtomicLong nodes = new AtomicLong();
    SearchOptions options =
        Scenarios.UNTIMED
            .withThreads(1)
            .withGap(0)
            .withListener(progress -> nodes.set(progress.steps()))
            .withCancellation(() -> nodes.get() > MOST_NODES);
    try {
      Status status =
          scenario.drones().isPresent()
              ? checkFleet(
                  maze, planner.fleets().solve(scenario, FleetSearch.GLOBAL, options), random)
              : checkOne(maze, planner.solve(scenario, options), random);
      return status == Status.OPTIMAL ? Ending.PROVED : Ending.OPEN;
    } catch (NoAllowedPositionException refusal) {
      assertThat(reachable(maze, headroomOfAPlan(scenario)).stream().findFirst())
          .as("reachable, though \"%s\"", refusal.getMessage())
          .isEmpty();
      return Ending.NOWHERE;
    }
  }

  private Status checkOne(Maze maze, Plan plan, Random random) {
    Scenario scenario = maze.scenario();
    assertThat(new PlanVerifier(scenario).violations(plan)).as("%s", plan.flight()).isEmpty();
    assertThat(new BruteForce(scenario).holds(plan)).as("%s holds", plan).isTrue();
    plan.flight().ifPresent(flight -> assertShort(maze, flight, plan.uav()));
    for (Position best : bestReachable(maze, random).stream().limit(1).toList()) {
      assertThat(new BruteForce(scenario).profitAt(best))
          .as("the profit at %s, against the bound", best)
          .isLessThanOrEqualTo(plan.upperBound().orElseThrow() * (1 + 1e-12));
    }
    boolean ample =
        flights(scenario).aircraft().map(Aircraft::hoverMinutes).orElse(AMPLE_MINUTES)
            >= AMPLE_MINUTES;
    if (ample && scenario.terrain().isEmpty()) {
      assertThat(plan.status())
          .as("with %s of %s at %s", plan.profit(), plan.upperBound(), plan.uav())
          .isEqualTo(Status.OPTIMAL);
    }
    return plan.status();
  }

  private Status checkFleet(Maze maze, FleetPlan plan, Random random) {
    Scenario scenario = maze.scenario();
    assertThat(new PlanVerifier(scenario).fleetViolations(plan)).isEmpty();
    for (FleetPlan.Drone drone : plan.drones()) {
      assertShort(maze, drone.flight().orElseThrow(), drone.uav());
    }
    List<Position> positions = new ArrayList<>(bestReachable(maze, random));
    Collections.shuffle(positions, random);
    List<Position> few = positions.stream().limit(20).toList();
    assertThat(new JointBruteForce(scenario, few).profit(scenario.drones().orElseThrow()))
        .as("the profit of a fleet among %s, against the bound", few)
        .isLessThanOrEqualTo(plan.upperBound().orElseThrow() * (1 + 1e-12));
    return plan.status();
  }

  private static Flights flights(Scenario scenario) {
    return scenario.flights().orElseThrow();
  }

  private static double headroomOfAPlan(Scenario scenario) {
    return scenario.terrain().isPresent() ? TERRAIN_HEADROOM_METRES : FLAT_HEADROOM_METRES;
  }

  private void assertShort(Maze maze, Flight flight, Position uav) {
    Base base =
        flights(maze.scenario()).bases().stream()
            .filter(each -> each.id().equals(flight.base()))
            .findFirst()
            .orElseThrow();
    MazeWalker walker = new MazeWalker(maze, base, headroomOfAPlan(maze.scenario()));
    double metres = walker.wayUnder(uav, 1.01 * flight.metres());
    assertThat(1.01 * metres)
        .as("a way shorter than %s", flight)
        .isGreaterThanOrEqualTo(flight.metres());
    if (Double.isFinite(metres) && flight.metres() > base.above(0).groundDistance(uav) + 1) {
      matched++;
    }
  }

  /** Returns some reachable positions, the best first: drawn, and then round the best so far. */
  private static List<Position> bestReachable(Maze maze, Random random) {
    record Tried(Position at, double profit) {}
    BruteForce oracle = new BruteForce(maze.scenario());
    List<Position> untried = reachable(maze, FLAT_HEADROOM_METRES);
    Collections.shuffle(untried, random);
    List<Tried> tried = new ArrayList<>();
    for (int round = 0; round <= CLIMBS && !untried.isEmpty(); round++) {
      List<Position> batch =
          untried.subList(0, Math.min(untried.size(), round == 0 ? DRAWS : NEIGHBOURS));
      batch.forEach(at -> tried.add(new Tried(at, oracle.profitAt(at))));
      batch.clear();
      tried.sort(Comparator.comparingDouble(Tried::profit).reversed());
      untried.sort(Comparator.comparingDouble(tried.get(0).at()::groundDistance));
    }
    return tried.stream().map(Tried::at).toList();
  }

  /** Returns positions that are surely a plan: reached, open, and well within the battery. */
  private static List<Position> reachable(Maze maze, double headroomMetres) {
    Scenario scenario = maze.scenario();
    Rules rules = new Rules(scenario);
    double lowest = scenario.altitude().min() + scenario.driftMetres();
    double highest = scenario.altitude().max() - scenario.driftMetres();
    List<Position> positions = new ArrayList<>();
    int turn = 0;
    for (Base base : flights(scenario).bases()) {
      for (Map.Entry<Point, Double> way :
          new MazeWalker(maze, base, headroomMetres).flood().entrySet()) {
        // Neighbours take turns at five heights, and the base has them all.
        for (int k = way.getValue() == 0 ? 5 : 1; k > 0; k--) {
          Position at =
              new Position(
                  way.getKey().x(),
                  way.getKey().y(),
                  lowest + (highest - lowest) * (turn++ % 5) / 4);
          if (leavesTime(scenario, way.getValue(), at.z())
              && rules.surelyOpen(at)
              && holdsItsHeight(scenario, rules, at)) {
            positions.add(at);
          }
        }
      }
    }
    return positions;
  }

  /** Takes the climb, the hills and the way along the ground one after another. */
  private static boolean leavesTime(Scenario scenario, double metres, double height) {
    double upAndDown = height + (scenario.terrain().isPresent() ? STEEPEST * metres + 100 : 0);
    return flights(scenario)
        .aircraft()
        .map(
            aircraft -> {
              double seconds =
                  2.02 * metres / aircraft.speedMps()
                      + upAndDown / aircraft.climbMps()
                      + upAndDown / aircraft.descentMps();
              return aircraft.hoverMinutes() * (1 - aircraft.reserve())
                      - aircraft.transitPower() * seconds / 60
                  > aircraft.handoverMinutes();
            })
        .orElse(true);
  }

  /** Over terrain, leaves room above and below for the steepest slope across the drift. */
  private static boolean holdsItsHeight(Scenario scenario, Rules rules, Position at) {
    double room = STEEPEST * scenario.driftMetres();
    return scenario.terrain().isEmpty()
        || (rules.surelyOpen(new Position(at.x(), at.y(), at.z() + room))
            && rules.surelyOpen(new Position(at.x(), at.y(), at.z() - room)));
  }
}
