package dev.skycell.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.plan.FleetPlan;
import dev.skycell.plan.Plan;
import dev.skycell.plan.Status;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.RadioLimits;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.testing.Oracle;
import dev.skycell.testing.RealRadios;
import dev.skycell.testing.Scenarios;
import dev.skycell.testing.Zones;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Changes to a scenario whose effect on the optimum is known, though the optimum is not. */
class MetamorphicTest {
  private static final int SEEDS = 21;
  private static final double NOWHERE = -1;

  private final Planner planner = new Planner("oracle", Oracle.SOLVER);

  private double optimum(Scenario scenario) {
    try {
      Plan plan = planner.solve(scenario, Scenarios.UNTIMED.withThreads(1));
      assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
      return plan.profit();
    } catch (NoAllowedPositionException refusal) {
      return NOWHERE;
    }
  }

  private void keepsTheOptimum(int firstSeed, BiFunction<Scenario, Random, Scenario> change) {
    for (int seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
      Scenario scenario = Scenarios.drifting(Scenarios.zoned(seed, 6), seed);
      assertThat(optimum(change.apply(scenario, Scenarios.random(seed))))
          .as("seed %d", seed)
          .isEqualTo(optimum(scenario));
    }
  }

  private void neverRaisesIt(int firstSeed, BiFunction<Scenario, Random, Scenario> change) {
    int lowered = 0;
    for (int seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 6);
      double before = optimum(scenario);
      double after = optimum(change.apply(scenario, Scenarios.random(seed)));
      assertThat(after).as("seed %d", seed).isLessThanOrEqualTo(before);
      lowered += after < before ? 1 : 0;
    }
    assertThat(lowered).as("scenarios in which the change matters").isPositive();
  }

  private static Scenario moved(Scenario scenario, UnaryOperator<Point> move) {
    UnaryOperator<Position> place =
        at -> {
          Point point = move.apply(new Point(at.x(), at.y()));
          return new Position(point.x(), point.y(), at.z());
        };
    UnaryOperator<List<Point>> ring = points -> points.stream().map(move).toList();
    UnaryOperator<Polygon> shape =
        p -> new Polygon(ring.apply(p.shell()), p.holes().stream().map(ring).toList());
    Point a = move.apply(new Point(scenario.area().xMin(), scenario.area().yMin()));
    Point b = move.apply(new Point(scenario.area().xMax(), scenario.area().yMax()));
    Scenario.Builder builder =
        scenario.toBuilder()
            .area(
                new Area(
                    Math.min(a.x(), b.x()),
                    Math.max(a.x(), b.x()),
                    Math.min(a.y(), b.y()),
                    Math.max(a.y(), b.y())))
            .users(
                each(
                    scenario.users(),
                    u -> new User(u.id(), place.apply(u.position()), u.willingness())))
            .stations(
                each(
                    scenario.stations(),
                    s ->
                        new Station(
                            s.id(),
                            place.apply(s.position()),
                            s.bandwidthMhz(),
                            s.powerDbm(),
                            s.channels())))
            .noFly(
                each(scenario.noFly(), z -> new NoFlyZone(shape.apply(z.polygon()), z.ceiling())));
    scenario.geofence().map(shape).ifPresent(builder::geofence);
    return builder.build();
  }

  private static <T> List<T> each(List<T> values, UnaryOperator<T> change) {
    return values.stream().map(change).toList();
  }

  private static <T> List<T> plus(List<T> values, List<T> more) {
    return Stream.concat(more.stream(), values.stream()).toList();
  }

  private static <T> List<T> shuffled(List<T> values, Random random) {
    List<T> copy = new ArrayList<>(values);
    Collections.shuffle(copy, random);
    return copy;
  }

  private static Area partOf(Area area, double beyond, Random random) {
    double[] x = random.doubles(2, -beyond, 1 + beyond).sorted().toArray();
    double[] y = random.doubles(2, -beyond, 1 + beyond).sorted().toArray();
    double width = beyond > 0 ? Math.max(20, area.width()) : area.width();
    double depth = beyond > 0 ? Math.max(20, area.depth()) : area.depth();
    return new Area(
        area.xMin() + x[0] * width,
        area.xMin() + x[1] * width,
        area.yMin() + y[0] * depth,
        area.yMin() + y[1] * depth);
  }

  @Test
  void shifting() {
    keepsTheOptimum(0, (s, random) -> moved(s, p -> new Point(p.x() + 12_345.6, p.y() - 4e5)));
  }

  @Test
  void mirroring() {
    keepsTheOptimum(100, (s, random) -> moved(s, p -> new Point(-p.x(), p.y())));
    keepsTheOptimum(150, (s, random) -> moved(s, p -> new Point(p.y(), p.x())));
  }

  @Test
  void permuting() {
    keepsTheOptimum(
        200,
        (s, random) ->
            s.toBuilder()
                .users(shuffled(s.users(), random))
                .stations(shuffled(s.stations(), random))
                .noFly(shuffled(s.noFly(), random))
                .build());
  }

  @Test
  void scalingPrices() {
    for (int seed = 300; seed < 300 + SEEDS; seed++) {
      Scenario scenario = Scenarios.zoned(seed, 6);
      double factor = List.of(1e-30, 1.0 / 3, Math.PI, 1e40).get(seed % 4);
      List<User> users =
          each(
              scenario.users(),
              u -> new User(u.id(), u.position(), each(u.willingness(), p -> p * factor)));
      double scaled = optimum(scenario.toBuilder().users(users).build());
      assertThat(scaled == NOWHERE ? scaled : scaled / factor)
          .as("seed %d", seed)
          .isCloseTo(optimum(scenario), within(1e-9));
    }
  }

  @Test
  void cuttingAZoneIntoTiles() {
    for (int seed = 400; seed < 400 + 3 * SEEDS; seed++) {
      Random random = Scenarios.random(seed);
      Scenario scenario = Scenarios.zoned(seed, 6);
      Area area = scenario.area();
      Area whole =
          seed % 2 == 0
              ? partOf(area, 0.5, random)
              : new Area(area.xMin() - 9, area.xMax() + 9, area.yMin() - 9, area.yMax() + 9);
      OptionalDouble ceiling =
          random.nextInt(3) == 0
              ? OptionalDouble.empty()
              : OptionalDouble.of(scenario.altitude().min() + 5);
      List<NoFlyZone> one = Zones.tiles(whole, 1, 0, ceiling);
      List<NoFlyZone> many = Zones.tiles(whole, 1 + random.nextInt(6), seed % 3, ceiling);
      assertThat(optimum(scenario.toBuilder().noFly(plus(scenario.noFly(), many)).build()))
          .as("seed %d", seed)
          .isEqualTo(optimum(scenario.toBuilder().noFly(plus(scenario.noFly(), one)).build()));
    }
  }

  @Test
  void addingAFarZone() {
    NoFlyZone far = Scenarios.rectangle(2e7, 9e7, -9e7, 9e7, OptionalDouble.empty());
    keepsTheOptimum(600, (s, random) -> s.toBuilder().noFly(plus(s.noFly(), List.of(far))).build());
  }

  @Test
  void addingAnUnreachableUser() {
    keepsTheOptimum(
        700,
        (s, random) -> {
          double price = Math.pow(10, 3 + random.nextInt(40));
          User rich = new User("far", new Position(9e7, 9e7, 0), each(s.tiersMbps(), t -> price));
          return s.toBuilder().users(plus(s.users(), List.of(rich))).build();
        });
  }

  @Test
  void addingADuplicateStation() {
    keepsTheOptimum(
        800,
        (s, random) -> {
          Station of = Scenarios.pick(random, s.stations());
          Station twin = new Station("twin", of.position(), of.bandwidthMhz(), of.powerDbm());
          return s.toBuilder().stations(plus(s.stations(), List.of(twin))).build();
        });
  }

  @Test
  void searchingASubBox() {
    neverRaisesIt(
        900,
        (s, random) -> {
          double[] z = random.doubles(2).sorted().toArray();
          double low = s.altitude().min();
          double span = s.altitude().max() - low;
          return s.toBuilder()
              .area(partOf(s.area(), 0, random))
              .altitude(new AltitudeRange(low + z[0] * span, low + z[1] * span))
              // A higher floor would otherwise clear the lower masts.
              .masts(
                  each(
                      s.obstacles(),
                      m -> new Mast(m.id(), new Position(m.top().x(), m.top().y(), 1000))))
              .build();
        });
  }

  @Test
  void addingMastsOrClearance() {
    neverRaisesIt(
        1700,
        (s, random) -> {
          double clearance =
              s.mastClearanceMetres() + random.nextDouble(Math.min(900, 1 + s.area().width()));
          List<Mast> masts =
              s.users().stream()
                  .limit(3)
                  .map(u -> new Mast(u.id(), new Position(u.position().x(), u.position().y(), 600)))
                  .toList();
          return s.toBuilder().masts(masts).mastClearanceMetres(clearance).build();
        });
  }

  @Test
  void addingZones() {
    neverRaisesIt(
        1000,
        (s, random) -> s.toBuilder().noFly(plus(s.noFly(), Zones.over(s, random).noFly())).build());
  }

  @Test
  void addingDrift() {
    neverRaisesIt(1400, (s, random) -> s.toBuilder().driftMetres(1 + random.nextInt(12)).build());
  }

  @Test
  void weakeningTheRadios() {
    neverRaisesIt(
        1100,
        (s, random) ->
            s.toBuilder().radio(s.radio().withUavPowerDbm(s.radio().uavPowerDbm() - 3)).build());
    neverRaisesIt(
        1200,
        (s, random) ->
            s.toBuilder()
                .stations(
                    each(
                        s.stations(),
                        t ->
                            new Station(
                                t.id(),
                                t.position(),
                                t.bandwidthMhz() * (random.nextBoolean() ? 1 : 0.9),
                                t.powerDbm() - random.nextInt(3))))
                .build());
  }

  @Test
  void takingAwayAUserAndAStation() {
    neverRaisesIt(
        1300,
        (s, random) ->
            s.toBuilder()
                .users(s.users().subList(1, s.users().size()))
                .stations(s.stations().subList(s.stations().size() / 2, s.stations().size()))
                .masts(Scenarios.allMasts(s))
                .build());
  }

  /** Tightens one limit of scenarios that have a mix of them, on any model. */
  private void neverRaisesARealRadios(int firstSeed, UnaryOperator<Scenario> change) {
    int lowered = 0;
    for (int seed = firstSeed; seed < firstSeed + SEEDS; seed++) {
      Scenario real = RealRadios.mixed(Scenarios.anyModel(seed, 5), seed);
      Scenario scenario = real.toBuilder().radio(real.radio().withPower(PowerModel.SHARED)).build();
      Plan before = planner.solve(scenario, limited().withGap(0));
      Plan after = planner.solve(change.apply(scenario), limited().withGap(0));
      assertThat(after.profit())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(before.upperBound().orElseThrow());
      lowered += after.upperBound().orElseThrow() < before.profit() ? 1 : 0;
    }
    assertThat(lowered).as("scenarios in which the change matters").isPositive();
  }

  /** Returns options that stop a search after some nodes, where its bound must hold too. */
  private static SearchOptions limited() {
    AtomicLong nodes = new AtomicLong();
    return Scenarios.UNTIMED
        .withThreads(1)
        .withListener(progress -> nodes.set(progress.steps()))
        .withCancellation(() -> nodes.get() > 10_000);
  }

  @Test
  void tighteningALimitOfTheRadio() {
    List<UnaryOperator<RadioLimits>> changes =
        List.of(
            l -> l.withEfficiency(0.7 * l.efficiency()),
            l -> l.withMaxBitsPerHz(0.7 * l.maxBitsPerHz().orElse(9)),
            l -> l.withMaxLossDb(Math.max(0, l.maxLossDb().orElse(120) - 2)),
            l -> l.withMinSnrDb(Math.min(100, l.minSnrDb().orElse(10) + 3)));
    for (UnaryOperator<RadioLimits> change : changes) {
      neverRaisesARealRadios(
          1800 + 50 * changes.indexOf(change),
          s -> RealRadios.with(s, change.apply(s.radio().limits())));
    }
  }

  @Test
  void loweringACapacityOrTheOwnBackhaul() {
    neverRaisesARealRadios(
        2000,
        s ->
            s.toBuilder()
                .stations(
                    each(
                        s.stations(),
                        t ->
                            new Station(
                                t.id(),
                                t.position(),
                                t.bandwidthMhz(),
                                t.powerDbm(),
                                t.channels(),
                                OptionalDouble.of(0.7 * t.capacityMbps().orElse(8)))))
                .build());
    neverRaisesARealRadios(
        2050,
        s ->
            s.ownBackhaul()
                .map(
                    own ->
                        s.toBuilder()
                            .ownBackhaul(new OwnBackhaul(0.5 * own.mbps(), own.drones()))
                            .build())
                .orElse(s));
  }

  @Test
  void aPlanOnFewerFrequenciesNeverBeatsTheBoundOnMore() {
    int lowered = 0;
    for (int seed = 2100; seed < 2100 + SEEDS / 2; seed++) {
      Scenario real = RealRadios.mixed(fleet(seed), seed).toBuilder().drones(3).build();
      double[] one = bracket(RealRadios.tuned(real, 1));
      double[] more = bracket(RealRadios.tuned(real, 2 + seed % 2));
      assertThat(one[0]).as("seed %d", seed).isLessThanOrEqualTo(more[1]);
      lowered += one[0] < more[0] ? 1 : 0;
    }
    assertThat(lowered).as("scenarios in which the change matters").isPositive();
  }

  /** Returns a fleet's profit and bound, between which its optimum lies. */
  private static double[] bracket(Scenario scenario) {
    FleetPlan plan =
        new FleetPlanner("oracle", Oracle.SOLVER).solve(scenario, FleetSearch.GLOBAL, limited());
    return new double[] {plan.profit(), plan.upperBound().orElseThrow()};
  }

  private static Scenario fleet(int seed) {
    return Scenarios.fleet(Scenarios.drifting(Scenarios.varied(seed, 6), seed), seed).toBuilder()
        .noFly(List.of())
        .separationMetres(seed % 2)
        .build();
  }

  @Test
  void aFleetIsTheSameShiftedMirroredAndPermuted() {
    for (int seed = 1500; seed < 1500 + SEEDS; seed++) {
      Random random = Scenarios.random(seed);
      Scenario turned = moved(fleet(seed), p -> new Point(p.y() + 777, -p.x()));
      double[] before = bracket(fleet(seed));
      double[] after =
          bracket(
              turned.toBuilder()
                  .users(shuffled(turned.users(), random))
                  .stations(shuffled(turned.stations(), random))
                  .build());
      assertThat(Math.max(before[0], after[0]))
          .as("seed %d", seed)
          .isLessThanOrEqualTo(Math.min(before[1], after[1]));
    }
  }

  @Test
  void anotherDroneOrChannelOrLessSeparationNeverLowersTheOptimum() {
    int[] raised = new int[3];
    for (int seed = 1600; seed < 1600 + SEEDS; seed++) {
      Scenario wide =
          fleet(seed).toBuilder()
              .drones(2 + seed % 2)
              .separationMetres(seed % 3 == 0 ? 400 : 0)
              .build();
      double[] before = bracket(wide);
      List<Scenario.Builder> looser =
          List.of(
              wide.toBuilder().drones(4),
              wide.toBuilder()
                  .stations(
                      each(
                          wide.stations(),
                          s ->
                              new Station(
                                  s.id(),
                                  s.position(),
                                  s.bandwidthMhz(),
                                  s.powerDbm(),
                                  s.channels() + 1))),
              wide.toBuilder().separationMetres(0));
      for (int k = 0; k < raised.length; k++) {
        double[] after = bracket(looser.get(k).build());
        assertThat(after[1]).as("seed %d, change %d", seed, k).isGreaterThanOrEqualTo(before[0]);
        raised[k] += after[0] > before[0] ? 1 : 0;
      }
    }
    assertThat(raised).as("scenarios in which each change matters").doesNotContain(0);
  }
}
