package dev.skycell.internal.engine;

import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.space.Box;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.testing.Scenarios;
import java.util.List;
import java.util.Random;

/** Nodes and boxes for the engine's tests. */
final class Nodes {
  private Nodes() {}

  static Box whole(Scenario scenario) {
    return new Box(scenario.area(), scenario.altitude());
  }

  static Node root(ScaledInstance instance) {
    return Node.root(
        instance.problem(), whole(instance.scenario()), instance.links().distinctStations());
  }

  /** Returns a box around a point, from the whole space down to a micrometre, and often flat. */
  static Box boxAround(Position point, Scenario scenario, Random random) {
    double size = 3000 * Math.pow(10, (random.nextInt(4) > 0 ? -3.5 : -9.5) * random.nextDouble());
    double[] reach = random.doubles(6, -0.4, 1).map(r -> size * Math.max(0, r)).toArray();
    Box whole = whole(scenario);
    return Box.between(
        whole.nearest(point.x() - reach[0], point.y() - reach[1], point.z() - reach[2]),
        whole.nearest(point.x() + reach[3], point.y() + reach[4], point.z() + reach[5]));
  }

  /** Returns effort that always, sometimes or never try knapsacks. */
  static NodeEffort effort(Random random) {
    return new NodeEffort(Scenarios.pick(random, List.of(0.0, 0.003, 1.0)), random.nextInt(6) == 0);
  }
}
