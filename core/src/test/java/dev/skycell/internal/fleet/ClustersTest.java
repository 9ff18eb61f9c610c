package dev.skycell.internal.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.skycell.knapsack.Deadline;
import dev.skycell.scenario.Position;
import dev.skycell.testing.Scenarios;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;

class ClustersTest {
  @Test
  void takesNoFurtherStepOnceTheTimeIsUp() {
    Random random = Scenarios.random(1);
    List<Position> points =
        Stream.generate(() -> new Position(random.nextDouble(900), random.nextDouble(900), 0))
            .limit(2000)
            .toList();
    AtomicLong looks = new AtomicLong();
    List<Position> watched =
        new AbstractList<>() {
          @Override
          public Position get(int index) {
            looks.incrementAndGet();
            return points.get(index);
          }

          @Override
          public int size() {
            return points.size();
          }
        };
    int[] ones = random.ints(2000, 1, 2).toArray();
    Deadline afterFiveSteps = Deadline.NEVER.orWhen(() -> looks.get() > 2000 * (3 + 5 * 3));
    Clusters clusters = new Clusters(watched, ones, 3, new Well19937c(1), afterFiveSteps);
    long stopped = looks.getAndSet(0);
    Clusters finished = new Clusters(watched, ones, 3, new Well19937c(1), Deadline.NEVER);

    // Seeding looks at each point once for each centre, and a step looks at it three times.
    assertThat(stopped).isLessThanOrEqualTo(2000 * (3 + 6 * 3) + 3).isLessThan(looks.get());
    assertThat(clusters.scatter()).isGreaterThan(finished.scatter());
  }

  @Test
  void findsTheCentresThatCommonsMathFindsForTheUsersOneByOne() {
    for (int seed = 0; seed < 30; seed++) {
      Random random = Scenarios.random(seed);
      List<Position> points =
          Stream.generate(() -> new Position(random.nextDouble(900), random.nextDouble(900), 0))
              .limit(40)
              .toList();
      int[] weights = random.ints(40, 1, seed % 2 == 0 ? 2 : 9).toArray();
      List<DoublePoint> users = new ArrayList<>();
      for (int p = 0; p < weights.length; p++) {
        for (int user = 0; user < weights[p]; user++) {
          users.add(new DoublePoint(new double[] {points.get(p).x(), points.get(p).y()}));
        }
      }
      var expected =
          new KMeansPlusPlusClusterer<DoublePoint>(
                  5, 100, new EuclideanDistance(), new Well19937c(seed))
              .cluster(users);
      Clusters clusters = new Clusters(points, weights, 5, new Well19937c(seed), Deadline.NEVER);
      for (int c = 0; c < 5; c++) {
        assertThat(new double[] {clusters.centre(c).x(), clusters.centre(c).y()})
            .as("seed %d", seed)
            .containsExactly(expected.get(c).getCenter().getPoint(), within(1e-9));
      }
    }
  }
}
