package dev.skycell.internal.analysis;

import dev.skycell.internal.instance.Places;
import dev.skycell.internal.instance.ScaledInstance;
import dev.skycell.internal.links.Band;
import dev.skycell.internal.links.Links;
import dev.skycell.plan.FleetPlan;
import dev.skycell.scenario.Position;
import dev.skycell.scenario.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Why each user whom a plan leaves out is not served. Immutable. */
public final class Unserved {

  /** The reasons, from the one that is furthest from being served. */
  public enum Reason {
    /** No tier earns anything from this user. */
    PAYS_NOTHING("paying nothing"),
    /** No drone could give this user a tier that pays, even on its whole band. */
    OUT_OF_REACH("out of reach"),
    /** Some drone could, but for the others on its frequency. */
    INTERFERENCE("drowned by interference"),
    /** Some drone could, but its band or backhaul went to others. */
    NO_ROOM("no room");

    private final String label;

    Reason(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private record Server(Position uav, Band band, ScaledInstance amidOthers) {}

  private final Places places;
  private final Map<Integer, Reason> reasons = new HashMap<>();
  private final Map<Reason, Integer> counts = new EnumMap<>(Reason.class);

  /** Looks at each place that has users left, from the drones of a feasible plan. */
  public Unserved(ScaledInstance instance, FleetPlan plan) {
    places = instance.places();
    List<Server> servers = new ArrayList<>();
    for (FleetPlan.Drone drone : plan.drones()) {
      String station = drone.backhaul().station();
      servers.add(
          new Server(
              drone.uav(),
              instance.link(station).band(),
              instance.amid(plan.interferers(drone), station)));
    }
    int[] left = instance.usersLeft(plan);
    for (int place = 0; place < left.length; place++) {
      if (left[place] > 0) {
        Reason reason = reason(instance, servers, place);
        reasons.put(place, reason);
        counts.merge(reason, left[place], Integer::sum);
      }
    }
  }

  private Reason reason(ScaledInstance instance, List<Server> servers, int place) {
    User user = places.samples().get(place);
    List<Double> rates = instance.scenario().tiersMbps();
    int slowest = -1;
    for (int tier = 0; tier < rates.size(); tier++) {
      if (user.willingness().get(tier) > 0
          && (slowest < 0 || rates.get(tier) < rates.get(slowest))) {
        slowest = tier;
      }
    }
    if (slowest < 0) {
      return Reason.PAYS_NOTHING;
    }
    // The nearest drone is the likeliest, so it is tried first.
    int nearest = 0;
    for (int d = 1; d < servers.size(); d++) {
      nearest =
          servers.get(d).uav.groundDistance(user.position())
                  < servers.get(nearest).uav.groundDistance(user.position())
              ? d
              : nearest;
    }
    Reason reason = Reason.OUT_OF_REACH;
    for (int d = 0; d < servers.size(); d++) {
      Server server = servers.get((nearest + d) % servers.size());
      if (fits(instance.links(), server.band, place, slowest, server.uav)) {
        Links amid = server.amidOthers.links();
        if (amid == instance.links()
            || fits(amid, amid.stations().get(0).band(), place, slowest, server.uav)) {
          return Reason.NO_ROOM;
        }
        reason = Reason.INTERFERENCE;
      }
    }
    return reason;
  }

  private static boolean fits(Links links, Band band, int place, int tier, Position uav) {
    return band.planNeed(tier, links.loss(place, uav)) <= (double) band.planCapacity();
  }

  /** Returns the reason for a user who is not served. */
  public Reason of(User user) {
    return reasons.getOrDefault(places.of(user.id()), Reason.NO_ROOM);
  }

  /** Returns how many users have each reason that any has. */
  public Map<Reason, Integer> counts() {
    return Collections.unmodifiableMap(counts);
  }
}
