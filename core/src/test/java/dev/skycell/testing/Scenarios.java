package dev.skycell.testing;

import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Mast;
import dev.skycell.scenario.NoFlyZone;
import dev.skycell.scenario.Point;
import dev.skycell.scenario.Polygon;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.ScenarioGenerator;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import dev.skycell.search.SearchOptions;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small seeded scenarios that between them cover every variant of the model. */
public final class Scenarios {
  private static final List<Environment> ENVIRONMENTS =
      List.of(
          Environment.SUBURBAN,
          Environment.URBAN,
          Environment.DENSE_URBAN,
          Environment.HIGH_RISE,
          new Environment(40, 1.5, 0, 40),
          new Environment(12, 0.2, 15, 3),
          new Environment(0, 0, 2, 9));

  private static final List<List<Double>> TIERS =
      List.of(
          List.of(1.0, 2.0, 4.0),
          List.of(0.25, 1.5, 5.0),
          List.of(7.0 / 3),
          List.of(3.001, 0.384, 1.544));

  /** The default options with no time limit, so that no result depends on the clock. */
  public static final SearchOptions UNTIMED =
      SearchOptions.defaults().withTimeLimit(ChronoUnit.FOREVER.getDuration());

  private Scenarios() {}

  /** Returns a generator whose first draws differ between neighbouring seeds too. */
  public static Random random(long seed) {
    return new Random(new SplittableRandom(~seed).nextLong());
  }

  /** Gives every third seed's scenario a drift, and the altitudes to make room for it. */
  public static Scenario drifting(Scenario scenario, long seed) {
    if (seed % 3 != 2) {
      return scenario;
    }
    double drift = pick(random(~seed), List.of(0.25, 2.0, 5.0, 5.0, 24.0));
    AltitudeRange range = scenario.altitude();
    return scenario.toBuilder()
        .driftMetres(drift)
        .altitude(new AltitudeRange(range.min(), range.max() + 2 * drift))
        .build();
  }

  /**
   * Gives two seeds in five tall masts where a drone would like to be: at the stations, beside the
   * users, and in clumps that overlap. Another one in five has no clearance.
   */
  public static Scenario masted(Scenario scenario, long seed) {
    if (seed % 5 > 1) {
      return seed % 5 == 2 ? scenario.toBuilder().mastClearanceMetres(0).build() : scenario;
    }
    Random random = random(19 * seed + 11);
    Area area = scenario.area();
    double clearance =
        Math.min(
            1000,
            Math.max(6, Math.max(area.width(), area.depth()))
                * pick(random, List.of(0.01, 0.05, 0.05, 0.2)));
    double tall = scenario.altitude().min() + 5;
    List<Mast> masts = new ArrayList<>();
    for (int clumps = 1 + random.nextInt(4); clumps > 0; clumps--) {
      Position near =
          random.nextBoolean()
              ? pick(random, scenario.users()).position()
              : pick(random, scenario.stations()).position();
      double spread = clearance * pick(random, List.of(0.0, 0.001, 1.0, 2.0));
      for (int count = pick(random, List.of(1, 2, 3, 14)); count > 0; count--) {
        masts.add(
            new Mast(
                "m" + masts.size(),
                new Position(
                    near.x() + spread * random.nextGaussian(),
                    near.y() + spread * random.nextGaussian(),
                    tall)));
      }
    }
    return scenario.toBuilder().mastClearanceMetres(clearance).masts(masts).build();
  }

  /** Gathers the users of four seeds in eleven into two or three places with counts. */
  public static Scenario counted(Scenario scenario, long seed) {
    if (seed % 11 > 3 || scenario.users().size() < 3) {
      return scenario;
    }
    Random random = random(23 * seed + 1);
    int[] counts = new int[2 + random.nextInt(2)];
    for (int user = 0; user < scenario.users().size(); user++) {
      counts[user < counts.length ? user : random.nextInt(1 + random.nextInt(counts.length))]++;
    }
    List<Crowd.Row> rows = new ArrayList<>();
    for (int count : counts) {
      rows.add(new Crowd.Row(scenario.users().get(rows.size()), count));
    }
    return scenario.toBuilder().users(Crowd.of(rows)).build();
  }

  /** Puts every fourth seed's scenario on {@link Hills}. */
  public static Scenario hilly(Scenario scenario, long seed) {
    return seed % 4 == 1 ? Hills.under(scenario, random(13 * seed + 5)) : scenario;
  }

  /** Gives a scenario two to four drones, some channels and a separation, and crowds its bands. */
  public static Scenario fleet(Scenario scenario, long seed) {
    Random random = random(17 * seed + 3);
    double narrowing = pick(random, List.of(0.25, 0.5, 1.0));
    return scenario.toBuilder()
        .drones(2 + random.nextInt(3))
        .separationMetres(pick(random, List.of(0.0, 0.0, 1.0, 20.0, 20.0, 300.0)))
        .stations(
            scenario.stations().stream()
                .map(
                    s ->
                        new Station(
                            s.id(),
                            s.position(),
                            s.bandwidthMhz() * narrowing,
                            s.powerDbm(),
                            1 + random.nextInt(3)))
                .toList())
        .build();
  }

