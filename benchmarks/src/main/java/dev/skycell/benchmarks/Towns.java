package dev.skycell.benchmarks;

import dev.skycell.radio.Environment;
import dev.skycell.radio.PowerModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Crowd;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Station;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded region 8 km square. Most of its places are in 40 towns, and their sizes vary widely. */
final class Towns {
  private static final double SIDE = 8000;
  private static final double TOWN_METRES = 250;

  private Towns() {}

  /** Draws one, with shared power and no prices. There must be a person for each place. */
  static Scenario scenario(int places, int people, int stations) {
    SplittableRandom random = new SplittableRandom(1);
    List<Position> towns = Stream.generate(() -> anywhere(random, 0)).limit(40).toList();
    double[] sizes = random.doubles(places, 0, 4).map(Math::exp).toArray();
    double perSize = (people - places) / Arrays.stream(sizes).sum();
    List<Crowd.Row> rows = new ArrayList<>();
    int left = people;
    for (int place = 0; place < places; place++) {
      Position town = towns.get(random.nextInt(towns.size()));
      Position at =
          random.nextInt(10) < 3
              ? anywhere(random, 0)
              : new Position(
                  Math.rint(random.nextGaussian(town.x(), TOWN_METRES)),
                  Math.rint(random.nextGaussian(town.y(), TOWN_METRES)),
                  0);
      int count = place == places - 1 ? left : 1 + (int) (sizes[place] * perSize);
      rows.add(new Crowd.Row(new User("p" + place, at, List.of(1.0)), count));
      left -= count;
    }
    return Scenario.builder()
        .radio(new Radio(Environment.SUBURBAN, 2.5, 2, 36, 6, -174, 0, PowerModel.SHARED))
        .tiersMbps(List.of(1.0))
        .stations(
            IntStream.range(0, stations)
                .mapToObj(each -> new Station("g" + each, anywhere(random, 30)))
                .toList())
        .users(Crowd.of(rows))
        .build();
  }

  private static Position anywhere(SplittableRandom random, double z) {
    return new Position(Math.rint(random.nextDouble(SIDE)), Math.rint(random.nextDouble(SIDE)), z);
  }
}
