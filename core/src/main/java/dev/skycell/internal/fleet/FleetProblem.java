package dev.skycell.internal.fleet;

import dev.skycell.internal.airspace.Airspace;
import dev.skycell.internal.allocation.Allocation;
import dev.skycell.internal.allocation.Neighbours;
import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.links.Links;
import dev.skycell.internal.objective.Objective;
import dev.skycell.internal.space.Box;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The inputs of a fleet's search, except for the number of drones.
 *
 * @param links the channel model, whose stations have their channels
 * @param places where each place is, which only heuristics ask
 * @param airspace where a drone may be
 * @param region the area, at the altitudes where some position is allowed
 * @param separation how far apart drones stay
 * @param objective what each option earns
 * @param step every profit is a multiple of this
 */
public record FleetProblem(
    Links links,
    Neighbours places,
    Airspace airspace,
    Box region,
    Separation separation,
    Objective objective,
    long step) {

  /** A mean price has this many units where it can, so that charges are fine enough. */
  private static final long UNITS_IN_A_PRICE = 1L << 20;

  /** Takes profits in a coarse unit, and makes it {@link #step} times finer. */
  public static FleetProblem of(
      Links links,
      Neighbours places,
      Airspace airspace,
      Box region,
      Separation separation,
      Objective coarse) {
    long total = Math.max(1, coarse.ceiling());
    long wanted = Math.max(64, UNITS_IN_A_PRICE * IntStream.of(coarse.counts()).sum() / total);
    long step = Math.min(wanted, Objective.MAX_TOTAL / total);
    return new FleetProblem(links, places, airspace, region, separation, coarse.times(step), step);
  }

  public int userCount() {
    return IntStream.of(objective.counts()).sum();
  }

  /** Returns how many channels the stations have together. */
  public int channels() {
    return channelsOf(links.stations());
  }

  static int channelsOf(List<BackhaulLink> stations) {
    return (int)
        Math.min(Integer.MAX_VALUE, stations.stream().mapToLong(link -> link.channels()).sum());
  }

  /** Returns the stations that have a channel left beside some drones, by falling band. */
  public List<BackhaulLink> stationsLeftBy(List<Allocation> drones) {
    Map<BackhaulLink, Integer> taken = new HashMap<>();
    drones.forEach(drone -> taken.merge(drone.station(), 1, Integer::sum));
    return links.stations().stream()
        .filter(link -> taken.getOrDefault(link, 0) < link.channels())
        .toList();
  }

  /** Returns the objective without the users whom some drones serve. */
  Objective leftBy(List<Allocation> drones) {
    return objective.without(drones.stream().flatMapToInt(drone -> IntStream.of(drone.tags())));
  }

  /** Returns whether a drone shares no user, channel or space with some others. */
  boolean admits(List<Allocation> others, Allocation drone) {
    return drone.under(leftBy(others)).tags().length == drone.tags().length
        && stationsLeftBy(others).contains(drone.station())
        && !separation.around(others).excludes(drone.position());
  }
}