  /**
   * Returns a {@link #varied} scenario, perhaps {@link #hilly} or {@link #counted}, and in open sky
   * if it is {@link #drifting}.
   */
  public static Scenario anyModel(long seed, int users) {
    Scenario scenario = counted(hilly(drifting(varied(seed, users), seed), seed), seed);
    return scenario.driftMetres() > 0 ? scenario.toBuilder().noFly(List.of()).build() : scenario;
  }

  /** Returns a {@link #varied} scenario under {@link Zones}. */
  public static Scenario zoned(long seed, int users) {
    return Zones.over(varied(seed, users), random(31 * seed + 7));
  }

  public static Scenario varied(long seed, int users) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    double side = pick(random, List.of(6.0, 150.0, 900.0, 900.0, 2500.0));
    double origin = pick(random, List.of(0.0, 0.0, -400.0, 5e6));
    List<Double> tiers = pick(random, TIERS);
    AltitudeRange altitude =
        pick(
            random,
            List.of(
                new AltitudeRange(50, 500),
                new AltitudeRange(30, 120),
                new AltitudeRange(0, 60),
                new AltitudeRange(30, 30)));
    List<Double> heights =
        pick(random, List.of(List.of(0.0), List.of(0.0), List.of(1.5, 30.0, 45.0, 140.0)));
    Supplier<Position> spot =
        () ->
            new Position(
                origin + side * random.nextDouble(),
                origin + side * random.nextDouble(),
                pick(random, heights));
    Supplier<List<Double>> prices =
        () ->
            tiers.stream().map(mbps -> Math.round(mbps * random.nextDouble() * 1e4) / 1e4).toList();
    List<Double> flat = random.nextInt(3) == 0 ? prices.get() : null;
    List<User> people = new ArrayList<>();
    for (int i = 0; i < users; i++) {
      Position at = i > 0 && random.nextInt(4) == 0 ? people.get(i - 1).position() : spot.get();
      people.add(new User("u" + i, at, flat == null ? prices.get() : flat));
    }
    List<Station> stations = new ArrayList<>();
    boolean mixed = random.nextBoolean();
    for (int j = random.nextInt(3); j >= 0; j--) {
      double band = mixed ? pick(random, List.of(0.4, 0.7, 1.0, 2.0)) : 0.8;
      stations.add(
          new Station("g" + j, spot.get(), band, pick(random, List.of(20.0, 36.0, 36.0, 46.0))));
    }
    Radio radio =
        new Radio(
            ENVIRONMENTS.get((int) (seed % ENVIRONMENTS.size())),
            pick(random, List.of(2.0, 2.5, 2.5, 3.0)),
            2,
            pick(random, List.of(20.0, 36.0)),
            6,
            -174,
            pick(random, List.of(0.0, 3.0)),
            pick(random, List.of(PowerModel.values())));
    double width = random.nextInt(10) == 0 ? 0 : side;
    double depth = random.nextInt(10) == 0 ? 0 : side;
    List<NoFlyZone> zones = new ArrayList<>();
    for (int z = width > 0 && random.nextInt(3) == 0 ? 3 : 0; z > 0; z--) {
      List<Point> ring = Stream.generate(spot).limit(4).map(p -> new Point(p.x(), p.y())).toList();
      zones.add(
          new NoFlyZone(
              new Polygon(ring), z == 1 ? OptionalDouble.of(55) : OptionalDouble.empty()));
    }
    return Scenario.builder()
        .area(new Area(origin, origin + width, origin, origin + depth))
        .altitude(altitude)
        .radio(radio)
        .tiersMbps(tiers)
        .stations(stations)
        .users(people)
        .noFly(zones)
        .mastClearanceMetres(width > 0 ? Math.min(10, side / 50) : 0)
        .build();
  }

  /** Returns a paper-like scenario small enough for the oracle, in which both capacities bind. */
  public static Scenario small(long seed) {
    Scenario paper = ScenarioGenerator.paper(16, List.of(1.0, 2.0, 4.0)).generate(seed);
    return paper.toBuilder()
        .stations(
            paper.stations().stream().map(s -> new Station(s.id(), s.position(), 1.5, 38)).toList())
        .build();
  }

  /** Returns every mast of a scenario, for a copy that has fewer stations. */
  public static List<Mast> allMasts(Scenario scenario) {
    return Stream.concat(
            scenario.masts().stream(),
            scenario.stations().stream().map(s -> new Mast(s.id(), s.position())))
        .toList();
  }

  public static NoFlyZone rectangle(
      double xMin, double xMax, double yMin, double yMax, OptionalDouble ceiling) {
    return new NoFlyZone(
        new Polygon(
            List.of(
                new Point(xMin, yMin),
                new Point(xMax, yMin),
                new Point(xMax, yMax),
                new Point(xMin, yMax))),
        ceiling);
  }

  public static <T> T pick(Random random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
