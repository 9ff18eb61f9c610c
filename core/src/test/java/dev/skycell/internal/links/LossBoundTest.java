package dev.skycell.internal.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.space.Box;
import dev.skycell.radio.Environment;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Tries the loss's bounds where each of their terms is tightest: on needles and plates, at their
 * corners and edges, beside the S-curve's knee and under steep or reversed curves.
 */
class LossBoundTest {
  private static final List<Environment> ENVIRONMENTS =
      List.of(
          Environment.SUBURBAN,
          Environment.HIGH_RISE,
          new Environment(40, 1.5, 0, 40),
          new Environment(10, 4, 0, 60),
          new Environment(12, 0.2, 15, 3),
          new Environment(50, 0.6, 60, 0),
          new Environment(0, 0, 2, 9));

  @Test
  void noBoundExceedsTheLossAnywhereOnABoxsLattice() {
    int planes = 0;
    for (int seed = 0; seed < ENVIRONMENTS.size(); seed++) {
      Environment environment = ENVIRONMENTS.get(seed);
      LinkBudget budget = new LinkBudget(Radio.DEFAULT.withEnvironment(environment));
      double knee =
          environment.alpha() + Math.log(1 + environment.alpha()) / (environment.beta() + 0.01);
      Random random = Scenarios.random(seed);
      for (int i = 0; i < 4000; i++) {
        double degrees = i % 2 == 0 ? knee + 3 * random.nextGaussian() : 90 * random.nextDouble();
        Box box = boxAt(Math.toRadians(Math.max(0, Math.min(90, degrees))), random);
        LossBound bound =
            new FlatLossBound(
                budget,
                new double[3],
                box.ground(),
                box.heights().min(),
                box.heights().max(),
                1e-9);
        check(budget, box, bound.plane(0), bound.least(0));
        planes += bound.plane(0).height() > Double.NEGATIVE_INFINITY ? 1 : 0;
      }
    }
    assertThat(planes).isGreaterThan(20_000);
  }

  private static Box boxAt(double elevation, Random random) {
    double distance = 500 * Math.pow(10, -2.5 * random.nextDouble() * random.nextDouble());
    double bearing = random.nextBoolean() ? 0 : 7 * random.nextDouble();
    double x = distance * Math.cos(elevation) * Math.cos(bearing);
    double y = distance * Math.cos(elevation) * Math.sin(bearing);
    double z = distance * Math.sin(elevation);
    double size = distance * Math.pow(10, -2.5 * random.nextDouble());
    double[] half = random.doubles(3).map(u -> u < 0.4 ? 0 : size * u).toArray();
    return Box.between(
        new Position(x - half[0], y - half[1], Math.max(0, z - half[2])),
        new Position(x + half[0], y + half[1], z + half[2]));
  }

  private static void check(LinkBudget budget, Box box, LossBound.Plane plane, double least) {
    for (int i = 0; i < 125; i++) {
      int column = i % 5 - 2;
      int row = i / 5 % 5 - 2;
      int layer = i / 25 - 2;
      double dx = column * box.ground().width() / 4;
      double dy = row * box.ground().depth() / 4;
      double dz = layer * box.height() / 4;
      Position centre = box.centre();
      double loss =
          budget.loss(Math.hypot(centre.x() + dx, centre.y() + dy), Math.abs(centre.z() + dz));
      double onPlane =
          plane.height() + plane.slopeX() * dx + plane.slopeY() * dy + plane.slopeZ() * dz;
      if (!(onPlane <= loss && least <= loss)) {
        throw new AssertionError(onPlane + " or " + least + " is above " + loss + " in " + box);
      }
    }
  }
}
