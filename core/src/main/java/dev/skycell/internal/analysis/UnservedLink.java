package dev.skycell.internal.analysis;

import dev.skycell.internal.checking.CheckedModel;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.plan.FleetPlan;
import dev.skycell.radio.Channel;
import dev.skycell.radio.Radio;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What the terrain would cost a user whom a plan leaves out.
 *
 * @param drone the index of the drone whose signal is strongest there
 * @param terrainLossDb the link's diffraction loss
 */
public record UnservedLink(int drone, double terrainLossDb) {
  /**
   * Returns the link from each position of a user who is not served; none without terrain or
   * drones.
   */
  static Map<Position, UnservedLink> all(ScaledInstance instance, FleetPlan plan) {
    List<Position> drones = plan.drones().stream().map(FleetPlan.Drone::uav).toList();
    Scenario scenario = instance.scenario();
    Map<Position, UnservedLink> links = new HashMap<>();
    if (scenario.terrain().isPresent() && !drones.isEmpty()) {
      Channel channel = new Channel(scenario.radio());
      for (int place : instance.unserved(plan)) {
        links.computeIfAbsent(
            instance.places().samples().get(place).position(),
            at -> strongest(instance, channel, drones, at));
      }
    }
    return links;
  }

  /** Terrain only adds loss, so the paths that are worse even without it are never walked. */
  private static UnservedLink strongest(
      ScaledInstance instance, Channel channel, List<Position> drones, Position user) {
    Terrain terrain = instance.scenario().terrain().orElseThrow();
    Radio radio = instance.scenario().radio();
    double[] openDb =
        drones.stream()
            .mapToDouble(
                uav ->
                    radio.model().isPresent()
                        ? CheckedModel.lossDb(radio, uav.groundDistance(user), uav.z(), user.z())
                        : channel.userLossDb(
                            uav.groundDistance(user),
                            terrain.aboveSea(uav) - terrain.aboveSea(user)))
            .toArray();
    List<Integer> order =
        IntStream.range(0, openDb.length)
            .boxed()
            .sorted(Comparator.comparingDouble(d -> openDb[d]))
            .toList();
    UnservedLink best = new UnservedLink(0, 0);
    double leastDb = Double.POSITIVE_INFINITY;
    for (int d : order) {
      if (openDb[d] >= leastDb) {
        break;
      }
      double lossDb = instance.links().terrainLossDb(drones.get(d), user).orElseThrow();
      if (openDb[d] + lossDb < leastDb) {
        leastDb = openDb[d] + lossDb;
        best = new UnservedLink(d, lossDb);
      }
    }
    return best;
  }
}
