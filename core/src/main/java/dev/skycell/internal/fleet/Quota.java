package dev.skycell.internal.fleet;

import dev.skycell.internal.links.BackhaulLink;
import dev.skycell.internal.space.Box;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cap on how many drones fly in a box, fed by some stations. The quotas of one branch share no
 * station, unless each has only that one and together they keep within its channels.
 *
 * @param stations by falling band
 * @param box where the drones are
 * @param drones at least one
 */
record Quota(List<BackhaulLink> stations, Box box, int drones) {

  boolean holds(DronePlacement placement) {
    return box.holds(placement.position()) && stations.contains(placement.station());
  }

  /** Returns every way to share the drones between one station and the rest. */
  List<List<Quota>> apart(BackhaulLink station) {
    List<BackhaulLink> rest = stations.stream().filter(other -> other != station).toList();
    int most = Math.min(drones, station.station().channels());
    // Fewer than this would leave drones that the rest have no channels for.
    int least = Math.min(most, Math.max(0, drones - FleetProblem.channelsOf(rest)));
    return shares(List.of(station), box, rest, box, least, most);
  }

  /** Returns every way to share one station's drones between the two sides of a cut. */
  List<List<Quota>> across(int axis, double at) {
    List<Box> sides = box.cutAcross(axis, at);
    int most = Math.min(drones, stations.get(0).station().channels());
    return new Quota(stations, box, most)
        .shares(stations, sides.get(0), stations, sides.get(1), 0, most);
  }

  private List<List<Quota>> shares(
      List<BackhaulLink> these,
      Box here,
      List<BackhaulLink> those,
      Box there,
      int least,
      int most) {
    return IntStream.rangeClosed(least, most)
        .mapToObj(
            count ->
                Stream.of(new Quota(these, here, count), new Quota(those, there, drones - count))
                    .filter(quota -> quota.drones > 0)
                    .toList())
        .toList();
  }
}
