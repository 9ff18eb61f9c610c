package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.plan.Assignment;
import dev.skycell.radio.Channel;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.Scenario;
import dev.skycell.scenario.Terrain;
import dev.skycell.scenario.User;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the terrain would cost the users whom a plan leaves out.
 *
 * @param byPosition the link from each of their positions; empty without terrain or without drones
 */
public record UnservedLinks(Map<Position, Link> byPosition) {
  /**
   * A link that the plan does not use.
   *
   * @param drone the index of the drone whose signal is strongest there
   * @param terrainLossDb its diffraction loss
   */
  public record Link(int drone, double terrainLossDb) {}

  /** Looks along the paths from every user who has no assignment. */
  public static UnservedLinks of(
      ScaledInstance instance, List<Position> drones, List<Assignment> assignments) {
    Scenario scenario = instance.scenario();
    Map<Position, Link> links = new HashMap<>();
    if (scenario.terrain().isPresent() && !drones.isEmpty()) {
      Channel channel = new Channel(scenario.radio());
      Set<String> served = assignments.stream().map(Assignment::user).collect(Collectors.toSet());
      for (User user : scenario.users()) {
        if (!served.contains(user.id())) {
          links.computeIfAbsent(user.position(), at -> strongest(instance, channel, drones, at));
        }
      }
    }
    return new UnservedLinks(links);
  }

  /** Terrain only adds loss, so the paths that are worse even without it are never walked. */
  private static Link strongest(
      ScaledInstance instance, Channel channel, List<Position> drones, Position user) {
    Terrain terrain = instance.scenario().terrain().orElseThrow();
    double[] openDb =
        drones.stream()
            .mapToDouble(
                uav ->
                    channel.userLossDb(
                        uav.groundDistance(user), terrain.aboveSea(uav) - terrain.aboveSea(user)))
            .toArray();
    List<Integer> order =
        IntStream.range(0, openDb.length)
            .boxed()
            .sorted(Comparator.comparingDouble(d -> openDb[d]))
            .toList();
    Link best = new Link(0, 0);
    double leastDb = Double.POSITIVE_INFINITY;
    for (int d : order) {
      if (openDb[d] >= leastDb) {
        break;
      }
      double lossDb = instance.links().terrainLossDb(drones.get(d), user).orElseThrow();
      if (openDb[d] + lossDb < leastDb) {
        leastDb = openDb[d] + lossDb;
        best = new Link(d, lossDb);
      }
    }
    return best;
  }
}
