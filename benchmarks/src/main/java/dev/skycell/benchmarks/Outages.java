package dev.skycell.benchmarks;

import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.AltitudeRange;
import dev.skycell.scenario.Area;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Seeded outages: people in 3 to 40 shelters, 2 to 8 drones, shared power and no prices. */
final class Outages {
  /** About what one drone carries on the default band. */
  private static final double DRONE_MBPS = 120;

  private Outages() {}

  /** Draws one. People are about as many as its drones can carry, or up to twice that. */
  static Scenario scenario(long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    double side = pick(random, List.of(1500.0, 2000.0, 3000.0, 5000.0));
    double mbps = pick(random, List.of(0.375, 0.5, 1.0, 1.5, 2.0));
    int drones = random.nextInt(2, 9);
    double[] sizes = random.doubles(random.nextInt(3, 41), 0, 2.5).map(Math::exp).toArray();
    double people = drones * DRONE_MBPS / mbps * random.nextDouble(0.8, 2);
    double perSize = people / Arrays.stream(sizes).sum();
    List<Crowd.Row> shelters = new ArrayList<>();
    for (double size : sizes) {
      User user = new User("s" + shelters.size(), spot(random, side, 0), List.of(1.0));
      shelters.add(new Crowd.Row(user, (int) Math.ceil(size * perSize)));
    }
    List<Station> towers = new ArrayList<>();
    int count = random.nextInt(1, 5);
    while (towers.size() < count) {
      int channels = (drones + count - 1) / count + random.nextInt(2);
      towers.add(new Station("g" + towers.size(), spot(random, side, 25), 10, 46, channels));
    }
    Environment environment =
        pick(random, List.of(Environment.SUBURBAN, Environment.URBAN, Environment.DENSE_URBAN));
    return Scenario.builder()
        .area(new Area(0, side, 0, side))
        .altitude(new AltitudeRange(50, pick(random, List.of(120.0, 120.0, 300.0, 500.0))))
        .radio(new Radio(environment, 2.5, 2, 36, 6, -174, 0, PowerModel.SHARED))
        .tiersMbps(List.of(mbps))
        .stations(towers)
        .users(Crowd.of(shelters))
        .drones(drones)
        .build();
  }

  private static Position spot(SplittableRandom random, double side, double z) {
    return new Position(Math.rint(random.nextDouble(side)), Math.rint(random.nextDouble(side)), z);
  }

  private static <T> T pick(SplittableRandom random, List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
