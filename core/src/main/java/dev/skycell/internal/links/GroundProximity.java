package dev.skycell.internal.links;

import dev.skycell.scenario.Area;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Among users at one height over flat ground, loss rises with ground distance, as long as line of
 * sight has no more loss than a blocked path. Remoteness is the square of that distance.
 */
final class GroundProximity implements Proximity {
  private final double[] coordinates;
  private final int[] layers;

  /** Takes each user's x, y and z in turn. */
  GroundProximity(double[] coordinates) {
    this.coordinates = coordinates;
    layers = new int[coordinates.length / 3];

    Map<Double, Integer> firstInLayer = new HashMap<>();

    for (int user = 0; user < layers.length; user++) {
      layers[user] =
          Objects.requireNonNullElse(
              firstInLayer.putIfAbsent(coordinates[3 * user + 2], user), user);
    }
  }

  @Override
  public int layer(int user) {
    return layers[user];
  }

  @Override
  public double nearest(int user, Area ground) {
    double x = outside(coordinates[3 * user], ground.xMin(), ground.xMax());
    double y = outside(coordinates[3 * user + 1], ground.yMin(), ground.yMax());
    return x * x + y * y;
  }

  @Override
  public double furthest(int user, Area ground) {
    double x = across(coordinates[3 * user], ground.xMin(), ground.xMax());
    double y = across(coordinates[3 * user + 1], ground.yMin(), ground.yMax());
    return (x * x + y * y) * (1 + 1e-12);
  }

  private static double outside(double at, double min, double max) {
    return at < min ? min - at : at > max ? at - max : 0;
  }

  private static double across(double at, double min, double max) {
    return at - min > max - at ? at - min : max - at;
  }
}
