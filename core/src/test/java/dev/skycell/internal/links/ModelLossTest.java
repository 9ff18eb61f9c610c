package dev.skycell.internal.links;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skycell.internal.space.Box;
import dev.skycell.radio.ChannelModel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.OwnBackhaul;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.User;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds over a box are below a plugin's loss, whatever its shape. */
class ModelLossTest {
  private static final double NOTCH_METRES = 400;

  /** Has a notch, a cliff every 250 m, and a best height. */
  private static final class Rugged implements ChannelModel {
    @Override
    public String name() {
      return "rugged";
    }

    @Override
    public double lossDb(Radio radio, double ground, double uav, double user) {
      return 60
          + 20 * Math.log10(1 + Math.abs(ground - NOTCH_METRES))
          + 5 * Math.floor(ground / 250)
          + 0.05 * Math.abs(uav - 100);
    }

    @Override
    public OptionalDouble leastLossDb(Radio radio, Range ground, Range uav, Range user) {
      return OptionalDouble.of(
          60
              + 20 * Math.log10(1 + distance(ground, NOTCH_METRES))
              + 5 * Math.floor(ground.min() / 250)
              + 0.05 * distance(uav, 100));
    }

    private static double distance(Range range, double value) {
      return Math.max(0, Math.max(range.min() - value, value - range.max()));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 15})
  void thePlaneAndTheConstantAreNowhereAboveTheLoss(double drift) {
    Radio radio = Radio.LTE_800.withModel(new Rugged());
    Scenario scenario =
        Scenario.builder()
            .radio(radio)
            .ownBackhaul(new OwnBackhaul(10))
            .tiersMbps(List.of(1.0))
            .users(List.of(new User("u", new Position(30, -20, 1.5), List.of(1.0))))
            .build();
    ModelLoss loss = new ModelLoss(scenario, new LinkBudget(radio), drift);
    Random random = new Random(1);
    int tighter = 0;
    for (int trial = 0; trial < 2000; trial++) {
      double side = Math.pow(10, random.nextDouble(-5, 3));
      Position low =
          new Position(
              random.nextDouble(-900, 900),
              random.nextDouble(-900, 900),
              random.nextDouble(1, 150));
      Position size =
          new Position(
              side * random.nextDouble(),
              side * random.nextDouble(),
              side * random.nextDouble() / 10);
      Box box =
          Box.between(
              low, new Position(low.x() + size.x(), low.y() + size.y(), low.z() + size.z()));
      LossBound bound = loss.over(box, 0, 0, 1e-9);
      LossBound.Plane plane = bound.plane(0);
      double least = bound.least(0);
      tighter += plane.height() > least ? 1 : 0;
      Position centre = box.centre();
      for (int point = 0; point < 40; point++) {
        Position at =
            new Position(
                low.x() + size.x() * share(random),
                low.y() + size.y() * share(random),
                low.z() + size.z() * share(random));
        double below =
            plane.height()
                + plane.slopeX() * (at.x() - centre.x())
                + plane.slopeY() * (at.y() - centre.y())
                + plane.slopeZ() * (at.z() - centre.z());
        assertThat(loss.loss(0, at, 0))
            .as("%s in %s", at, box)
            .isGreaterThanOrEqualTo(Math.max(below, least));
      }
    }
    assertThat(tighter).as("boxes in which the plane beats the constant").isGreaterThan(800);
  }

  /** Half of the draws are at an end. */
  private static double share(Random random) {
    return Math.max(0, Math.min(1, random.nextDouble(-0.5, 1.5)));
  }
}
